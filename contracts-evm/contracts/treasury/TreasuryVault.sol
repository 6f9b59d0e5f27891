// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Addresses} from "../dapp/Addresses.sol";
import {Dapp} from "../dapp/Dapp.sol";
import {XERC20Base} from "../token/XERC20Base.sol";
import {VaultFees} from "./VaultFees.sol";

/// @notice Both gateways have this, though Router's `IGateway` leaves it out.
interface ISendFee {
    function iSendDefaultFee() external view returns (uint256);
}

/// @notice Holds a treasury's reserve on one EVM chain, and pays only what its hub on Massa orders.
/// Users deposit `asset`, and withdraw by giving up `token`. The hub's owner sets every price.
/// @dev `asset` may charge a fee on transfers or refuse some; an order that it refuses fails and can
/// be retried. `token` must be an `XERC20`, not a lockbox.
contract TreasuryVault is Dapp, VaultFees, ReentrancyGuard {
    using SafeERC20 for IERC20;

    /// @dev The order is the wire's.
    enum Action {
        Release,
        PayWithdrawal,
        SetRefundWallet,
        SetGasFee,
        SetServiceFeeCollector,
        SetServiceFee
    }

    struct Order {
        uint8 format;
        Action action;
        uint64 id;
        uint256 nonce;
        address account;
        uint256 amount;
    }

    struct Withdrawal {
        address account;
        /// @dev The hub's order that paid it, or 0.
        uint64 paidByOrder;
        bool reclaimed;
        /// @dev For the token's `transferOf`.
        uint256 transferId;
    }

    uint8 private constant FORMAT = 1;

    /// @notice The reserve: what users deposit and what the hub releases.
    IERC20 public immutable asset;
    /// @notice The treasury's own XERC20.
    XERC20Base public immutable token;

    /// @notice The hub's chain; empty until `bindHub`.
    string public hubChainId;
    /// @notice The hub's address; empty until `bindHub`.
    string public hub;
    /// @notice How many deposits were made, which is also the next one's nonce.
    uint256 public depositCount;
    /// @notice How many withdrawals were made, which is also the next one's nonce.
    uint256 public withdrawalCount;
    /// @notice A withdrawal; its account is zero if there is none.
    mapping(uint256 nonce => Withdrawal) public withdrawalOf;
    /// @notice The hub's order that released with this nonce, or 0.
    mapping(uint256 nonce => uint64 orderId) public releasedByOrder;
    /// @notice The hub's order that gave a setting its present value, or 0.
    mapping(Action setting => uint64 orderId) public setByOrder;

    event HubBound(string chainId, string hub);
    event Deposited(uint256 indexed nonce, address indexed account, uint256 credited, uint256 serviceFeePaid);
    event Withdrawn(uint256 indexed nonce, address indexed account, uint256 tokenAmount);
    event WithdrawalPaid(uint256 indexed nonce, address indexed account, uint256 amount);
    event WithdrawalReclaimed(uint256 indexed nonce, address indexed account, uint256 tokenAmount);
    event Released(uint256 indexed nonce, address indexed recipient, uint256 amount);

    /// @notice One of them has no code, or they are the same: refunded tokens must not mix with the reserve.
    error VaultInvalidTokens(address asset, address token);
    error VaultAlreadyBound();
    error VaultNotBound();
    /// @notice That chain has no peer on Massa, or its peer is not the bound hub.
    error VaultNotHub(string chainId);
    error VaultUnknownFormat(uint8 format);
    /// @notice The deposit came to nothing, or to less than the caller would accept.
    error VaultCreditTooLow(uint256 credited, uint256 minCredited);
    error VaultNonceUsed(uint256 nonce, uint64 orderId);
    /// @notice There is no such withdrawal by that account, or it has been paid or reclaimed.
    error VaultWithdrawalNotOpen(uint256 nonce);
    /// @notice The withdrawal's tokens are on their way to the hub, or have arrived.
    error VaultWithdrawalNotRefunded(uint256 nonce);

    modifier whenOpen() {
        require(bytes(hub).length != 0, VaultNotBound());
        require(!_dapp().paused, DappPaused());
        _;
    }

    constructor(
        address reserveAsset,
        address treasuryToken,
        Fees memory fees,
        address gateway,
        address initialOwner
    ) Dapp(gateway, initialOwner) VaultFees(fees) {
        require(
            reserveAsset != treasuryToken && reserveAsset.code.length != 0 && treasuryToken.code.length != 0,
            VaultInvalidTokens(reserveAsset, treasuryToken)
        );
        asset = IERC20(reserveAsset);
        token = XERC20Base(treasuryToken);
    }

    /// @notice Makes the peer on a Massa chain this vault's hub, for good. Owner only.
    function bindHub(string calldata chainId) external onlyOwner {
        require(bytes(hub).length == 0, VaultAlreadyBound());
        string memory peer = ourContractOnChains(chainId);
        require(Addresses.isMassa(chainId) && bytes(peer).length != 0, VaultNotHub(chainId));

        hubChainId = chainId;
        hub = peer;
        emit HubBound(chainId, peer);
    }

    /// @notice Adds to the reserve, less the service fee. The value pays `gasFee`, and the rest returns.
    /// @param minCredited The least that must be left after the service fee, which the hub can change.
    /// @param data For `_collect`, which ignores it unless overridden.
    function deposit(
        uint256 amount,
        uint256 minCredited,
        bytes calldata data
    ) external payable nonReentrant whenOpen returns (uint256 nonce) {
        _chargeGasFee(0);

        uint256 reserveBefore = reserve();
        _collect(msg.sender, amount, data);
        uint256 received = reserve() - reserveBefore;
        uint256 fee = serviceFeeOn(received);
        uint256 credited = received - fee;
        require(credited != 0 && credited >= minCredited, VaultCreditTooLow(credited, minCredited));

        nonce = depositCount++;
        emit Deposited(nonce, msg.sender, credited, fee);
        if (fee != 0) asset.safeTransfer(serviceFeeCollector, fee);
    }

    /// @notice Takes the caller's approved tokens to the hub, whose owner then pays for them in `asset`.
    /// The value pays `withdrawalFee`, and the rest returns.
    function withdraw(uint256 tokenAmount) external payable nonReentrant whenOpen returns (uint256 nonce) {
        uint256 sendFee = _sendFee();
        _chargeGasFee(sendFee);

        nonce = withdrawalCount++;
        IERC20(address(token)).safeTransferFrom(msg.sender, address(this), tokenAmount);
        uint256 transferId = token.transferCrossChainWithData{value: sendFee}(
            tokenAmount,
            hubChainId,
            bytes(hub),
            abi.encode(FORMAT, nonce, msg.sender)
        );
        withdrawalOf[nonce] = Withdrawal(msg.sender, 0, false, transferId);
        emit Withdrawn(nonce, msg.sender, tokenAmount);
    }

    /// @notice Returns the tokens of a withdrawal that failed to reach the hub to whoever made it.
    /// Anyone may call it, even while paused.
    function reclaim(uint256 nonce) external {
        Withdrawal storage withdrawal = _openWithdrawal(nonce);
        (XERC20Base.TransferState state, , uint256 tokenAmount) = token.transferOf(withdrawal.transferId);
        require(state == XERC20Base.TransferState.Refunded, VaultWithdrawalNotRefunded(nonce));

        withdrawal.reclaimed = true;
        emit WithdrawalReclaimed(nonce, withdrawal.account, tokenAmount);
        IERC20(address(token)).safeTransfer(withdrawal.account, tokenAmount);
    }

    /// @notice The value that `withdraw` needs, in wei: the gas fee, and the fee of the token's gateway.
    function withdrawalFee() external view returns (uint256) {
        return gasFee + _sendFee();
    }

    /// @notice How much of `asset` the vault holds.
    function reserve() public view returns (uint256) {
        return asset.balanceOf(address(this));
    }

    /// @dev Brings a deposit into the vault. Override it to take something else and turn it into
    /// `asset`, as by redeeming or swapping. The deposit is the rise in `reserve` while this runs, so
    /// never let `data` choose a call that moves the vault's own holdings or other users' approvals.
    function _collect(address from, uint256 amount, bytes calldata /* data */) internal virtual {
        asset.safeTransferFrom(from, address(this), amount);
    }

    /// @dev An order that arrives again succeeds and does nothing, so any attempt can tell the hub the outcome.
    /// @return Whether a newer order had already changed the setting, encoded.
    function _onReceive(string calldata srcChainId, bytes calldata payload) internal override returns (bytes memory) {
        require(
            Strings.equal(srcChainId, hubChainId) && Strings.equal(ourContractOnChains(srcChainId), hub),
            VaultNotHub(srcChainId)
        );
        Order memory order = abi.decode(payload, (Order));
        require(order.format == FORMAT, VaultUnknownFormat(order.format));

        bool superseded;
        if (order.action == Action.Release) _release(order);
        else if (order.action == Action.PayWithdrawal) _payWithdrawal(order);
        else superseded = _changeSetting(order);
        return abi.encode(superseded);
    }

    /// @dev The vault sends no request of its own; the token takes a withdrawal's acknowledgement.
    // solhint-disable-next-line no-empty-blocks
    function _onAck(uint256, bool, bytes calldata) internal override {}

    function _release(Order memory order) private {
        uint64 earlier = releasedByOrder[order.nonce];
        if (earlier == order.id) return;
        require(earlier == 0, VaultNonceUsed(order.nonce, earlier));
        _checkAccount(order.account);

        releasedByOrder[order.nonce] = order.id;
        emit Released(order.nonce, order.account, order.amount);
        asset.safeTransfer(order.account, order.amount);
    }

    function _payWithdrawal(Order memory order) private {
        if (withdrawalOf[order.nonce].paidByOrder == order.id) return;
        Withdrawal storage withdrawal = _openWithdrawal(order.nonce);
        require(withdrawal.account == order.account, VaultWithdrawalNotOpen(order.nonce));

        withdrawal.paidByOrder = order.id;
        emit WithdrawalPaid(order.nonce, order.account, order.amount);
        asset.safeTransfer(order.account, order.amount);
    }

    /// @dev The hub numbers its orders as they are placed, so the highest id is the newest value.
    function _changeSetting(Order memory order) private returns (bool superseded) {
        uint64 newest = setByOrder[order.action];
        if (order.id <= newest) return order.id < newest;

        setByOrder[order.action] = order.id;
        if (order.action == Action.SetRefundWallet) _setRefundWallet(order.account);
        else if (order.action == Action.SetGasFee) _setGasFee(order.amount);
        else if (order.action == Action.SetServiceFeeCollector) _setServiceFeeCollector(order.account);
        else _setServiceFee(order.amount);
    }

    function _openWithdrawal(uint256 nonce) private view returns (Withdrawal storage withdrawal) {
        withdrawal = withdrawalOf[nonce];
        require(
            withdrawal.account != address(0) && withdrawal.paidByOrder == 0 && !withdrawal.reclaimed,
            VaultWithdrawalNotOpen(nonce)
        );
    }

    function _sendFee() private view returns (uint256) {
        return ISendFee(token.gatewayContract()).iSendDefaultFee();
    }
}
