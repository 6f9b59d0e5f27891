// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice A contract that takes transfers made with `transferCrossChainWithData`.
interface IXERC20Receiver {
    /// @notice Called once the tokens have arrived. Reverting undoes that, and the sender is refunded.
    /// @dev Check that `msg.sender` is the token or lockbox you expect. Anyone can be `sender`.
    /// @param sender The account that sent the tokens, as text; lower case if it is an EVM account.
    /// @return This function's selector.
    function onCrossChainTransfer(
        string calldata srcChainId,
        string calldata sender,
        uint256 amount,
        bytes calldata data
    ) external returns (bytes4);
}
