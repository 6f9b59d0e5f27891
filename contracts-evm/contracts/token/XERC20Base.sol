// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

import {Addresses} from "../dapp/Addresses.sol";
import {Dapp} from "../dapp/Dapp.sol";
import {IXERC20Receiver} from "./IXERC20Receiver.sol";
import {RateLimit} from "./RateLimit.sol";
import {TransferPayload} from "./TransferPayload.sol";

/// @notice Moves tokens between chains so that every transfer ends delivered or refunded, once.
/// `XERC20` burns and mints; `XERC20Lockbox` locks and releases.
/// @dev Amounts are in the local token's units everywhere but on the wire.
abstract contract XERC20Base is Dapp {
    using RateLimit for RateLimit.Bucket;

    /// @dev A delivered transfer stays `Sent` unless its chain `confirmsDelivery`.
    enum TransferState {
        None,
        Sent,
        Delivered,
        Refunded
    }

    struct Limits {
        RateLimit.Bucket outbound;
        RateLimit.Bucket inbound;
    }

    /// @notice The most data a transfer can carry.
    uint256 public constant MAX_DATA_BYTES = 4096;

    /// @notice The decimals of amounts on the wire. A peer with other decimals is refused.
    uint8 public immutable sharedDecimals;
    /// @dev Local units in one unit on the wire.
    uint256 private immutable _scale;

    /// @dev `amount (88 bits) | state (8) | sender (160)`, packed by hand because a struct is written field by field.
    /// An amount too large for it is zero here and kept in `_largeAmounts`.
    mapping(uint256 id => uint256) private _records;
    mapping(uint256 id => uint256) private _largeAmounts;
    mapping(string chainId => Limits) private _limits;

    event TransferSent(uint256 indexed id, address indexed sender, string destChainId, bytes recipient, uint256 amount);
    event TransferDelivered(uint256 indexed id);
    event TransferRefunded(uint256 indexed id, address indexed sender, uint256 amount);
    event RateLimitsSet(string chainId, uint256 outboundCapacity, uint256 inboundCapacity, uint32 windowSeconds);

    /// @notice A recipient is 20 bytes on an EVM chain and the address as text on Massa.
    /// It cannot be the zero address or the token itself.
    error XERC20InvalidRecipient(bytes recipient);
    /// @notice The amount is zero, or less than the smallest unit that other chains can hold.
    error XERC20AmountTooSmall(uint256 amount);
    error XERC20DataTooLong(uint256 length);
    error XERC20DecimalsMismatch(uint8 expected, uint8 received);
    /// @notice The gateway gave out a request id twice.
    error XERC20DuplicateTransfer(uint256 id);
    /// @notice The acknowledgement matches no transfer that is waiting for one.
    error XERC20UnknownTransfer(uint256 id);
    /// @notice The recipient has no code, reverted, or did not return the selector.
    /// @param reason The first word it returned or reverted with.
    error XERC20ReceiverRefused(address recipient, bytes32 reason);

    constructor(uint8 wireDecimals, uint256 scale) {
        sharedDecimals = wireDecimals;
        _scale = scale;
    }

    /// @notice Sends the caller's tokens to `recipient` on another chain. The value pays the gateway's fee.
    /// @param recipient 20 bytes for an EVM chain; the UTF-8 of the address for Massa.
    /// @return id The key for `transferOf`.
    function transferCrossChain(
        uint256 amount,
        string calldata destChainId,
        bytes calldata recipient
    ) external payable returns (uint256 id) {
        amount = _take(amount, destChainId, recipient);
        bytes memory payload = TransferPayload.encode(sharedDecimals, amount / _scale, recipient);
        return _sendTransfer(amount, destChainId, recipient, payload);
    }

    /// @notice The same, then calls `onCrossChainTransfer` on the recipient. If that fails, so does the transfer.
    function transferCrossChainWithData(
        uint256 amount,
        string calldata destChainId,
        bytes calldata recipient,
        bytes calldata data
    ) external payable returns (uint256 id) {
        require(data.length <= MAX_DATA_BYTES, XERC20DataTooLong(data.length));
        amount = _take(amount, destChainId, recipient);
        bytes memory payload = TransferPayload.encode(sharedDecimals, amount / _scale, recipient);
        payload = TransferPayload.withData(payload, Addresses.toText(msg.sender), data);
        return _sendTransfer(amount, destChainId, recipient, payload);
    }

    /// @notice Limits what may leave for, and arrive from, one chain. Owner only.
    /// Each capacity refills evenly over the window. All zeros remove the limits; with a window, a
    /// capacity of zero closes that direction. Refunds neither count nor restore capacity.
    function setRateLimits(
        string calldata chainId,
        uint256 outboundCapacity,
        uint256 inboundCapacity,
        uint32 windowSeconds
    ) external onlyOwner {
        Addresses.checkChainId(chainId);
        _limits[chainId].outbound.configure(outboundCapacity, windowSeconds);
        _limits[chainId].inbound.configure(inboundCapacity, windowSeconds);
        emit RateLimitsSet(chainId, outboundCapacity, inboundCapacity, windowSeconds);
    }

    /// @notice What `setRateLimits` stored.
    function rateLimitsOf(
        string calldata chainId
    ) external view returns (uint256 outboundCapacity, uint256 inboundCapacity, uint32 windowSeconds) {
        Limits storage limits = _limits[chainId];
        return (limits.outbound.capacity, limits.inbound.capacity, limits.inbound.windowSeconds);
    }

    /// @notice What the rate limits would let through now; the largest number if there are none.
    function availableOf(string calldata chainId) external view returns (uint256 outbound, uint256 inbound) {
        return (_limits[chainId].outbound.available(), _limits[chainId].inbound.available());
    }

    /// @notice A transfer that left from this chain.
    function transferOf(uint256 id) public view returns (TransferState state, address sender, uint256 amount) {
        uint256 record = _records[id];
        amount = record >> 168;
        return (
            TransferState(uint8(record >> 160)),
            address(uint160(record)),
            amount != 0 ? amount : _largeAmounts[id]
        );
    }

    /// @dev Takes exactly `amount` from a sender, or reverts.
    function _debit(address from, uint256 amount) internal virtual;

    /// @dev Gives exactly `amount` to a recipient, or reverts.
    function _credit(address to, uint256 amount) internal virtual;

    /// @dev Gives `amount` back to its sender. Must not revert, and must use little gas.
    function _refund(address to, uint256 amount) internal virtual;

    function _onReceive(
        string calldata srcChainId,
        bytes calldata payload
    ) internal virtual override returns (bytes memory) {
        (uint8 decimals, uint256 amount, address recipient, bool hasData) = TransferPayload.decode(payload);
        require(decimals == sharedDecimals, XERC20DecimalsMismatch(sharedDecimals, decimals));
        require(
            recipient != address(0) && recipient != address(this),
            XERC20InvalidRecipient(abi.encodePacked(recipient))
        );
        amount *= _scale;

        _limits[srcChainId].inbound.consume(amount);
        _credit(recipient, amount);
        if (hasData) _notify(recipient, srcChainId, amount, payload);
        return "";
    }

    /// @dev Looks at no peer, pause or limit: whatever changed since the send, the refund goes through.
    function _onAck(uint256 id, bool success, bytes calldata) internal virtual override {
        (TransferState state, address sender, uint256 amount) = transferOf(id);
        require(state == TransferState.Sent, XERC20UnknownTransfer(id));

        if (success) {
            _record(id, TransferState.Delivered, sender, amount);
            emit TransferDelivered(id);
        } else {
            _record(id, TransferState.Refunded, sender, amount);
            emit TransferRefunded(id, sender, amount);
            _refund(sender, amount);
        }
    }

    /// @return taken `amount` without the dust that the wire cannot carry.
    function _take(
        uint256 amount,
        string calldata destChainId,
        bytes calldata recipient
    ) private returns (uint256 taken) {
        taken = amount - (amount % _scale);
        require(taken != 0, XERC20AmountTooSmall(amount));
        require(_isRecipient(destChainId, recipient), XERC20InvalidRecipient(recipient));

        _limits[destChainId].outbound.consume(taken);
        _debit(msg.sender, taken);
    }

    function _sendTransfer(
        uint256 amount,
        string calldata destChainId,
        bytes calldata recipient,
        bytes memory payload
    ) private returns (uint256 id) {
        id = _send(destChainId, payload, Ack.OnFailure, msg.value);
        require(_records[id] == 0, XERC20DuplicateTransfer(id));

        if (amount > type(uint88).max) _largeAmounts[id] = amount;
        _record(id, TransferState.Sent, msg.sender, amount);
        emit TransferSent(id, msg.sender, destChainId, recipient, amount);
    }

    function _record(uint256 id, TransferState state, address sender, uint256 amount) private {
        uint256 smallAmount = amount > type(uint88).max ? 0 : amount;
        _records[id] = (smallAmount << 168) | (uint256(state) << 160) | uint160(sender);
    }

    /// @dev Any failure, running out of gas included, undoes the whole delivery. The reason is cut
    /// to one word, so a recipient cannot make the acknowledgement too large to deliver.
    function _notify(address recipient, string calldata srcChainId, uint256 amount, bytes calldata payload) private {
        (string calldata sender, bytes calldata data) = TransferPayload.decodeData(payload);
        bytes memory message = abi.encodeCall(IXERC20Receiver.onCrossChainTransfer, (srcChainId, sender, amount, data));
        (bool success, bytes32 word, ) = LowLevelCall.callReturn64Bytes(recipient, message);
        // The identity precompile has no code, and answers with the selector that it was sent.
        if (LowLevelCall.returnDataSize() < 32 || recipient.code.length == 0) word = 0;
        require(
            success && word == IXERC20Receiver.onCrossChainTransfer.selector,
            XERC20ReceiverRefused(recipient, word)
        );
    }

    function _isRecipient(string calldata chainId, bytes calldata recipient) private view returns (bool) {
        Route storage route = _dapp().routes[chainId];
        address evmPeer = route.evmPeer;
        if (evmPeer == address(0) && Addresses.isMassa(chainId)) {
            return Addresses.isMassaAddress(recipient) && keccak256(recipient) != keccak256(bytes(route.massaPeer));
        }
        address account = address(bytes20(recipient));
        return recipient.length == 20 && account != address(0) && account != evmPeer;
    }
}
