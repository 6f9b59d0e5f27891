// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice Sends messages, web requests and requests for random numbers to chains that go by name.
/// @dev A message runs at most once, in no set order. It is complete even if its handler reverts or runs out of gas.
interface IReactorGateway {
    /// @notice Sends a message, whose result is delivered to `IExecutable.execute` on the destination.
    /// @param paymentToken Zero to pay in the native coin, or an accepted token that the caller has approved.
    /// Value that is not needed returns to the caller.
    /// @param action `chain_message`, `web_message` or `generate_random_numbers`.
    /// @param payload At most 8,192 bytes.
    /// @param waitForFinality False lets the message run while a reorg could still undo this call.
    function send(
        address paymentToken,
        string calldata destinationName,
        string calldata destinationAddress,
        string calldata action,
        bytes calldata payload,
        bool waitForFinality
    ) external payable;

    /// @notice What `send` costs, in wei or in the token's smallest unit.
    function getSendFee(address paymentToken, string calldata destinationName) external view returns (uint256);

    /// @notice The id of the last message that `sender` sent. Read it right after `send`.
    function lastMessageId(address sender) external view returns (bytes32);

    /// @notice The message whose `execute` is running. At any other time the id is zero.
    function currentMessage() external view returns (bytes32 id, bool waitedForFinality);
}
