// SPDX-License-Identifier: MIT
// Named as a test file because the fuzzer finds its target only among those.
pragma solidity ^0.8.27;

import {Ack, Request, Result, Status} from "../../contracts/gateway/GatewayTypes.sol";
import {Scripted} from "../support/Scripted.sol";
import {GatewayFixture} from "./GatewayFixture.sol";

/// @notice A gateway that sends to itself. Validators are honest; submitters repeat, reorder and skimp on gas,
/// and the dapp, its module and the vault fail at will.
contract GatewayWorld is GatewayFixture {
    struct Sent {
        uint256 amount;
        /// @dev Validators sign only a refunding ack for it.
        bool refused;
        bool ended;
    }

    Scripted private module = new Scripted();
    Sent[] private sent;
    uint256 private inFlight;
    uint256 private reportedCalls;
    uint256 private endedTwice;
    mapping(uint256 index => bool) private heard;

    function sendOne(uint8 amount, bool refused) external {
        send(amount);
        sent.push(Sent(amount, refused, false));
        inFlight += amount;
    }

    function misbehave(uint8 dappEnding, uint8 moduleEnding, bool verdict, uint8 mints) external {
        dapp.script(Scripted.Ending(dappEnding % 3), abi.encode(""));
        module.script(Scripted.Ending(moduleEnding % 2), abi.encode(verdict));
        token.setMinter(address(vault), mints % 4 != 0);
    }

    function submitRequest(uint256 index, uint256 gas) external {
        if (sent.length == 0 || sent[index %= sent.length].refused) return;
        Request[] memory items = listOf(request(FIRST_ID + index));
        (items[0].routeAmount, items[0].routeRecipient) = (sent[index].amount, address(0x51));
        if (index % 2 == 0) items[0].securityModule = address(module);

        try gateway.iReceive{gas: bound(gas, 200_000, 2_000_000)}(items, signed(items)) returns (
            Result[] memory results
        ) {
            if (results[0].status == Status.Succeeded) ++reportedCalls;
            if (results[0].status <= Status.Failed) _end(index);
        } catch {
            return;
        }
    }

    function submitAck(uint256 index, uint256 gas) external {
        if (sent.length == 0 || !(sent[index %= sent.length].refused || sent[index].ended)) return;
        Ack[] memory items = listOf(_ackAt(index));

        try gateway.iAck{gas: bound(gas, 200_000, 2_000_000)}(items, signed(items)) returns (Result[] memory results) {
            if (results[0].status == Status.Succeeded) _hear(index);
            if (results[0].status <= Status.Failed && sent[index].refused) _end(index);
        } catch {
            return;
        }
    }

    function retry(uint256 index) external {
        if (sent.length == 0) return;
        try gateway.retryAck{gas: 1_000_000}(_ackAt(index %= sent.length)) {
            _hear(index);
        } catch {
            return;
        }
    }

    function check() external view {
        vm.assertEq(token.totalSupply() + inFlight, DAPP_TOKENS, "route tokens were made or lost");
        vm.assertEq(dapp.calls(), reportedCalls, "the dapp's effects differ from the reported successes");
        vm.assertEq(endedTwice, 0, "a request ended, or was acknowledged, twice");
    }

    function _end(uint256 index) private {
        if (sent[index].ended) ++endedTwice;
        else inFlight -= sent[index].amount;
        sent[index].ended = true;
    }

    function _hear(uint256 index) private {
        if (heard[index]) ++endedTwice;
        heard[index] = true;
        ++reportedCalls;
    }

    function _ackAt(uint256 index) private view returns (Ack memory ack) {
        ack = ackOf(FIRST_ID + index);
        if (sent[index].refused) ack.routeRefund = sent[index].amount;
    }
}
