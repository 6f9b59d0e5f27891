// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {BitMaps} from "@openzeppelin/contracts/utils/structs/BitMaps.sol";
import {IAdditionalSecurityModule} from "@routerprotocol/evm-gateway-contracts/contracts/IAdditionalSecurityModule.sol";
import {IDapp} from "@routerprotocol/evm-gateway-contracts/contracts/IDapp.sol";
import {Utils} from "@routerprotocol/evm-gateway-contracts/contracts/Utils.sol";

import {AbiHead, AbiWriter} from "../libraries/AbiWriter.sol";
import {BoundedCall} from "../libraries/BoundedCall.sol";
import {Ack, AckState, Request, Result, Status} from "./GatewayTypes.sol";
import {IVault} from "./IVault.sol";
import {Outbox} from "./Outbox.sol";
import {ValidatorSet} from "./ValidatorSet.sol";

/// @notice A gateway for dapps written against Router's `IGateway` and `IDapp`. It cannot be upgraded.
/// @dev A quorum of validators and the owner's vault are trusted. Submitters, handlers, security modules and
/// senders are not: a submitter cannot change an outcome, and no item of a list can harm another.
contract TrestleGateway is Outbox, ValidatorSet, ReentrancyGuardTransient {
    using BitMaps for BitMaps.BitMap;

    /// @notice What a security module receives for one verdict.
    uint64 public constant MODULE_GAS = 200_000;
    /// @notice What the vault receives for one mint.
    uint64 public constant VAULT_GAS = 200_000;

    /// @dev The offset and length words of returned `bytes`.
    uint256 private constant BYTES_HEADER = 64;
    uint256 private constant MAX_EXEC_DATA_BYTES = BYTES_HEADER + 4096;
    /// @dev The selector and arguments of `handleStep`.
    uint256 private constant STEP_HEADER_BYTES = 68;

    mapping(bytes32 srcChainId => BitMaps.BitMap) private _executed;
    BitMaps.BitMap private _acked;
    mapping(uint256 requestId => bytes32 ackHash) private _keptAcks;

    /// @param srcChainId Its text, padded with zeros on the right.
    /// @param execData The handler's raw return, `abi.encode(bytes)`.
    event RequestSucceeded(bytes32 indexed srcChainId, uint256 indexed requestId, bytes execData);
    /// @param execData The handler's revert data, or the gateway's reason as `Error(string)`.
    event RequestFailed(bytes32 indexed srcChainId, uint256 indexed requestId, bytes execData);
    event RequestDeferred(bytes32 indexed srcChainId, uint256 indexed requestId, bytes reason);
    event AckHandled(uint256 indexed requestId);
    /// @notice The sender's `iAck` failed. Anyone can pass `ack` to `retryAck`.
    event AckKept(uint256 indexed requestId, Ack ack, bytes reason);

    /// @notice This gateway never gave out that id.
    error GatewayUnknownRequest(uint256 requestId);
    /// @notice No such ack awaits a retry.
    error GatewayAckNotKept(uint256 requestId);
    error GatewayOnlySelf();
    /// @dev Undoes one step of one item; the raw reason follows the selector. It never leaves the gateway.
    error StepUndone();

    /// @param firstId 1 on a new chain. A replacement must start above every id that its predecessor can give out,
    /// since destinations know a request by its chain and id.
    constructor(
        address initialOwner,
        Utils.ValsetArgs memory initialValset,
        uint48 firstId
    ) Ownable(initialOwner) Outbox(firstId) ValidatorSet(initialValset) {}

    /// @notice Delivers requests in order. Reverts, recording nothing, if any would get less than its signed gas.
    /// @dev The arguments must be encoded in the standard way, as every library does.
    function iReceive(
        Request[] calldata requests,
        bytes calldata signatures
    ) external nonReentrant returns (Result[] memory results) {
        if (_requireQuorum("trestle.requests.v1", _hashOf(requests, signatures), signatures)) revert GatewayPaused();

        results = new Result[](requests.length);
        for (uint256 i = 0; i < requests.length; ++i) {
            Result memory result = results[i];
            (result.status, result.data) = _deliver(requests[i]);
        }
    }

    /// @notice Passes outcomes to their senders, once for each request, with the same promise about gas.
    function iAck(
        Ack[] calldata acks,
        bytes calldata signatures
    ) external whenNotPaused nonReentrant returns (Result[] memory results) {
        _requireQuorum("trestle.acks.v1", keccak256(abi.encode(acks)), signatures);

        results = new Result[](acks.length);
        for (uint256 i = 0; i < acks.length; ++i) (results[i].status, results[i].data) = _acknowledge(acks[i]);
    }

    /// @notice Runs a kept ack with all the transaction's gas, which must be at least the signed amount.
    /// If the sender's `iAck` reverts again so does this, and the ack stays kept.
    function retryAck(Ack calldata ack) external whenNotPaused nonReentrant {
        if (_keptAcks[ack.requestId] != keccak256(abi.encode(ack))) revert GatewayAckNotKept(ack.requestId);
        delete _keptAcks[ack.requestId];
        emit AckHandled(ack.requestId);

        bytes memory input = _ackCall(ack);
        BoundedCall.requireGas(ack.gasLimit);
        if (!LowLevelCall.callNoReturn(ack.sender, input)) LowLevelCall.bubbleRevert();
    }

    /// @notice Only for the gateway itself: asks the module and mints `routeAmount`, both or neither.
    /// @return refusal Why the handler must not run; empty if it may.
    function admitStep(Request calldata request) external returns (bytes memory refusal) {
        if (msg.sender != address(this)) revert GatewayOnlySelf();

        if (request.securityModule != address(0)) refusal = _askModule(request);
        // The source has burned it and never refunds a delivered request, so the mint does not hang on the verdict.
        if (request.routeAmount != 0) {
            (bool minted, bytes memory reason) = _mint(request.routeAmount, request.routeRecipient);
            if (!minted) _undoStep(reason);
        }
    }

    /// @notice Only for the gateway itself: runs a handler in a frame that can be undone, so that a request
    /// reported as failed has changed nothing even if its handler returned.
    /// @dev The handler's calldata follows the arguments, and its output is returned as it is.
    function handleStep(address handler, uint64 gasLimit) external {
        if (msg.sender != address(this)) revert GatewayOnlySelf();
        if (handler.code.length == 0) _undoStep(BoundedCall.reason("the handler has no code"));

        (bool returned, bytes memory output, bool complete) = BoundedCall.run(
            handler,
            gasLimit,
            msg.data[STEP_HEADER_BYTES:],
            MAX_EXEC_DATA_BYTES
        );
        if (!returned) _undoStep(output);
        if (!complete) _undoStep(BoundedCall.reason("the handler returned more than 4096 bytes"));
        // A wallet's or token's fallback accepts any call, and has not handled this one.
        if (output.length < BYTES_HEADER) _undoStep(BoundedCall.reason("the handler did not return bytes"));
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            return(add(output, 32), mload(output))
        }
    }

    /// @notice Whether a request has ended here, in success or failure.
    function nonceExecuted(string calldata srcChainId, uint256 requestId) external view returns (bool) {
        return _executed[_chainKey(srcChainId)].get(requestId);
    }

    /// @notice How far the ack for one of this gateway's requests has come.
    function ackState(uint256 requestId) external view returns (AckState) {
        if (!_acked.get(requestId)) return AckState.Absent;
        return _keptAcks[requestId] == 0 ? AckState.Done : AckState.Retryable;
    }

    function _setPaused(bool isPaused) internal override {
        super._setPaused(isPaused);
        _setSuspended(isPaused);
    }

    function _deliver(Request calldata request) private returns (Status, bytes memory data) {
        string calldata srcChainId = request.srcChainId;
        uint256 requestId = request.requestId;
        bytes32 chainKey = _chainKey(srcChainId);
        BitMaps.BitMap storage executed = _executed[chainKey];
        if (executed.get(requestId)) return (Status.Duplicate, data);

        if (request.securityModule != address(0) || request.routeAmount != 0) {
            try this.admitStep(request) returns (bytes memory refusal) {
                data = refusal;
            } catch (bytes memory thrown) {
                data = _reasonOfUndoneStep(thrown);
                emit RequestDeferred(chainKey, requestId, data);
                return (Status.Deferred, data);
            }
        }

        executed.set(requestId);
        bool success = false;
        if (data.length == 0) (success, data) = _handle(request, srcChainId);

        if (!success) {
            emit RequestFailed(chainKey, requestId, data);
            return (Status.Failed, data);
        }
        emit RequestSucceeded(chainKey, requestId, data);
        return (Status.Succeeded, data);
    }

    function _handle(
        Request calldata request,
        string calldata srcChainId
    ) private returns (bool success, bytes memory execData) {
        (bytes4 step, bytes4 receiver) = (this.handleStep.selector, IDapp.iReceive.selector);
        (uint256 handler, uint256 gasLimit) = (uint160(request.handler), request.gasLimit);
        AbiHead head = AbiWriter.begin(STEP_HEADER_BYTES + 4, 3);
        head.setBytes(0, bytes(request.sender));
        head.setBytes(1, request.payload);
        head.setBytes(2, bytes(srcChainId));

        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            let input := sub(head, add(STEP_HEADER_BYTES, 4))
            mstore(sub(head, 32), shr(224, receiver)) // First, as this word overlaps `gasLimit`.
            mstore(input, step)
            mstore(add(input, 4), handler)
            mstore(add(input, 36), gasLimit)
            success := call(gas(), address(), 0, input, sub(mload(0x40), input), 0, 0)
        }
        execData = LowLevelCall.returnData();
        if (!success) execData = _reasonOfUndoneStep(execData);
    }

    function _askModule(Request calldata request) private returns (bytes memory refusal) {
        if (request.securityModule.code.length == 0) return BoundedCall.reason("the security module has no code");

        (bool returned, bytes memory output, ) = BoundedCall.run(
            request.securityModule,
            MODULE_GAS,
            _moduleCall(request),
            MAX_EXEC_DATA_BYTES
        );
        if (!returned) _undoStep(output); // A revert is how a module says "retry later".
        if (output.length < 32 || uint256(bytes32(output)) != 1)
            return BoundedCall.reason("rejected by the security module");
    }

    function _acknowledge(Ack calldata ack) private returns (Status, bytes memory reason) {
        uint256 requestId = ack.requestId;
        if (requestId < firstRequestId || requestId >= nextRequestId) revert GatewayUnknownRequest(requestId);
        if (_acked.get(requestId)) return (Status.Duplicate, reason);

        bool done;
        if (ack.routeRefund != 0) {
            (done, reason) = _mint(ack.routeRefund, ack.sender);
            if (!done) return (Status.Deferred, reason);
        }

        _acked.set(requestId);
        (done, reason, ) = BoundedCall.run(ack.sender, ack.gasLimit, _ackCall(ack), MAX_EXEC_DATA_BYTES);
        if (done) {
            emit AckHandled(requestId);
            return (Status.Succeeded, "");
        }

        _keptAcks[requestId] = keccak256(abi.encode(ack));
        emit AckKept(requestId, ack, reason);
        return (Status.Failed, reason);
    }

    function _mint(uint256 amount, address recipient) private returns (bool minted, bytes memory reason) {
        if (address(vault) == address(0)) return (false, BoundedCall.reason("the gateway has no vault"));

        bytes memory input = abi.encodeCall(IVault.handleWithdraw, (amount, recipient));
        (minted, reason, ) = BoundedCall.run(address(vault), VAULT_GAS, input, MAX_EXEC_DATA_BYTES);
    }

    /// @dev `keccak256(abi.encode(requests))`, from the calldata that lies before the signatures. The offsets inside
    /// the list are hashed with it, so a list that validators signed cannot point at bytes that they did not.
    function _hashOf(Request[] calldata requests, bytes calldata signatures) private pure returns (bytes32 hash) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            let size := sub(signatures.offset, requests.offset)
            let copy := mload(0x40)
            mstore(copy, 32)
            calldatacopy(add(copy, 32), sub(requests.offset, 32), size)
            hash := keccak256(copy, add(size, 32))
        }
    }

    function _chainKey(string calldata id) private pure returns (bytes32 key) {
        if (bytes(id).length > 32) revert GatewayInvalidLength("srcChainId", bytes(id).length, 0, 32);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            key := and(calldataload(id.offset), not(shr(shl(3, id.length), not(0))))
        }
    }

    function _moduleCall(Request calldata request) private pure returns (bytes memory) {
        return
            abi.encodeCall(
                IAdditionalSecurityModule.verifyCrossChainRequest,
                (
                    request.requestId,
                    request.timestamp,
                    request.sender,
                    request.srcChainId,
                    request.payload,
                    request.handler
                )
            );
    }

    function _ackCall(Ack calldata ack) private pure returns (bytes memory) {
        return abi.encodeCall(IDapp.iAck, (ack.requestId, ack.success, ack.execData));
    }

    function _undoStep(bytes memory reason) private pure {
        LowLevelCall.bubbleRevert(bytes.concat(StepUndone.selector, reason));
    }

    /// @dev Whatever untrusted code says arrives wrapped, so anything else means that the step itself lacked gas.
    /// That is the submitter's fault, and must not be recorded as the request's.
    function _reasonOfUndoneStep(bytes memory thrown) private pure returns (bytes memory) {
        if (bytes4(thrown) != StepUndone.selector) LowLevelCall.bubbleRevert(thrown);
        return Bytes.slice(thrown, 4);
    }
}
