// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice Calls untrusted code with exactly the gas promised to it, and copies a bounded answer.
// solhint-disable no-inline-assembly
library BoundedCall {
    /// @dev The dearest CALL, to a cold account that delegates to another cold one, costs 5,200.
    uint256 private constant CALL_COST = 10_000;
    /// @dev What moving ether adds, if it also creates the account.
    uint256 private constant PAYMENT_COST = 34_000;

    /// @notice The transaction cannot give a call its gas. Send it again with more.
    error InsufficientGas(uint256 gasLimit, uint256 gasLeft);

    /// @notice Reverts unless a call made next would receive all of `gasLimit`.
    function requireGas(uint64 gasLimit) internal view {
        _requireGas(gasLimit, CALL_COST);
    }

    /// @return success Whether the call returned. A call to an account with no code does.
    /// @return output The first `maxBytes` of what it returned or reverted with.
    /// @return complete Whether that is all of it.
    function run(
        address target,
        uint64 gasLimit,
        bytes memory input,
        uint256 maxBytes
    ) internal returns (bool success, bytes memory output, bool complete) {
        _requireGas(gasLimit, CALL_COST);
        assembly ("memory-safe") {
            success := call(and(gasLimit, 0xffffffffffffffff), target, 0, add(input, 32), mload(input), 0, 0)
        }
        (output, complete) = _output(maxBytes);
    }

    /// @notice The same, paying `valueWei`. With too small a balance the call fails with no output.
    function runWithValue(
        address target,
        uint256 valueWei,
        uint64 gasLimit,
        bytes memory input,
        uint256 maxBytes
    ) internal returns (bool success, bytes memory output, bool complete) {
        _requireGas(gasLimit, CALL_COST + PAYMENT_COST);
        assembly ("memory-safe") {
            success := call(and(gasLimit, 0xffffffffffffffff), target, valueWei, add(input, 32), mload(input), 0, 0)
        }
        (output, complete) = _output(maxBytes);
    }

    /// @notice `Error(string)`, which dapps and tools on either kind of chain can read without an ABI.
    function reason(string memory text) internal pure returns (bytes memory) {
        return abi.encodeWithSignature("Error(string)", text);
    }

    function _requireGas(uint256 gasLimit, uint256 callCost) private view {
        // A caller keeps 1/64 of its gas (EIP-150), and asking for more than the rest is not an error.
        // The limit has 64 bits, so the sum cannot overflow.
        unchecked {
            if (gasleft() < gasLimit + gasLimit / 63 + callCost) revert InsufficientGas(gasLimit, gasleft());
        }
    }

    function _output(uint256 maxBytes) private pure returns (bytes memory output, bool complete) {
        assembly ("memory-safe") {
            let size := returndatasize()
            complete := iszero(gt(size, maxBytes))
            if iszero(complete) {
                size := maxBytes
            }
            output := mload(0x40)
            mstore(output, size)
            returndatacopy(add(output, 32), 0, size)
            mstore(0x40, and(add(add(output, size), 63), not(31)))
        }
    }
}
