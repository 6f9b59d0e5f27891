// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Test} from "../support/Test.sol";
import {GatewayWorld} from "./GatewayWorld.t.sol";

contract GatewayInvariantsTest is Test {
    struct FuzzSelector {
        address target;
        bytes4[] selectors;
    }

    GatewayWorld private world = new GatewayWorld();

    function setUp() external {
        world.setUp();
        targetContract(address(world));
    }

    /// @notice Read by the invariant runner, which calls only these functions.
    function targetSelectors() external view returns (FuzzSelector[] memory targets) {
        bytes4[] memory steps = new bytes4[](5);
        (steps[0], steps[1]) = (world.sendOne.selector, world.misbehave.selector);
        (steps[2], steps[3], steps[4]) = (world.submitRequest.selector, world.submitAck.selector, world.retry.selector);
        targets = new FuzzSelector[](1);
        targets[0] = FuzzSelector(address(world), steps);
    }

    function invariantTokensAreConservedAndEverythingHappensOnce() external view {
        world.check();
    }
}
