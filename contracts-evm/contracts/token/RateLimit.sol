// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @notice A bucket that holds `capacity` and refills evenly over `windowSeconds`.
/// @dev Settings and level share one slot. OpenZeppelin's `RateLimiter` needs two, and shares its
/// settings between all keys, while each chain needs its own.
library RateLimit {
    struct Bucket {
        uint96 capacity;
        uint96 used;
        /// @dev Zero means no limit.
        uint24 windowSeconds;
        uint40 updatedAt;
    }

    /// @notice Capacity must be below 2^96 and the window below 2^24 seconds, and a capacity needs a window.
    error RateLimitInvalid(uint256 capacity, uint32 windowSeconds);
    error RateLimitExceeded(uint256 amount, uint256 available);

    /// @dev What was used stays used, so setting a limit again does not refill it.
    function configure(Bucket storage bucket, uint256 capacity, uint32 windowSeconds) internal {
        uint256 maxCapacity = windowSeconds == 0 ? 0 : type(uint96).max;
        require(
            capacity <= maxCapacity && windowSeconds <= type(uint24).max,
            RateLimitInvalid(capacity, windowSeconds)
        );
        (, uint256 used, ) = _now(bucket);
        bucket.used = uint96(Math.min(used, capacity));
        bucket.capacity = uint96(capacity);
        bucket.windowSeconds = uint24(windowSeconds);
        bucket.updatedAt = uint40(block.timestamp);
    }

    function consume(Bucket storage bucket, uint256 amount) internal {
        (uint256 capacity, uint256 used, bool limited) = _now(bucket);
        if (!limited) return;
        // `used` never exceeds the capacity, nor does the sum once it is checked.
        unchecked {
            uint256 left = capacity - used;
            require(amount <= left, RateLimitExceeded(amount, left));
            (bucket.used, bucket.updatedAt) = (uint96(used + amount), uint40(block.timestamp));
        }
    }

    function available(Bucket storage bucket) internal view returns (uint256) {
        (uint256 capacity, uint256 used, bool limited) = _now(bucket);
        return limited ? capacity - used : type(uint256).max;
    }

    /// @dev The refill is rounded down.
    function _now(Bucket storage bucket) private view returns (uint256 capacity, uint256 used, bool limited) {
        uint256 windowSeconds;
        uint256 updatedAt;
        (capacity, used, windowSeconds, updatedAt) = (
            bucket.capacity,
            bucket.used,
            bucket.windowSeconds,
            bucket.updatedAt
        );
        if (windowSeconds == 0) return (0, 0, false);
        // Time does not run backwards, and 40 bits of it times 96 of capacity cannot overflow.
        unchecked {
            uint256 refill = ((block.timestamp - updatedAt) * capacity) / windowSeconds;
            return (capacity, used > refill ? used - refill : 0, true);
        }
    }
}
