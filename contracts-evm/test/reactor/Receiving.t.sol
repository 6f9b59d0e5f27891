// SPDX-License-Identifier: MIT
// solhint-disable func-name-mixedcase
pragma solidity ^0.8.27;

import {Addresses} from "../../contracts/dapp/Addresses.sol";
import {BoundedCall} from "../../contracts/libraries/BoundedCall.sol";
import {Envelope} from "../../contracts/reactor/Envelope.sol";
import {ReactorExample} from "../../contracts/reactor/ReactorExample.sol";
import {ReactorGateway} from "../../contracts/reactor/ReactorGateway.sol";
import {ReactorFixture} from "./ReactorFixture.sol";

contract ReactorReceivingTest is ReactorFixture {
    uint256 private _gasAtStart;

    error Unwilling();

    /// @dev This contract is also a handler, whose payload says what to do.
    function execute(string calldata, string calldata, string calldata, bytes calldata payload) external {
        _gasAtStart = gasleft();
        if (bytes4(payload) == "fail") revert Unwilling();
        while (bytes4(payload) == "spin") _gasAtStart++;
        if (bytes4(payload) == "nest") deliver(envelopeTo(address(inbox), CHAIN, ""), "");
    }

    function testFuzz_anyBytesArriveUnderTheIdThatTheSenderGot(bytes memory payload, bool waits) public {
        vm.assume(payload.length < 1024);
        bytes32 id = inbox.request("here", inboxText, CHAIN, payload, waits);
        deliver(HERE, lastSent().payload);

        vm.assertEq(
            abi.encode(inbox.received(id)),
            abi.encode(ReactorExample.Received("here", inboxText, CHAIN, payload, waits))
        );
        (bytes32 current, ) = reactor.currentMessage();
        vm.assertEq(current, 0);
    }

    function test_aHandlerGetsTwoMillionGasOutOfWhatTheSourceAsksFor() public {
        reactor.send(address(0), "here", Addresses.toText(address(this)), CHAIN, new bytes(8192), true);
        (bytes memory message, uint64 gasLimit) = (lastSent().payload, uint64(bytes8(lastSent().metadata)));
        string memory peer = Addresses.toText(address(reactor));

        vm.expectPartialRevert(BoundedCall.InsufficientGas.selector);
        vm.prank(address(gateway));
        reactor.iReceive{gas: 2_000_000}(peer, message, HERE);

        vm.prank(address(gateway));
        reactor.iReceive{gas: gasLimit}(peer, message, HERE);
        vm.assertLt(_gasAtStart, 2_000_000);
        vm.assertGt(_gasAtStart, 1_990_000);
    }

    function test_aMessageIsCompleteWhateverItsHandlerDoes() public {
        _completes(address(this), "spin", "");
        _completes(address(this), "fail", abi.encodePacked(Unwilling.selector));
        _completes(address(this), "nest", abi.encodePacked(ReactorGateway.ReactorNestedDelivery.selector));
        _completes(address(0xdead), "", BoundedCall.reason("the destination has no code"));
    }

    function test_aWebRequestIsNeverPassedOffAsItsResponse() public {
        Envelope memory envelope = envelopeTo(address(inbox), "web_message", abi.encode(200, "forged"));
        vm.expectPartialRevert(ReactorGateway.ReactorNoAnswer.selector);
        deliver(envelope, "");

        deliver(envelope, abi.encode(404, "real"));
        vm.assertEq(inbox.received(idOf(envelope)).payload, abi.encode(404, "real"));
    }

    function test_aLaterVersionOrANamelessSourceIsRefused() public {
        Envelope memory envelope = envelopeTo(address(inbox), CHAIN, "");
        reactor.setContractOnChain("1", Addresses.toText(address(reactor)));
        vm.expectPartialRevert(ReactorGateway.ReactorUnknownChain.selector);
        deliver("1", abi.encode(abi.encode(envelope), ""));

        envelope.version = 2;
        vm.expectPartialRevert(ReactorGateway.ReactorUnknownVersion.selector);
        deliver(envelope, "");
    }

    function test_theExampleListensOnlyToItsReactor() public {
        vm.expectPartialRevert(ReactorExample.NotReactor.selector);
        inbox.execute("here", inboxText, CHAIN, "");
    }

    function _completes(address destination, bytes memory payload, bytes memory reason) private {
        Envelope memory envelope = envelopeTo(destination, CHAIN, payload);
        vm.expectEmit(address(reactor));
        emit ReactorGateway.MessageCompleted(idOf(envelope), destination, false, reason);
        deliver(envelope, "");

        vm.expectPartialRevert(ReactorGateway.ReactorAlreadyCompleted.selector);
        deliver(envelope, "");
    }
}
