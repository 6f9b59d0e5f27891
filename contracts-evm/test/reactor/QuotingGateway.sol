// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {LooseGateway} from "../dapp/LooseGateway.sol";

contract QuotingGateway is LooseGateway {
    function iSendDefaultFee() external view returns (uint256) {
        return fee;
    }
}
