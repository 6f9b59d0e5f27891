// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {UUPSUpgradeable} from "@openzeppelin/contracts/proxy/utils/UUPSUpgradeable.sol";

import {DappUpgradeable} from "../../contracts/dapp/DappUpgradeable.sol";

contract ProxiedEcho is DappUpgradeable, UUPSUpgradeable {
    function initialize(address gateway, address initialOwner) external initializer {
        __Dapp_init(gateway, initialOwner);
    }

    function _onReceive(string calldata, bytes calldata payload) internal pure override returns (bytes memory) {
        return payload;
    }

    // solhint-disable-next-line no-empty-blocks
    function _onAck(uint256, bool, bytes calldata) internal override {}

    // solhint-disable-next-line no-empty-blocks
    function _authorizeUpgrade(address) internal override onlyOwner {}
}
