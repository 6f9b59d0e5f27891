// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {XERC20} from "../../contracts/token/XERC20.sol";
import {LooseGateway} from "../dapp/LooseGateway.sol";
import {Test} from "../support/Test.sol";
import {Fault, FaultyXERC20} from "./FaultyXERC20.sol";
import {TokenNetwork} from "./TokenNetwork.sol";

/// @notice Shows that the invariants notice each kind of fault.
contract PlantedFaultsTest is Test {
    function testNoFaultIsFoundWhereNoneIsPlanted() public {
        vm.assertEq(_search(Fault.None, 1), "");
    }

    function testCatchesAMissingRefund() public {
        vm.assertEq(_search(Fault.NoRefund, 20), "supply is conserved");
    }

    function testCatchesASecondRefund() public {
        vm.assertEq(_search(Fault.RefundsAgain, 20), "supply is conserved");
    }

    function testCatchesARefundToTheWrongAccount() public {
        vm.assertEq(_search(Fault.RefundsTheOwner, 20), "tokens reach their owner");
    }

    function testCatchesAPauseThatBlocksRefunds() public {
        vm.assertEq(_search(Fault.PauseBlocksRefunds, 20), "refunds never revert");
    }

    function testCatchesAMintToTheOwner() public {
        vm.assertEq(_search(Fault.MintsToTheOwner, 20), "tokens reach their owner");
    }

    function testCatchesRecordsThatIgnoreTheGateway() public {
        vm.assertGt(bytes(_search(Fault.ForgetsTheGateway, 20)).length, 0);
    }

    function testCatchesTrustInAHandlerWithoutCode() public {
        vm.assertEq(_search(Fault.BelievesEmptySuccess, 20), "supply is conserved");
    }

    function testCatchesASkippedRateLimit() public {
        vm.assertEq(_search(Fault.SkipsTheInboundLimit, 20), "rate limits hold");
    }

    /// @dev Walks as long as the fuzzer does, on fresh networks, until an invariant breaks.
    function _search(Fault fault, uint256 runs) private returns (string memory broken) {
        for (uint256 run = 0; run < runs && bytes(broken).length == 0; ++run) {
            TokenNetwork network = new TokenNetwork();
            network.start(_faulty(fault, network), _faulty(fault, network));
            for (uint256 i = 0; i < 144; ++i) network.step(run * 1000 + i);
            network.drain();
            broken = network.brokenInvariant();
        }
    }

    function _faulty(Fault fault, TokenNetwork network) private returns (XERC20) {
        return new FaultyXERC20(fault, address(new LooseGateway()), address(network));
    }
}
