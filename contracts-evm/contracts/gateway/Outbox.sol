// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ShortString, ShortStrings} from "@openzeppelin/contracts/utils/ShortStrings.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {IGateway} from "@routerprotocol/evm-gateway-contracts/contracts/IGateway.sol";

import {AbiHead, AbiWriter} from "../libraries/AbiWriter.sol";
import {IVault} from "./IVault.sol";

/// @notice The sending half of `TrestleGateway` and its owner's settings, under Router's names and events.
abstract contract Outbox is IGateway, Ownable2Step {
    uint256 private constant MAX_CHAIN_ID_BYTES = 64;
    uint256 private constant MAX_ADDRESS_BYTES = 128;
    uint256 private constant MIN_METADATA_BYTES = 50;
    uint256 private constant MAX_METADATA_BYTES = 178;
    uint256 private constant MAX_PACKET_BYTES = 16_384;

    /// @notice The first id that this gateway gave out, or will.
    uint48 public immutable firstRequestId;
    ShortString private immutable _chainId;

    // The next three share one slot, the only one that a send touches. `Pausable`'s flag would not be in it.
    /// @notice The quote: what `iSend` and `setDappMetadata` cost, in wei.
    uint128 public iSendDefaultFee;
    /// @notice The id that the next request gets.
    uint48 public nextRequestId;
    /// @notice Whether the owner has stopped all traffic.
    bool public paused;
    /// @notice Burns and mints `routeAmount`. Zero until the owner sets one.
    IVault public vault;

    event ISendEvent(
        uint256 version,
        uint256 routeAmount,
        uint256 indexed eventNonce,
        address requestSender,
        string srcChainId,
        string destChainId,
        string routeRecipient,
        bytes requestMetadata,
        bytes requestPacket
    );
    event SetDappMetadataEvent(uint256 indexed eventNonce, address dappAddress, string chainId, string feePayerAddress);
    event SetVaultEvent(address vaultAddress);
    event Paused(address account);
    event Unpaused(address account);
    event SendFeeSet(uint256 feeWei);
    event FeesWithdrawn(address indexed recipient, uint256 amountWei);

    error GatewayPaused();
    error GatewayFeeTooLow(uint256 paidWei, uint256 feeWei);
    error GatewayInvalidLength(string argument, uint256 length, uint256 min, uint256 max);
    /// @notice `routeAmount` needs a vault, and a vault must be a contract.
    error GatewayNoVault();
    error GatewayZeroRecipient();
    /// @notice Ids start at 1 or above, so that 0 can mean "no request".
    error GatewayZeroFirstRequestId();

    modifier whenNotPaused() {
        if (paused) revert GatewayPaused();
        _;
    }

    constructor(uint48 firstId) {
        if (firstId == 0) revert GatewayZeroFirstRequestId();
        firstRequestId = firstId;
        nextRequestId = firstId;
        _chainId = ShortStrings.toShortString(Strings.toString(block.chainid));
    }

    /// @notice Sends a request. As on Router's Gateway, value above the fee is kept.
    /// @param routeAmount Burned from the caller, who must have approved the vault.
    /// @param requestMetadata See `RequestMetadata`.
    /// @param requestPacket `abi.encode(string handler, bytes payload)`, at most 16,384 bytes.
    /// @return requestId What the caller's `iAck` is given.
    function iSend(
        uint256 version,
        uint256 routeAmount,
        string calldata routeRecipient,
        string calldata destChainId,
        bytes calldata requestMetadata,
        bytes calldata requestPacket
    ) external payable whenNotPaused returns (uint256 requestId) {
        if (bytes(destChainId).length == 0 || bytes(destChainId).length > MAX_CHAIN_ID_BYTES) {
            revert GatewayInvalidLength("destChainId", bytes(destChainId).length, 1, MAX_CHAIN_ID_BYTES);
        }
        if (requestMetadata.length < MIN_METADATA_BYTES || requestMetadata.length > MAX_METADATA_BYTES) {
            revert GatewayInvalidLength(
                "requestMetadata",
                requestMetadata.length,
                MIN_METADATA_BYTES,
                MAX_METADATA_BYTES
            );
        }
        if (requestPacket.length > MAX_PACKET_BYTES) {
            revert GatewayInvalidLength("requestPacket", requestPacket.length, 0, MAX_PACKET_BYTES);
        }
        if (bytes(routeRecipient).length > MAX_ADDRESS_BYTES) {
            revert GatewayInvalidLength("routeRecipient", bytes(routeRecipient).length, 0, MAX_ADDRESS_BYTES);
        }

        requestId = _takeFeeAndId();
        // This is `emit ISendEvent(...)`, which has too many fields for the compiler to take from calldata.
        AbiHead head = AbiWriter.begin(0, 8);
        head.setString(3, _chainId);
        head.setBytes(4, bytes(destChainId));
        head.setBytes(5, bytes(routeRecipient));
        head.setBytes(6, requestMetadata);
        head.setBytes(7, requestPacket);
        _logSend(version, routeAmount, requestId, head);

        if (routeAmount == 0) return requestId;
        if (bytes(routeRecipient).length == 0) revert GatewayZeroRecipient();
        if (address(vault) == address(0)) revert GatewayNoVault();
        vault.deposit(routeAmount, msg.sender);
    }

    /// @notice Tells couriers who pays for the caller's requests. It stores nothing, and uses up one id.
    function setDappMetadata(string calldata feePayerAddress) external payable returns (uint256 eventNonce) {
        if (bytes(feePayerAddress).length > MAX_ADDRESS_BYTES) {
            revert GatewayInvalidLength("feePayerAddress", bytes(feePayerAddress).length, 0, MAX_ADDRESS_BYTES);
        }

        eventNonce = _takeFeeAndId();
        emit SetDappMetadataEvent(eventNonce, msg.sender, chainId(), feePayerAddress);
    }

    /// @notice Sets the send fee.
    function setBridgeFees(uint128 feeWei) external onlyOwner {
        iSendDefaultFee = feeWei;
        emit SendFeeSet(feeWei);
    }

    /// @notice Pays out every fee collected so far.
    function withdrawFee(address payable recipient) external onlyOwner {
        if (recipient == address(0)) revert GatewayZeroRecipient();

        emit FeesWithdrawn(recipient, address(this).balance);
        Address.sendValue(recipient, address(this).balance);
    }

    /// @notice Sets the vault. Requests in flight are minted by whichever vault is set when they arrive.
    function setVault(address vaultAddress) external onlyOwner {
        if (vaultAddress.code.length == 0) revert GatewayNoVault();
        vault = IVault(vaultAddress);
        emit SetVaultEvent(vaultAddress);
    }

    /// @notice Holds back sends, deliveries and acks. Nothing is lost: all can be submitted again after `unpause`.
    function pause() external onlyOwner {
        _setPaused(true);
        emit Paused(msg.sender);
    }

    /// @notice Ends a pause.
    function unpause() external onlyOwner {
        _setPaused(false);
        emit Unpaused(msg.sender);
    }

    /// @notice The version that dapps pass to `iSend`.
    function currentVersion() external pure returns (uint256) {
        return 1;
    }

    /// @notice Gives up ownership, except during a pause, which nobody could then end.
    function renounceOwnership() public override whenNotPaused {
        super.renounceOwnership();
    }

    /// @notice This chain's id in decimal.
    function chainId() public view returns (string memory) {
        return ShortStrings.toString(_chainId);
    }

    function _setPaused(bool isPaused) internal virtual {
        paused = isPaused;
    }

    function _takeFeeAndId() private returns (uint256) {
        (uint256 feeWei, uint48 id) = (iSendDefaultFee, nextRequestId);
        if (msg.value < feeWei) revert GatewayFeeTooLow(msg.value, feeWei);
        nextRequestId = id + 1;
        return id;
    }

    function _logSend(uint256 version, uint256 routeAmount, uint256 requestId, AbiHead head) private {
        bytes32 topic = ISendEvent.selector;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            mstore(head, version)
            mstore(add(head, 32), routeAmount)
            mstore(add(head, 64), caller())
            log2(head, sub(mload(0x40), head), topic, requestId)
        }
    }
}
