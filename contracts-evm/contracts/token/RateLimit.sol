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
        bucket.used = bucket.windowSeconds == 0 ? 0 : uint96(Math.min(_usedNow(bucket), capacity));
        bucket.capacity = uint96(capacity);
        bucket.windowSeconds = uint24(windowSeconds);
        bucket.updatedAt = uint40(block.timestamp);
    }

    function consume(Bucket storage bucket, uint256 amount) internal {
        if (bucket.windowSeconds == 0) return;
        uint256 used = _usedNow(bucket);
        // `used` never exceeds the capacity, nor does the sum once it is checked.
        unchecked {
            uint256 left = bucket.capacity - used;
            require(amount <= left, RateLimitExceeded(amount, left));
            (bucket.used, bucket.updatedAt) = (uint96(used + amount), uint40(block.timestamp));
        }
    }

    function available(Bucket storage bucket) internal view returns (uint256) {
        return bucket.windowSeconds == 0 ? type(uint256).max : bucket.capacity - _usedNow(bucket);
    }

    /// @dev The refill is rounded down.
    function _usedNow(Bucket storage bucket) private view returns (uint256) {
        // Time does not run backwards, and 40 bits of it times 96 of capacity cannot overflow.
        unchecked {
            uint256 refill = ((block.timestamp - bucket.updatedAt) * bucket.capacity) / bucket.windowSeconds;
            uint256 used = bucket.used;
            return used > refill ? used - refill : 0;
        }
    }
}
