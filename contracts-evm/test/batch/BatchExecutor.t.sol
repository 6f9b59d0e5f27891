// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {BatchAccount} from "../../contracts/batch/BatchAccount.sol";
import {BatchExecutor} from "../../contracts/batch/BatchExecutor.sol";
import {Batch, BatchCall, BatchOutcome, CallResult, CallStatus} from "../../contracts/batch/BatchTypes.sol";
import {errorText, Scripted} from "../support/Scripted.sol";
import {Test} from "../support/Test.sol";

/// @dev The test is the executor's gateway.
contract BatchExecutorTest is Test {
    string private constant HUB = "massa:77";
    string private constant PEER = "AS12h9vwhQSyHQicHNy1cSCzpLKGK8bsZzryA32QFwpTwvhZ6x2tA";

    BatchExecutor private executor;
    Scripted private good = new Scripted();
    Scripted private bad = new Scripted();

    function setUp() external {
        executor = BatchExecutor(deploy("BatchExecutor", abi.encode(this, this)));
        executor.setContractOnChain(HUB, PEER);
        good.script(Scripted.Ending.Return, "fine");
        bad.script(Scripted.Ending.Revert, "broken");
    }

    function testEachCallStandsAloneUnlessAtomic() external {
        CallResult[] memory results = _run(_goodBadGood(false), BatchOutcome.Ran);

        _assertResult(results[0], CallStatus.Succeeded, "fine");
        _assertResult(results[1], CallStatus.Failed, "broken");
        _assertResult(results[2], CallStatus.Succeeded, "fine");
        vm.assertEq(good.calls(), 2);
    }

    function testAnAtomicBatchIsUndoneAndSaysWhichCallFailed() external {
        CallResult[] memory results = _run(_goodBadGood(true), BatchOutcome.Aborted);

        _assertResult(results[0], CallStatus.Undone, "fine");
        _assertResult(results[1], CallStatus.Failed, "broken");
        _assertResult(results[2], CallStatus.NotRun, "");
        vm.assertEq(good.calls(), 0);
    }

    function testACallThatBurnsItsGasLeavesTheNextItsOwn() external {
        bad.script(Scripted.Ending.BurnGas, "");
        CallResult[] memory results = _run(_goodBadGood(false), BatchOutcome.Ran);

        _assertResult(results[1], CallStatus.Failed, "");
        vm.assertGe(good.gasOnEntry(), 199_000);
        vm.assertEq(good.calls(), 2);
    }

    function testTooLittleGasFailsTheWholeBatchAndNeverOneCall(uint256 gas) external {
        bytes memory payload = abi.encode(1, _batch(3, false));
        try executor.iReceive{gas: bound(gas, 0, 900_000)}(PEER, payload, HUB) {
            vm.assertEq(good.calls(), 3);
        } catch {
            vm.assertEq(good.calls(), 0);
        }
    }

    function testRunsInItsLastSecondAndNotAfter() external {
        Batch memory batch = _batch(1, true);
        batch.expiresAtSec = 5_000;
        vm.warp(5_000);
        _run(batch, BatchOutcome.Ran);
        vm.warp(5_001);
        _assertResult(_run(batch, BatchOutcome.Expired)[0], CallStatus.NotRun, "");
        vm.assertEq(good.calls(), 1);
    }

    function testEachSenderCallsFromAnAccountOnlyTheExecutorDrives() external {
        Batch memory batch = _batch(1, true);
        address account = executor.accountOf(HUB, "ada");
        _run(batch, BatchOutcome.Ran);
        vm.assertEq(good.lastCaller(), account);

        batch.sender = "bob";
        _run(batch, BatchOutcome.Ran);
        vm.assertTrue(good.lastCaller() != account && executor.accountOf("massa:78", "ada") != account);

        vm.expectPartialRevert(BatchAccount.BatchNotExecutor.selector);
        BatchAccount(payable(account)).run(batch.calls, true);
    }

    function testPaysFromTheAccountAndCallsNoEmptyAddress() external {
        address payee = makeAddr("payee");
        vm.deal(executor.accountOf(HUB, "ada"), 10);
        Batch memory batch = _batch(3, false);
        batch.calls[0] = BatchCall(payee, 7, 0, "");
        batch.calls[1] = BatchCall(payee, 7, 0, "");
        batch.calls[2] = BatchCall(payee, 1, 50_000, "transfer");

        CallResult[] memory results = _run(batch, BatchOutcome.Ran);

        _assertResult(results[1], CallStatus.Failed, "");
        _assertResult(results[2], CallStatus.Failed, errorText("the target has no code"));
        vm.assertEq(payee.balance, 7);
    }

    function testTheLongestResultsAreMarkedAsCutAndFitAGateway() external {
        good.scriptSize(Scripted.Ending.Return, 50_000);
        bytes memory answer = executor.iReceive(PEER, abi.encode(1, _batch(10, true)), HUB);

        (, CallResult[] memory results) = abi.decode(answer, (BatchOutcome, CallResult[]));
        _assertResult(results[9], CallStatus.Succeeded, new bytes(192));
        vm.assertTrue(results[9].truncated);
        vm.assertLe(answer.length, 4096);
    }

    function testRefusesAnotherVersionAndTooFewOrManyCalls() external {
        vm.expectPartialRevert(BatchExecutor.BatchUnknownVersion.selector);
        executor.iReceive(PEER, abi.encode(2), HUB);
        for (uint256 count = 0; count <= 11; count += 11) {
            vm.expectPartialRevert(BatchExecutor.BatchInvalidCallCount.selector);
            executor.iReceive(PEER, abi.encode(1, _batch(count, true)), HUB);
        }
    }

    function _run(Batch memory batch, BatchOutcome expected) private returns (CallResult[] memory results) {
        BatchOutcome outcome;
        (outcome, results) = abi.decode(
            executor.iReceive(PEER, abi.encode(1, batch), HUB),
            (BatchOutcome, CallResult[])
        );
        vm.assertEq(uint256(outcome), uint256(expected));
        vm.assertEq(results.length, batch.calls.length);
    }

    function _batch(uint256 count, bool atomic) private view returns (Batch memory batch) {
        batch = Batch("ada", atomic, type(uint64).max, new BatchCall[](count));
        for (uint256 i = 0; i < count; ++i) batch.calls[i] = BatchCall(address(good), 0, 200_000, "work");
    }

    function _goodBadGood(bool atomic) private view returns (Batch memory batch) {
        batch = _batch(3, atomic);
        batch.calls[1].target = address(bad);
    }

    function _assertResult(CallResult memory result, CallStatus status, bytes memory data) private pure {
        vm.assertEq(uint256(result.status), uint256(status));
        vm.assertEq(result.data, data);
    }
}
