// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice Stands for any untrusted contract: it answers every call as told, and remembers what it was given.
contract Scripted {
    enum Ending {
        Return,
        Revert,
        BurnGas,
        /// @dev Makes the answer's bytes a call to its caller, and passes on what comes of it.
        CallBack
    }

    Ending private _ending;
    bytes private _answer = abi.encode("");
    uint256 private _paddedBytes;

    uint256 public calls;
    uint256 public gasOnEntry;
    address public lastCaller;
    bytes32 public lastInputHash;

    // solhint-disable-next-line no-complex-fallback
    fallback(bytes calldata input) external payable returns (bytes memory output) {
        gasOnEntry = gasleft();
        (calls, lastCaller, lastInputHash) = (calls + 1, msg.sender, keccak256(input));
        if (_ending == Ending.BurnGas) {
            // solhint-disable-next-line no-inline-assembly
            assembly ("memory-safe") {
                invalid()
            }
        }

        bool success = _ending == Ending.Return;
        output = _paddedBytes == 0 ? _answer : new bytes(_paddedBytes);
        // solhint-disable-next-line avoid-low-level-calls
        if (_ending == Ending.CallBack) (success, output) = msg.sender.call(output);
        if (success) return output;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            revert(add(output, 32), mload(output))
        }
    }

    // solhint-disable-next-line no-empty-blocks
    receive() external payable {}

    function script(Ending ending, bytes calldata answer) external {
        (_ending, _answer, _paddedBytes) = (ending, answer, 0);
    }

    /// @notice Answers with that many zeros.
    function scriptSize(Ending ending, uint256 size) external {
        (_ending, _paddedBytes) = (ending, size);
    }
}

function errorText(string memory text) pure returns (bytes memory) {
    return abi.encodeWithSignature("Error(string)", text);
}
