// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {XERC20} from "../../contracts/token/XERC20.sol";
import {XERC20Base} from "../../contracts/token/XERC20Base.sol";
import {XERC20Lockbox} from "../../contracts/token/XERC20Lockbox.sol";
import {TwoChains} from "../dapp/TwoChains.sol";
import {AwkwardToken} from "./AwkwardToken.sol";

contract XERC20LockboxTest is TwoChains {
    AwkwardToken private token = new AwkwardToken();
    XERC20Lockbox private lockbox = XERC20Lockbox(
        deploy("XERC20Lockbox", abi.encode(token, 6, address(one), address(this)))
    );
    XERC20 private remote = XERC20(deploy("XERC20", abi.encode("Awkward", "AWK", 6, 0, address(two), address(this))));

    function setUp() public {
        connect(lockbox, remote);
        token.mint(ada, 100e18);
        vm.prank(ada);
        token.approve(address(lockbox), type(uint256).max);
    }

    function testFuzzARoundTripConservesValueAndLeavesDustWithTheSender(uint256 amount) public {
        amount = bound(amount, 1e12, 100e18);
        uint256 units = amount / 1e12;
        relay(one, _send(amount));
        vm.assertEq(remote.balanceOf(bob), units);
        vm.assertEq(lockbox.locked(), units * 1e12);
        vm.assertEq(token.balanceOf(ada), 100e18 - units * 1e12);

        vm.assertTrue(_sendHome(units));
        vm.assertEq(token.balanceOf(ada), 100e18);
        vm.assertEq(remote.totalSupply(), 0);
    }

    function testDustAloneIsRefused() public {
        vm.expectPartialRevert(XERC20Base.XERC20AmountTooSmall.selector);
        _send(1e12 - 1);
    }

    function testMoreDecimalsThanTheTokenHasAreRefused() public {
        vm.expectPartialRevert(XERC20Lockbox.LockboxTooManyDecimals.selector);
        XERC20Lockbox(deploy("XERC20Lockbox", abi.encode(token, 19, address(one), address(this))));
    }

    function testATransferFeeIsRefusedInBothDirections() public {
        relay(one, _send(1e18));
        token.setHabit(AwkwardToken.Habit.TakesFee);
        vm.expectRevert(abi.encodeWithSelector(XERC20Lockbox.LockboxInexactTransfer.selector, 1e18, 1e18 - 1));
        _send(1e18);
        vm.assertFalse(_sendHome(1e6));
        vm.assertEq(remote.balanceOf(bob), 1e6);
    }

    function testNothingIsReleasedToTheLockedTokenItself() public {
        relay(one, _send(1e18));
        vm.prank(bob);
        relay(two, remote.transferCrossChain(1e6, "1", raw(address(token))));
        vm.assertEq(remote.balanceOf(bob), 1e6);
        vm.assertEq(lockbox.locked(), 1e18);
    }

    function testAFailedTransferIsPaidBackAtOnce() public {
        one.acknowledge(_send(1e18 + 5), false, "");
        vm.assertEq(token.balanceOf(ada), 100e18);
        vm.assertEq(lockbox.totalRefundsOwed(), 0);
    }

    function testARefundThatTheTokenBlocksStaysOwedAndCannotBeReleasedToOthers() public {
        (uint256 first, uint256 second) = (_send(1e18), _send(2e18));
        token.setHabit(AwkwardToken.Habit.Reverts);
        one.acknowledge(first, false, "");
        token.setHabit(AwkwardToken.Habit.BurnsGas);
        one.acknowledge{gas: 250_000}(second, false, "");
        vm.assertEq(lockbox.refundOwed(ada), 3e18);

        token.setHabit(AwkwardToken.Habit.None);
        remote.mint(bob, 1);
        vm.assertFalse(_sendHome(1));

        lockbox.pause();
        lockbox.claimRefund(ada);
        vm.assertEq(token.balanceOf(ada), 100e18);
        vm.expectPartialRevert(XERC20Lockbox.LockboxNothingOwed.selector);
        lockbox.claimRefund(ada);
    }

    function _send(uint256 amount) private returns (uint256) {
        vm.prank(ada);
        return lockbox.transferCrossChain(amount, "2", raw(bob));
    }

    function _sendHome(uint256 units) private returns (bool delivered) {
        vm.prank(bob);
        (delivered, ) = relay(two, remote.transferCrossChain(units, "1", raw(ada)));
    }
}
