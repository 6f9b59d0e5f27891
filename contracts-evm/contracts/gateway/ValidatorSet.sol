// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {Utils} from "@routerprotocol/evm-gateway-contracts/contracts/Utils.sol";

/// @notice Weighted validators who sign for this contract on this chain, and choose their own successors.
abstract contract ValidatorSet {
    /// @dev A pause is copied into each member's slot, which a delivery reads anyway.
    struct Member {
        uint64 power;
        bool suspended;
    }

    /// @notice Signed power must be strictly above this: 65% of 2^32, as on Router's Gateway.
    uint256 public constant POWER_THRESHOLD = Utils.CONSTANT_POWER_THRESHOLD;

    uint256 private constant MAX_TOTAL_POWER = 2 ** 32;
    uint256 private constant MAX_VALIDATORS = 64;
    /// @dev Keeps one mistaken rotation from using up the nonces.
    uint256 private constant MAX_NONCE_STEP = 1_000_000;
    uint256 private constant SIGNATURE_BYTES = 65;

    Utils.ValsetArgs private _valset;
    mapping(address validator => Member) private _members;

    event ValsetUpdated(uint256 indexed valsetNonce, address[] validators, uint64[] powers);

    /// @notice A set needs 1 to 64 validators, and a power for each.
    error ValsetMalformed(uint256 validators, uint256 powers);
    /// @notice The validator is the zero address, is listed twice, or has no power.
    error ValsetInvalidValidator(address validator);
    /// @notice Powers must add up to more than the threshold and at most 2^32.
    error ValsetInvalidTotalPower(uint256 totalPower);
    /// @notice The nonce must rise, by at most 1,000,000.
    error ValsetInvalidNonce(uint256 nonce, uint256 currentNonce);
    error SignaturesMalformed(uint256 length);
    /// @notice Signatures go in rising order of their signers' addresses, so that none counts twice.
    error SignerOutOfOrder(address signer);
    /// @notice The signer has left the set, or signed something else.
    error SignerUnknown(address signer);
    error SignedPowerTooLow(uint256 power, uint256 threshold);

    constructor(Utils.ValsetArgs memory initial) {
        _install(initial, false);
    }

    /// @notice Replaces the set at once. It works during a pause, so a leaked key can go before traffic resumes.
    /// @param signatures The current set's, over `next`.
    function updateValset(Utils.ValsetArgs calldata next, bytes calldata signatures) external {
        uint256 current = _valset.valsetNonce;
        if (next.valsetNonce <= current || next.valsetNonce - current > MAX_NONCE_STEP) {
            revert ValsetInvalidNonce(next.valsetNonce, current);
        }
        bool suspended = _requireQuorum("trestle.valset.v1", keccak256(abi.encode(next)), signatures);

        address[] memory leaving = _valset.validators;
        for (uint256 i = 0; i < leaving.length; ++i) delete _members[leaving[i]];
        _install(next, suspended);
    }

    /// @notice The current validators, their powers and the set's nonce.
    function valset() external view returns (Utils.ValsetArgs memory) {
        return _valset;
    }

    function _setSuspended(bool suspended) internal {
        address[] memory validators = _valset.validators;
        for (uint256 i = 0; i < validators.length; ++i) _members[validators[i]].suspended = suspended;
    }

    /// @param kind Keeps a signature for one kind of content from passing for another.
    /// @param signatures 65 bytes each (r, s, v), with low s, over the EIP-191 form of the bound hash.
    /// @return suspended What `_setSuspended` was last given.
    function _requireQuorum(
        bytes32 kind,
        bytes32 contentHash,
        bytes calldata signatures
    ) internal view returns (bool suspended) {
        if (signatures.length % SIGNATURE_BYTES != 0) revert SignaturesMalformed(signatures.length);
        bytes32 digest = MessageHashUtils.toEthSignedMessageHash(
            keccak256(abi.encode(kind, block.chainid, address(this), contentHash))
        );

        uint256 signedPower = 0;
        address previous = address(0);
        // Offsets stay within calldata, and the powers of distinct members add up to 2^32 at most.
        unchecked {
            for (uint256 start = 0; start < signatures.length; start += SIGNATURE_BYTES) {
                address signer = ECDSA.recoverCalldata(digest, signatures[start:start + SIGNATURE_BYTES]);
                Member storage member = _members[signer];
                uint256 power;
                (power, suspended) = (member.power, member.suspended);
                if (power == 0) revert SignerUnknown(signer);
                if (signer <= previous) revert SignerOutOfOrder(signer);

                signedPower += power;
                if (signedPower > POWER_THRESHOLD) return suspended;
                previous = signer;
            }
        }
        revert SignedPowerTooLow(signedPower, POWER_THRESHOLD);
    }

    function _install(Utils.ValsetArgs memory next, bool suspended) private {
        uint256 count = next.validators.length;
        if (count == 0 || count > MAX_VALIDATORS || count != next.powers.length) {
            revert ValsetMalformed(count, next.powers.length);
        }

        uint256 totalPower = 0;
        for (uint256 i = 0; i < count; ++i) {
            address validator = next.validators[i];
            if (validator == address(0) || _members[validator].power != 0 || next.powers[i] == 0) {
                revert ValsetInvalidValidator(validator);
            }
            _members[validator] = Member(next.powers[i], suspended);
            totalPower += next.powers[i];
        }
        if (totalPower <= POWER_THRESHOLD || totalPower > MAX_TOTAL_POWER) revert ValsetInvalidTotalPower(totalPower);

        _valset = next;
        emit ValsetUpdated(next.valsetNonce, next.validators, next.powers);
    }
}
