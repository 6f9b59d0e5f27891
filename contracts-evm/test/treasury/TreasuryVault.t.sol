// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";

import {ITrestleDapp} from "../../contracts/dapp/ITrestleDapp.sol";
import {PlainToken} from "../../contracts/examples/PlainToken.sol";
import {XERC20} from "../../contracts/token/XERC20.sol";
import {TreasuryVault} from "../../contracts/treasury/TreasuryVault.sol";
import {VaultFees} from "../../contracts/treasury/VaultFees.sol";
import {Test} from "../support/Test.sol";
import {AwkwardToken} from "../token/AwkwardToken.sol";
import {Pool} from "./Pool.sol";
import {RedeemingVault} from "./RedeemingVault.sol";

/// @dev The test is the gateway of the vault and of its token, and plays the hub.
contract TreasuryVaultTest is Test {
    string private constant MASSA = "massa:77";
    string private constant HUB = "AS12h9vwhQSyHQicHNy1cSCzpLKGK8bsZzryA32QFwpTwvhZ6x2tA";
    string private constant OTHER = "AS12U4TZfNK7qoLyEERBBRDMu8nm5MKoRzPXDXans4v9wdATZedz9";
    uint256 private constant GAS_FEE = 100;

    // solhint-disable-next-line const-name-snakecase
    uint256 public constant iSendDefaultFee = 7;

    address private ada = makeAddr("ada");
    address private bob = makeAddr("bob");
    address private wallet = makeAddr("wallet");
    address private collector = makeAddr("collector");
    VaultFees.Fees private fees = VaultFees.Fees(wallet, GAS_FEE, collector, 0.01e18);

    AwkwardToken private asset = new AwkwardToken();
    XERC20 private token;
    TreasuryVault private vault;
    uint256 private lastRequestId;
    bytes4 private reentryError;

    function setUp() external {
        token = XERC20(deploy("XERC20", abi.encode("Gold", "GLD", 18, 0, this, this)));
        vault = _newVault(address(asset));
        _bind(vault);
        token.setContractOnChain(MASSA, OTHER);
        asset.mint(address(vault), 1000);
        asset.mint(ada, 1e30);
        token.mint(ada, 100);
        vm.deal(ada, 1e18);
        vm.startPrank(ada);
        asset.approve(address(vault), type(uint256).max);
        token.approve(address(vault), type(uint256).max);
        vm.stopPrank();
    }

    /// @dev Takes back excess value, and tries to deposit again while doing so.
    receive() external payable {
        try vault.deposit{value: GAS_FEE}(100, 0, "") {
            reentryError = 0;
        } catch (bytes memory reason) {
            reentryError = bytes4(reason);
        }
    }

    function iSend(
        uint256,
        uint256,
        string calldata,
        string calldata,
        bytes calldata,
        bytes calldata
    ) external payable returns (uint256) {
        vm.assertEq(msg.value, iSendDefaultFee);
        return ++lastRequestId;
    }

    function testFuzzADepositIsSplitExactlyAndExcessValueReturns(uint256 amount, uint256 value) external {
        amount = bound(amount, 1, 1e30);
        vm.expectEmit();
        emit TreasuryVault.Deposited(0, ada, amount - amount / 100, amount / 100);
        vm.prank(ada);
        vault.deposit{value: bound(value, GAS_FEE, 1e18)}(amount, amount - amount / 100, "");

        vm.assertEq(asset.balanceOf(collector), amount / 100);
        vm.assertEq(vault.reserve(), 1000 + amount - amount / 100);
        vm.assertEq(wallet.balance, GAS_FEE);
        vm.assertEq(ada.balance, 1e18 - GAS_FEE);
        vm.assertEq(vault.depositCount(), 1);
    }

    function testADepositCountsWhatArrivedAndKeepsToItsMinimum() external {
        asset.setHabit(AwkwardToken.Habit.TakesFee);
        vm.startPrank(ada);
        vm.expectRevert(abi.encodeWithSelector(TreasuryVault.VaultCreditTooLow.selector, 49, 50));
        vault.deposit{value: GAS_FEE}(50, 50, "");
        vm.expectRevert(abi.encodeWithSelector(TreasuryVault.VaultCreditTooLow.selector, 0, 0));
        vault.deposit{value: GAS_FEE}(1, 0, "");
    }

    function testADepositCannotBeMadeInsideAnother() external {
        asset.mint(address(this), 200);
        asset.approve(address(vault), 200);
        vault.deposit{value: 2 * GAS_FEE}(100, 0, "");
        vm.assertEq(bytes32(reentryError), ReentrancyGuard.ReentrancyGuardReentrantCall.selector);
    }

    function testAnOverriddenHookPaysTheFeeOnWhatItRedeemed() external {
        PlainToken dollar = PlainToken(deploy("PlainToken", abi.encode("Dollar", "USD", 6, 3001, ada)));
        Pool pool = new Pool(dollar);
        RedeemingVault redeeming = new RedeemingVault(pool, address(token), fees, address(this));
        _bind(redeeming);
        vm.startPrank(ada);
        dollar.approve(address(pool), 1000);
        pool.deposit(1000, ada);
        dollar.transfer(address(pool), 2001); // Interest: 500 shares are now worth 1499.
        pool.approve(address(redeeming), 500);

        redeeming.deposit{value: GAS_FEE}(500, 1485, "");
        vm.assertEq(dollar.balanceOf(collector), 14);
        vm.assertEq(redeeming.reserve(), 1485);
        vm.assertEq(pool.balanceOf(ada), 500);
        vm.assertEq(pool.decimals(), 6);
    }

    function testTooLittleValueIsRefused() external {
        vm.startPrank(ada);
        vm.expectRevert(abi.encodeWithSelector(VaultFees.VaultValueTooLow.selector, 99, 100));
        vault.deposit{value: 99}(100, 0, "");
        vm.assertEq(vault.withdrawalFee(), 107);
        vm.expectRevert(abi.encodeWithSelector(VaultFees.VaultValueTooLow.selector, 106, 107));
        vault.withdraw{value: 106}(1);
    }

    function testAWithdrawalIsPaidOnceAndOnlyToItsAccount() external {
        _withdraw(40);
        vm.assertEq(token.totalSupply(), 60);
        vm.assertEq(ada.balance, 1e18 - 107);
        vm.assertEq(address(vault).balance, 0);
        vm.expectPartialRevert(TreasuryVault.VaultWithdrawalNotOpen.selector);
        _order(TreasuryVault.Action.PayWithdrawal, 1, 0, bob, 80);
        vm.expectPartialRevert(TreasuryVault.VaultWithdrawalNotOpen.selector);
        _order(TreasuryVault.Action.PayWithdrawal, 1, 1, ada, 80);

        _order(TreasuryVault.Action.PayWithdrawal, 1, 0, ada, 80);
        _order(TreasuryVault.Action.PayWithdrawal, 1, 0, ada, 80);
        vm.expectPartialRevert(TreasuryVault.VaultWithdrawalNotOpen.selector);
        _order(TreasuryVault.Action.PayWithdrawal, 2, 0, ada, 80);
        vm.assertEq(vault.reserve(), 920);

        token.iAck(1, false, "");
        vm.expectPartialRevert(TreasuryVault.VaultWithdrawalNotOpen.selector);
        vault.reclaim(0);
    }

    function testARefundedWithdrawalIsReclaimedOnceEvenWhilePaused() external {
        _withdraw(40);
        _withdraw(50);
        token.iAck(2, false, "");
        vault.pause();
        vm.expectPartialRevert(TreasuryVault.VaultWithdrawalNotRefunded.selector);
        vault.reclaim(0);
        vault.reclaim(1);
        vm.assertEq(token.balanceOf(ada), 60);

        vault.unpause();
        vm.expectPartialRevert(TreasuryVault.VaultWithdrawalNotOpen.selector);
        vault.reclaim(1);
        vm.expectPartialRevert(TreasuryVault.VaultWithdrawalNotOpen.selector);
        _order(TreasuryVault.Action.PayWithdrawal, 1, 1, ada, 80);
    }

    function testANoncePaysOnceAndARefusedPaymentLeavesItFree() external {
        asset.setHabit(AwkwardToken.Habit.Reverts);
        vm.expectRevert(AwkwardToken.Blocked.selector);
        _order(TreasuryVault.Action.Release, 1, 9, bob, 70);
        asset.setHabit(AwkwardToken.Habit.None);

        _order(TreasuryVault.Action.Release, 1, 9, bob, 70);
        _order(TreasuryVault.Action.Release, 1, 9, bob, 70);
        vm.expectRevert(abi.encodeWithSelector(TreasuryVault.VaultNonceUsed.selector, 9, 1));
        _order(TreasuryVault.Action.Release, 2, 9, bob, 70);
        vm.assertEq(asset.balanceOf(bob), 70);
    }

    function testFuzzEachSettingEndsAtItsNewestOrder(uint8[12] calldata arrivals) external {
        uint64[4] memory newest;
        for (uint256 i; i < arrivals.length + 4; ++i) {
            // Order `id` sets setting `id % 4` to a value made of `id`. The last four reach every setting.
            uint64 id = uint64(i < arrivals.length ? 1 + (arrivals[i] % 16) : i - arrivals.length + 1);
            bool superseded = _order(TreasuryVault.Action(2 + (id % 4)), id, 0, address(uint160(id)), id);
            vm.assertEq(superseded, id < newest[id % 4]);
            if (!superseded) newest[id % 4] = id;
        }
        vm.assertEq(uint160(vault.refundWallet()), newest[0]);
        vm.assertEq(vault.gasFee(), newest[1]);
        vm.assertEq(uint160(vault.serviceFeeCollector()), newest[2]);
        vm.assertEq(vault.serviceFee(), newest[3]);
    }

    function testOrdersThatWouldLoseMoneyFail() external {
        vm.expectPartialRevert(VaultFees.VaultServiceFeeTooHigh.selector);
        _order(TreasuryVault.Action.SetServiceFee, 1, 0, address(0), 1e18);
        vm.expectPartialRevert(VaultFees.VaultInvalidAccount.selector);
        _order(TreasuryVault.Action.SetRefundWallet, 1, 0, address(0), 0);
        vm.expectPartialRevert(VaultFees.VaultInvalidAccount.selector);
        _order(TreasuryVault.Action.Release, 1, 0, address(vault), 1);
        vm.expectPartialRevert(TreasuryVault.VaultUnknownFormat.selector);
        vault.iReceive(HUB, abi.encode(2, 0, 1, 0, bob, 1), MASSA);
    }

    function testOnlyTheBoundHubIsObeyedWhateverPeersAreEnrolled() external {
        bytes memory release = abi.encode(1, 0, 1, 0, bob, 1);
        vault.setContractOnChain("massa:78", HUB);
        vm.expectPartialRevert(TreasuryVault.VaultNotHub.selector);
        vault.iReceive(HUB, release, "massa:78");

        vault.setContractOnChain(MASSA, OTHER);
        vm.expectPartialRevert(TreasuryVault.VaultNotHub.selector);
        vault.iReceive(OTHER, release, MASSA);
        vm.expectRevert(TreasuryVault.VaultAlreadyBound.selector);
        vault.bindHub(MASSA);
    }

    function testOnlyTheOwnerBindsAndOnlyToAnEnrolledMassaPeer() external {
        TreasuryVault unbound = _newVault(address(asset));
        vm.expectPartialRevert(TreasuryVault.VaultNotHub.selector);
        unbound.bindHub(MASSA);
        unbound.setContractOnChain("2", "0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed");
        vm.expectPartialRevert(TreasuryVault.VaultNotHub.selector);
        unbound.bindHub("2");
        vm.prank(ada);
        vm.expectPartialRevert(Ownable.OwnableUnauthorizedAccount.selector);
        unbound.bindHub(MASSA);
    }

    function testAVaultTakesNothingWhileUnboundOrPaused() external {
        TreasuryVault unbound = _newVault(address(asset));
        vm.expectRevert(TreasuryVault.VaultNotBound.selector);
        unbound.deposit(1, 0, "");
        vault.pause();
        vm.expectRevert(ITrestleDapp.DappPaused.selector);
        vault.withdraw(1);
    }

    function testTheReserveCannotBeTheTreasurysToken() external {
        vm.expectPartialRevert(TreasuryVault.VaultInvalidTokens.selector);
        this.deployVault(address(token));
    }

    function deployVault(address reserveAsset) external returns (TreasuryVault) {
        return _newVault(reserveAsset);
    }

    function _newVault(address reserveAsset) private returns (TreasuryVault) {
        return TreasuryVault(deploy("TreasuryVault", abi.encode(reserveAsset, token, fees, this, this)));
    }

    function _bind(TreasuryVault target) private {
        target.setContractOnChain(MASSA, HUB);
        target.bindHub(MASSA);
    }

    function _withdraw(uint256 amount) private {
        vm.prank(ada);
        vault.withdraw{value: 5000}(amount);
    }

    function _order(
        TreasuryVault.Action action,
        uint64 id,
        uint256 nonce,
        address account,
        uint256 amount
    ) private returns (bool superseded) {
        bytes memory result = vault.iReceive(HUB, abi.encode(1, action, id, nonce, account, amount), MASSA);
        // After an expected revert the result is empty.
        return result.length == 32 && abi.decode(result, (bool));
    }
}
