// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IDapp} from "@routerprotocol/evm-gateway-contracts/contracts/IDapp.sol";

/// @notice How every Trestle dapp is wired. Dapps on Massa have the same functions.
/// @dev Assumed of the gateway, for safety: it calls `iReceive` only for a request that the named
/// sender made, at most once; and it reports a failure to `iAck` only if the handler's effects were
/// undone and the request can never run again. For liveness: validators sign, and somebody delivers,
/// every request and every acknowledgement asked for.
interface ITrestleDapp is IDapp {
    event GatewaySet(address indexed gateway, uint256 index);
    event GatewayRevoked(address indexed gateway);
    event PeerSet(string chainId, string peer);
    event RouteSet(string chainId, uint64 destGasLimit, uint64 ackGasLimit, string securityModule);
    event DeliveryConfirmationSet(string chainId, bool confirms);
    event FeePayerSet(string feePayer);
    event PauserSet(address indexed pauser);
    event Paused(address account);
    event Unpaused(address account);

    error DappNotGateway(address caller);
    /// @notice The address has no code, or is the current gateway where a former one is needed.
    error DappInvalidGateway(address gateway);
    /// @notice No peer is enrolled for the chain: see `setContractOnChain`.
    error DappUnknownChain(string chainId);
    error DappNotPeer(string chainId, string sender);
    /// @notice Gas limits must be below 2^32.
    error DappInvalidGasLimit(uint64 gasLimit);
    /// @notice The gateway's request ids must be below 2^48.
    error DappInvalidRequestId(uint256 requestId);
    error DappNotPauser(address caller);
    error DappPaused();

    /// @notice Sends and receives through `gateway` from now on. Owner only.
    /// The former gateway can still acknowledge the requests it took, and nothing else.
    /// The fee payer is cleared, because the new gateway has not heard of it.
    function setGateway(address gateway) external;

    /// @notice Stops accepting acknowledgements from a former gateway. Owner only.
    /// `setGateway` undoes it.
    function revokeGateway(address gateway) external;

    /// @notice Enrols this dapp's counterpart on a chain; an empty `peer` removes it. Owner only.
    function setContractOnChain(string calldata chainId, string calldata peer) external;

    /// @notice Sets what every request to a chain asks for. Owner only.
    /// @param destGasLimit Gas for the handler, in the destination's units; 0 for the default.
    /// @param ackGasLimit Gas for `iAck` on this chain; 0 for the default.
    /// @param securityModule A module on the destination; empty for none.
    function setRoute(
        string calldata chainId,
        uint64 destGasLimit,
        uint64 ackGasLimit,
        string calldata securityModule
    ) external;

    /// @notice Makes requests that ask only to hear of failure hear of success too. Owner only.
    function setConfirmsDelivery(string calldata chainId, bool confirms) external;

    /// @notice Names the fee payer to the gateway, forwarding the value as its fee. Owner only.
    function setDappMetadata(string calldata payer) external payable;

    /// @notice Names an account that may pause, but not unpause; zero for none. Owner only.
    function setPauser(address account) external;

    /// @notice Stops sending and receiving. Acknowledgements go on. Pauser or owner only.
    function pause() external;

    /// @notice Owner only.
    function unpause() external;

    function gatewayContract() external view returns (address);

    /// @notice The peer in wire form (lower case for EVM), or empty.
    function ourContractOnChains(string calldata chainId) external view returns (string memory);

    /// @notice What `setRoute` stored.
    function routeOf(
        string calldata chainId
    ) external view returns (uint64 destGasLimit, uint64 ackGasLimit, string memory securityModule);

    function confirmsDelivery(string calldata chainId) external view returns (bool);

    function feePayer() external view returns (string memory);

    function pauser() external view returns (address);

    function paused() external view returns (bool);
}
