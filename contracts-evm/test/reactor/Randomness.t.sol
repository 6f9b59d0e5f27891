// SPDX-License-Identifier: MIT
// solhint-disable func-name-mixedcase
pragma solidity ^0.8.27;

import {Envelope} from "../../contracts/reactor/Envelope.sol";
import {ReactorExample} from "../../contracts/reactor/ReactorExample.sol";
import {Vrf} from "../../contracts/reactor/Vrf.sol";
import {ReactorFixture} from "./ReactorFixture.sol";

/// @dev The proof is the validators' prover's for the secret key 2. The output was worked out apart from it, with ethers.
contract ReactorRandomnessTest is ReactorFixture {
    address private constant DESTINATION = address(0xbeef);
    bytes32 private constant OUTPUT = 0x778c9afd8f9055f4d3ede05e9a880dc2ce871ef89f21a95932b32482d24e4895;

    function setUp() public override {
        super.setUp();
        reactor.setRandomnessKey(KEY);
    }

    function test_aTrueProofDeliversItsNumbers() public {
        vm.etch(DESTINATION, address(inbox).code);
        deliver(_request(), abi.encode(_proof()));

        bytes32[] memory numbers = new bytes32[](2);
        (numbers[0], numbers[1]) = (keccak256(abi.encode(OUTPUT, 0)), keccak256(abi.encode(OUTPUT, 1)));
        vm.assertEq(ReactorExample(DESTINATION).received(idOf(_request())).payload, abi.encode(numbers));
    }

    function testFuzz_aProofWithAnyBitChangedIsRefused(uint256 bit) public {
        bytes memory proof = abi.encode(_proof());
        bit = bound(bit, 0, proof.length * 8 - 1);
        proof[bit / 8] ^= bytes1(uint8(1 << (bit % 8)));
        vm.expectRevert();
        deliver(_request(), proof);
    }

    function test_theProverCannotPassOverACandidateOrStopBeforeOne() public {
        Vrf.Proof memory proof = _proof();
        proof.misses[1] = 1;
        _refuses(_request(), proof);
        proof.misses = new uint256[](0);
        _refuses(_request(), proof);
    }

    function test_theProverCannotChooseTheOtherRootOfGammaOrAnotherSlope() public {
        Vrf.Proof memory proof = _proof();
        proof.gammaIsOdd = !proof.gammaIsOdd;
        _refuses(_request(), proof);
        proof = _proof();
        proof.slope += 1;
        _refuses(_request(), proof);
    }

    function test_aProofFitsOneMessageOnly() public {
        Envelope memory other = _request();
        other.salt = 0;
        _refuses(other, _proof());
        other = _request();
        other.payload = abi.encode(3);
        _refuses(other, _proof());
    }

    function _refuses(Envelope memory envelope, Vrf.Proof memory proof) private {
        vm.expectRevert(Vrf.VrfInvalidProof.selector);
        deliver(envelope, abi.encode(proof));
    }

    function _request() private pure returns (Envelope memory) {
        return envelopeTo(DESTINATION, RANDOM, abi.encode(2));
    }

    function _proof() private pure returns (Vrf.Proof memory proof) {
        proof.gammaX = 0x41e46b00f82da0d5887257677d0b28704e880ef135334caecb7a60af9af0e2b5;
        proof.gammaIsOdd = false;
        proof.challenge = 0x98b2fac4bbf07580b4c54837b8c40188702e065ceb6a6b6371b1822efa44fa13;
        proof.response = 0x6f418753a29b9c4d9ba2ece3133796b25499ee94ae946178a7b88e0917da6d9a;
        proof.scaledGamma.x = 0x4129813a6e8a138476e0ba998761f5c7266f3514ad115ac87959dc310feb76bf;
        proof.scaledGamma.y = 0xcb2728747db9d11e42c8db609d4b76897664b81ec2fdc2becad98b30e11ae25d;
        proof.scaledHash.x = 0xd3fe46eba1571d7dea4f25a7b65321e695e91247150544287adf4d4ef8aa3642;
        proof.scaledHash.y = 0x18244e96a3a2724f8d90cda341bf69bc585ed4f0f56cce75ace46c2e837c368c;
        proof.slope = 0xb0a85183fac29b19d13580744aaa5be556871ef16c343557893ad3eb82a1b72d;
        proof.misses = new uint256[](2);
        proof.misses[0] = 0xe63df63d2863cba420c32d9a0d92c0be3d9fcacc4e8875f706d012ce1eeeea29;
        proof.misses[1] = 0xdee87ded34522179393200338efac224b0c1df2bbf4f103dbfbd22249180b50d;
    }
}
