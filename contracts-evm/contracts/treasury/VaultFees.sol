// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @notice The four fee settings of a `TreasuryVault`, and the charging of the gas fee.
abstract contract VaultFees {
    struct Fees {
        address refundWallet;
        uint256 gasFee;
        address serviceFeeCollector;
        uint256 serviceFee;
    }

    /// @notice A `serviceFee` of this much would be the whole deposit.
    uint256 public constant SERVICE_FEE_SCALE = 1e18;

    /// @notice Gets the gas fees.
    address public refundWallet;
    /// @notice What each deposit and withdrawal pays, in wei.
    uint256 public gasFee;
    /// @notice Gets the service fees.
    address public serviceFeeCollector;
    /// @notice The share of each deposit that is taken, in parts of 10^18.
    uint256 public serviceFee;

    event RefundWalletSet(address previous, address current);
    event GasFeeSet(uint256 previous, uint256 current);
    event ServiceFeeCollectorSet(address previous, address current);
    event ServiceFeeSet(uint256 previous, uint256 current);

    /// @notice The address is zero, or the vault itself.
    error VaultInvalidAccount(address account);
    error VaultServiceFeeTooHigh(uint256 fee);
    error VaultValueTooLow(uint256 value, uint256 needed);

    constructor(Fees memory fees) {
        _setRefundWallet(fees.refundWallet);
        _setGasFee(fees.gasFee);
        _setServiceFeeCollector(fees.serviceFeeCollector);
        _setServiceFee(fees.serviceFee);
    }

    /// @notice The service fee on a deposit of `amount`, rounded down.
    function serviceFeeOn(uint256 amount) public view returns (uint256) {
        return Math.mulDiv(amount, serviceFee, SERVICE_FEE_SCALE);
    }

    /// @dev Pays the gas fee out of the value and returns the rest, but for `keptWei`.
    function _chargeGasFee(uint256 keptWei) internal {
        uint256 fee = gasFee;
        require(msg.value >= fee + keptWei, VaultValueTooLow(msg.value, fee + keptWei));
        uint256 excess = msg.value - fee - keptWei;
        if (fee != 0) Address.sendValue(payable(refundWallet), fee);
        if (excess != 0) Address.sendValue(payable(msg.sender), excess);
    }

    function _setRefundWallet(address wallet) internal {
        _checkAccount(wallet);
        emit RefundWalletSet(refundWallet, wallet);
        refundWallet = wallet;
    }

    function _setGasFee(uint256 feeWei) internal {
        emit GasFeeSet(gasFee, feeWei);
        gasFee = feeWei;
    }

    function _setServiceFeeCollector(address collector) internal {
        _checkAccount(collector);
        emit ServiceFeeCollectorSet(serviceFeeCollector, collector);
        serviceFeeCollector = collector;
    }

    function _setServiceFee(uint256 fee) internal {
        require(fee < SERVICE_FEE_SCALE, VaultServiceFeeTooHigh(fee));
        emit ServiceFeeSet(serviceFee, fee);
        serviceFee = fee;
    }

    function _checkAccount(address account) internal view {
        require(account != address(0) && account != address(this), VaultInvalidAccount(account));
    }
}
