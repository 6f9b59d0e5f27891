// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {OwnableUpgradeable} from "@openzeppelin/contracts-upgradeable/access/OwnableUpgradeable.sol";
import {ERC1967Proxy} from "@openzeppelin/contracts/proxy/ERC1967/ERC1967Proxy.sol";
import {Initializable} from "@openzeppelin/contracts/proxy/utils/Initializable.sol";
import {SlotDerivation} from "@openzeppelin/contracts/utils/SlotDerivation.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Addresses} from "../../contracts/dapp/Addresses.sol";
import {ITrestleDapp} from "../../contracts/dapp/ITrestleDapp.sol";
import {PingPong} from "../../contracts/examples/PingPong.sol";
import {LooseGateway} from "./LooseGateway.sol";
import {ProxiedEcho} from "./ProxiedEcho.sol";
import {TwoChains} from "./TwoChains.sol";

contract DappTest is TwoChains {
    PingPong private here = PingPong(deploy("PingPong", abi.encode(address(one), address(this))));
    PingPong private there = PingPong(deploy("PingPong", abi.encode(address(two), address(this))));

    function setUp() public {
        connect(here, there);
    }

    function testAPingComesBackAsAPong() public {
        uint256 id = here.ping("2", "hello");
        relay(one, id);
        vm.assertEq(there.lastPing(), "hello");
        vm.assertEq(here.pongOf(id), "pong: hello");
    }

    function testRequestsCarryTheDefaultGasOfTheirDestination() public {
        here.setContractOnChain(MASSA, MASSA_CONTRACT);
        vm.assertEq(one.sent(here.ping("2", "")).metadata, _metadata(300_000, 300_000, ""));
        LooseGateway.Sent memory sent = one.sent(here.ping(MASSA, ""));
        vm.assertEq(sent.metadata, _metadata(300_000_000, 300_000, ""));
        vm.assertEq(sent.handler, MASSA_CONTRACT);
    }

    function testRequestsCarryTheOwnersGasAndModule() public {
        here.setRoute("2", 7, 8, Strings.toChecksumHexString(bob));
        vm.assertEq(one.sent(here.ping("2", "")).metadata, _metadata(7, 8, text(bob)));
        vm.assertEq(here.getRequestMetadata(7, 0, 8, 0, 0, 3, false, text(bob)), _metadata(7, 8, text(bob)));
        (uint64 destGas, uint64 ackGas, string memory module) = here.routeOf("2");
        vm.assertEq(abi.encode(destGas, ackGas, module), abi.encode(7, 8, text(bob)));

        here.setRoute("2", 7, 8, "");
        vm.assertEq(one.sent(here.ping("2", "")).metadata, _metadata(7, 8, ""));
        vm.expectPartialRevert(ITrestleDapp.DappInvalidGasLimit.selector);
        here.setRoute("2", 2 ** 32, 0, "");
    }

    function testOnlyTheGatewayDeliversOrAcknowledges() public {
        vm.expectPartialRevert(ITrestleDapp.DappNotGateway.selector);
        there.iReceive(text(address(here)), "", "1");
        vm.expectPartialRevert(ITrestleDapp.DappNotGateway.selector);
        here.iAck(2, false, "");
    }

    function testOnlyThePeerOfThatChainIsHeard() public {
        vm.assertFalse(_hears(text(bob), "1"));
        vm.assertFalse(_hears(text(address(here)), "3"));
        vm.assertFalse(_hears("", "3"));
        vm.assertFalse(_hears(text(address(0)), "3"));
        there.setContractOnChain("1", "");
        vm.assertFalse(_hears(text(address(here)), "1"));
    }

    function testTrap4AnEvmPeerMatchesInAnyCaseAndAMassaPeerOnlyExactly() public {
        there.setContractOnChain("1", Strings.toChecksumHexString(ada));
        vm.assertEq(there.ourContractOnChains("1"), text(ada));
        vm.assertTrue(_hears(text(ada), "1"));
        vm.assertTrue(_hears(Strings.toChecksumHexString(ada), "1"));

        there.setContractOnChain(MASSA, MASSA_CONTRACT);
        vm.assertTrue(_hears(MASSA_CONTRACT, MASSA));
        vm.assertFalse(_hears("AS12u4TZfNK7qoLyEERBBRDMu8nm5MKoRzPXDXans4v9wdATZedz9", MASSA));
    }

    function testTrap5AnyChainCanBeEnrolledButNoNameOrTypo() public {
        here.setContractOnChain("43113", text(bob));
        vm.assertEq(one.sent(here.ping("43113", "")).destChainId, "43113");
        vm.expectPartialRevert(ITrestleDapp.DappUnknownChain.selector);
        here.ping("43131", "");

        string[7] memory ids = ["", "fuji", "01", "1 ", "massa:", "Massa:77", "123456789012345678901"];
        for (uint256 i = 0; i < ids.length; ++i) {
            vm.expectPartialRevert(Addresses.InvalidChainId.selector);
            here.setContractOnChain(ids[i], text(bob));
        }
    }

    function testAPeerMustBeAContractAddressOfItsChain() public {
        string[2][5] memory pairs = [
            ["2", MASSA_CONTRACT],
            ["2", "0x1234"],
            ["2", text(address(0))],
            [MASSA, text(bob)],
            [MASSA, MASSA_USER]
        ];
        for (uint256 i = 0; i < pairs.length; ++i) {
            vm.expectPartialRevert(Addresses.InvalidContractAddress.selector);
            here.setContractOnChain(pairs[i][0], pairs[i][1]);
        }
    }

    function testFuzzAddressTextEqualsOpenZeppelins(address account) public pure {
        vm.assertEq(Addresses.toText(account), Strings.toHexString(account));
    }

    function testTrap7AGatewayFeeStopsNeitherDeploymentNorRegistration() public {
        one.configure(2, 5);
        PingPong dapp = PingPong(deploy("PingPong", abi.encode(address(one), address(this))));
        dapp.setDappMetadata{value: 5}("payer");
        vm.assertEq(one.feePayerOf(address(dapp)), "payer");
        vm.assertEq(dapp.feePayer(), "payer");
        here.ping{value: 5}("2", "");
        vm.assertEq(address(one).balance, 10);

        dapp.setGateway(address(two));
        vm.assertEq(dapp.gatewayContract(), address(two));
        vm.assertEq(dapp.feePayer(), "");
    }

    function testTrap8OwnershipMovesOnlyWhenAccepted() public {
        here.transferOwnership(ada);
        vm.assertEq(here.owner(), address(this));
        vm.prank(ada);
        here.acceptOwnership();
        vm.assertEq(here.owner(), ada);
    }

    function testSettingsAreTheOwners() public {
        bytes[8] memory calls = [
            abi.encodeCall(here.setGateway, address(two)),
            abi.encodeCall(here.revokeGateway, address(two)),
            abi.encodeCall(here.setContractOnChain, ("2", "")),
            abi.encodeCall(here.setRoute, ("2", 1, 1, "")),
            abi.encodeCall(here.setConfirmsDelivery, ("2", true)),
            abi.encodeCall(here.setDappMetadata, ""),
            abi.encodeCall(here.setPauser, bob),
            abi.encodeCall(here.unpause, ())
        ];
        for (uint256 i = 0; i < calls.length; ++i) {
            vm.prank(bob);
            // solhint-disable-next-line avoid-low-level-calls
            (, bytes memory reason) = address(here).call(calls[i]);
            vm.assertEq(reason, abi.encodeWithSelector(OwnableUpgradeable.OwnableUnauthorizedAccount.selector, bob));
        }
    }

    function testAPauserStopsSendingAndReceivingUntilTheOwnerUnpauses() public {
        vm.prank(bob);
        vm.expectPartialRevert(ITrestleDapp.DappNotPauser.selector);
        there.pause();
        there.setPauser(bob);
        vm.assertEq(there.pauser(), bob);
        vm.prank(bob);
        there.pause();

        vm.assertTrue(there.paused());
        vm.assertFalse(_hears(text(address(here)), "1"));
        vm.expectRevert(ITrestleDapp.DappPaused.selector);
        there.ping("1", "");
        there.unpause();
        vm.assertTrue(_hears(text(address(here)), "1"));
    }

    function testGivingUpOwnershipLeavesNoPauseThatNobodyCanEnd() public {
        there.setPauser(bob);
        there.pause();
        vm.expectRevert(ITrestleDapp.DappPaused.selector);
        there.renounceOwnership();

        there.unpause();
        vm.prank(bob);
        vm.expectRevert(abi.encodeWithSignature("OwnableUnauthorizedAccount(address)", bob));
        there.renounceOwnership();
        there.renounceOwnership();
        vm.prank(bob);
        vm.expectPartialRevert(ITrestleDapp.DappNotPauser.selector);
        there.pause();
    }

    function testAFormerGatewayOnlyAcknowledgesAndOnlyUntilRevoked() public {
        uint256 id = here.ping("2", "old");
        here.setGateway(address(new LooseGateway()));
        vm.assertEq(here.ping("2", "new"), 2 ** 48 + id);
        (bool heard, ) = one.deliver(address(here), text(address(there)), "", "2");
        vm.assertFalse(heard);
        relay(one, id);
        vm.assertEq(here.pongOf(id), "pong: old");

        here.revokeGateway(address(one));
        vm.expectPartialRevert(ITrestleDapp.DappNotGateway.selector);
        one.acknowledge(id, false, "");
        here.setGateway(address(one));
        vm.assertEq(here.ping("2", "back"), id + 1);
    }

    function testUnusableGatewaysAreRefused() public {
        vm.expectPartialRevert(ITrestleDapp.DappInvalidGateway.selector);
        here.setGateway(bob);
        vm.expectPartialRevert(ITrestleDapp.DappInvalidGateway.selector);
        here.revokeGateway(address(one));
        one.configure(2 ** 48, 0);
        vm.expectPartialRevert(ITrestleDapp.DappInvalidRequestId.selector);
        here.ping("2", "");
    }

    function testASuccessWithNoResultIsAFailureAndACutResultIsKept() public {
        uint256 id = here.ping("2", "");
        vm.expectEmit();
        emit PingPong.PingFailed(id, "");
        one.acknowledge(id, true, "");
        one.acknowledge(id, true, abi.encodePacked(uint256(32), uint256(1000), "cut"));
        vm.assertEq(here.pongOf(id), "cut");
    }

    function testTheBaseWorksBehindAProxyAndKeepsItsSettingsThroughAnUpgrade() public {
        bytes memory initialize = abi.encodeCall(ProxiedEcho.initialize, (address(two), address(this)));
        ProxiedEcho echo = ProxiedEcho(address(new ERC1967Proxy(address(new ProxiedEcho()), initialize)));
        connect(here, echo);
        echo.upgradeToAndCall(address(new ProxiedEcho()), "");

        uint256 id = here.ping("2", "echo");
        relay(one, id);
        vm.assertEq(here.pongOf(id), "echo");
        bytes32 word = vm.load(address(echo), SlotDerivation.erc7201Slot("trestle.storage.Dapp.v1"));
        vm.assertEq(address(uint160(uint256(word))), address(two));
        vm.expectRevert(Initializable.InvalidInitialization.selector);
        echo.initialize(address(one), bob);
    }

    function _hears(string memory sender, string memory chainId) private returns (bool heard) {
        (heard, ) = two.deliver(address(there), sender, "", chainId);
    }

    function _metadata(uint64 destGas, uint64 ackGas, string memory module) private pure returns (bytes memory) {
        return abi.encodePacked(destGas, uint64(0), ackGas, uint64(0), uint128(0), hex"0300", module);
    }
}
