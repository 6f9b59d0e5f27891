// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Request, Result, Status} from "../../contracts/gateway/GatewayTypes.sol";
import {Outbox} from "../../contracts/gateway/Outbox.sol";
import {TrestleGateway} from "../../contracts/gateway/TrestleGateway.sol";
import {BoundedCall} from "../../contracts/libraries/BoundedCall.sol";
import {errorText, Scripted} from "../support/Scripted.sol";
import {GatewayFixture} from "./GatewayFixture.sol";

contract DeliveringTest is GatewayFixture {
    address private constant RECIPIENT = address(0x51);

    Scripted private module = new Scripted();

    function testCallsTheHandlerAsTheCompilerWould(string memory sender, bytes memory payload, uint256 id) external {
        Request memory item = request(id);
        (item.sender, item.payload) = (sender, payload);
        dapp.script(Scripted.Ending.Return, abi.encode("answer"));

        vm.expectEmit();
        emit TrestleGateway.RequestSucceeded("43113", id, abi.encode("answer"));
        assertResult(deliver(item), Status.Succeeded, abi.encode("answer"));

        bytes memory input = abi.encodeWithSelector(0x1aa6485a, sender, payload, REMOTE);
        vm.assertEq(dapp.lastInputHash(), keccak256(input));
        vm.assertEq(dapp.lastCaller(), address(gateway));
        vm.assertTrue(gateway.nonceExecuted(REMOTE, id));
        vm.assertFalse(gateway.nonceExecuted(REMOTE, id ^ 1));
        vm.assertFalse(gateway.nonceExecuted("4311", id));
    }

    function testRefusesAChainIdTooLongToTellFromAnother() external {
        Request[] memory items = listOf(request(1));
        items[0].srcChainId = "massa:789012345678901234567890123";
        bytes memory signatures = signed(items);

        vm.expectPartialRevert(Outbox.GatewayInvalidLength.selector);
        gateway.iReceive(items, signatures);
    }

    function testAFailureCarriesTheHandlersRevertData(bytes memory reason) external {
        dapp.script(Scripted.Ending.Revert, reason);

        vm.expectEmit();
        emit TrestleGateway.RequestFailed("43113", 1, reason);
        assertResult(deliver(request(1)), Status.Failed, reason);
        assertResult(deliver(request(1)), Status.Duplicate, "");
    }

    function testAHandlerCannotPassItsFailureOffAsTheSubmitters() external {
        bytes memory lie = abi.encodeWithSelector(BoundedCall.InsufficientGas.selector, 1, 0);
        dapp.script(Scripted.Ending.Revert, lie);
        assertResult(deliver(request(1)), Status.Failed, lie);
    }

    function testAnUnusableAnswerIsAFailureThatChangedNothing() external {
        dapp.scriptSize(Scripted.Ending.Return, 63);
        assertResult(deliver(request(1)), Status.Failed, errorText("the handler did not return bytes"));
        dapp.scriptSize(Scripted.Ending.Return, 64 + 4097);
        assertResult(deliver(request(2)), Status.Failed, errorText("the handler returned more than 4096 bytes"));
        vm.assertEq(dapp.calls(), 0);

        dapp.scriptSize(Scripted.Ending.Return, 64 + 4096);
        assertResult(deliver(request(3)), Status.Succeeded, new bytes(64 + 4096));
    }

    function testHugeRevertDataIsCut() external {
        dapp.scriptSize(Scripted.Ending.Revert, 100_000);
        assertResult(deliver(request(1)), Status.Failed, new bytes(64 + 4096));
    }

    function testNoItemOfAListHarmsAnother() external {
        Scripted burner = new Scripted();
        burner.script(Scripted.Ending.BurnGas, "");
        module.script(Scripted.Ending.Revert, "later");
        Request[] memory items = new Request[](6);
        for (uint256 i = 0; i < 6; ++i) items[i] = request(i);
        items[1].handler = address(burner);
        items[2].handler = makeAddr("no code");
        items[3].securityModule = address(module);
        items[4].requestId = 0;

        Result[] memory results = gateway.iReceive(items, signed(items));

        assertResult(results[1], Status.Failed, "");
        assertResult(results[2], Status.Failed, errorText("the handler has no code"));
        assertResult(results[3], Status.Deferred, "later");
        assertResult(results[4], Status.Duplicate, "");
        assertResult(results[5], Status.Succeeded, abi.encode(""));
        vm.assertEq(dapp.calls(), 2);
    }

    /// @dev Bisects for the least gas with which the call does not revert, where starving would show.
    function testTheLeastGasThatRecordsAnythingGivesHandlerAndModuleTheirDue() external {
        module.script(Scripted.Ending.Return, abi.encode(true));
        Request[] memory items = listOf(_guarded(1));
        items[0].gasLimit = 5_000_000;
        bytes memory signatures = signed(items);

        (uint256 low, uint256 high) = (0, 8_000_000);
        while (high - low > 1) {
            uint256 middle = (low + high) / 2;
            uint256 before = vm.snapshotState();
            try gateway.iReceive{gas: middle}(items, signatures) {
                high = middle;
                vm.assertGe(dapp.gasOnEntry(), 5_000_000 - 1_000);
                vm.assertLe(dapp.gasOnEntry(), 5_000_000);
                vm.assertGe(module.gasOnEntry(), 200_000 - 1_000);
            } catch {
                low = middle;
            }
            vm.revertToState(before);
        }
        vm.assertLt(high, 5_500_000);
    }

    function testNoAmountOfGasTurnsASuccessIntoAnythingElse(uint256 gas) external {
        module.script(Scripted.Ending.Return, abi.encode(true));
        Request[] memory items = listOf(_guarded(1));
        bytes memory signatures = signed(items);

        try gateway.iReceive{gas: bound(gas, 0, 900_000)}(items, signatures) returns (Result[] memory results) {
            assertResult(results[0], Status.Succeeded, abi.encode(""));
        } catch {
            vm.assertFalse(gateway.nonceExecuted(REMOTE, 1));
        }
    }

    function testAModuleIsAskedRoutersQuestion() external {
        module.script(Scripted.Ending.Return, abi.encode(true));
        deliver(_guarded(7));

        bytes memory question = abi.encodeWithSelector(0xcc54dc95, 7, 1_000, "sender", REMOTE, "hi", dapp);
        vm.assertEq(module.lastInputHash(), keccak256(question));
        vm.assertEq(dapp.calls(), 1);
    }

    function testAnyVerdictButTrueRejectsAndStillMints() external {
        bytes memory rejected = errorText("rejected by the security module");
        bytes[3] memory verdicts = [abi.encode(false), abi.encode(2), bytes("")];
        for (uint256 i = 0; i < 3; ++i) {
            module.script(Scripted.Ending.Return, verdicts[i]);
            assertResult(deliver(_guarded(i)), Status.Failed, rejected);
        }
        Request memory item = _guarded(3);
        item.securityModule = makeAddr("no code");
        assertResult(deliver(item), Status.Failed, errorText("the security module has no code"));

        vm.assertEq(dapp.calls(), 0);
        vm.assertEq(token.balanceOf(RECIPIENT), 4 * 5);
    }

    function testAModuleThatBurnsItsGasOnlyDefers() external {
        module.script(Scripted.Ending.BurnGas, "");
        assertResult(deliver(_guarded(1)), Status.Deferred, "");
        vm.assertFalse(gateway.nonceExecuted(REMOTE, 1));
        vm.assertEq(token.balanceOf(RECIPIENT), 0);
    }

    function testAMintThatFailsDefersTheRequestAndUndoesTheVerdict() external {
        module.script(Scripted.Ending.Return, abi.encode(true));
        token.setMinter(address(vault), false);
        vm.assertEq(uint256(deliver(_guarded(1)).status), uint256(Status.Deferred));
        vm.assertEq(module.calls(), 0);

        gateway = deployGateway(soleValidator(VALIDATOR_KEY, 1), 1);
        assertResult(deliver(_guarded(1)), Status.Deferred, errorText("the gateway has no vault"));
    }

    function testNobodyCanReenterOrRunAStep() external {
        Request[] memory inner = listOf(request(9));
        dapp.script(Scripted.Ending.CallBack, abi.encodeCall(gateway.iReceive, (inner, signed(inner))));
        Request memory item = request(1);
        item.gasLimit = 2_000_000;
        bytes4 reentered = ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector;
        assertResult(deliver(item), Status.Failed, abi.encodePacked(reentered));

        vm.expectRevert(TrestleGateway.GatewayOnlySelf.selector);
        gateway.handleStep(address(dapp), DAPP_GAS);
        Request memory minting = _guarded(2);
        vm.expectRevert(TrestleGateway.GatewayOnlySelf.selector);
        gateway.admitStep(minting);
    }

    function _guarded(uint256 requestId) private view returns (Request memory item) {
        item = request(requestId);
        (item.securityModule, item.routeAmount, item.routeRecipient) = (address(module), 5, RECIPIENT);
    }
}
