// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice A request from another chain, as validators sign it. There is no read flag: reads are never delivered.
struct Request {
    string srcChainId;
    uint256 requestId;
    /// @dev When the source chain accepted it, in Unix seconds.
    uint256 timestamp;
    string sender;
    address handler;
    /// @dev What the handler receives, no more and no less.
    uint64 gasLimit;
    /// @dev Zero for none.
    address securityModule;
    uint256 routeAmount;
    address routeRecipient;
    bytes payload;
}

/// @notice The outcome of a request that this gateway sent, as validators sign it.
struct Ack {
    uint256 requestId;
    address sender;
    /// @dev What the sender's `iAck` receives.
    uint64 gasLimit;
    bool success;
    /// @dev The `routeAmount` of a request that validators refused, and so never minted anywhere. Otherwise zero.
    uint256 routeRefund;
    bytes execData;
}

enum Status {
    /// @dev The dapp's function ran to its end.
    Succeeded,
    /// @dev The dapp's function changed nothing. Final for a request; an ack is kept for `retryAck`.
    Failed,
    /// @dev Nothing was recorded, and the item can be submitted again.
    Deferred,
    /// @dev It had been recorded before.
    Duplicate
}

/// @notice What became of one item, so that a courier can simulate a list before paying for it.
struct Result {
    Status status;
    bytes data;
}

enum AckState {
    Absent,
    Retryable,
    Done
}
