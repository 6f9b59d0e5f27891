// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IDapp} from "@routerprotocol/evm-gateway-contracts/contracts/IDapp.sol";
import {IGateway} from "@routerprotocol/evm-gateway-contracts/contracts/IGateway.sol";

/// @notice A dapp for testing gateways: it sends what it is told to, echoes payloads, and fails on demand.
contract GatewayProbe is IDapp {
    enum Mode {
        Accept,
        Revert,
        BurnGas,
        /// @dev Needs about 450,000 gas.
        Work,
        /// @dev Answers with a request of its own.
        Reply
    }

    struct Received {
        string sender;
        string srcChainId;
        bytes payload;
    }

    struct Acked {
        uint256 requestId;
        bool success;
        bytes data;
    }

    IGateway private immutable _gateway;
    Received[] private _received;
    Acked[] private _acked;
    Mode private _mode;
    /// @notice The gas left on entering the last call that succeeded.
    uint256 public gasOnEntry;

    error ProbeNotGateway();
    error ProbeRefused();

    modifier probed() {
        uint256 gasLeft = gasleft();
        if (msg.sender != address(_gateway)) revert ProbeNotGateway();
        if (_mode == Mode.Revert) revert ProbeRefused();
        while (_mode == Mode.BurnGas || (_mode == Mode.Work && gasLeft - gasleft() < 450_000)) ++gasOnEntry;
        gasOnEntry = gasLeft;
        _;
    }

    constructor(IGateway gateway) {
        _gateway = gateway;
    }

    function setMode(Mode mode) external {
        _mode = mode;
    }

    function approve(IERC20 token, address spender) external {
        token.approve(spender, type(uint256).max);
    }

    function send(
        uint256 routeAmount,
        string memory routeRecipient,
        string memory destChainId,
        bytes memory metadata,
        bytes memory packet
    ) external payable returns (uint256) {
        return _gateway.iSend{value: msg.value}(1, routeAmount, routeRecipient, destChainId, metadata, packet);
    }

    function setDappMetadata(string calldata feePayer) external payable {
        _gateway.setDappMetadata{value: msg.value}(feePayer);
    }

    function iReceive(
        string memory sender,
        bytes memory payload,
        string memory srcChainId
    ) external probed returns (bytes memory) {
        _received.push(Received(sender, srcChainId, payload));
        if (_mode == Mode.Reply) _gateway.iSend(1, 0, "", srcChainId, new bytes(50), abi.encode(sender, payload));
        return payload;
    }

    function iAck(uint256 requestId, bool success, bytes memory data) external probed {
        _acked.push(Acked(requestId, success, data));
    }

    function received() external view returns (Received[] memory) {
        return _received;
    }

    function acked() external view returns (Acked[] memory) {
        return _acked;
    }
}
