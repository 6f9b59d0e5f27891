// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @notice An ERC-20 of fixed supply that stays on its chain. On a local network it stands in for a stablecoin.
contract PlainToken is ERC20 {
    uint8 private immutable _decimals;

    constructor(
        string memory tokenName,
        string memory tokenSymbol,
        uint8 tokenDecimals,
        uint256 supply,
        address holder
    ) ERC20(tokenName, tokenSymbol) {
        _decimals = tokenDecimals;
        _mint(holder, supply);
    }

    /// @inheritdoc ERC20
    function decimals() public view override returns (uint8) {
        return _decimals;
    }
}
