// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @notice Calls untrusted code with exactly the gas promised to it, and copies a bounded answer.
library BoundedCall {
    /// @dev The dearest CALL, to a cold account that delegates to another cold one, costs 5,200.
    uint256 private constant CALL_COST = 10_000;

    /// @notice The transaction cannot give a call its gas. Send it again with more.
    error InsufficientGas(uint256 gasLimit, uint256 gasLeft);

    /// @notice Reverts unless a call made next would receive all of `gasLimit`.
    function requireGas(uint256 gasLimit) internal view {
        // A caller keeps 1/64 of its gas (EIP-150), and asking for more than the rest is not an error.
        if (gasleft() < gasLimit + gasLimit / 63 + CALL_COST) revert InsufficientGas(gasLimit, gasleft());
    }

    /// @return success Whether the call returned. A call to an account with no code does.
    /// @return output The first `maxBytes` of what it returned or reverted with.
    /// @return complete Whether that is all of it.
    function call(
        address target,
        uint256 gasLimit,
        bytes memory input,
        uint256 maxBytes
    ) internal returns (bool success, bytes memory output, bool complete) {
        requireGas(gasLimit);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            success := call(gasLimit, target, 0, add(input, 32), mload(input), 0, 0)
        }

        complete = LowLevelCall.returnDataSize() <= maxBytes;
        output = new bytes(Math.min(LowLevelCall.returnDataSize(), maxBytes));
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            returndatacopy(add(output, 32), 0, mload(output))
        }
    }
}
