// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice What a gateway asks of its vault. Router's `AssetVault` has this shape.
/// @dev The vault is trusted: it must obey only its gateway, and revert unless it moved exactly `amount`.
interface IVault {
    /// @notice Burns or locks `amount` of the caller of `iSend`.
    function deposit(uint256 amount, address caller) external;

    /// @notice Mints or releases `amount`.
    function handleWithdraw(uint256 amount, address recipient) external;
}
