// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice A message between Reactor gateways. It travels as `abi.encode(bytes abi.encode(Envelope), bytes answer)`.
/// @dev The source leaves `answer` empty. Validators fill in the web response, or the proof of the random numbers.
struct Envelope {
    uint8 version;
    /// @dev Makes the message unlike any other.
    bytes32 salt;
    bool waitForFinality;
    /// @dev What `execute` receives on an EVM chain.
    uint64 handlerGas;
    /// @dev Zero unless it asks for random numbers.
    bytes32 randomnessKey;
    string sourceAddress;
    string destinationAddress;
    string action;
    bytes payload;
}
