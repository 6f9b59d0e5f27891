// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ERC1155Holder} from "@openzeppelin/contracts/token/ERC1155/utils/ERC1155Holder.sol";
import {ERC721Holder} from "@openzeppelin/contracts/token/ERC721/utils/ERC721Holder.sol";

import {BoundedCall} from "../libraries/BoundedCall.sol";
import {BatchCall, CallResult, CallStatus} from "./BatchTypes.sol";

/// @notice One hub sender's address on this chain: it holds their assets and rights, and makes their calls.
contract BatchAccount is ERC721Holder, ERC1155Holder {
    /// @dev With ten calls, the results still fit the 4,096 bytes that a gateway carries.
    uint256 private constant MAX_RESULT_BYTES = 192;

    address private immutable _executor = msg.sender;

    error BatchNotExecutor(address caller);
    /// @notice Undoes an atomic batch and carries its results out.
    error BatchAborted(CallResult[] results);

    /// @notice Takes the ether that calls spend.
    receive() external payable {}

    /// @notice Makes the calls in order. Executor only.
    /// @dev Reverts with `InsufficientGas` if a call cannot have its gas: a submitter who skimps can
    /// fail the whole batch, but cannot choose which calls run.
    function run(BatchCall[] calldata calls, bool atomic) external returns (CallResult[] memory results) {
        require(msg.sender == _executor, BatchNotExecutor(msg.sender));

        results = new CallResult[](calls.length);
        for (uint256 i = 0; i < calls.length; ++i) {
            results[i] = _call(calls[i]);
            if (atomic && results[i].status == CallStatus.Failed) {
                for (uint256 earlier = 0; earlier < i; ++earlier) results[earlier].status = CallStatus.Undone;
                revert BatchAborted(results);
            }
        }
    }

    function _call(BatchCall calldata item) private returns (CallResult memory) {
        // The EVM reports success for any call to an address with no code. Only a plain payment means that.
        if (item.target.code.length == 0 && (item.data.length != 0 || item.valueWei == 0)) {
            return CallResult(CallStatus.Failed, false, BoundedCall.reason("the target has no code"));
        }

        (bool success, bytes memory output, bool complete) = BoundedCall.runWithValue(
            item.target,
            item.valueWei,
            item.gasLimit,
            item.data,
            MAX_RESULT_BYTES
        );
        return CallResult(success ? CallStatus.Succeeded : CallStatus.Failed, !complete, output);
    }
}
