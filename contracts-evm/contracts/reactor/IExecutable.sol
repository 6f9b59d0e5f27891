// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice What a contract implements to receive from a Reactor gateway.
interface IExecutable {
    /// @notice Anyone can send to any contract: check that the caller is the gateway, then the source and the action.
    /// @param sourceAddress The sender: lower-case hex from an EVM chain, `AU…` or `AS…` from Massa.
    /// @param payload For `chain_message` what was sent; for `web_message` `abi.encode(uint256 status, string body)`;
    /// for `generate_random_numbers` `abi.encode(uint256[])`.
    function execute(
        string calldata sourceName,
        string calldata sourceAddress,
        string calldata action,
        bytes calldata payload
    ) external;
}
