// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {RouterPay} from "../../contracts/payroll/RouterPay.sol";

/// @notice A later version, with a variable after those that exist.
contract RouterPayWithNotice is RouterPay {
    string public notice;

    function setUpNotice(string calldata text) external reinitializer(2) onlyOwner {
        notice = text;
    }
}
