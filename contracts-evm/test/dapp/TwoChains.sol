// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {ITrestleDapp} from "../../contracts/dapp/ITrestleDapp.sol";
import {Test} from "../support/Test.sol";
import {LooseGateway} from "./LooseGateway.sol";

/// @notice Two chains, "1" and "2", in one EVM. The test contract owns every dapp.
abstract contract TwoChains is Test {
    string internal constant MASSA = "massa:77";
    string internal constant MASSA_USER = "AU12Yd4kCcsizeeTEK9AZyBnuJNZ1cpp99XfCZgzS77ZKnwTFMpVE";
    string internal constant MASSA_CONTRACT = "AS12U4TZfNK7qoLyEERBBRDMu8nm5MKoRzPXDXans4v9wdATZedz9";

    LooseGateway internal one = new LooseGateway();
    LooseGateway internal two = new LooseGateway();
    address internal ada = makeAddr("ada");
    address internal bob = makeAddr("bob");

    function connect(ITrestleDapp onOne, ITrestleDapp onTwo) internal {
        onOne.setContractOnChain("2", text(address(onTwo)));
        onTwo.setContractOnChain("1", text(address(onOne)));
    }

    /// @dev Delivers a request to the other chain and acknowledges it, whatever its ack type.
    function relay(LooseGateway source, uint256 id) internal returns (bool execFlag, bytes memory execData) {
        (execFlag, execData) = deliver(source, id);
        source.acknowledge(id, execFlag, execData);
    }

    function deliver(LooseGateway source, uint256 id) internal returns (bool execFlag, bytes memory execData) {
        LooseGateway.Sent memory sent = source.sent(id);
        (LooseGateway destination, string memory srcChainId) = address(source) == address(two)
            ? (one, "2")
            : (two, "1");
        return destination.deliver(Strings.parseAddress(sent.handler), text(sent.sender), sent.payload, srcChainId);
    }

    function text(address account) internal pure returns (string memory) {
        return Strings.toHexString(account);
    }

    function raw(address account) internal pure returns (bytes memory) {
        return abi.encodePacked(account);
    }
}
