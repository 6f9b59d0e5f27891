// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";

/// @notice A price that its owner sets.
contract PriceFeed is Ownable2Step {
    /// @notice In cents.
    uint256 public price;

    constructor(uint256 firstPrice, address initialOwner) Ownable(initialOwner) {
        price = firstPrice;
    }

    /// @notice Owner only.
    function setPrice(uint256 newPrice) external onlyOwner {
        price = newPrice;
    }
}
