// SPDX-License-Identifier: MIT
// solhint-disable func-name-mixedcase, check-send-result
pragma solidity ^0.8.27;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";

import {Addresses} from "../../contracts/dapp/Addresses.sol";
import {ITrestleDapp} from "../../contracts/dapp/ITrestleDapp.sol";
import {RouteToken} from "../../contracts/gateway/RouteToken.sol";
import {IExecutable} from "../../contracts/reactor/IExecutable.sol";
import {IReactorGateway} from "../../contracts/reactor/IReactorGateway.sol";
import {ReactorGateway} from "../../contracts/reactor/ReactorGateway.sol";
import {ReactorSettings} from "../../contracts/reactor/ReactorSettings.sol";
import {ReactorFixture} from "./ReactorFixture.sol";

contract ReactorSendingTest is ReactorFixture {
    address private constant NATIVE = address(0);
    address payable private constant USER = payable(address(0xA11CE));

    function test_signaturesAreReactors() public pure {
        vm.assertEq(IReactorGateway.send.selector, bytes4(keccak256("send(address,string,string,string,bytes,bool)")));
        vm.assertEq(IExecutable.execute.selector, bytes4(keccak256("execute(string,string,string,bytes)")));
    }

    function testFuzz_aSenderPaysTheQuoteAndNoMore(uint64 fee, uint64 gatewayFee, uint64 excess) public {
        reactor.setFee(NATIVE, FUJI, fee);
        gateway.configure(2, gatewayFee);
        uint256 quote = reactor.getSendFee(NATIVE, "fuji");
        vm.assertEq(quote, uint256(fee) + gatewayFee);
        vm.deal(USER, quote + excess);

        if (quote != 0) {
            vm.expectRevert(abi.encodeWithSelector(ReactorGateway.ReactorFeeTooLow.selector, quote - 1, quote));
            _pay(NATIVE, quote - 1);
        }
        _pay(NATIVE, quote + excess);
        vm.assertEq(USER.balance, excess);
        vm.assertEq(address(gateway).balance, gatewayFee);
        reactor.withdrawFees(NATIVE, USER, fee);
        vm.assertEq(USER.balance, uint256(excess) + fee);
    }

    function test_anAcceptedTokenPaysAndTheReactorCoversTheGateway() public {
        RouteToken token = RouteToken(deploy("RouteToken", abi.encode("Fee", "FEE", this)));
        token.mint(USER, 10);
        vm.prank(USER);
        token.approve(address(reactor), 10);
        gateway.configure(2, 5);
        vm.deal(USER, 100);
        vm.expectPartialRevert(ReactorGateway.ReactorTokenNotAccepted.selector);
        _pay(address(token), 0);

        reactor.setFee(address(token), FUJI, 3);
        vm.expectRevert(abi.encodeWithSelector(ReactorGateway.ReactorOutOfCoins.selector, 5));
        _pay(address(token), 100);

        Address.sendValue(payable(reactor), 5);
        _pay(address(token), 100);
        vm.assertEq(USER.balance, 100);
        vm.assertEq(token.balanceOf(USER), 7);
        reactor.withdrawFees(address(token), USER, 3);
        vm.assertEq(token.balanceOf(USER), 10);
    }

    function test_theSameSendTwiceIsTwoMessages() public {
        bytes32 first = inbox.request("fuji", inboxText, CHAIN, "a", true);
        vm.assertTrue(first != inbox.request("fuji", inboxText, CHAIN, "a", true));
    }

    function test_afterAReorgOnlyTheSameMessageHasTheSameId() public {
        uint256 fork = vm.snapshotState();
        bytes32 dropped = inbox.request("fuji", inboxText, CHAIN, "a", false);
        vm.revertToState(fork);
        vm.assertTrue(dropped != inbox.request("fuji", inboxText, CHAIN, "b", false));
        vm.revertToState(fork);
        vm.assertTrue(dropped != inbox.request("here", inboxText, CHAIN, "a", false));
        vm.revertToState(fork);
        _pay(NATIVE, 0);
        vm.assertEq(dropped, inbox.request("fuji", inboxText, CHAIN, "a", false));
    }

    function test_aSeedIsNotKnownBeforeTheBlockThatPrecedesIt() public {
        reactor.setRandomnessKey(KEY);
        uint256 start = vm.snapshotState();
        vm.roll(10);
        bytes32 sooner = inbox.request("fuji", inboxText, RANDOM, abi.encode(100), true);
        vm.revertToState(start);
        vm.roll(11);
        vm.assertTrue(sooner != inbox.request("fuji", inboxText, RANDOM, abi.encode(100), true));
    }

    function test_badMessagesAreRefused() public {
        _refuses(ReactorGateway.ReactorUnknownChain.selector, "base", inboxText, CHAIN, "");
        _refuses(Addresses.InvalidContractAddress.selector, "fuji", "0x12", CHAIN, "");
        _refuses(ReactorGateway.ReactorUnknownAction.selector, "fuji", inboxText, "cross_chain", "");
        _refuses(ReactorGateway.ReactorPayloadTooLong.selector, "fuji", inboxText, CHAIN, new bytes(8193));
        _refuses(ReactorGateway.ReactorInvalidCount.selector, "fuji", inboxText, RANDOM, abi.encode(0));
        _refuses(ReactorGateway.ReactorInvalidCount.selector, "fuji", inboxText, RANDOM, abi.encode(101));
        _refuses(ReactorGateway.ReactorInvalidCount.selector, "fuji", inboxText, RANDOM, abi.encode(1, 1));
        _refuses(ReactorGateway.ReactorNoRandomnessKey.selector, "fuji", inboxText, RANDOM, abi.encode(1));
        reactor.setRoute(FUJI, 6_500_001, 0, "");
        _refuses(ReactorGateway.ReactorHandlerGasTooHigh.selector, "fuji", inboxText, CHAIN, "");
        reactor.pause();
        _refuses(ITrestleDapp.DappPaused.selector, "here", inboxText, CHAIN, "");
    }

    function test_theHighestRouteFitsWhatValidatorsDeliver() public {
        reactor.setRoute(FUJI, 6_500_000, 0, inboxText);
        _pay(NATIVE, 0);
        bytes memory metadata = lastSent().metadata;
        vm.assertLe(uint64(bytes8(metadata)), 7_000_000);
        vm.assertEq(metadata, abi.encodePacked(bytes8(metadata), new bytes(42), inboxText));
    }

    function test_aNameBelongsToOneChain() public {
        vm.expectPartialRevert(ReactorSettings.ReactorInvalidName.selector);
        reactor.setChainName(FUJI, "here");
        vm.expectPartialRevert(ReactorSettings.ReactorInvalidName.selector);
        reactor.setChainName(FUJI, "");

        reactor.setChainName(FUJI, "avalanche");
        vm.assertEq(reactor.chainIdOf("avalanche"), FUJI);
        _refuses(ReactorGateway.ReactorUnknownChain.selector, "fuji", inboxText, CHAIN, "");
    }

    function test_theRandomnessKeyIsAPointAndIsSetOnce() public {
        vm.expectPartialRevert(ReactorSettings.ReactorInvalidRandomnessKey.selector);
        reactor.setRandomnessKey(bytes32(uint256(5)));
        reactor.setRandomnessKey(KEY);
        vm.expectRevert(ReactorSettings.ReactorRandomnessKeyAlreadySet.selector);
        reactor.setRandomnessKey(bytes32(uint256(1)));
    }

    function test_onlyTheOwnerChangesSettingsOrTakesFees() public {
        vm.expectRevert(ReactorSettings.ReactorZeroRecipient.selector);
        reactor.withdrawFees(NATIVE, payable(0), 0);

        vm.startPrank(USER);
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        reactor.setChainName("1", "ethereum");
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        reactor.setFee(NATIVE, FUJI, 1);
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        reactor.setRandomnessKey(KEY);
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        reactor.withdrawFees(NATIVE, USER, 0);
    }

    function _pay(address paymentToken, uint256 valueWei) private {
        vm.prank(USER);
        reactor.send{value: valueWei}(paymentToken, "fuji", inboxText, CHAIN, "", true);
    }

    function _refuses(
        bytes4 reason,
        string memory name,
        string memory destination,
        string memory action,
        bytes memory payload
    ) private {
        vm.expectPartialRevert(reason);
        reactor.send(NATIVE, name, destination, action, payload, true);
    }
}
