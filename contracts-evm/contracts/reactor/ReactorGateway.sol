// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {TransientSlot} from "@openzeppelin/contracts/utils/TransientSlot.sol";

import {Addresses} from "../dapp/Addresses.sol";
import {Dapp} from "../dapp/Dapp.sol";
import {BoundedCall} from "../libraries/BoundedCall.sol";
import {RequestMetadata} from "../libraries/RequestMetadata.sol";
import {Envelope} from "./Envelope.sol";
import {IExecutable} from "./IExecutable.sol";
import {IReactorGateway} from "./IReactorGateway.sol";
import {ReactorSettings} from "./ReactorSettings.sol";
import {Vrf} from "./Vrf.sol";

interface ISendFee {
    function iSendDefaultFee() external view returns (uint256);
}

/// @notice Reactor's interface on Trestle's gateways. See docs/reactor.md.
/// @dev A route's `destGasLimit` is the gas for `execute`. This contract adds what it needs itself.
contract ReactorGateway is IReactorGateway, ReactorSettings {
    using Strings for string;
    using TransientSlot for *;

    uint256 public constant MAX_PAYLOAD_BYTES = 8192;
    uint256 public constant MAX_RANDOM_NUMBERS = 100;

    string private constant CHAIN_MESSAGE = "chain_message";
    string private constant WEB_MESSAGE = "web_message";
    string private constant RANDOM_NUMBERS = "generate_random_numbers";

    uint8 private constant VERSION = 1;
    uint256 private constant MAX_REASON_BYTES = 256;
    uint64 private constant EVM_HANDLER_GAS = 2_000_000;
    uint64 private constant EVM_OWN_GAS = 300_000;
    uint64 private constant EVM_MAX_HANDLER_GAS = 6_500_000;
    uint64 private constant MASSA_HANDLER_GAS = 300_000_000;
    uint64 private constant MASSA_OWN_GAS = 150_000_000;
    uint64 private constant MASSA_MAX_HANDLER_GAS = 2_800_000_000;

    bytes32 private constant CURRENT_ID_SLOT = keccak256("trestle.reactor.currentId");
    bytes32 private constant CURRENT_WAITED_SLOT = keccak256("trestle.reactor.currentWaited");

    /// @inheritdoc IReactorGateway
    mapping(address sender => bytes32 id) public lastMessageId;
    /// @notice Whether a message has run here, whatever became of its handler.
    mapping(bytes32 id => bool) public isCompleted;

    event MessageSent(bytes32 indexed id, address indexed sender, string destinationName, string action);
    /// @param reason The start of the handler's revert data, which is empty if it ran out of gas.
    event MessageCompleted(bytes32 indexed id, address indexed destination, bool success, bytes reason);

    error ReactorUnknownChain(string nameOrId);
    error ReactorUnknownAction(string action);
    error ReactorPayloadTooLong(uint256 length, uint256 maxLength);
    /// @notice The payload must be `abi.encode(count)`, with a count from 1 to `MAX_RANDOM_NUMBERS`.
    error ReactorInvalidCount();
    /// @notice The owner has not called `setRandomnessKey`.
    error ReactorNoRandomnessKey();
    /// @notice The request names a randomness key that is not this Reactor's.
    error ReactorOtherRandomnessKey(bytes32 key);
    error ReactorTokenNotAccepted(address paymentToken, string destinationName);
    error ReactorFeeTooLow(uint256 paidWei, uint256 feeWei);
    /// @notice This contract cannot pay the gateway for a sender who pays in a token. Send it coins, or pay in coins.
    error ReactorOutOfCoins(uint256 neededWei);
    /// @notice The owner's route asks for more gas than validators deliver.
    error ReactorHandlerGasTooHigh(uint64 handlerGas, uint64 maxHandlerGas);
    error ReactorUnknownVersion(uint8 version);
    error ReactorAlreadyCompleted(bytes32 id);
    /// @notice Validators delivered a request without its answer: their record lacks the sending Reactor.
    error ReactorNoAnswer(bytes32 id);
    /// @notice A handler tried to deliver another message from inside its own.
    error ReactorNestedDelivery();

    constructor(address gateway, address initialOwner) Dapp(gateway, initialOwner) {}

    /// @inheritdoc IReactorGateway
    function send(
        address paymentToken,
        string memory destinationName,
        string memory destinationAddress,
        string memory action,
        bytes memory payload,
        bool waitForFinality
    ) external payable {
        uint256 fee = getSendFee(paymentToken, destinationName);
        uint256 dueWei = paymentToken == address(0) ? fee : 0;
        require(msg.value >= dueWei, ReactorFeeTooLow(msg.value, dueWei));
        // The token's code runs before the message exists, so it cannot come between a sender and its id.
        if (paymentToken != address(0))
            SafeERC20.safeTransferFrom(IERC20(paymentToken), msg.sender, address(this), fee);

        string memory destChainId = chainIdOf[destinationName];
        Envelope memory envelope = _envelopeOf(destChainId, action, payload);
        envelope.destinationAddress = Addresses.normalizeContract(destChainId, destinationAddress);
        envelope.waitForFinality = waitForFinality;
        emit MessageSent(_post(destChainId, envelope, msg.value - dueWei), msg.sender, destinationName, action);

        if (msg.value > dueWei) Address.sendValue(payable(msg.sender), msg.value - dueWei);
    }

    /// @inheritdoc IReactorGateway
    function currentMessage() external view returns (bytes32 id, bool waitedForFinality) {
        return (CURRENT_ID_SLOT.asBytes32().tload(), CURRENT_WAITED_SLOT.asBoolean().tload());
    }

    /// @inheritdoc IReactorGateway
    function getSendFee(address paymentToken, string memory destinationName) public view returns (uint256 fee) {
        string memory destChainId = chainIdOf[destinationName];
        require(bytes(ourContractOnChains(destChainId)).length != 0, ReactorUnknownChain(destinationName));

        fee = feeOf[paymentToken][destChainId];
        if (paymentToken == address(0)) return fee + _gatewayFeeWei();
        require(fee != 0, ReactorTokenNotAccepted(paymentToken, destinationName));
    }

    function _onReceive(string calldata srcChainId, bytes calldata message) internal override returns (bytes memory) {
        (bytes memory encoded, bytes memory answer) = abi.decode(message, (bytes, bytes));
        Envelope memory envelope = abi.decode(encoded, (Envelope));
        string memory sourceName = chainNameOf[srcChainId];
        bytes32 id = _idOf(srcChainId, encoded);
        require(envelope.version == VERSION, ReactorUnknownVersion(envelope.version));
        require(bytes(sourceName).length != 0, ReactorUnknownChain(srcChainId));
        // After a reorg the same send can come again, under another of the gateway's ids.
        require(!isCompleted[id], ReactorAlreadyCompleted(id));

        isCompleted[id] = true;
        bytes memory result = _resultOf(id, envelope, answer);
        _execute(
            id,
            envelope,
            abi.encodeCall(IExecutable.execute, (sourceName, envelope.sourceAddress, envelope.action, result))
        );
        return "";
    }

    /// @dev No message asks for one.
    // solhint-disable-next-line no-empty-blocks
    function _onAck(uint256, bool, bytes calldata) internal override {}

    /// @param refundWei The part of this contract's balance that is about to go back to the caller.
    function _post(
        string memory destChainId,
        Envelope memory envelope,
        uint256 refundWei
    ) private returns (bytes32 id) {
        uint256 feeWei = _gatewayFeeWei();
        require(address(this).balance - refundWei >= feeWei, ReactorOutOfCoins(feeWei));

        bytes memory encoded = abi.encode(envelope);
        id = _idOf(Strings.toString(block.chainid), encoded);
        lastMessageId[msg.sender] = id;

        bytes memory packet = abi.encode(ourContractOnChains(destChainId), abi.encode(encoded, ""));
        _iSend(destChainId, _metadataFor(destChainId, envelope.handlerGas), packet, feeWei);
    }

    function _execute(bytes32 id, Envelope memory envelope, bytes memory input) private {
        require(CURRENT_ID_SLOT.asBytes32().tload() == 0, ReactorNestedDelivery());
        address destination = Addresses.parseEvm(envelope.destinationAddress);
        if (destination.code.length == 0) {
            emit MessageCompleted(id, destination, false, BoundedCall.reason("the destination has no code"));
            return;
        }

        _setCurrent(id, envelope.waitForFinality);
        (bool success, bytes memory reason, ) = BoundedCall.run(
            destination,
            envelope.handlerGas,
            input,
            MAX_REASON_BYTES
        );
        _setCurrent(0, false);
        emit MessageCompleted(id, destination, success, success ? bytes("") : reason);
    }

    function _setCurrent(bytes32 id, bool waitedForFinality) private {
        CURRENT_ID_SLOT.asBytes32().tstore(id);
        CURRENT_WAITED_SLOT.asBoolean().tstore(waitedForFinality);
    }

    function _envelopeOf(
        string memory destChainId,
        string memory action,
        bytes memory payload
    ) private view returns (Envelope memory envelope) {
        require(payload.length <= MAX_PAYLOAD_BYTES, ReactorPayloadTooLong(payload.length, MAX_PAYLOAD_BYTES));

        bytes32 entropy;
        if (action.equal(RANDOM_NUMBERS)) {
            uint256 count = uint256(bytes32(payload));
            require(payload.length == 32 && count != 0 && count <= MAX_RANDOM_NUMBERS, ReactorInvalidCount());
            require(randomnessKey != 0, ReactorNoRandomnessKey());
            envelope.randomnessKey = randomnessKey;
            // Without it the key's holder would know a contract's next numbers long before they were asked for.
            entropy = blockhash(block.number - 1);
        } else {
            require(action.equal(CHAIN_MESSAGE) || action.equal(WEB_MESSAGE), ReactorUnknownAction(action));
        }

        envelope.version = VERSION;
        envelope.salt = keccak256(abi.encode(address(this), destChainId, lastMessageId[msg.sender], entropy));
        envelope.handlerGas = _handlerGasOn(destChainId);
        envelope.sourceAddress = Addresses.toText(msg.sender);
        envelope.action = action;
        envelope.payload = payload;
    }

    function _handlerGasOn(string memory destChainId) private view returns (uint64 handlerGas) {
        (uint64 usualGas, uint64 maxGas) = Addresses.isMassa(destChainId)
            ? (MASSA_HANDLER_GAS, MASSA_MAX_HANDLER_GAS)
            : (EVM_HANDLER_GAS, EVM_MAX_HANDLER_GAS);
        handlerGas = _dapp().routes[destChainId].destGasLimit;
        require(handlerGas <= maxGas, ReactorHandlerGasTooHigh(handlerGas, maxGas));
        if (handlerGas == 0) return usualGas;
    }

    function _metadataFor(string memory destChainId, uint64 handlerGas) private view returns (bytes memory) {
        uint64 gasLimit = handlerGas + (Addresses.isMassa(destChainId) ? MASSA_OWN_GAS : EVM_OWN_GAS + handlerGas / 63);
        string memory module = _dapp().routes[destChainId].securityModule;
        return RequestMetadata.getRequestMetadata(gasLimit, 0, 0, 0, 0, RequestMetadata.NO_ACK, false, module);
    }

    function _gatewayFeeWei() private view returns (uint256) {
        return ISendFee(gatewayContract()).iSendDefaultFee();
    }

    function _resultOf(bytes32 id, Envelope memory envelope, bytes memory answer) private view returns (bytes memory) {
        if (envelope.action.equal(CHAIN_MESSAGE)) return envelope.payload;
        require(answer.length != 0, ReactorNoAnswer(id));
        if (!envelope.action.equal(RANDOM_NUMBERS)) return answer;

        // With a key of their own, those who can forge a request could choose its numbers too.
        require(envelope.randomnessKey == randomnessKey, ReactorOtherRandomnessKey(envelope.randomnessKey));
        // The id covers the key and the count, so not even a quorum can give this id other numbers.
        bytes32 output = Vrf.verify(envelope.randomnessKey, id, abi.decode(answer, (Vrf.Proof)));
        uint256[] memory numbers = new uint256[](abi.decode(envelope.payload, (uint256)));
        for (uint256 i = 0; i < numbers.length; ++i) numbers[i] = uint256(keccak256(abi.encode(output, i)));
        return abi.encode(numbers);
    }

    /// @dev Both ends work it out from the content, so no other message can ever have it.
    function _idOf(string memory srcChainId, bytes memory envelope) private pure returns (bytes32) {
        return keccak256(abi.encode(srcChainId, envelope));
    }
}
