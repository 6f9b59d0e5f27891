// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ack, AckState, Result, Status} from "../../contracts/gateway/GatewayTypes.sol";
import {Outbox} from "../../contracts/gateway/Outbox.sol";
import {TrestleGateway} from "../../contracts/gateway/TrestleGateway.sol";
import {BoundedCall} from "../../contracts/libraries/BoundedCall.sol";
import {Scripted} from "../support/Scripted.sol";
import {GatewayFixture} from "./GatewayFixture.sol";

contract AcknowledgingTest is GatewayFixture {
    function testReachesTheSenderOnce() external {
        Ack memory ack = ackOf(send(0));
        _assertState(AckState.Absent);

        assertResult(acknowledge(ack), Status.Succeeded, "");
        ack.success = true;
        assertResult(acknowledge(ack), Status.Duplicate, "");

        vm.assertEq(dapp.lastInputHash(), keccak256(abi.encodeWithSelector(0xa4e21288, FIRST_ID, false, "why")));
        vm.assertEq(dapp.calls(), 1);
        _assertState(AckState.Done);
    }

    function testRefusesIdsThatThisGatewayNeverGaveOut() external {
        send(0);
        for (uint256 id = FIRST_ID - 1; id <= FIRST_ID + 1; id += 2) {
            Ack[] memory acks = listOf(ackOf(id));
            bytes memory signatures = signed(acks);
            vm.expectRevert(abi.encodeWithSelector(TrestleGateway.GatewayUnknownRequest.selector, id));
            gateway.iAck(acks, signatures);
        }
    }

    function testAFailedAckIsKeptUntilARetrySucceeds() external {
        Ack memory ack = ackOf(send(0));
        dapp.script(Scripted.Ending.Revert, "busy");
        assertResult(acknowledge(ack), Status.Failed, "busy");
        vm.expectRevert(bytes("busy"));
        gateway.retryAck(ack);
        _assertState(AckState.Retryable);

        dapp.script(Scripted.Ending.Return, "");
        gateway.retryAck(ack);
        _assertState(AckState.Done);
        vm.expectPartialRevert(TrestleGateway.GatewayAckNotKept.selector);
        gateway.retryAck(ack);
        vm.assertEq(dapp.calls(), 1);
    }

    function testARetryCannotAlterOrStarveTheAckOrPassAPause() external {
        Ack memory ack = ackOf(send(0));
        dapp.script(Scripted.Ending.BurnGas, "");
        acknowledge(ack);
        dapp.script(Scripted.Ending.Return, "");

        vm.expectPartialRevert(BoundedCall.InsufficientGas.selector);
        gateway.retryAck{gas: DAPP_GAS}(ack);
        ack.success = true;
        vm.expectPartialRevert(TrestleGateway.GatewayAckNotKept.selector);
        gateway.retryAck(ack);
        ack.success = false;
        gateway.pause();
        vm.expectRevert(Outbox.GatewayPaused.selector);
        gateway.retryAck(ack);
    }

    function testNoAmountOfGasStarvesIt(uint256 gas) external {
        Ack[] memory acks = listOf(ackOf(send(0)));
        bytes memory signatures = signed(acks);

        try gateway.iAck{gas: bound(gas, 0, 2 * DAPP_GAS)}(acks, signatures) returns (Result[] memory results) {
            assertResult(results[0], Status.Succeeded, "");
            vm.assertGe(dapp.gasOnEntry(), DAPP_GAS - 1_000);
        } catch {
            _assertState(AckState.Absent);
        }
    }

    function testARefusedRequestsRouteAmountComesBackOnce() external {
        Ack memory ack = ackOf(send(40));
        ack.routeRefund = 40;
        token.setMinter(address(vault), false);
        vm.assertEq(uint256(acknowledge(ack).status), uint256(Status.Deferred));
        _assertState(AckState.Absent);

        token.setMinter(address(vault), true);
        dapp.script(Scripted.Ending.Revert, "");
        acknowledge(ack);
        acknowledge(ack);
        dapp.script(Scripted.Ending.Return, "");
        gateway.retryAck(ack);
        vm.assertEq(token.balanceOf(address(dapp)), DAPP_TOKENS);
    }

    function _assertState(AckState expected) private view {
        vm.assertEq(uint256(gateway.ackState(FIRST_ID)), uint256(expected));
    }
}
