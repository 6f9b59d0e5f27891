// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Burnable} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Burnable.sol";

/// @notice The token that `routeAmount` moves. Router's `AssetVault` burns and mints it for either EVM gateway.
contract RouteToken is ERC20Burnable, Ownable2Step {
    /// @notice Whether an account may mint. Each gateway's vault must.
    mapping(address account => bool) public isMinter;

    event MinterSet(address indexed account, bool allowed);

    error RouteTokenNotMinter(address account);

    constructor(string memory name_, string memory symbol_, address owner_) ERC20(name_, symbol_) Ownable(owner_) {}

    /// @notice Grants or withdraws the right to mint.
    function setMinter(address account, bool allowed) external onlyOwner {
        isMinter[account] = allowed;
        emit MinterSet(account, allowed);
    }

    /// @notice Mints, for a minter or the owner.
    function mint(address to, uint256 amount) external {
        if (!isMinter[msg.sender] && msg.sender != owner()) revert RouteTokenNotMinter(msg.sender);
        _mint(to, amount);
    }
}
