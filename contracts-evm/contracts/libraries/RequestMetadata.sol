// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice Builds the `requestMetadata` argument of `IGateway.iSend`.
library RequestMetadata {
    uint8 internal constant NO_ACK = 0;
    uint8 internal constant ACK_ON_SUCCESS = 1;
    uint8 internal constant ACK_ON_FAILURE = 2;
    uint8 internal constant ACK_ALWAYS = 3;

    /// @notice The ack type is none of the four above.
    error RequestMetadataInvalidAckType(uint8 ackType);

    /// @notice Packs the fields big-endian into 50 bytes, followed by the module's address.
    /// @param destGasLimit Gas for the handler, in the destination's units. 0 leaves it to the validators.
    /// @param ackGasLimit Gas for `iAck` on this chain. 0 leaves it to the validators.
    /// @param asmAddress The security module on the destination, as text; empty for none.
    function getRequestMetadata(
        uint64 destGasLimit,
        uint64 destGasPrice,
        uint64 ackGasLimit,
        uint64 ackGasPrice,
        uint128 relayerFees,
        uint8 ackType,
        bool isReadCall,
        string memory asmAddress
    ) internal pure returns (bytes memory) {
        require(ackType <= ACK_ALWAYS, RequestMetadataInvalidAckType(ackType));
        return
            abi.encodePacked(
                destGasLimit,
                destGasPrice,
                ackGasLimit,
                ackGasPrice,
                relayerFees,
                ackType,
                isReadCall,
                asmAddress
            );
    }
}
