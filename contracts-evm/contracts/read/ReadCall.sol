// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";

import {Addresses} from "../dapp/Addresses.sol";
import {Dapp} from "../dapp/Dapp.sol";
import {Multiplication} from "./Multiplication.sol";

/// @notice Reads any view function on an EVM chain or on Massa, and keeps each answer by request id.
/// @dev Validators run the call themselves and sign only the answer, so the target needs no peer.
contract ReadCall is Dapp {
    enum ReadState {
        None,
        Pending,
        Answered,
        Failed
    }

    /// @dev How an answer becomes `value`, if it does.
    enum NumberFormat {
        NotANumber,
        BigEndian,
        LittleEndian
    }

    struct Read {
        ReadState state;
        NumberFormat format;
        uint64 sequence;
        bytes data;
    }

    /// @notice The longest answer kept. The default gas stores 256 bytes; `setRoute` allows more.
    uint256 public constant MAX_ANSWER_BYTES = 2048;
    uint256 private constant MAX_REASON_BYTES = 256;
    /// @dev Storing and logging one word of an answer, and everything else that taking it needs.
    uint256 private constant GAS_PER_WORD = 23_000;
    uint256 private constant GAS_PER_ANSWER = 80_000;

    /// @notice The answer to the most recently sent `sendReadRequest` that has one.
    uint256 public value;
    /// @notice Who may read besides the owner. Reads are paid for by the dapp's fee payer.
    mapping(address account => bool) public isReader;

    uint64 private _readsSent;
    uint64 private _valueSequence;
    mapping(uint256 id => Read) private _reads;

    event ReaderSet(address indexed account, bool allowed);
    event ReadRequested(uint256 indexed id, string destChainId, string target);
    event ReadAnswered(uint256 indexed id, bytes data);
    event ReadFailed(uint256 indexed id, bytes reason);
    /// @notice A `sendReadRequest` was answered.
    event ReceivedData(uint256 value);

    error ReadCallNotReader(address caller);
    /// @notice The acknowledgement matches no read that is waiting for one.
    error ReadCallNotPending(uint256 id);
    error ReadCallTakesNoRequests();
    /// @notice Kept as the reason of a read whose answer was empty, too long, or not one number.
    error ReadCallUnusableAnswer(uint256 length);
    /// @notice Kept as the reason of a read whose answer the gas could not store. Raise `ackGasLimit` with `setRoute`.
    error ReadCallAckGasTooLow(uint256 gasNeeded);

    constructor(address gateway, address initialOwner) Dapp(gateway, initialOwner) {}

    /// @notice Lets `account` send reads, or stops it. Owner only.
    function setReader(address account, bool allowed) external onlyOwner {
        isReader[account] = allowed;
        emit ReaderSet(account, allowed);
    }

    /// @notice Asks `Multiplication.getResult(num)` at `target`. The answer becomes `value`.
    function sendReadRequest(
        string calldata destChainId,
        string calldata target,
        uint256 num
    ) external payable returns (uint256 id) {
        if (Addresses.isMassa(destChainId)) {
            bytes memory args = abi.encodePacked(Bytes.reverseBytes32(bytes32(num)));
            return _read(destChainId, target, abi.encode("getResult", args), NumberFormat.LittleEndian);
        }
        bytes memory payload = abi.encodeCall(Multiplication.getResult, num);
        return _read(destChainId, target, payload, NumberFormat.BigEndian);
    }

    /// @notice Asks any view function. Collect the answer with `answerOf`.
    /// @param payload Calldata for an EVM target; `abi.encode(string name, bytes args)` for Massa.
    function read(
        string calldata destChainId,
        string calldata target,
        bytes calldata payload
    ) external payable returns (uint256 id) {
        return _read(destChainId, target, payload, NumberFormat.NotANumber);
    }

    /// @return state Where the read stands.
    /// @return data The function's raw return value, or the start of the reason it failed.
    function answerOf(uint256 id) external view returns (ReadState state, bytes memory data) {
        return (_reads[id].state, _reads[id].data);
    }

    function _onReceive(string calldata, bytes calldata) internal pure override returns (bytes memory) {
        revert ReadCallTakesNoRequests();
    }

    function _onRawAck(uint256 id, bool execFlag, bytes calldata execData) internal override {
        _onAck(id, execFlag, execData);
    }

    function _onAck(uint256 id, bool success, bytes calldata data) internal override {
        Read storage request = _reads[id];
        require(request.state == ReadState.Pending, ReadCallNotPending(id));
        if (!success) return _fail(id, data.length > MAX_REASON_BYTES ? data[:MAX_REASON_BYTES] : data);

        // An EVM address without code answers every call, with nothing.
        bool isNumber = request.format != NumberFormat.NotANumber;
        if (isNumber ? data.length != 32 : data.length == 0 || data.length > MAX_ANSWER_BYTES) {
            return _fail(id, abi.encodeWithSelector(ReadCallUnusableAnswer.selector, data.length));
        }
        // Running out of gas would leave the read pending for ever on Router's Gateway.
        uint256 gasNeeded = GAS_PER_ANSWER + GAS_PER_WORD * ((data.length + 31) / 32);
        if (gasleft() < gasNeeded) return _fail(id, abi.encodeWithSelector(ReadCallAckGasTooLow.selector, gasNeeded));

        request.state = ReadState.Answered;
        request.data = data;
        emit ReadAnswered(id, data);
        if (isNumber) _takeNumber(request, bytes32(data));
    }

    function _read(
        string calldata destChainId,
        string calldata target,
        bytes memory payload,
        NumberFormat format
    ) private returns (uint256 id) {
        require(isReader[msg.sender] || msg.sender == owner(), ReadCallNotReader(msg.sender));
        id = _sendRead(destChainId, target, payload, msg.value);
        _reads[id] = Read(ReadState.Pending, format, ++_readsSent, "");
        emit ReadRequested(id, destChainId, target);
    }

    function _takeNumber(Read storage request, bytes32 word) private {
        if (request.format == NumberFormat.LittleEndian) word = Bytes.reverseBytes32(word);
        emit ReceivedData(uint256(word));
        // Answers come in any order; a late one must not replace a newer one.
        if (request.sequence < _valueSequence) return;
        _valueSequence = request.sequence;
        value = uint256(word);
    }

    function _fail(uint256 id, bytes memory reason) private {
        _reads[id].state = ReadState.Failed;
        _reads[id].data = reason;
        emit ReadFailed(id, reason);
    }
}
