// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

import {Outbox} from "../../contracts/gateway/Outbox.sol";
import {RouteToken} from "../../contracts/gateway/RouteToken.sol";
import {Vm} from "../support/Vm.sol";
import {GatewayFixture} from "./GatewayFixture.sol";

contract SendingTest is GatewayFixture {
    function testLogsWhatTheCompilersEncoderWould(uint256 version, bytes memory text, bytes memory packet) external {
        vm.assume(text.length <= 63);
        string memory dest = string.concat("d", string(text));
        bytes memory metadata = bytes.concat(new bytes(50), text);

        vm.recordLogs();
        gateway.iSend(version, 0, string(text), dest, metadata, packet);

        Vm.Log memory log = vm.getRecordedLogs()[0];
        vm.assertEq(
            log.topics[0],
            keccak256("ISendEvent(uint256,uint256,uint256,address,string,string,string,bytes,bytes)")
        );
        vm.assertEq(uint256(log.topics[1]), FIRST_ID);
        vm.assertEq(log.data, abi.encode(version, 0, this, "31337", dest, text, metadata, packet));
    }

    function testIdsRiseFromTheFirstAndZeroIsNone() external {
        vm.assertEq(send(0), FIRST_ID);
        vm.assertEq(gateway.setDappMetadata("payer"), FIRST_ID + 1);
        vm.assertEq(send(0), FIRST_ID + 2);
        vm.assertEq(gateway.currentVersion(), 1);

        vm.expectRevert(Outbox.GatewayZeroFirstRequestId.selector);
        this.deployGateway(soleValidator(1, 1), 0);
    }

    function testTakesEachArgumentUpToItsLimitAndNoFurther() external {
        gateway.iSend(1, 0, _text(128), _text(64), new bytes(178), new bytes(16_384));
        gateway.setDappMetadata(_text(128));

        _expectLength("destChainId", 0, 1, 64);
        gateway.iSend(1, 0, "", "", new bytes(50), "");
        _expectLength("destChainId", 65, 1, 64);
        gateway.iSend(1, 0, "", _text(65), new bytes(50), "");
        _expectLength("requestMetadata", 49, 50, 178);
        gateway.iSend(1, 0, "", REMOTE, new bytes(49), "");
        _expectLength("requestMetadata", 179, 50, 178);
        gateway.iSend(1, 0, "", REMOTE, new bytes(179), "");
        _expectLength("requestPacket", 16_385, 0, 16_384);
        gateway.iSend(1, 0, "", REMOTE, new bytes(50), new bytes(16_385));
        _expectLength("routeRecipient", 129, 0, 128);
        gateway.iSend(1, 0, _text(129), REMOTE, new bytes(50), "");
        _expectLength("feePayerAddress", 129, 0, 128);
        gateway.setDappMetadata(_text(129));
    }

    function testChargesTheFeeAndPaysItOut() external {
        gateway.setBridgeFees(10);
        vm.expectRevert(abi.encodeWithSelector(Outbox.GatewayFeeTooLow.selector, 9, 10));
        gateway.iSend{value: 9}(1, 0, "", REMOTE, new bytes(50), "");
        gateway.iSend{value: 10}(1, 0, "", REMOTE, new bytes(50), "");

        vm.expectRevert(Outbox.GatewayZeroRecipient.selector);
        gateway.withdrawFee(payable(0));
        gateway.withdrawFee(payable(makeAddr("treasury")));
        vm.assertEq(makeAddr("treasury").balance, 10);
    }

    function testRouteAmountNeedsARecipientAndAVault() external {
        send(40);
        vm.assertEq(token.totalSupply(), DAPP_TOKENS - 40);

        vm.expectRevert(Outbox.GatewayZeroRecipient.selector);
        gateway.iSend(1, 40, "", REMOTE, new bytes(50), "");
        vm.expectRevert(Outbox.GatewayNoVault.selector);
        gateway.setVault(makeAddr("no code"));
        gateway = deployGateway(soleValidator(1, 1), 1);
        vm.expectRevert(Outbox.GatewayNoVault.selector);
        send(40);
    }

    function testAPauseStopsSendsAndCannotBeMadeEndless() external {
        gateway.pause();
        vm.expectRevert(Outbox.GatewayPaused.selector);
        send(0);
        vm.expectRevert(Outbox.GatewayPaused.selector);
        gateway.renounceOwnership();

        gateway.unpause();
        gateway.renounceOwnership();
        vm.assertEq(send(0), FIRST_ID);
        vm.assertEq(gateway.owner(), address(0));
    }

    function testOnlyTheOwnerChangesSettingsOrMints() external {
        address stranger = makeAddr("stranger");
        bytes memory refusal = abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, stranger);
        vm.startPrank(stranger);

        vm.expectRevert(refusal);
        gateway.pause();
        vm.expectRevert(refusal);
        gateway.unpause();
        vm.expectRevert(refusal);
        gateway.setBridgeFees(1);
        vm.expectRevert(refusal);
        gateway.withdrawFee(payable(stranger));
        vm.expectRevert(refusal);
        gateway.setVault(address(vault));
        vm.expectRevert(refusal);
        token.setMinter(stranger, true);
        vm.expectRevert(abi.encodeWithSelector(RouteToken.RouteTokenNotMinter.selector, stranger));
        token.mint(stranger, 1);
    }

    function _expectLength(string memory argument, uint256 length, uint256 min, uint256 max) private {
        vm.expectRevert(abi.encodeWithSelector(Outbox.GatewayInvalidLength.selector, argument, length, min, max));
    }

    function _text(uint256 length) private pure returns (string memory) {
        return string(new bytes(length));
    }
}
