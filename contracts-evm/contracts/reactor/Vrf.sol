// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @notice A verifiable random function on secp256k1: a key and a seed have exactly one output, which only the
/// key's holder can work out.
/// @dev The output is the hash of Γ = k·H, where H is the seed hashed to the curve. The proof shows that Γ and the
/// public key K = k·G share k (Chaum-Pedersen). It has the shape of RFC 9381 but not its encodings: `ecrecover` does
/// the multiplications, and the prover supplies what would take a root or a division.
library Vrf {
    struct Point {
        uint256 x;
        uint256 y;
    }

    struct Proof {
        uint256 gammaX;
        bool gammaIsOdd;
        uint256 challenge;
        uint256 response;
        /// @dev challenge·Γ and response·H, and the slope of the line through them.
        Point scaledGamma;
        Point scaledHash;
        uint256 slope;
        /// @dev For each candidate x before H's, a square root of -(x³ + 7). As -1 is no square, x is off the curve.
        uint256[] misses;
    }

    uint256 private constant P = 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFEFFFFFC2F;
    uint256 private constant N = 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFEBAAEDCE6AF48A03BBFD25E8CD0364141;
    bytes32 private constant DOMAIN = keccak256("trestle.vrf.v1");

    error VrfInvalidProof();

    /// @notice Whether `key` is the x of a point. The public key is the one of the two whose y is even.
    function isKey(bytes32 key) internal pure returns (bool) {
        return _combine(1, uint256(key), false, 0) != address(0);
    }

    /// @notice The output for `seed`. Reverts unless the proof holds.
    function verify(bytes32 key, bytes32 seed, Proof memory proof) internal pure returns (bytes32 output) {
        uint256 hashX = _hashToCurve(key, seed, proof.misses);
        require(
            _combine(proof.challenge, proof.gammaX, proof.gammaIsOdd, 0) == _addressOf(proof.scaledGamma) &&
                _combine(proof.response, hashX, false, 0) == _addressOf(proof.scaledHash),
            VrfInvalidProof()
        );

        address u = _combine(proof.challenge, uint256(key), false, proof.response);
        Point memory v = _add(proof.scaledGamma, proof.scaledHash, proof.slope);
        bytes32 transcript = keccak256(abi.encode(DOMAIN, key, hashX, proof.gammaX, proof.gammaIsOdd, u, v));
        require(u != address(0) && proof.challenge == uint256(transcript) % N, VrfInvalidProof());
        return keccak256(abi.encode(DOMAIN, proof.gammaX, proof.gammaIsOdd));
    }

    /// @dev The first candidate that is not shown to miss. If it misses too, nothing can be recovered from it.
    function _hashToCurve(bytes32 key, bytes32 seed, uint256[] memory misses) private pure returns (uint256 x) {
        x = uint256(keccak256(abi.encode(DOMAIN, key, seed, 0)));
        for (uint256 i = 0; i < misses.length; ++i) {
            uint256 ySquared = addmod(mulmod(mulmod(x, x, P), x, P), 7, P);
            require(addmod(mulmod(misses[i], misses[i], P), ySquared, P) == 0, VrfInvalidProof());
            x = uint256(keccak256(abi.encode(DOMAIN, key, seed, i + 1)));
        }
    }

    /// @dev The address of a·R + b·G, where R has this x; zero if there is no such point.
    /// Recovery gives (s·R - hash·G) / x.
    function _combine(uint256 a, uint256 x, bool isOdd, uint256 b) private pure returns (address) {
        uint256 hash = (N - mulmod(b, x, N)) % N;
        return ecrecover(bytes32(hash), isOdd ? 28 : 27, bytes32(x), bytes32(mulmod(a, x, N)));
    }

    function _add(Point memory a, Point memory b, uint256 slope) private pure returns (Point memory sum) {
        require(a.x != b.x && mulmod(slope, _minus(b.x, a.x), P) == _minus(b.y, a.y), VrfInvalidProof());
        sum.x = _minus(_minus(mulmod(slope, slope, P), a.x), b.x);
        sum.y = _minus(mulmod(slope, _minus(a.x, sum.x), P), a.y);
    }

    function _minus(uint256 a, uint256 b) private pure returns (uint256) {
        return addmod(a, P - b, P);
    }

    function _addressOf(Point memory point) private pure returns (address) {
        return address(uint160(uint256(keccak256(abi.encode(point)))));
    }
}
