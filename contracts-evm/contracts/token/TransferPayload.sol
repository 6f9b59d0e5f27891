// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice What one XERC20 says to another, on either kind of chain:
/// `kind (1) | decimals (1) | amount (32) | length (1) | recipient`, and for a transfer with data
/// also `length (1) | sender as text | data`. A new layout takes a new kind.
library TransferPayload {
    uint8 private constant PLAIN = 1;
    uint8 private constant WITH_DATA = 2;
    /// @dev Where a recipient of 20 bytes ends.
    uint256 private constant HEAD_BYTES = 55;

    /// @notice The payload is not a transfer to an EVM account in a layout that this token knows.
    error TransferPayloadInvalid();

    /// @dev The recipient must already be checked, so that its length fits one byte.
    function encode(uint8 decimals, uint256 amount, bytes calldata recipient) internal pure returns (bytes memory) {
        return abi.encodePacked(PLAIN, decimals, amount, uint8(recipient.length), recipient);
    }

    /// @dev Turns a plain payload into one with data. `plain` is overwritten.
    function withData(
        bytes memory plain,
        string memory sender,
        bytes calldata data
    ) internal pure returns (bytes memory) {
        plain[0] = bytes1(WITH_DATA);
        return abi.encodePacked(plain, uint8(bytes(sender).length), sender, data);
    }

    function decode(
        bytes calldata payload
    ) internal pure returns (uint8 decimals, uint256 amount, address recipient, bool hasData) {
        require(payload.length >= HEAD_BYTES && uint8(payload[34]) == 20, TransferPayloadInvalid());
        uint8 kind = uint8(payload[0]);
        hasData = payload.length > HEAD_BYTES;
        require(kind == (hasData ? WITH_DATA : PLAIN), TransferPayloadInvalid());
        decimals = uint8(payload[1]);
        amount = uint256(bytes32(payload[2:34]));
        recipient = address(bytes20(payload[35:HEAD_BYTES]));
    }

    /// @dev Only for a payload that `decode` found to have data.
    function decodeData(bytes calldata payload) internal pure returns (string calldata sender, bytes calldata data) {
        uint256 senderEnd = HEAD_BYTES + 1 + uint8(payload[HEAD_BYTES]);
        require(senderEnd <= payload.length, TransferPayloadInvalid());
        return (string(payload[HEAD_BYTES + 1:senderEnd]), payload[senderEnd:]);
    }
}
