// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IXERC20Receiver} from "../token/IXERC20Receiver.sol";

/// @notice For tests: takes transfers with data, and misbehaves as the data says.
contract TransferReceiver is IXERC20Receiver {
    /// @notice The hash of the caller and the arguments of the last call.
    bytes32 public lastCall;

    error Refused(bytes padding);

    /// @inheritdoc IXERC20Receiver
    function onCrossChainTransfer(
        string calldata srcChainId,
        string calldata sender,
        uint256 amount,
        bytes calldata data
    ) external returns (bytes4) {
        bytes32 order = keccak256(data);
        if (order == keccak256("revert")) revert Refused(new bytes(20_000));
        if (order == keccak256("wrong selector")) return 0;
        // Far more than any transfer's default gas, but within a block.
        if (order == keccak256("burn gas")) lastCall = keccak256(new bytes(1_000_000));

        lastCall = keccak256(abi.encode(msg.sender, srcChainId, sender, amount, data));
        return IXERC20Receiver.onCrossChainTransfer.selector;
    }
}
