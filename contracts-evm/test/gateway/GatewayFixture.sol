// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Utils} from "@routerprotocol/evm-gateway-contracts/contracts/Utils.sol";

import {Ack, Request, Result, Status} from "../../contracts/gateway/GatewayTypes.sol";
import {RouteToken} from "../../contracts/gateway/RouteToken.sol";
import {TrestleGateway} from "../../contracts/gateway/TrestleGateway.sol";
import {Scripted} from "../support/Scripted.sol";
import {Test} from "../support/Test.sol";
import {TestVault} from "./TestVault.sol";

/// @notice A gateway with one validator, a vault, and a scripted dapp that holds route tokens.
abstract contract GatewayFixture is Test {
    uint256 internal constant VALIDATOR_KEY = 1;
    uint64 internal constant ALL_POWER = 2 ** 32 - 1;
    uint48 internal constant FIRST_ID = 100;
    uint64 internal constant DAPP_GAS = 400_000;
    uint256 internal constant DAPP_TOKENS = 1_000_000;
    string internal constant REMOTE = "43113";

    TrestleGateway internal gateway;
    RouteToken internal token;
    TestVault internal vault;
    Scripted internal dapp;

    function setUp() public virtual {
        gateway = deployGateway(soleValidator(VALIDATOR_KEY, 1), FIRST_ID);
        token = RouteToken(deploy("RouteToken", abi.encode("Route", "ROUTE", this)));
        vault = new TestVault(token);
        dapp = new Scripted();
        token.setMinter(address(vault), true);
        token.mint(address(dapp), DAPP_TOKENS);
        gateway.setVault(address(vault));
        vm.prank(address(dapp));
        token.approve(address(vault), type(uint256).max);
    }

    function deployGateway(Utils.ValsetArgs memory valset, uint48 firstId) public returns (TrestleGateway) {
        return TrestleGateway(deploy("TrestleGateway", abi.encode(this, valset, firstId)));
    }

    function send(uint256 routeAmount) internal returns (uint256 requestId) {
        vm.prank(address(dapp));
        return gateway.iSend(1, routeAmount, "recipient", REMOTE, new bytes(50), "");
    }

    function deliver(Request memory item) internal returns (Result memory) {
        return gateway.iReceive(listOf(item), signed(listOf(item)))[0];
    }

    function acknowledge(Ack memory item) internal returns (Result memory) {
        return gateway.iAck(listOf(item), signed(listOf(item)))[0];
    }

    function request(uint256 requestId) internal view returns (Request memory) {
        return Request(REMOTE, requestId, 1_000, "sender", address(dapp), DAPP_GAS, address(0), 0, address(0), "hi");
    }

    function ackOf(uint256 requestId) internal view returns (Ack memory) {
        return Ack(requestId, address(dapp), DAPP_GAS, false, 0, "why");
    }

    function signed(Request[] memory items) internal view returns (bytes memory) {
        return sign(VALIDATOR_KEY, "trestle.requests.v1", abi.encode(items));
    }

    function signed(Ack[] memory items) internal view returns (bytes memory) {
        return sign(VALIDATOR_KEY, "trestle.acks.v1", abi.encode(items));
    }

    function sign(uint256 key, bytes32 kind, bytes memory content) internal view returns (bytes memory) {
        bytes32 bound = keccak256(abi.encode(kind, block.chainid, gateway, keccak256(content)));
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(
            key,
            keccak256(bytes.concat("\x19Ethereum Signed Message:\n32", bound))
        );
        return abi.encodePacked(r, s, v);
    }

    function soleValidator(uint256 key, uint256 nonce) internal pure returns (Utils.ValsetArgs memory valset) {
        valset = Utils.ValsetArgs(new address[](1), new uint64[](1), nonce);
        (valset.validators[0], valset.powers[0]) = (vm.addr(key), ALL_POWER);
    }

    function listOf(Request memory item) internal pure returns (Request[] memory items) {
        items = new Request[](1);
        items[0] = item;
    }

    function listOf(Ack memory item) internal pure returns (Ack[] memory items) {
        items = new Ack[](1);
        items[0] = item;
    }

    function assertResult(Result memory result, Status status, bytes memory data) internal pure {
        vm.assertEq(uint256(result.status), uint256(status));
        vm.assertEq(result.data, data);
    }
}
