// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Dapp} from "../dapp/Dapp.sol";

/// @notice The smallest dapp: sends a text to its peer, which answers in the acknowledgement.
contract PingPong is Dapp {
    /// @notice The last text received.
    string public lastPing;
    /// @notice The answer to each ping; empty while there is none.
    mapping(uint256 id => string) public pongOf;

    event PingFailed(uint256 indexed id, bytes reason);

    constructor(address gateway, address initialOwner) Dapp(gateway, initialOwner) {}

    /// @notice Sends `message` to the peer on `destChainId`. The value pays the gateway's fee.
    function ping(string calldata destChainId, string calldata message) external payable returns (uint256 id) {
        return _send(destChainId, bytes(message), Ack.Always, msg.value);
    }

    function _onReceive(string calldata, bytes calldata payload) internal override returns (bytes memory) {
        lastPing = string(payload);
        return bytes.concat("pong: ", payload);
    }

    function _onAck(uint256 id, bool success, bytes calldata data) internal override {
        if (success) pongOf[id] = string(data);
        else emit PingFailed(id, data);
    }
}
