// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable2StepUpgradeable} from "@openzeppelin/contracts-upgradeable/access/Ownable2StepUpgradeable.sol";
import {IGateway} from "@routerprotocol/evm-gateway-contracts/contracts/IGateway.sol";

import {Addresses} from "./Addresses.sol";
import {ITrestleDapp} from "./ITrestleDapp.sol";

/// @notice The owner's half of a dapp: gateway, peers, routes, fee payer and pause.
/// @dev Inherit `Dapp` or `DappUpgradeable`, which add the messaging.
abstract contract DappSettings is ITrestleDapp, Ownable2StepUpgradeable {
    /// @dev A message between EVM chains with no module reads only the first slot.
    struct Route {
        address evmPeer;
        uint32 destGasLimit;
        uint32 ackGasLimit;
        bool hasModule;
        bool confirmsDelivery;
        string massaPeer;
        string securityModule;
    }

    struct KnownGateway {
        uint16 index;
        bool known;
        bool mayAcknowledge;
    }

    /// @custom:storage-location erc7201:trestle.storage.Dapp.v1
    struct DappStorage {
        address gateway;
        uint16 gatewayIndex;
        uint16 gatewayCount;
        bool paused;
        address pauser;
        string feePayer;
        mapping(address gateway => KnownGateway) gateways;
        mapping(string chainId => Route) routes;
    }

    // keccak256(abi.encode(uint256(keccak256("trestle.storage.Dapp.v1")) - 1)) & ~bytes32(uint256(0xff))
    bytes32 private constant STORAGE_LOCATION = 0xa571aca99bf23e974040f3bc21849396075672f4841196fa50d9085cae205300;

    /// @inheritdoc ITrestleDapp
    function setGateway(address gateway) external onlyOwner {
        _setGateway(gateway);
    }

    /// @inheritdoc ITrestleDapp
    function revokeGateway(address gateway) external onlyOwner {
        DappStorage storage s = _dapp();
        require(s.gateways[gateway].known && gateway != s.gateway, DappInvalidGateway(gateway));
        s.gateways[gateway].mayAcknowledge = false;
        emit GatewayRevoked(gateway);
    }

    /// @inheritdoc ITrestleDapp
    function setContractOnChain(string calldata chainId, string calldata peer) external onlyOwner {
        string memory normalized = _optionalContract(chainId, peer);
        Route storage route = _dapp().routes[chainId];
        if (Addresses.isMassa(chainId)) route.massaPeer = normalized;
        else route.evmPeer = Addresses.parseEvm(normalized);
        emit PeerSet(chainId, normalized);
    }

    /// @inheritdoc ITrestleDapp
    function setRoute(
        string calldata chainId,
        uint64 destGasLimit,
        uint64 ackGasLimit,
        string calldata securityModule
    ) external onlyOwner {
        string memory module = _optionalContract(chainId, securityModule);
        Route storage route = _dapp().routes[chainId];
        route.destGasLimit = _toGasLimit(destGasLimit);
        route.ackGasLimit = _toGasLimit(ackGasLimit);
        route.hasModule = bytes(module).length != 0;
        route.securityModule = module;
        emit RouteSet(chainId, destGasLimit, ackGasLimit, module);
    }

    /// @inheritdoc ITrestleDapp
    function setConfirmsDelivery(string calldata chainId, bool confirms) external onlyOwner {
        Addresses.checkChainId(chainId);
        _dapp().routes[chainId].confirmsDelivery = confirms;
        emit DeliveryConfirmationSet(chainId, confirms);
    }

    /// @inheritdoc ITrestleDapp
    function setDappMetadata(string calldata payer) external payable onlyOwner {
        DappStorage storage s = _dapp();
        s.feePayer = payer;
        emit FeePayerSet(payer);
        IGateway(s.gateway).setDappMetadata{value: msg.value}(payer);
    }

    /// @inheritdoc ITrestleDapp
    function setPauser(address account) external onlyOwner {
        _dapp().pauser = account;
        emit PauserSet(account);
    }

    /// @inheritdoc ITrestleDapp
    function pause() external {
        require(msg.sender == _dapp().pauser || msg.sender == owner(), DappNotPauser(msg.sender));
        _dapp().paused = true;
        emit Paused(msg.sender);
    }

    /// @inheritdoc ITrestleDapp
    function unpause() external onlyOwner {
        _dapp().paused = false;
        emit Unpaused(msg.sender);
    }

    /// @notice Gives up ownership and removes the pauser. Refused during a pause: only an owner can end one.
    function renounceOwnership() public virtual override {
        super.renounceOwnership();
        require(!_dapp().paused, DappPaused());
        delete _dapp().pauser;
        emit PauserSet(address(0));
    }

    /// @inheritdoc ITrestleDapp
    function gatewayContract() public view returns (address) {
        return _dapp().gateway;
    }

    /// @inheritdoc ITrestleDapp
    function ourContractOnChains(string memory chainId) public view returns (string memory) {
        return _peerOf(_dapp().routes[chainId]);
    }

    /// @inheritdoc ITrestleDapp
    function routeOf(
        string calldata chainId
    ) external view returns (uint64 destGasLimit, uint64 ackGasLimit, string memory securityModule) {
        Route storage route = _dapp().routes[chainId];
        return (route.destGasLimit, route.ackGasLimit, route.securityModule);
    }

    /// @inheritdoc ITrestleDapp
    function confirmsDelivery(string calldata chainId) external view returns (bool) {
        return _dapp().routes[chainId].confirmsDelivery;
    }

    /// @inheritdoc ITrestleDapp
    function feePayer() external view returns (string memory) {
        return _dapp().feePayer;
    }

    /// @inheritdoc ITrestleDapp
    function pauser() external view returns (address) {
        return _dapp().pauser;
    }

    /// @inheritdoc ITrestleDapp
    function paused() external view returns (bool) {
        return _dapp().paused;
    }

    /// @dev A gateway keeps its index for ever, so the ids of its requests stay its own.
    function _setGateway(address gateway) internal {
        require(gateway.code.length != 0, DappInvalidGateway(gateway));
        DappStorage storage s = _dapp();
        KnownGateway storage entry = s.gateways[gateway];
        if (!entry.known) entry.index = s.gatewayCount++;
        entry.known = true;
        entry.mayAcknowledge = true;

        if (s.gateway != gateway) delete s.feePayer;
        s.gateway = gateway;
        s.gatewayIndex = entry.index;
        emit GatewaySet(gateway, entry.index);
    }

    function _peerOf(Route storage route) internal view returns (string memory) {
        address evmPeer = route.evmPeer;
        if (evmPeer != address(0)) return Addresses.toText(evmPeer);
        return route.massaPeer;
    }

    function _dapp() internal pure returns (DappStorage storage s) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            s.slot := STORAGE_LOCATION
        }
    }

    function _optionalContract(string calldata chainId, string calldata text) private pure returns (string memory) {
        Addresses.checkChainId(chainId);
        return bytes(text).length == 0 ? "" : Addresses.normalizeContract(chainId, text);
    }

    function _toGasLimit(uint64 gasLimit) private pure returns (uint32) {
        require(gasLimit <= type(uint32).max, DappInvalidGasLimit(gasLimit));
        return uint32(gasLimit);
    }
}
