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
    uint256 public constant MODULE_GAS = 200_000;
    /// @notice What the vault receives for one mint.
    uint256 public constant VAULT_GAS = 200_000;

    /// @dev The offset and length words of returned `bytes`.
    uint256 private constant BYTES_HEADER = 64;
    uint256 private constant MAX_EXEC_DATA_BYTES = BYTES_HEADER + 4096;

    mapping(string srcChainId => BitMaps.BitMap) private _executed;
    BitMaps.BitMap private _acked;
    mapping(uint256 requestId => bytes32 ackHash) private _keptAcks;

    /// @param execData On success the handler's raw return, `abi.encode(bytes)`; on failure its revert data.
    event RequestExecuted(uint256 indexed requestId, string srcChainId, bool success, bytes execData);
    event RequestDeferred(uint256 indexed requestId, string srcChainId, bytes reason);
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
    function iReceive(
        Request[] calldata requests,
        bytes calldata signatures
    ) external whenNotPaused nonReentrant returns (Result[] memory results) {
        _requireQuorum("trestle.requests.v1", keccak256(abi.encode(requests)), signatures);

        results = new Result[](requests.length);
        for (uint256 i = 0; i < requests.length; ++i) (results[i].status, results[i].data) = _deliver(requests[i]);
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
    function handleStep(address handler, uint256 gasLimit, bytes calldata input) external returns (bytes memory) {
        if (msg.sender != address(this)) revert GatewayOnlySelf();
        if (handler.code.length == 0) _undoStep(_reason("the handler has no code"));

        (bool returned, bytes memory output, bool complete) = BoundedCall.call(
            handler,
            gasLimit,
            input,
            MAX_EXEC_DATA_BYTES
        );
        if (!returned) _undoStep(output);
        if (!complete) _undoStep(_reason("the handler returned more than 4096 bytes"));
        // A wallet's or token's fallback accepts any call, and has not handled this one.
        if (output.length < BYTES_HEADER) _undoStep(_reason("the handler did not return bytes"));
        return output;
    }

    /// @notice Whether a request has ended here, in success or failure.
    function nonceExecuted(string calldata srcChainId, uint256 requestId) external view returns (bool) {
        return _executed[srcChainId].get(requestId);
    }

    /// @notice How far the ack for one of this gateway's requests has come.
    function ackState(uint256 requestId) external view returns (AckState) {
        if (!_acked.get(requestId)) return AckState.Absent;
        return _keptAcks[requestId] == 0 ? AckState.Done : AckState.Retryable;
    }

    function _deliver(Request calldata request) private returns (Status, bytes memory data) {
        BitMaps.BitMap storage executed = _executed[request.srcChainId];
        if (executed.get(request.requestId)) return (Status.Duplicate, data);

        if (request.securityModule != address(0) || request.routeAmount != 0) {
            try this.admitStep(request) returns (bytes memory refusal) {
                data = refusal;
            } catch (bytes memory thrown) {
                data = _reasonOfUndoneStep(thrown);
                emit RequestDeferred(request.requestId, request.srcChainId, data);
                return (Status.Deferred, data);
            }
        }

        executed.set(request.requestId);
        bool success = false;
        if (data.length == 0) (success, data) = _handle(request);

        emit RequestExecuted(request.requestId, request.srcChainId, success, data);
        return (success ? Status.Succeeded : Status.Failed, data);
    }

    function _handle(Request calldata request) private returns (bool success, bytes memory execData) {
        bytes memory input = abi.encodeCall(IDapp.iReceive, (request.sender, request.payload, request.srcChainId));
        try this.handleStep(request.handler, request.gasLimit, input) returns (bytes memory output) {
            return (true, output);
        } catch (bytes memory thrown) {
            return (false, _reasonOfUndoneStep(thrown));
        }
    }

    function _askModule(Request calldata request) private returns (bytes memory refusal) {
        if (request.securityModule.code.length == 0) return _reason("the security module has no code");

        (bool returned, bytes memory output, ) = BoundedCall.call(
            request.securityModule,
            MODULE_GAS,
            _moduleCall(request),
            MAX_EXEC_DATA_BYTES
        );
        if (!returned) _undoStep(output); // A revert is how a module says "retry later".
        if (output.length < 32 || uint256(bytes32(output)) != 1) return _reason("rejected by the security module");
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
        (done, reason, ) = BoundedCall.call(ack.sender, ack.gasLimit, _ackCall(ack), MAX_EXEC_DATA_BYTES);
        if (done) {
            emit AckHandled(requestId);
            return (Status.Succeeded, "");
        }

        _keptAcks[requestId] = keccak256(abi.encode(ack));
        emit AckKept(requestId, ack, reason);
        return (Status.Failed, reason);
    }

    function _mint(uint256 amount, address recipient) private returns (bool minted, bytes memory reason) {
        if (address(vault) == address(0)) return (false, _reason("the gateway has no vault"));

        bytes memory input = abi.encodeCall(IVault.handleWithdraw, (amount, recipient));
        (minted, reason, ) = BoundedCall.call(address(vault), VAULT_GAS, input, MAX_EXEC_DATA_BYTES);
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

    /// @dev `Error(string)`, which dapps and tools on either kind of chain can read without this contract's ABI.
    function _reason(string memory text) private pure returns (bytes memory) {
        return abi.encodeWithSignature("Error(string)", text);
    }
}
