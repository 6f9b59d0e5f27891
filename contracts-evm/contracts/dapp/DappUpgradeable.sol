// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IGateway} from "@routerprotocol/evm-gateway-contracts/contracts/IGateway.sol";

import {RequestMetadata} from "../libraries/RequestMetadata.sol";
import {Addresses} from "./Addresses.sol";
import {DappSettings} from "./DappSettings.sol";

/// @notice The base of a cross-chain dapp behind a proxy. Without a proxy, inherit `Dapp`.
/// @dev Call `_send`; implement `_onReceive` and `_onAck`. Requests are known by an id that stays
/// unique when the gateway changes: the gateway's request id plus 2^48 times the gateway's index.
abstract contract DappUpgradeable is DappSettings {
    /// @dev Which outcomes come back to `_onAck`. The order is the wire's.
    enum Ack {
        Never,
        OnSuccess,
        OnFailure,
        Always
    }

    uint256 private constant REQUEST_ID_BITS = 48;
    uint64 private constant DEFAULT_EVM_GAS = 300_000;
    uint64 private constant DEFAULT_MASSA_GAS = 300_000_000;

    /// @notice Takes a request from a peer. Current gateway only.
    function iReceive(
        string calldata requestSender,
        bytes calldata packet,
        string calldata srcChainId
    ) external returns (bytes memory) {
        DappStorage storage s = _dapp();
        (address gateway, bool isPaused) = (s.gateway, s.paused);
        require(msg.sender == gateway, DappNotGateway(msg.sender));
        require(!isPaused, DappPaused());
        require(_isPeer(s.routes[srcChainId], requestSender), DappNotPeer(srcChainId, requestSender));
        return _onReceive(srcChainId, packet);
    }

    /// @notice Takes the outcome of a request from the gateway that carried it, even while paused.
    function iAck(uint256 requestIdentifier, bool execFlag, bytes calldata execData) external {
        KnownGateway memory gateway = _dapp().gateways[msg.sender];
        require(gateway.mayAcknowledge, DappNotGateway(msg.sender));
        _onRawAck(_toId(gateway.index, requestIdentifier), execFlag, execData);
    }

    /// @notice Packs `requestMetadata`, for tools. The dapp never takes metadata from its callers.
    function getRequestMetadata(
        uint64 destGasLimit,
        uint64 destGasPrice,
        uint64 ackGasLimit,
        uint64 ackGasPrice,
        uint128 relayerFees,
        uint8 ackType,
        bool isReadCall,
        string memory asmAddress
    ) external pure returns (bytes memory) {
        return
            RequestMetadata.getRequestMetadata(
                destGasLimit,
                destGasPrice,
                ackGasLimit,
                ackGasPrice,
                relayerFees,
                ackType,
                isReadCall,
                asmAddress
            );
    }

    // solhint-disable-next-line func-name-mixedcase
    function __Dapp_init(address gateway, address initialOwner) internal onlyInitializing {
        __Ownable_init(initialOwner);
        _setGateway(gateway);
    }

    /// @dev Sends `payload` to the peer on `destChainId`, with the owner's gas and module.
    /// @param fee The value passed to the gateway, usually `msg.value`.
    function _send(
        string memory destChainId,
        bytes memory payload,
        Ack ack,
        uint256 fee
    ) internal returns (uint256 id) {
        Route storage route = _dapp().routes[destChainId];
        string memory peer = _peerOf(route);
        require(bytes(peer).length != 0, DappUnknownChain(destChainId));
        bytes memory metadata = _metadata(route, destChainId, ack, false);
        return _iSend(destChainId, metadata, abi.encode(peer, payload), fee);
    }

    /// @dev Asks the validators to run `payload` read-only on any contract. The answer is not
    /// wrapped as a handler's result is, so take it by overriding `_onRawAck`.
    function _sendRead(
        string memory destChainId,
        string memory target,
        bytes memory payload,
        uint256 fee
    ) internal returns (uint256 id) {
        Addresses.checkChainId(destChainId);
        bytes memory packet = abi.encode(Addresses.normalizeContract(destChainId, target), payload);
        bytes memory metadata = _metadata(_dapp().routes[destChainId], destChainId, Ack.Always, true);
        return _iSend(destChainId, metadata, packet, fee);
    }

    /// @dev Handles a payload from the enrolled peer. Reverting makes the request a failure.
    /// @return result What the sender's `_onAck` gets.
    function _onReceive(
        string calldata srcChainId,
        bytes calldata payload
    ) internal virtual returns (bytes memory result);

    /// @dev Handles an outcome. Router's Gateway may repeat one, and spends it even if this reverts
    /// or runs out of gas: settle each id once, stay small, and call nothing that you do not trust.
    /// @param data On success the peer's result, otherwise the reason, which may be empty.
    function _onAck(uint256 id, bool success, bytes calldata data) internal virtual;

    /// @dev Unwraps `abi.encode(bytes result)`. Router's Gateway reports a handler without code as
    /// a success with no data; nothing ran, so that counts as a failure.
    function _onRawAck(uint256 id, bool execFlag, bytes calldata execData) internal virtual {
        if (!execFlag || execData.length < 64) return _onAck(id, false, execData);
        // A gateway may have cut a long result short.
        uint256 length = Math.min(uint256(bytes32(execData[32:64])), execData.length - 64);
        _onAck(id, true, execData[64:64 + length]);
    }

    /// @dev For a dapp that works out its own metadata. Never take it from a caller.
    function _iSend(
        string memory destChainId,
        bytes memory metadata,
        bytes memory packet,
        uint256 fee
    ) internal returns (uint256 id) {
        DappStorage storage s = _dapp();
        (address gateway, uint16 index, bool isPaused) = (s.gateway, s.gatewayIndex, s.paused);
        require(!isPaused, DappPaused());
        id = IGateway(gateway).iSend{value: fee}(1, 0, "", destChainId, metadata, packet);
        return _toId(index, id);
    }

    function _metadata(
        Route storage route,
        string memory destChainId,
        Ack ack,
        bool isReadCall
    ) private view returns (bytes memory) {
        // Fields read in one statement cost one SLOAD.
        (uint64 destGas, uint64 ackGas, bool hasModule, bool confirms) = (
            route.destGasLimit,
            route.ackGasLimit,
            route.hasModule,
            route.confirmsDelivery
        );
        if (confirms && ack == Ack.OnFailure) ack = Ack.Always;
        if (destGas == 0) {
            destGas = Addresses.isMassa(destChainId) ? DEFAULT_MASSA_GAS : DEFAULT_EVM_GAS;
        }
        if (ackGas == 0) ackGas = DEFAULT_EVM_GAS;
        string memory module;
        if (hasModule) module = route.securityModule;
        return RequestMetadata.getRequestMetadata(destGas, 0, ackGas, 0, 0, uint8(ack), isReadCall, module);
    }

    function _isPeer(Route storage route, string calldata sender) private view returns (bool) {
        if (keccak256(bytes(sender)) == keccak256(bytes(_peerOf(route)))) return bytes(sender).length != 0;
        // The wire fixes no case for an EVM address. A Massa address is never re-cased.
        return route.evmPeer != address(0) && Addresses.parseEvm(sender) == route.evmPeer;
    }

    function _toId(uint16 gatewayIndex, uint256 requestId) private pure returns (uint256) {
        require(requestId >> REQUEST_ID_BITS == 0, DappInvalidRequestId(requestId));
        return (uint256(gatewayIndex) << REQUEST_ID_BITS) | requestId;
    }
}
