// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Utils} from "@routerprotocol/evm-gateway-contracts/contracts/Utils.sol";

import {Request, Status} from "../../contracts/gateway/GatewayTypes.sol";
import {Outbox} from "../../contracts/gateway/Outbox.sol";
import {ValidatorSet} from "../../contracts/gateway/ValidatorSet.sol";
import {GatewayFixture} from "./GatewayFixture.sol";

contract SignaturesTest is GatewayFixture {
    uint64 private constant THRESHOLD = 2_791_728_742;
    /// @dev The address of key 2 is below that of key 1.
    uint256 private constant LOW_KEY = 2;
    uint256 private constant HIGH_KEY = 1;

    function testAreBoundToTheGatewayTheChainAndTheKind() external {
        Request[] memory items = listOf(request(1));
        bytes memory signatures = signed(items);
        _expectRefusal(
            items,
            sign(VALIDATOR_KEY, "trestle.acks.v1", abi.encode(items)),
            ValidatorSet.SignerUnknown.selector
        );

        vm.chainId(1);
        _expectRefusal(items, signatures, ValidatorSet.SignerUnknown.selector);
        vm.chainId(31337);
        gateway.iReceive(items, signatures);

        gateway = deployGateway(soleValidator(VALIDATOR_KEY, 1), FIRST_ID);
        _expectRefusal(items, signatures, ValidatorSet.SignerUnknown.selector);
    }

    /// @dev The gateway hashes raw calldata, so this covers offsets, lengths and padding as well as the fields.
    function testNoWordOfASignedListCanChange() external {
        Request[] memory items = listOf(request(1));
        bytes memory input = abi.encodeCall(gateway.iReceive, (items, signed(items)));
        uint256 listEnd = 4 + 32 + abi.encode(items).length;

        for (uint256 index = 4 + 31; index < listEnd; index += 16) {
            input[index] ^= 0x20;
            // solhint-disable-next-line avoid-low-level-calls
            (bool accepted, ) = address(gateway).call{gas: 1_000_000}(input);
            vm.assertFalse(accepted);
            input[index] ^= 0x20;
        }
        // solhint-disable-next-line avoid-low-level-calls
        (bool intact, ) = address(gateway).call{gas: 1_000_000}(input);
        vm.assertTrue(intact);
    }

    function testPowerMustExceedTheThresholdAndCountsOnce() external {
        _rotate(_pair(THRESHOLD, 1));
        Request[] memory items = listOf(request(1));
        bytes memory low = sign(LOW_KEY, "trestle.requests.v1", abi.encode(items));
        bytes memory high = sign(HIGH_KEY, "trestle.requests.v1", abi.encode(items));

        _expectRefusal(items, "", ValidatorSet.SignedPowerTooLow.selector);
        _expectRefusal(items, low, ValidatorSet.SignedPowerTooLow.selector);
        _expectRefusal(items, bytes.concat(low, low), ValidatorSet.SignerOutOfOrder.selector);
        _expectRefusal(items, bytes.concat(high, low), ValidatorSet.SignerOutOfOrder.selector);
        _expectRefusal(items, bytes.concat(low, high, hex"00"), ValidatorSet.SignaturesMalformed.selector);
        gateway.iReceive(items, bytes.concat(low, high));
        vm.assertEq(dapp.calls(), 1);
    }

    function testARotationWorksDuringAPauseAndDoesNotEndIt() external {
        gateway.pause();
        Request[] memory items = listOf(request(1));
        _expectRefusal(items, signed(items), Outbox.GatewayPaused.selector);

        _rotate(soleValidator(7, 2));
        bytes memory successor = sign(7, "trestle.requests.v1", abi.encode(items));
        _expectRefusal(items, successor, Outbox.GatewayPaused.selector);

        gateway.unpause();
        _expectRefusal(items, signed(items), ValidatorSet.SignerUnknown.selector);
        assertResult(gateway.iReceive(items, successor)[0], Status.Succeeded, abi.encode(""));
        vm.assertEq(gateway.valset().validators[0], vm.addr(7));
    }

    function testRefusesASetThatCouldNotWork() external {
        _expectBadSet(soleValidator(7, 1), ValidatorSet.ValsetInvalidNonce.selector);
        _expectBadSet(soleValidator(7, 1_000_002), ValidatorSet.ValsetInvalidNonce.selector);
        _expectBadSet(_pair(THRESHOLD - 1, 1), ValidatorSet.ValsetInvalidTotalPower.selector);
        _expectBadSet(_pair(ALL_POWER, 2), ValidatorSet.ValsetInvalidTotalPower.selector);
        _expectBadSet(_pair(ALL_POWER, 0), ValidatorSet.ValsetInvalidValidator.selector);

        Utils.ValsetArgs memory next = _pair(THRESHOLD, 1);
        next.validators[1] = next.validators[0];
        _expectBadSet(next, ValidatorSet.ValsetInvalidValidator.selector);
        next.validators[1] = address(0);
        _expectBadSet(next, ValidatorSet.ValsetInvalidValidator.selector);
        next.powers = new uint64[](1);
        _expectBadSet(next, ValidatorSet.ValsetMalformed.selector);
        _expectBadSet(Utils.ValsetArgs(new address[](65), new uint64[](65), 2), ValidatorSet.ValsetMalformed.selector);
    }

    function _rotate(Utils.ValsetArgs memory next) private {
        gateway.updateValset(next, sign(VALIDATOR_KEY, "trestle.valset.v1", abi.encode(next)));
    }

    function _expectBadSet(Utils.ValsetArgs memory next, bytes4 selector) private {
        bytes memory signatures = sign(VALIDATOR_KEY, "trestle.valset.v1", abi.encode(next));
        vm.expectPartialRevert(selector);
        gateway.updateValset(next, signatures);
    }

    function _expectRefusal(Request[] memory items, bytes memory signatures, bytes4 selector) private {
        vm.expectPartialRevert(selector);
        gateway.iReceive(items, signatures);
    }

    function _pair(uint64 lowPower, uint64 highPower) private pure returns (Utils.ValsetArgs memory valset) {
        valset = Utils.ValsetArgs(new address[](2), new uint64[](2), 2);
        (valset.validators[0], valset.powers[0]) = (vm.addr(LOW_KEY), lowPower);
        (valset.validators[1], valset.powers[1]) = (vm.addr(HIGH_KEY), highPower);
    }
}
