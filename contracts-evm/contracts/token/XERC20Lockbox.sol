// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Dapp} from "../dapp/Dapp.sol";
import {XERC20Base} from "./XERC20Base.sol";

/// @notice Takes an existing ERC-20 across: it is locked here, and an `XERC20` stands for it elsewhere.
/// @dev Assumed of the token: balances change only by transfers (no rebasing). Assumed of the
/// deployment: one lockbox per token, and no owner minting on the other chains.
contract XERC20Lockbox is XERC20Base, ReentrancyGuardTransient {
    using SafeERC20 for IERC20Metadata;

    /// @dev Bounds what a token can burn during a refund, so the acknowledgement cannot be starved.
    uint256 private constant REFUND_GAS = 120_000;

    IERC20Metadata public immutable token;
    /// @notice Refunds that the token would not pay at the time. See `claimRefund`.
    mapping(address account => uint256) public refundOwed;
    uint256 public totalRefundsOwed;

    event RefundDeferred(address indexed account, uint256 amount);
    event RefundPaid(address indexed account, uint256 amount);

    /// @notice The other chains cannot have more decimals than the token: the excess could never come home.
    error LockboxTooManyDecimals(uint8 sharedDecimals, uint8 tokenDecimals);
    /// @notice The token delivered another amount than was asked, as one with a transfer fee does.
    error LockboxInexactTransfer(uint256 expected, uint256 received);
    error LockboxInsufficientBacking(uint256 amount, uint256 locked);
    error LockboxNothingOwed(address account);

    /// @param wireDecimals The decimals of the `XERC20` on the other chains, at most the token's.
    constructor(
        IERC20Metadata lockedToken,
        uint8 wireDecimals,
        address gateway,
        address initialOwner
    ) Dapp(gateway, initialOwner) XERC20Base(wireDecimals, _scaleOf(lockedToken, wireDecimals)) {
        token = lockedToken;
    }

    /// @notice Pays `account` the refunds it is owed. Anyone may call it, also while paused.
    function claimRefund(address account) external nonReentrant {
        uint256 amount = refundOwed[account];
        require(amount != 0, LockboxNothingOwed(account));

        delete refundOwed[account];
        totalRefundsOwed -= amount;
        emit RefundPaid(account, amount);
        token.safeTransfer(account, amount);
    }

    /// @notice The tokens that back the supply on other chains and the transfers in flight.
    function locked() public view returns (uint256) {
        return Math.saturatingSub(token.balanceOf(address(this)), totalRefundsOwed);
    }

    function _debit(address from, uint256 amount) internal override nonReentrant {
        uint256 before = token.balanceOf(address(this));
        token.safeTransferFrom(from, address(this), amount);
        _requireGain(address(this), before, amount);
    }

    function _credit(address to, uint256 amount) internal override nonReentrant {
        require(to != address(token), XERC20InvalidRecipient(abi.encodePacked(to)));
        uint256 backing = locked();
        require(amount <= backing, LockboxInsufficientBacking(amount, backing));
        uint256 before = token.balanceOf(to);
        token.safeTransfer(to, amount);
        _requireGain(to, before, amount);
    }

    /// @dev The debt is booked first, so a paused or blocking token only delays it.
    function _refund(address to, uint256 amount) internal override {
        refundOwed[to] += amount;
        totalRefundsOwed += amount;
        // solhint-disable-next-line no-empty-blocks
        try this.claimRefund{gas: REFUND_GAS}(to) {} catch {
            emit RefundDeferred(to, amount);
        }
    }

    function _requireGain(address account, uint256 before, uint256 expected) private view {
        uint256 received = Math.saturatingSub(token.balanceOf(account), before);
        require(received == expected, LockboxInexactTransfer(expected, received));
    }

    function _scaleOf(IERC20Metadata lockedToken, uint8 wireDecimals) private view returns (uint256) {
        uint8 tokenDecimals = lockedToken.decimals();
        require(wireDecimals <= tokenDecimals, LockboxTooManyDecimals(wireDecimals, tokenDecimals));
        return 10 ** (tokenDecimals - wireDecimals);
    }
}
