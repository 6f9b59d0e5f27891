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
        /// @dev Needs about 700,000 gas.
        Work,
        /// @dev Answers with a request of its own.
        Reply,
        /// @dev Answers with 20,000 bytes.
        Flood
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

    uint256 private constant MEMORY_FOR_700K_GAS = 582_000;
    uint256 private constant MEMORY_FOR_190K_GAS = 292_000;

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
        if (_mode == Mode.BurnGas) _useMemory(2 ** 32);
        if (_mode == Mode.Work) _useMemory(MEMORY_FOR_700K_GAS);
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
        return _mode == Mode.Flood ? new bytes(20_000) : payload;
    }

    function iAck(uint256 requestId, bool success, bytes memory data) external probed {
        _acked.push(Acked(requestId, success, data));
    }

    /// @notice As a security module it accepts, after using nearly all the gas that one gets.
    function verifyCrossChainRequest(
        uint256,
        uint256,
        string calldata,
        string calldata,
        bytes calldata,
        address
    ) external pure returns (bool) {
        _useMemory(MEMORY_FOR_190K_GAS);
        return true;
    }

    function received() external view returns (Received[] memory) {
        return _received;
    }

    function acked() external view returns (Acked[] memory) {
        return _acked;
    }

    /// @dev Uses gas in one step, where a loop would slow the tests.
    function _useMemory(uint256 size) private pure {
        // solhint-disable-next-line no-inline-assembly
        assembly {
            mstore(size, 1)
        }
    }
}
