// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {OwnableUpgradeable} from "@openzeppelin/contracts-upgradeable/access/OwnableUpgradeable.sol";
import {Base58} from "@openzeppelin/contracts/utils/Base58.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";

import {ITrestleDapp} from "../../contracts/dapp/ITrestleDapp.sol";
import {TransferReceiver} from "../../contracts/mocks/TransferReceiver.sol";
import {RateLimit} from "../../contracts/token/RateLimit.sol";
import {TransferPayload} from "../../contracts/token/TransferPayload.sol";
import {XERC20} from "../../contracts/token/XERC20.sol";
import {XERC20Base} from "../../contracts/token/XERC20Base.sol";
import {LooseGateway} from "../dapp/LooseGateway.sol";
import {TwoChains} from "../dapp/TwoChains.sol";

contract XERC20Test is TwoChains {
    XERC20 private here = _deploy(one, 18, 0);
    XERC20 private there = _deploy(two, 18, 10);

    function setUp() public {
        connect(here, there);
        here.setContractOnChain(MASSA, MASSA_CONTRACT);
        here.mint(ada, 1000);
    }

    function testTrap3TheRecipientGetsTheTokensNotTheOwnerOrSender() public {
        uint256 id = _send(400);
        deliver(one, id);
        vm.assertEq(there.balanceOf(bob), 400);
        vm.assertEq(there.totalSupply(), 400);
        vm.assertEq(here.totalSupply(), 600);
        _assertTransfer(id, XERC20Base.TransferState.Sent, 400);
    }

    function testTrap1BothTutorialPayloadsAndMalformedOnesMintNothing() public {
        bytes memory valid = one.sent(_send(1)).payload;
        bytes[6] memory payloads = [
            abi.encode(bob, 1),
            abi.encode(raw(bob), 1),
            bytes.concat(valid, hex"00"),
            abi.encodePacked(hex"0212", uint256(1), hex"14", bob),
            abi.encodePacked(hex"0212", uint256(1), hex"14", bob, hex"05aa"),
            abi.encodePacked(hex"0112", uint256(1), hex"35", MASSA_USER)
        ];
        for (uint256 i = 0; i < payloads.length; ++i) {
            (, bytes memory reason) = two.deliver(address(there), text(address(here)), payloads[i], "1");
            vm.assertEq(reason, abi.encodeWithSelector(TransferPayload.TransferPayloadInvalid.selector));
        }
        bytes memory toItself = abi.encodePacked(hex"0112", uint256(1), hex"14", there);
        two.deliver(address(there), text(address(here)), toItself, "1");
        vm.assertEq(there.totalSupply(), 0);
    }

    function testTrap2AFailureIsRefundedOnceWhateverChangedMeanwhile() public {
        here.setRateLimits("2", 400, 0, 1 days);
        uint256 id = _send(400);
        vm.assertEq(uint8(one.sent(id).metadata[48]), 2);
        here.pause();
        here.setContractOnChain("2", "");

        one.acknowledge(id, false, "");
        vm.assertEq(here.balanceOf(ada), 1000);
        _assertTransfer(id, XERC20Base.TransferState.Refunded, 400);
        vm.expectPartialRevert(XERC20Base.XERC20UnknownTransfer.selector);
        one.acknowledge(id, false, "");
    }

    function testEveryKindOfFailureIsRefunded() public {
        there.pause();
        _assertRefunded(_send(5));
        there.unpause();
        there.setRateLimits("1", 0, 4, 60);
        _assertRefunded(_send(5));
        there.setContractOnChain("1", text(bob));
        _assertRefunded(_send(1));
        here.setContractOnChain("2", text(makeAddr("no code")));
        _assertRefunded(_send(1));
        connect(here, _deploy(two, 6, 0));
        _assertRefunded(_send(1));
    }

    function testAConfirmedDeliveryCannotBeRefunded() public {
        here.setConfirmsDelivery("2", true);
        vm.assertTrue(here.confirmsDelivery("2"));
        uint256 id = _send(1);
        vm.assertEq(uint8(one.sent(id).metadata[48]), 3);
        relay(one, id);
        _assertTransfer(id, XERC20Base.TransferState.Delivered, 1);
        vm.expectPartialRevert(XERC20Base.XERC20UnknownTransfer.selector);
        one.acknowledge(id, false, "");
    }

    function testTwoGatewaysThatGiveTheSameRequestIdEachRefundTheirOwn() public {
        uint256 oldId = _send(100);
        LooseGateway next = new LooseGateway();
        here.setGateway(address(next));
        uint256 newId = _send(7);

        next.acknowledge(oldId, false, "");
        _assertTransfer(newId, XERC20Base.TransferState.Refunded, 7);
        _assertTransfer(oldId, XERC20Base.TransferState.Sent, 100);
        one.acknowledge(oldId, false, "");
        vm.assertEq(here.balanceOf(ada), 1000);
    }

    function testARepeatedRequestIdCannotOverwriteARecord() public {
        one.configure(_send(1), 0);
        vm.expectPartialRevert(XERC20Base.XERC20DuplicateTransfer.selector);
        _send(2);
    }

    function testTrap5AnUnknownChainBurnsNothing() public {
        vm.prank(ada);
        vm.expectPartialRevert(ITrestleDapp.DappUnknownChain.selector);
        here.transferCrossChain(1, "fuji", raw(bob));
    }

    function testTrap6TheRecipientIsCheckedForItsChain() public {
        vm.startPrank(ada);
        uint256 id = here.transferCrossChain(1, MASSA, bytes(MASSA_USER));
        vm.assertEq(one.sent(id).payload, abi.encodePacked(hex"0112", uint256(1), hex"35", MASSA_USER));

        _assertRefused("2", raw(address(0)));
        _assertRefused("2", raw(address(there)));
        _assertRefused("2", bytes(text(bob)));
        _assertRefused("2", bytes(MASSA_USER));
        _assertRefused(MASSA, raw(bob));
        _assertRefused(MASSA, "AU12");
        _assertRefused(MASSA, bytes(MASSA_CONTRACT));
    }

    function testFuzzTrap6OneWrongCharacterInAMassaAddressIsRefused(uint256 position, bytes1 character) public {
        bytes memory recipient = bytes(MASSA_USER);
        position = bound(position, 2, recipient.length - 1);
        vm.assume(recipient[position] != character);
        recipient[position] = character;
        vm.prank(ada);
        // solhint-disable-next-line avoid-low-level-calls
        (, bytes memory reason) = address(here).call(abi.encodeCall(here.transferCrossChain, (1, MASSA, recipient)));
        bytes4 selector = bytes4(reason);
        vm.assertTrue(
            selector == XERC20Base.XERC20InvalidRecipient.selector || selector == Base58.InvalidBase58Char.selector
        );
    }

    function testFuzzTrap8AmountsOfAnySizeAreDeliveredAndRefundedExactly(uint8 bits, bool below) public {
        uint256 amount = 2 ** bound(bits, 1, 222) - (below ? 1 : 0);
        here.mint(ada, 2 * amount);
        deliver(one, _send(amount));
        vm.assertEq(there.balanceOf(bob), amount);
        one.acknowledge(_send(amount), false, "");
        vm.assertEq(here.balanceOf(ada), 1000 + amount);
    }

    function testAReceiverGetsTheSourceSenderAmountAndData() public {
        TransferReceiver receiver = new TransferReceiver();
        relay(one, _sendWithData(address(receiver), "invoice"));
        vm.assertEq(receiver.lastCall(), keccak256(abi.encode(there, "1", text(ada), 9, "invoice")));
        vm.assertEq(there.balanceOf(address(receiver)), 9);
        vm.expectPartialRevert(XERC20Base.XERC20DataTooLong.selector);
        _sendWithData(address(receiver), new bytes(4097));
    }

    function testAReceiverThatFailsInAnyWayUndoesTheTransferWithAShortReason() public {
        address receiver = address(new TransferReceiver());
        _assertRefunded(_sendWithData(receiver, "revert"));
        _assertRefunded(_sendWithData(receiver, "burn gas"));
        _assertRefunded(_sendWithData(receiver, "wrong selector"));
        _assertRefunded(_sendWithData(bob, ""));
        (, bytes memory reason) = deliver(one, _sendWithData(receiver, "revert"));
        vm.assertEq(reason.length, 68);
    }

    function testThePrecompileThatEchoesTheSelectorIsNoReceiver() public {
        _assertRefunded(_sendWithData(address(4), ""));
    }

    function testLimitsRefillEvenlyAndSettingThemAgainDoesNotRefill() public {
        _assertOutbound(type(uint256).max);
        here.setRateLimits("2", 100, 30, 50);
        (uint256 outbound, uint256 inbound, uint32 window) = here.rateLimitsOf("2");
        vm.assertEq(abi.encode(outbound, inbound, window), abi.encode(100, 30, 50));
        _send(100);
        vm.expectRevert(abi.encodeWithSelector(RateLimit.RateLimitExceeded.selector, 1, 0));
        _send(1);

        vm.warp(vm.getBlockTimestamp() + 10);
        _assertOutbound(20);
        here.setRateLimits("2", 100, 30, 50);
        _assertOutbound(20);
        here.setRateLimits("2", 10, 30, 50);
        _assertOutbound(0);
        vm.warp(vm.getBlockTimestamp() + 365 days);
        _assertOutbound(10);
    }

    function testImpossibleLimitsAreRefused() public {
        vm.expectPartialRevert(RateLimit.RateLimitInvalid.selector);
        here.setRateLimits("2", 1, 0, 0);
        vm.expectPartialRevert(RateLimit.RateLimitInvalid.selector);
        here.setRateLimits("2", 0, 2 ** 96, 1);
        vm.expectPartialRevert(RateLimit.RateLimitInvalid.selector);
        here.setRateLimits("2", 0, 0, 2 ** 24);
    }

    function testTheCapBindsTheOwnerButNoArrivalOrRefund() public {
        there.mint(bob, 10);
        deliver(one, _send(50));
        vm.prank(bob);
        uint256 id = there.transferCrossChain(60, "1", raw(ada));
        vm.expectRevert(abi.encodeWithSelector(XERC20.XERC20CapExceeded.selector, 1, 0));
        there.mint(bob, 1);
        two.acknowledge(id, false, "");
        vm.assertEq(there.balanceOf(bob), 60);

        vm.expectPartialRevert(XERC20.XERC20CapExceeded.selector);
        here.mint(ada, 2 ** 224);
    }

    function testOnlyTheOwnerMintsOrSetsLimits() public {
        vm.startPrank(bob);
        vm.expectPartialRevert(OwnableUpgradeable.OwnableUnauthorizedAccount.selector);
        here.mint(bob, 1);
        vm.expectPartialRevert(OwnableUpgradeable.OwnableUnauthorizedAccount.selector);
        here.setRateLimits("2", 0, 0, 0);
    }

    function testItIsAnErc20WithPermit() public {
        vm.assertEq(abi.encode(here.name(), here.symbol(), here.decimals()), abi.encode("Token", "TOK", 18));
        bytes32 typeHash = keccak256(
            "Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)"
        );
        bytes32 permit = keccak256(abi.encode(typeHash, vm.addr(7), bob, 5, 0, type(uint256).max));
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(7, MessageHashUtils.toTypedDataHash(here.DOMAIN_SEPARATOR(), permit));
        here.permit(vm.addr(7), bob, 5, type(uint256).max, v, r, s);
        vm.assertEq(here.allowance(vm.addr(7), bob), 5);
    }

    function _deploy(LooseGateway gateway, uint8 decimals, uint256 cap) private returns (XERC20) {
        return XERC20(deploy("XERC20", abi.encode("Token", "TOK", decimals, cap, address(gateway), address(this))));
    }

    function _send(uint256 amount) private returns (uint256) {
        vm.prank(ada);
        return here.transferCrossChain(amount, "2", raw(bob));
    }

    function _sendWithData(address recipient, bytes memory data) private returns (uint256) {
        vm.prank(ada);
        return here.transferCrossChainWithData(9, "2", raw(recipient), data);
    }

    function _assertRefunded(uint256 id) private {
        vm.assertLt(here.balanceOf(ada), 1000);
        relay(one, id);
        vm.assertEq(here.balanceOf(ada), 1000);
        vm.assertEq(there.totalSupply(), 0);
    }

    function _assertRefused(string memory chainId, bytes memory recipient) private {
        vm.expectPartialRevert(XERC20Base.XERC20InvalidRecipient.selector);
        here.transferCrossChain(1, chainId, recipient);
    }

    function _assertTransfer(uint256 id, XERC20Base.TransferState state, uint256 amount) private view {
        (XERC20Base.TransferState actualState, address sender, uint256 actualAmount) = here.transferOf(id);
        vm.assertEq(abi.encode(actualState, sender, actualAmount), abi.encode(state, ada, amount));
    }

    function _assertOutbound(uint256 expected) private view {
        (uint256 outbound, ) = here.availableOf("2");
        vm.assertEq(outbound, expected);
    }
}
