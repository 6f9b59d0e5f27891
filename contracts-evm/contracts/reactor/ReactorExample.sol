// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

import {IExecutable} from "./IExecutable.sol";
import {IReactorGateway} from "./IReactorGateway.sol";

/// @notice A sender and receiver to copy: it sends for its owner, and files what arrives under the message's id.
contract ReactorExample is IExecutable, Ownable {
    struct Received {
        string sourceName;
        string sourceAddress;
        string action;
        bytes payload;
        bool waitedForFinality;
    }

    IReactorGateway public immutable reactor;
    mapping(bytes32 id => Received) private _received;

    event Requested(bytes32 indexed id);

    error NotReactor(address caller);

    constructor(IReactorGateway reactorGateway, address initialOwner) Ownable(initialOwner) {
        reactor = reactorGateway;
    }

    /// @notice Sends a message. The value must be the Reactor's quote, as this contract takes no change.
    function request(
        string memory destinationName,
        string memory destinationAddress,
        string memory action,
        bytes memory payload,
        bool waitForFinality
    ) external payable onlyOwner returns (bytes32 id) {
        // solhint-disable-next-line check-send-result
        reactor.send{value: msg.value}(
            address(0),
            destinationName,
            destinationAddress,
            action,
            payload,
            waitForFinality
        );
        id = reactor.lastMessageId(address(this));
        emit Requested(id);
    }

    /// @inheritdoc IExecutable
    /// @dev It only keeps a record. A contract that acts on a message must first check its source or its id.
    function execute(
        string memory sourceName,
        string memory sourceAddress,
        string memory action,
        bytes memory payload
    ) external {
        require(msg.sender == address(reactor), NotReactor(msg.sender));
        (bytes32 id, bool waitedForFinality) = reactor.currentMessage();
        _received[id] = Received(sourceName, sourceAddress, action, payload, waitedForFinality);
    }

    /// @notice What arrived for a message. The action is empty while nothing has.
    function received(bytes32 id) external view returns (Received memory) {
        return _received[id];
    }
}
