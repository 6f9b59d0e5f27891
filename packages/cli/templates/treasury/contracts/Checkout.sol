// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {TreasuryVault} from "@trestle/kit/contracts/treasury/TreasuryVault.sol";

/// @notice Takes payment for invoices, and deposits it in the treasury's vault. It keeps no tokens.
/// @dev The vault's asset must not charge a fee on transfers.
contract Checkout {
    using SafeERC20 for IERC20;

    /// @notice Where payments go.
    TreasuryVault public immutable vault;
    /// @notice What has been paid towards each invoice, before the vault's service fee.
    mapping(uint256 invoice => uint256) public paid;

    event InvoicePaid(uint256 indexed invoice, address indexed payer, uint256 amount);

    constructor(TreasuryVault treasuryVault) {
        vault = treasuryVault;
    }

    /// @notice Pays `amount` of the vault's asset, out of the caller's allowance.
    /// @dev The value must be exactly the vault's `gasFee`: this contract takes no change.
    function pay(uint256 invoice, uint256 amount) external payable {
        paid[invoice] += amount;
        emit InvoicePaid(invoice, msg.sender, amount);

        IERC20 asset = vault.asset();
        asset.safeTransferFrom(msg.sender, address(this), amount);
        asset.forceApprove(address(vault), amount);
        vault.deposit{value: msg.value}(amount, 0, "");
    }
}
