// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {DappUpgradeable} from "./DappUpgradeable.sol";

/// @notice The base of a cross-chain dapp that is deployed without a proxy. See `PingPong`.
abstract contract Dapp is DappUpgradeable {
    constructor(address gateway, address initialOwner) initializer {
        __Dapp_init(gateway, initialOwner);
    }
}
