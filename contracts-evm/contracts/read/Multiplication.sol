// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice A target for `ReadCall`. It knows nothing of gateways.
contract Multiplication {
    /// @notice Twice `num`. Reverts on overflow.
    function getResult(uint256 num) external pure returns (uint256) {
        return num * 2;
    }
}
