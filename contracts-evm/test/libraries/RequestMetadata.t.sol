// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {RequestMetadata} from "../../contracts/libraries/RequestMetadata.sol";
import {Test} from "../support/Test.sol";

contract RequestMetadataTest is Test {
    function testMatchesTheConstantInRoutersTokenTutorial() external pure {
        vm.assertEq(
            RequestMetadata.getRequestMetadata(500_000, 30 gwei, 0, 0, 0, 0, false, ""),
            hex"000000000007a120_00000006fc23ac00_0000000000000000_0000000000000000_00000000000000000000000000000000_00_00"
        );
    }

    function testPacksTheAckFields() external pure {
        vm.assertEq(
            RequestMetadata.getRequestMetadata(200_000, 36 gwei, 200_000, 60_000_000, 0, 3, false, ""),
            hex"0000000000030d40_0000000861c46800_0000000000030d40_0000000003938700_00000000000000000000000000000000_03_00"
        );
    }

    function testAppendsTheModuleAsText() external pure {
        string memory module = "0xabababababababababababababababababababab";
        vm.assertEq(
            RequestMetadata.getRequestMetadata(300_000, 0, 100_000, 0, 0.025 ether, 1, true, module),
            bytes.concat(
                hex"00000000000493e0_0000000000000000_00000000000186a0_0000000000000000_00000000000000000058d15e17628000_01_01",
                bytes(module)
            )
        );
    }

    function testRefusesAnUnknownAckType() external {
        vm.expectRevert(abi.encodeWithSelector(RequestMetadata.RequestMetadataInvalidAckType.selector, 4));
        this.withAckType(4);
    }

    function withAckType(uint8 ackType) external pure returns (bytes memory) {
        return RequestMetadata.getRequestMetadata(0, 0, 0, 0, 0, ackType, false, "");
    }
}
