// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IVault} from "../../contracts/gateway/IVault.sol";
import {RouteToken} from "../../contracts/gateway/RouteToken.sol";

contract TestVault is IVault {
    RouteToken public immutable token;

    constructor(RouteToken routeToken) {
        token = routeToken;
    }

    function deposit(uint256 amount, address caller) external {
        token.burnFrom(caller, amount);
    }

    function handleWithdraw(uint256 amount, address recipient) external {
        token.mint(recipient, amount);
    }
}
