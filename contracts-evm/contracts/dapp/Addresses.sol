// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Base58} from "@openzeppelin/contracts/utils/Base58.sol";
import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

/// @notice Chain ids and addresses of both kinds of chain, as they travel between gateways.
library Addresses {
    /// @notice A chain id is a decimal number (EVM) or `massa:` and a decimal number.
    error InvalidChainId(string chainId);
    /// @notice The text is not the address of a contract on that kind of chain.
    error InvalidContractAddress(string chainId, string text);

    function isMassa(string memory chainId) internal pure returns (bool) {
        return bytes6(bytes(chainId)) == "massa:";
    }

    /// @notice Reverts unless `chainId` is spelled as gateways spell it. They compare ids byte for byte.
    function checkChainId(string memory chainId) internal pure {
        bytes memory text = bytes(chainId);
        uint256 start = isMassa(chainId) ? 6 : 0;
        bool valid = text.length > start && text.length <= start + 20 && text[start] != "0";
        for (uint256 i = start; valid && i < text.length; ++i) {
            valid = text[i] >= "0" && text[i] <= "9";
        }
        require(valid, InvalidChainId(chainId));
    }

    /// @notice Checks a contract's address for its chain and returns it in wire form:
    /// lower case for EVM, untouched for Massa.
    function normalizeContract(string memory chainId, string memory text) internal pure returns (string memory) {
        if (isMassa(chainId)) {
            bool valid = bytes2(bytes(text)) == "AS" && isMassaAddress(bytes(text));
            require(valid, InvalidContractAddress(chainId, text));
            return text;
        }
        address account = parseEvm(text);
        require(account != address(0), InvalidContractAddress(chainId, text));
        return toText(account);
    }

    /// @notice Reads `0x` and 40 hex digits in any case. Anything else gives the zero address.
    function parseEvm(string memory text) internal pure returns (address account) {
        if (bytes(text).length == 42) (, account) = Strings.tryParseAddress(text);
    }

    /// @notice Whether `text` is `AU` or `AS`, then base58check of version 0 and a 32-byte hash.
    /// @dev Reverts with `InvalidBase58Char` on a character outside the alphabet.
    function isMassaAddress(bytes memory text) internal pure returns (bool) {
        bytes2 prefix = bytes2(text);
        if (text.length > 53 || (prefix != "AU" && prefix != "AS")) return false;

        bytes memory raw = Base58.decode(string(Bytes.slice(text, 2)));
        if (raw.length != 37 || raw[0] != 0) return false;
        bytes32 checksum = sha256(abi.encodePacked(sha256(Bytes.slice(raw, 0, 33))));
        return bytes4(checksum) == bytes4(Bytes.slice(raw, 33));
    }

    /// @notice Lower-case hex with `0x`. Equal to `Strings.toHexString`, whose loop would cost
    /// every message several thousand gas more.
    function toText(address account) internal pure returns (string memory) {
        uint160 value = uint160(account);
        return
            string(
                abi.encodePacked("0x", bytes8(_hexDigits(uint128(value >> 128)) << 192), _hexDigits(uint128(value)))
            );
    }

    /// @dev Spreads 32 nibbles over 32 bytes, then turns them all into ASCII at once.
    function _hexDigits(uint128 value) private pure returns (bytes32) {
        uint256 x = value;
        x = (x | (x << 64)) & 0x0000000000000000ffffffffffffffff0000000000000000ffffffffffffffff;
        x = (x | (x << 32)) & 0x00000000ffffffff00000000ffffffff00000000ffffffff00000000ffffffff;
        x = (x | (x << 16)) & 0x0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff;
        x = (x | (x << 8)) & 0x00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff;
        x = (x | (x << 4)) & 0x0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f;
        // Each byte holds at most 15 and ends at most at "f", so nothing carries into its neighbour.
        unchecked {
            uint256 ones = 0x0101010101010101010101010101010101010101010101010101010101010101;
            uint256 letters = ((x + 6 * ones) >> 4) & ones;
            return bytes32(x + 0x30 * ones + 39 * letters);
        }
    }
}
