// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

struct BatchCall {
    address target;
    /// @dev Paid from the account's own balance.
    uint256 valueWei;
    /// @dev What the target receives, so that one call cannot use up the gas of the next.
    uint64 gasLimit;
    bytes data;
}

/// @notice What the hub sends, as `abi.encode(uint8 version, Batch)`.
struct Batch {
    /// @dev Who called the hub's `BatchSender`.
    string sender;
    bool atomic;
    /// @dev The last Unix second in which it may run.
    uint64 expiresAtSec;
    BatchCall[] calls;
}

/// @notice What the hub hears back, as `abi.encode(BatchOutcome, CallResult[])`.
enum BatchOutcome {
    /// @dev Every call was made. Unless the batch is atomic, some may have failed.
    Ran,
    /// @dev A call of an atomic batch failed, and nothing changed.
    Aborted,
    Expired
}

enum CallStatus {
    NotRun,
    Succeeded,
    Failed,
    /// @dev It succeeded, and then a later call aborted the batch.
    Undone
}

struct CallResult {
    CallStatus status;
    /// @dev Whether `data` is only the start of what the call returned or reverted with.
    bool truncated;
    bytes data;
}
