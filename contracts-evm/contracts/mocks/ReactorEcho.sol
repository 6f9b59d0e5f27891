// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IExecutable} from "../reactor/IExecutable.sol";
import {IReactorGateway} from "../reactor/IReactorGateway.sol";

/// @notice For tests: sends each message back from inside `execute`, with all its coins as the value.
contract ReactorEcho is IExecutable {
    IReactorGateway private immutable _reactor;

    constructor(IReactorGateway reactor) payable {
        _reactor = reactor;
    }

    receive() external payable {}

    function execute(
        string memory sourceName,
        string memory sourceAddress,
        string memory,
        bytes memory payload
    ) external {
        // solhint-disable-next-line check-send-result
        _reactor.send{value: address(this).balance}(
            address(0),
            sourceName,
            sourceAddress,
            "chain_message",
            payload,
            true
        );
    }
}
