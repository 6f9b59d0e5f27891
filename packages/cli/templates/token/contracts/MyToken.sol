// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {XERC20} from "@trestle/kit/contracts/token/XERC20.sol";

/// @notice An ERC-20 that moves between chains, and that its holders can burn.
contract MyToken is XERC20 {
    constructor(
        string memory tokenName,
        string memory tokenSymbol,
        uint8 tokenDecimals,
        uint256 mintCap,
        address gateway,
        address initialOwner
    ) XERC20(tokenName, tokenSymbol, tokenDecimals, mintCap, gateway, initialOwner) {}

    /// @notice Destroys the caller's tokens. It makes no new room under the cap.
    function burn(uint256 amount) external {
        _burn(msg.sender, amount);
    }
}
