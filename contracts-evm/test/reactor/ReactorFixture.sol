// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Addresses} from "../../contracts/dapp/Addresses.sol";
import {Envelope} from "../../contracts/reactor/Envelope.sol";
import {ReactorExample} from "../../contracts/reactor/ReactorExample.sol";
import {ReactorGateway} from "../../contracts/reactor/ReactorGateway.sol";
import {LooseGateway} from "../dapp/LooseGateway.sol";
import {Test} from "../support/Test.sol";
import {QuotingGateway} from "./QuotingGateway.sol";

/// @notice A Reactor on the chain "here", which is its own peer there and on "fuji", and the example contract.
abstract contract ReactorFixture is Test {
    string internal constant HERE = "31337";
    string internal constant FUJI = "43113";
    string internal constant CHAIN = "chain_message";
    string internal constant RANDOM = "generate_random_numbers";
    /// @dev The x of 2·G.
    bytes32 internal constant KEY = 0xc6047f9441ed7d6d3045406e95c07cd85c778e4b8cef3ca7abac09b95c709ee5;

    QuotingGateway internal gateway;
    ReactorGateway internal reactor;
    ReactorExample internal inbox;
    string internal inboxText;

    function setUp() public virtual {
        vm.chainId(31337);
        gateway = new QuotingGateway();
        reactor = ReactorGateway(payable(deploy("ReactorGateway", abi.encode(gateway, this))));
        inbox = ReactorExample(deploy("ReactorExample", abi.encode(reactor, this)));
        inboxText = Addresses.toText(address(inbox));
        reactor.setChainName(HERE, "here");
        reactor.setChainName(FUJI, "fuji");
        reactor.setContractOnChain(HERE, Addresses.toText(address(reactor)));
        reactor.setContractOnChain(FUJI, Addresses.toText(address(reactor)));
    }

    function lastSent() internal view returns (LooseGateway.Sent memory) {
        return gateway.sent(gateway.nextId() - 1);
    }

    function deliver(string memory srcChainId, bytes memory message) internal {
        string memory peer = Addresses.toText(address(reactor));
        vm.prank(address(gateway));
        reactor.iReceive(peer, message, srcChainId);
    }

    function deliver(Envelope memory envelope, bytes memory answer) internal {
        deliver(FUJI, abi.encode(abi.encode(envelope), answer));
    }

    function envelopeTo(
        address destination,
        string memory action,
        bytes memory payload
    ) internal pure returns (Envelope memory) {
        return
            Envelope(
                1,
                bytes32(uint256(1)),
                true,
                2_000_000,
                KEY,
                "sender",
                Addresses.toText(destination),
                action,
                payload
            );
    }

    function idOf(Envelope memory envelope) internal pure returns (bytes32) {
        return keccak256(abi.encode(FUJI, abi.encode(envelope)));
    }
}
