// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {IAdditionalSecurityModule} from "@routerprotocol/evm-gateway-contracts/contracts/IAdditionalSecurityModule.sol";

import {DelayModule} from "../../contracts/security/DelayModule.sol";
import {ExpiryModule} from "../../contracts/security/ExpiryModule.sol";
import {Test} from "../support/Test.sol";

contract ModulesTest is Test {
    uint256 private constant SENT_AT = 1_000_000;

    DelayModule private delay = DelayModule(deploy("DelayModule", abi.encode(this, 600)));

    function testTheDelayEndsOnItsLastSecond() external {
        vm.warp(SENT_AT + 599);
        vm.expectRevert(abi.encodeWithSelector(DelayModule.DelayNotOver.selector, SENT_AT + 600));
        _verdict(delay, "1", 7);

        vm.warp(SENT_AT + 600);
        vm.assertTrue(_verdict(delay, "1", 7));
    }

    function testAVetoRejectsOneRequestAtOnce() external {
        vm.warp(SENT_AT);
        delay.veto("1", 7);
        vm.assertFalse(_verdict(delay, "1", 7));

        delay.setDelay(0);
        vm.assertTrue(_verdict(delay, "1", 8));
        vm.assertTrue(_verdict(delay, "2", 7));
    }

    function testOnlyTheOwnerVetoesOrSetsADelayOfAtMostThirtyDays() external {
        delay.setDelay(30 days);
        vm.expectPartialRevert(DelayModule.DelayTooLong.selector);
        delay.setDelay(30 days + 1);

        vm.startPrank(makeAddr("stranger"));
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        delay.veto("1", 7);
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        delay.setDelay(0);
    }

    function testARequestExpiresAfterItsLastSecond() external {
        ExpiryModule expiry = ExpiryModule(deploy("ExpiryModule", abi.encode(60)));
        vm.warp(SENT_AT + 60);
        vm.assertTrue(_verdict(expiry, "1", 7));
        vm.warp(SENT_AT + 61);
        vm.assertFalse(_verdict(expiry, "1", 7));

        vm.expectRevert(ExpiryModule.ExpiryZeroLifetime.selector);
        new ExpiryModule(0);
    }

    function _verdict(IAdditionalSecurityModule module, string memory chainId, uint256 id) private returns (bool) {
        return module.verifyCrossChainRequest(id, SENT_AT, "sender", chainId, "", address(1));
    }
}
