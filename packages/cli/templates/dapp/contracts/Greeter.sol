// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Dapp} from "@trestle/kit/contracts/dapp/Dapp.sol";

/// @notice Sends greetings to its peers, and keeps the last one that it was sent.
contract Greeter is Dapp {
    uint256 private constant MAX_GREETING_BYTES = 140;

    /// @notice The last greeting received.
    string public greeting;
    /// @notice Whether the peer has confirmed that greeting.
    mapping(uint256 id => bool) public arrived;

    error GreeterTooLong(uint256 length);

    constructor(address gateway, address initialOwner) Dapp(gateway, initialOwner) {}

    /// @notice Sends `text` to the peer on `chainId`. The value pays the gateway's fee.
    function greet(string calldata chainId, string calldata text) external payable returns (uint256 id) {
        return _send(chainId, bytes(text), Ack.Always, msg.value);
    }

    /// @dev Runs only for a peer's message. Reverting fails the message, and the sender hears of it.
    function _onReceive(string calldata, bytes calldata payload) internal override returns (bytes memory) {
        require(payload.length <= MAX_GREETING_BYTES, GreeterTooLong(payload.length));
        greeting = string(payload);
        return "";
    }

    function _onAck(uint256 id, bool success, bytes calldata) internal override {
        arrived[id] = success;
    }
}
