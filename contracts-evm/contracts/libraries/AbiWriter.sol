// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ShortString} from "@openzeppelin/contracts/utils/ShortStrings.sol";

/// @dev Where an encoding's head starts in memory. Its tail ends at the free memory pointer.
type AbiHead is uint256;

using AbiWriter for AbiHead global;

/// @notice `abi.encode` straight from calldata, for the two encodings that every message pays for.
/// @dev Set each word of the head, dynamic ones in order. Nothing else may allocate memory from `begin` until
/// the encoding has been used.
// solhint-disable no-inline-assembly
library AbiWriter {
    /// @param prefixBytes Room left before the head.
    function begin(uint256 prefixBytes, uint256 headWords) internal pure returns (AbiHead head) {
        assembly ("memory-safe") {
            head := add(mload(0x40), prefixBytes)
            mstore(0x40, add(head, shl(5, headWords)))
        }
    }

    function setBytes(AbiHead head, uint256 word, bytes calldata value) internal pure {
        assembly ("memory-safe") {
            let tail := mload(0x40)
            let last := add(tail, and(add(value.length, 31), not(31)))
            mstore(add(head, shl(5, word)), sub(tail, head))
            mstore(last, 0)
            mstore(tail, value.length)
            calldatacopy(add(tail, 32), value.offset, value.length)
            mstore(0x40, add(last, 32))
        }
    }

    /// @param value Not empty.
    function setString(AbiHead head, uint256 word, ShortString value) internal pure {
        assembly ("memory-safe") {
            let tail := mload(0x40)
            mstore(add(head, shl(5, word)), sub(tail, head))
            // A short string keeps its length in its last byte.
            mstore(tail, and(value, 0xff))
            mstore(add(tail, 32), and(value, not(0xff)))
            mstore(0x40, add(tail, 64))
        }
    }
}
