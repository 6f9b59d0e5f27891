// SPDX-License-Identifier: MIT
// The fuzzer finds its target only among the contracts of test files.
// solhint-disable one-contract-per-file
pragma solidity ^0.8.27;

import {XERC20} from "../../contracts/token/XERC20.sol";
import {LooseGateway} from "../dapp/LooseGateway.sol";
import {Test} from "../support/Test.sol";
import {TokenNetwork} from "./TokenNetwork.sol";

/// @dev Shows the fuzzer `step` alone. Each call takes several, since the fuzzer's own are slow.
contract Walker {
    TokenNetwork public immutable network = new TokenNetwork();
    uint256 private _steps;

    function walk(uint256 seed) external {
        for (uint256 i = 0; i < 3; ++i) network.step(uint256(keccak256(abi.encode(seed, ++_steps))));
    }
}

contract XERC20InvariantTest is Test {
    Walker private walker = new Walker();
    TokenNetwork private network = walker.network();

    function setUp() public {
        network.start(_token(), _token());
        targetContract(address(walker));
    }

    function invariantEveryInvariantHolds() public view {
        vm.assertEq(network.brokenInvariant(), "");
    }

    /// @dev Runs at the end of each sequence.
    function afterInvariant() public {
        network.drain();
        vm.assertEq(network.brokenInvariant(), "");
    }

    function _token() private returns (XERC20) {
        return
            XERC20(deploy("XERC20", abi.encode("Token", "TOK", 6, 0, address(new LooseGateway()), address(network))));
    }
}
