// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @notice An 18-decimal token with the habits that a lockbox must cope with.
contract AwkwardToken is ERC20("Awkward", "AWK") {
    enum Habit {
        None,
        TakesFee,
        Reverts,
        BurnsGas
    }

    Habit public habit;

    error Blocked();

    function setHabit(Habit newHabit) external {
        habit = newHabit;
    }

    function mint(address account, uint256 amount) external {
        super._update(address(0), account, amount);
    }

    function _update(address from, address to, uint256 amount) internal override {
        require(habit != Habit.Reverts, Blocked());
        if (habit == Habit.BurnsGas) {
            // solhint-disable-next-line no-inline-assembly
            assembly {
                invalid()
            }
        }
        super._update(from, to, amount);
        if (habit == Habit.TakesFee) super._update(to, address(0), 1);
    }
}
