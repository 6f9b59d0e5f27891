// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IAdditionalSecurityModule} from "@routerprotocol/evm-gateway-contracts/contracts/IAdditionalSecurityModule.sol";

/// @notice Rejects a request that arrives too long after it was sent, so that it fails and is not acted on late.
contract ExpiryModule is IAdditionalSecurityModule {
    /// @notice The greatest age at which a request still runs.
    uint64 public immutable lifetimeSeconds;

    error ExpiryZeroLifetime();

    constructor(uint64 lifetime) {
        if (lifetime == 0) revert ExpiryZeroLifetime();
        lifetimeSeconds = lifetime;
    }

    /// @notice Whether the request is young enough.
    function verifyCrossChainRequest(
        uint256,
        uint256 requestTimestamp,
        string calldata,
        string calldata,
        bytes calldata,
        address
    ) external view returns (bool) {
        return block.timestamp <= requestTimestamp + lifetimeSeconds;
    }
}
