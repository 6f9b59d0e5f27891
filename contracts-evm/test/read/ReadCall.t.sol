// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ITrestleDapp} from "../../contracts/dapp/ITrestleDapp.sol";
import {Multiplication} from "../../contracts/read/Multiplication.sol";
import {ReadCall} from "../../contracts/read/ReadCall.sol";
import {LooseGateway} from "../dapp/LooseGateway.sol";
import {TwoChains} from "../dapp/TwoChains.sol";

contract ReadCallTest is TwoChains {
    ReadCall private reader = ReadCall(deploy("ReadCall", abi.encode(address(one), address(this))));
    Multiplication private target = new Multiplication();

    function testAsksForTwice21AndStores42() public {
        uint256 id = _ask(21);
        _assertAnswer(id, ReadCall.ReadState.Pending, "");
        (bool success, bytes memory answer) = address(target).staticcall(one.sent(id).payload);
        vm.expectEmit();
        emit ReadCall.ReceivedData(42);
        one.acknowledge(id, success, answer);
        vm.assertEq(reader.value(), 42);
        _assertAnswer(id, ReadCall.ReadState.Answered, abi.encode(42));
    }

    function testAMassaTargetIsAskedAndAnswersInLittleEndian() public {
        uint256 id = reader.sendReadRequest(MASSA, MASSA_CONTRACT, 0x0102);
        vm.assertEq(one.sent(id).payload, abi.encode("getResult", abi.encodePacked(bytes32(hex"0201"))));
        one.acknowledge(id, true, abi.encodePacked(bytes32(hex"0402")));
        vm.assertEq(reader.value(), 0x0204);
    }

    function testTheDefaultGasKeepsAnAnswerOf256Bytes() public {
        _assertAnswer(_answerWithGas(256, 300_000), ReadCall.ReadState.Answered, _filled(256));
        vm.assertEq(reader.value(), 0);
    }

    function testALongerAnswerIsKeptOrFailsWithTheGasItNeeds() public {
        bytes memory reason = abi.encodeWithSelector(ReadCall.ReadCallAckGasTooLow.selector, 1_552_000);
        _assertAnswer(_answerWithGas(2048, 300_000), ReadCall.ReadState.Failed, reason);
        _assertAnswer(_answerWithGas(2048, 1_570_000), ReadCall.ReadState.Answered, _filled(2048));
    }

    function testFuzzNoAnswerRunsOutOfGas(uint256 length, uint256 gasLimit) public {
        uint256 id = _answerWithGas(bound(length, 0, 4096), bound(gasLimit, 150_000, 1_600_000));
        (ReadCall.ReadState state, ) = reader.answerOf(id);
        vm.assertTrue(state != ReadCall.ReadState.Pending);
    }

    function testTrap9OnlyTheGatewayAnswersAndOnlyOnce() public {
        uint256 id = _ask(1);
        vm.expectPartialRevert(ITrestleDapp.DappNotGateway.selector);
        reader.iAck(id, true, abi.encode(7));
        one.acknowledge(id, true, abi.encode(2));
        vm.expectPartialRevert(ReadCall.ReadCallNotPending.selector);
        one.acknowledge(id, true, abi.encode(7));
    }

    function testTrap10FailuresAreKeptAsFailures() public {
        _assertFails(_ask(1), false, abi.encode(7), abi.encode(7));
        _assertFails(_ask(1), false, "", "");
        _assertFails(_ask(1), false, new bytes(1000), new bytes(256));
        _assertFails(_ask(1), true, new bytes(64), _unusable(64));
        _assertFails(reader.read("2", text(bob), ""), true, "", _unusable(0));
        _assertFails(reader.read("2", text(bob), ""), true, new bytes(2049), _unusable(2049));
        vm.assertEq(reader.value(), 0);
    }

    function testTrap10ALateAnswerDoesNotReplaceANewerOne() public {
        (uint256 older, uint256 newer) = (_ask(1), _ask(2));
        one.acknowledge(newer, true, abi.encode(4));
        one.acknowledge(older, true, abi.encode(2));
        vm.assertEq(reader.value(), 4);
        _assertAnswer(older, ReadCall.ReadState.Answered, abi.encode(2));
    }

    function testTrap11OnlyReadersSendAndTheOwnerFixesTheMetadata() public {
        vm.prank(bob);
        vm.expectPartialRevert(ReadCall.ReadCallNotReader.selector);
        reader.sendReadRequest("2", text(ada), 1);

        reader.setReader(bob, true);
        reader.setRoute("2", 5, 6, "");
        vm.prank(bob);
        LooseGateway.Sent memory sent = one.sent(reader.sendReadRequest("2", text(ada), 1));
        vm.assertEq(sent.metadata, abi.encodePacked(uint64(5), uint64(0), uint64(6), uint64(0), uint128(0), hex"0301"));
    }

    function testTakesNoRequestsEvenFromAPeer() public {
        reader.setContractOnChain("2", text(bob));
        (, bytes memory reason) = one.deliver(address(reader), text(bob), "", "2");
        vm.assertEq(reason, abi.encodeWithSelector(ReadCall.ReadCallTakesNoRequests.selector));
    }

    function _ask(uint256 num) private returns (uint256) {
        return reader.sendReadRequest("2", text(address(target)), num);
    }

    function _answerWithGas(uint256 length, uint256 gasLimit) private returns (uint256 id) {
        id = reader.read("2", text(bob), hex"06fdde03");
        bytes memory answer = _filled(length);
        vm.prank(address(one));
        reader.iAck{gas: gasLimit}(id, true, answer);
    }

    function _filled(uint256 length) private pure returns (bytes memory data) {
        data = new bytes(length);
        for (uint256 i = 0; i < length; ++i) data[i] = 0xff;
    }

    function _assertFails(uint256 id, bool execFlag, bytes memory execData, bytes memory reason) private {
        one.acknowledge(id, execFlag, execData);
        _assertAnswer(id, ReadCall.ReadState.Failed, reason);
    }

    function _assertAnswer(uint256 id, ReadCall.ReadState state, bytes memory data) private view {
        (ReadCall.ReadState actualState, bytes memory actualData) = reader.answerOf(id);
        vm.assertEq(uint256(actualState), uint256(state));
        vm.assertEq(actualData, data);
    }

    function _unusable(uint256 length) private pure returns (bytes memory) {
        return abi.encodeWithSelector(ReadCall.ReadCallUnusableAnswer.selector, length);
    }
}
