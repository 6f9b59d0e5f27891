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
        require(payload.length >= HEAD_BYTES, TransferPayloadInvalid());
        uint256 front;
        uint256 back;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            front := calldataload(payload.offset)
            amount := calldataload(add(payload.offset, 2))
            back := calldataload(add(payload.offset, sub(HEAD_BYTES, 32)))
        }
        hasData = payload.length > HEAD_BYTES;
        require(front >> 248 == (hasData ? WITH_DATA : PLAIN) && uint8(back >> 160) == 20, TransferPayloadInvalid());
        decimals = uint8(front >> 240);
        recipient = address(uint160(back));
    }

    /// @dev Only for a payload that `decode` found to have data.
    function decodeData(bytes calldata payload) internal pure returns (string calldata sender, bytes calldata data) {
        uint256 senderEnd = HEAD_BYTES + 1 + uint8(payload[HEAD_BYTES]);
        require(senderEnd <= payload.length, TransferPayloadInvalid());
        return (string(payload[HEAD_BYTES + 1:senderEnd]), payload[senderEnd:]);
    }
}
