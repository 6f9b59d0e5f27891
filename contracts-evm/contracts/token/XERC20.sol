// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ERC20PermitUpgradeable} from "@openzeppelin/contracts-upgradeable/token/ERC20/extensions/ERC20PermitUpgradeable.sol";

import {Dapp} from "../dapp/Dapp.sol";
import {XERC20Base} from "./XERC20Base.sol";

/// @notice An ERC-20 with permit that is burned on one chain and minted on another.
/// This is Router's XERC20; it is unrelated to ERC-7281.
/// @dev Not upgradeable. It uses OpenZeppelin's initializer variants because the dapp base does.
contract XERC20 is XERC20Base, ERC20PermitUpgradeable {
    /// @dev With or without a cap. It leaves so much room that a refund cannot overflow the supply.
    uint256 private constant MAX_MINTED = 2 ** 224;

    /// @notice The most the owner can ever mint on this chain; zero for no cap.
    /// Arrivals and refunds do not count, and sending tokens away makes no new room.
    uint256 public immutable cap;
    /// @notice What the owner has minted on this chain.
    uint256 public minted;

    error XERC20CapExceeded(uint256 amount, uint256 mintable);

    /// @param tokenDecimals Must be the same on every chain.
    constructor(
        string memory tokenName,
        string memory tokenSymbol,
        uint8 tokenDecimals,
        uint256 mintCap,
        address gateway,
        address initialOwner
    ) Dapp(gateway, initialOwner) XERC20Base(tokenDecimals, 1) initializer {
        __ERC20_init(tokenName, tokenSymbol);
        __ERC20Permit_init(tokenName);
        cap = mintCap;
    }

    /// @notice Creates new tokens, up to the cap. Owner only.
    function mint(address account, uint256 amount) external onlyOwner {
        uint256 mintable = (cap == 0 || cap > MAX_MINTED ? MAX_MINTED : cap) - minted;
        require(amount <= mintable, XERC20CapExceeded(amount, mintable));
        minted += amount;
        _mint(account, amount);
    }

    /// @notice The same on every chain.
    function decimals() public view override returns (uint8) {
        return sharedDecimals;
    }

    function _debit(address from, uint256 amount) internal virtual override {
        _burn(from, amount);
    }

    function _credit(address to, uint256 amount) internal virtual override {
        _mint(to, amount);
    }

    function _refund(address to, uint256 amount) internal virtual override {
        _mint(to, amount);
    }
}
