// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

import {Dapp} from "../dapp/Dapp.sol";
import {BatchAccount} from "./BatchAccount.sol";
import {Batch, BatchOutcome, CallResult} from "./BatchTypes.sol";

/// @notice Runs the batches that the hub's `BatchSender` sends, and answers with a result for each call.
/// @dev Each sender's calls come from an account of their own, so nobody can use another's rights.
/// The owner chooses the gateway and the peer, and is therefore trusted with every account.
contract BatchExecutor is Dapp {
    /// @notice The most calls in one batch.
    uint256 public constant MAX_CALLS = 10;
    uint8 private constant VERSION = 1;

    address private immutable _accountLogic = address(new BatchAccount());

    event AccountCreated(address indexed account, string srcChainId, string sender);
    event BatchHandled(address indexed account, BatchOutcome outcome);

    error BatchUnknownVersion(uint8 version);
    error BatchInvalidCallCount(uint256 count, uint256 max);

    constructor(address gateway, address initialOwner) Dapp(gateway, initialOwner) {}

    /// @notice The `msg.sender` of a hub sender's calls. It can be funded and given rights before their first batch.
    function accountOf(string calldata srcChainId, string memory sender) public view returns (address) {
        return Clones.predictDeterministicAddress(_accountLogic, _salt(srcChainId, sender));
    }

    function _onReceive(string calldata srcChainId, bytes calldata payload) internal override returns (bytes memory) {
        uint8 version = abi.decode(payload, (uint8));
        require(version == VERSION, BatchUnknownVersion(version));
        (, Batch memory batch) = abi.decode(payload, (uint8, Batch));
        uint256 count = batch.calls.length;
        require(count != 0 && count <= MAX_CALLS, BatchInvalidCallCount(count, MAX_CALLS));

        address account = accountOf(srcChainId, batch.sender);
        (BatchOutcome outcome, CallResult[] memory results) = _run(account, srcChainId, batch);
        emit BatchHandled(account, outcome);
        return abi.encode(outcome, results);
    }

    /// @dev The executor sends nothing, so it is never acknowledged.
    // solhint-disable-next-line no-empty-blocks
    function _onAck(uint256, bool, bytes calldata) internal override {}

    function _run(
        address account,
        string calldata srcChainId,
        Batch memory batch
    ) private returns (BatchOutcome, CallResult[] memory) {
        if (block.timestamp > batch.expiresAtSec) return (BatchOutcome.Expired, new CallResult[](batch.calls.length));

        if (account.code.length == 0) {
            Clones.cloneDeterministic(_accountLogic, _salt(srcChainId, batch.sender));
            emit AccountCreated(account, srcChainId, batch.sender);
        }

        try BatchAccount(payable(account)).run(batch.calls, batch.atomic) returns (CallResult[] memory results) {
            return (BatchOutcome.Ran, results);
        } catch (bytes memory thrown) {
            // Targets speak only inside the results, so anything else is the account's own lack of gas.
            if (bytes4(thrown) != BatchAccount.BatchAborted.selector) LowLevelCall.bubbleRevert(thrown);
            return (BatchOutcome.Aborted, abi.decode(Bytes.slice(thrown, 4), (CallResult[])));
        }
    }

    function _salt(string calldata srcChainId, string memory sender) private pure returns (bytes32) {
        return keccak256(abi.encode(srcChainId, sender));
    }
}
