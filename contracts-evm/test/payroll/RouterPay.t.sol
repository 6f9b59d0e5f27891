// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {OwnableUpgradeable} from "@openzeppelin/contracts-upgradeable/access/OwnableUpgradeable.sol";
import {Initializable} from "@openzeppelin/contracts/proxy/utils/Initializable.sol";
import {UUPSUpgradeable} from "@openzeppelin/contracts/proxy/utils/UUPSUpgradeable.sol";
import {ERC1967Utils} from "@openzeppelin/contracts/proxy/ERC1967/ERC1967Utils.sol";

import {ITrestleDapp} from "../../contracts/dapp/ITrestleDapp.sol";
import {RouterPay} from "../../contracts/payroll/RouterPay.sol";
import {XERC20} from "../../contracts/token/XERC20.sol";
import {LooseGateway} from "../dapp/LooseGateway.sol";
import {TwoChains} from "../dapp/TwoChains.sol";
import {RouterPayWithNotice} from "./RouterPayWithNotice.sol";

contract RouterPayTest is TwoChains {
    string private constant HUB = MASSA_CONTRACT;

    RouterPay private implementation;
    RouterPay private pay;
    XERC20 private token;

    function setUp() public {
        token = XERC20(deploy("XERC20", abi.encode("Token", "TOK", 18, 0, one, this)));
        token.setContractOnChain(MASSA, MASSA_CONTRACT);
        token.setContractOnChain("2", text(bob));
        implementation = RouterPay(deploy("RouterPay", ""));
        pay = this.proxy(MASSA);
        pay.setContractOnChain(MASSA, HUB);
    }

    function proxy(string calldata hubChain) external returns (RouterPay) {
        bytes memory call = abi.encodeCall(
            RouterPay.initialize,
            (hubChain, address(token), address(one), address(this))
        );
        return RouterPay(deploy("ERC1967Proxy", abi.encode(implementation, call)));
    }

    function testFuzzARequestNamesItsCallerAndGoesToTheHub(uint256 maxAmount, uint64 streamId) public {
        vm.expectEmit(address(pay));
        emit RouterPay.RouterPayRequest(2, "2", text(bob), maxAmount);
        vm.prank(ada);
        uint256 id = pay.withdrawFund("2", text(bob), maxAmount, streamId);

        LooseGateway.Sent memory sent = one.sent(id);
        vm.assertEq(sent.destChainId, MASSA);
        vm.assertEq(sent.handler, HUB);
        vm.assertEq(sent.payload, abi.encode("2", raw(ada), text(bob), streamId, maxAmount));
        (RouterPay.RequestState state, address asker, uint64 stored, ) = pay.requestOf(id);
        vm.assertTrue(state == RouterPay.RequestState.Pending && asker == ada && stored == streamId);
    }

    function testTheFeeReachesTheGatewayAndTheOwnerChoosesTheMetadata() public {
        one.configure(2, 5);
        pay.setRoute(MASSA, 123, 456, "");
        uint256 id = pay.withdrawFund{value: 5}("", MASSA_USER, 0, 0);

        vm.assertEq(address(one).balance, 5);
        vm.assertEq(address(pay).balance, 0);
        vm.assertEq(one.sent(id).metadata, pay.getRequestMetadata(123, 0, 456, 0, 0, 3, false, ""));
        (bool tookCoins, ) = address(pay).call{value: 1}("");
        vm.assertFalse(tookCoins);
    }

    function testARequestThatCannotWorkIsNotSent() public {
        vm.expectPartialRevert(RouterPay.RouterPayInvalidRecipient.selector);
        pay.withdrawFund("2", text(address(0)), 0, 0);
        vm.expectPartialRevert(RouterPay.RouterPayInvalidRecipient.selector);
        pay.withdrawFund("2", "0x5AAeb6053F3E94C9b9A09f33669435E7Ef1BeAed", 0, 0);
        vm.expectRevert();
        pay.withdrawFund("two", text(bob), 0, 0);
        vm.expectPartialRevert(RouterPay.RouterPayInvalidRecipient.selector);
        pay.withdrawFund(MASSA, string.concat(MASSA_USER, MASSA_USER), 0, 0);

        pay.setContractOnChain(MASSA, "");
        vm.expectPartialRevert(ITrestleDapp.DappUnknownChain.selector);
        pay.withdrawFund(MASSA, MASSA_USER, 0, 0);
        vm.assertEq(one.nextId(), 2);
    }

    function testAnAcceptanceIsRecordedOnce() public {
        uint256 id = ask();
        vm.expectEmit(address(pay));
        emit RouterPay.RouterPayAccepted(id, 70);
        one.acknowledge(id, true, answer(70, ""));
        expectRequest(id, RouterPay.RequestState.Accepted, 70);

        vm.expectRevert(abi.encodeWithSelector(RouterPay.RouterPayUnknownRequest.selector, id));
        one.acknowledge(id, false, "");
    }

    function testARefusalComesWithItsReason() public {
        uint256 id = ask();
        vm.expectEmit(address(pay));
        emit RouterPay.RouterPayRefused(id, "the pool is empty");
        one.acknowledge(id, true, answer(0, "the pool is empty"));
        expectRequest(id, RouterPay.RequestState.Refused, 0);
    }

    function testARequestThatDoesNotArriveFails() public {
        uint256 id = ask();
        vm.expectEmit(address(pay));
        emit RouterPay.RouterPayFailed(id, hex"1234");
        one.acknowledge(id, false, hex"1234");
        expectRequest(id, RouterPay.RequestState.Failed, 0);
    }

    function testSalaryGoesOnToItsRecipient() public {
        vm.expectEmit(address(pay));
        emit RouterPay.RouterPayReceive(MASSA, 700, text(ada));
        vm.expectEmit(address(pay));
        emit RouterPay.SalaryReceived(9, ada, 700);
        vm.assertTrue(arrive(MASSA, HUB, ada));
        vm.assertEq(token.balanceOf(ada), 700);
        vm.assertEq(token.balanceOf(address(pay)), 0);
    }

    function testSalaryThatIsTurnedAwayIsNotMinted() public {
        pay.setContractOnChain("2", text(bob));
        vm.assertFalse(arrive("2", text(bob), ada), "a peer on another chain");
        vm.assertFalse(arrive("2", HUB, ada), "the hub's address on another chain");
        vm.assertFalse(arrive(MASSA, MASSA_USER, ada), "another sender");
        vm.assertFalse(arrive(MASSA, HUB, address(pay)), "to the payroll");
        vm.assertFalse(arrive(MASSA, HUB, address(token)), "to the token");
        vm.assertFalse(arrive(MASSA, HUB, address(0)), "to nobody");
        pay.pause();
        vm.assertFalse(arrive(MASSA, HUB, ada), "while paused");
        pay.unpause();
        pay.setContractOnChain(MASSA, "");
        vm.assertFalse(arrive(MASSA, "", ada), "with no hub");
        vm.assertEq(token.totalSupply(), 0);
    }

    function testOnlyTheTokenAnnouncesSalary() public {
        vm.expectRevert(abi.encodeWithSelector(RouterPay.RouterPayNotToken.selector, this));
        pay.onCrossChainTransfer(MASSA, HUB, 700, abi.encode(ada, 9));

        (bool delivered, bytes memory reason) = one.deliver(address(pay), HUB, abi.encode(700, text(ada)), MASSA);
        vm.assertFalse(delivered);
        vm.assertEq(reason, abi.encodeWithSelector(RouterPay.RouterPayUnexpectedMessage.selector));
    }

    function testOnlyTheOwnerNamesTheToken() public {
        vm.expectPartialRevert(OwnableUpgradeable.OwnableUnauthorizedAccount.selector);
        vm.prank(ada);
        pay.setToken(ada);
        pay.setToken(bob);
        vm.assertEq(address(pay.token()), bob);
        vm.assertFalse(arrive(MASSA, HUB, ada));
    }

    function testItIsInitializedOnceAndOnlyBehindAProxy() public {
        vm.expectRevert(Initializable.InvalidInitialization.selector);
        pay.initialize(MASSA, ada, address(one), ada);
        vm.expectRevert(Initializable.InvalidInitialization.selector);
        implementation.initialize(MASSA, ada, address(one), ada);
        vm.expectRevert(abi.encodeWithSelector(RouterPay.RouterPayHubNotOnMassa.selector, "2"));
        this.proxy("2");
    }

    function testAnUpgradeKeepsSettingsAndPendingRequests() public {
        uint256 id = ask();
        pay.upgradeToAndCall(
            address(new RouterPayWithNotice()),
            abi.encodeCall(RouterPayWithNotice.setUpNotice, ("v2"))
        );

        vm.assertEq(RouterPayWithNotice(address(pay)).notice(), "v2");
        vm.assertEq(pay.owner(), address(this));
        one.acknowledge(id, true, answer(70, ""));
        expectRequest(id, RouterPay.RequestState.Accepted, 70);
        vm.assertTrue(arrive(MASSA, HUB, ada));
    }

    function testOnlyTheOwnerUpgradesAndOnlyToUpgradeableCode() public {
        vm.expectPartialRevert(OwnableUpgradeable.OwnableUnauthorizedAccount.selector);
        vm.prank(ada);
        pay.upgradeToAndCall(address(implementation), "");
        vm.expectPartialRevert(ERC1967Utils.ERC1967InvalidImplementation.selector);
        pay.upgradeToAndCall(address(token), "");
        vm.expectRevert(UUPSUpgradeable.UUPSUnauthorizedCallContext.selector);
        implementation.upgradeToAndCall(address(implementation), "");
    }

    function ask() private returns (uint256) {
        return pay.withdrawFund(MASSA, MASSA_USER, 0, 9);
    }

    /// @dev 700 units for stream 9, as the token on `srcChainId` would send them.
    function arrive(
        string memory srcChainId,
        string memory sender,
        address recipient
    ) private returns (bool delivered) {
        bytes memory head = abi.encodePacked(uint8(2), uint8(18), uint256(700), uint8(20), pay);
        bytes memory payload = abi.encodePacked(head, uint8(bytes(sender).length), sender, abi.encode(recipient, 9));
        (delivered, ) = one.deliver(address(token), token.ourContractOnChains(srcChainId), payload, srcChainId);
    }

    function expectRequest(uint256 id, RouterPay.RequestState expected, uint256 expectedAmount) private view {
        (RouterPay.RequestState state, , , uint256 amount) = pay.requestOf(id);
        vm.assertEq(uint256(state), uint256(expected));
        vm.assertEq(amount, expectedAmount);
    }

    function answer(uint256 amount, string memory refusal) private pure returns (bytes memory) {
        return abi.encode(abi.encode(amount, refusal));
    }
}
