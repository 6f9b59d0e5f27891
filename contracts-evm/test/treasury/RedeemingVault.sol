// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC4626} from "@openzeppelin/contracts/interfaces/IERC4626.sol";

import {TreasuryVault} from "../../contracts/treasury/TreasuryVault.sol";

/// @notice A team's own deposit leg: it takes a pool's shares, and redeems them for the asset.
contract RedeemingVault is TreasuryVault {
    IERC4626 private immutable _pool;

    constructor(
        IERC4626 pool,
        address treasuryToken,
        Fees memory fees,
        address gateway
    ) TreasuryVault(pool.asset(), treasuryToken, fees, gateway, msg.sender) {
        _pool = pool;
    }

    function _collect(address from, uint256 shares, bytes calldata) internal override {
        _pool.redeem(shares, address(this), from);
    }
}
