// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/* solhint-disable no-empty-blocks */

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {XERC20} from "../../contracts/token/XERC20.sol";
import {XERC20Base} from "../../contracts/token/XERC20Base.sol";
import {XERC20Lockbox} from "../../contracts/token/XERC20Lockbox.sol";
import {LooseGateway} from "../dapp/LooseGateway.sol";
import {Test} from "../support/Test.sol";
import {AwkwardToken} from "./AwkwardToken.sol";

/// @notice Three chains, their users, a careless relayer and a busy owner, beside a model of who
/// should hold what. Chains 0 and 1 have an XERC20 of 6 decimals; chain 2 a lockbox for 18.
/// @dev The model counts in units of the wire.
contract TokenNetwork is Test {
    enum Stage {
        InFlight,
        Failed,
        Arrived,
        Refunded,
        Confirmed
    }

    struct Transfer {
        Stage stage;
        uint256 from;
        uint256 to;
        address sender;
        address recipient;
        uint256 units;
        uint256 id;
        LooseGateway gateway;
        bool execFlag;
        bytes execData;
    }

    /// @dev What has crossed one direction of a limit since it was set.
    struct Flow {
        uint256 capacity;
        uint256 since;
        uint256 units;
    }

    uint256 private constant LOCKBOX = 2;
    uint256 private constant USERS = 3;
    uint256 private constant START_UNITS = 1e9;
    uint32 private constant WINDOW_SECONDS = 1 hours;

    XERC20Base[3] private _dapps;
    AwkwardToken private _underlying = new AwkwardToken();
    Transfer[] private _transfers;
    mapping(uint256 chain => mapping(address user => uint256 units)) private _expected;
    mapping(uint256 chain => mapping(uint256 other => Flow[2] outAndIn)) private _flows;
    uint256 private _created;
    bool private _refundReverted;
    bool private _limitExceeded;

    /// @dev This contract must own both tokens.
    function start(XERC20 first, XERC20 second) external {
        _dapps = [
            XERC20Base(first),
            second,
            XERC20Lockbox(
                deploy("XERC20Lockbox", abi.encode(_underlying, 6, address(new LooseGateway()), address(this)))
            )
        ];
        for (uint256 i = 0; i < 9; ++i) {
            if (i / 3 != i % 3) _dapps[i / 3].setContractOnChain(_id(i % 3), _text(_dapps[i % 3]));
            _create(i / 3, _user(i), START_UNITS);
            vm.prank(_user(i));
            _underlying.approve(address(_dapps[LOCKBOX]), type(uint256).max);
        }
    }

    /// @notice One random action. Sends and relays come most often, so that transfers get somewhere.
    function step(uint256 seed) external {
        uint256 action = _draw(seed, "action") % 16;
        if (action < 5) _send(seed);
        else if (action < 13) _relay(seed);
        else _meddle(seed);
    }

    /// @notice Takes every transfer to its end, as a relayer that catches up would.
    function drain() external {
        for (uint256 i = 0; i < _transfers.length; ++i) {
            if (_transfers[i].stage == Stage.InFlight) _deliver(_transfers[i], false);
            if (_transfers[i].stage == Stage.Failed) _acknowledge(_transfers[i]);
        }
    }

    /// @return broken The first invariant of docs/xerc20.md that does not hold, or nothing.
    function brokenInvariant() external view returns (string memory broken) {
        if (_refundReverted) return "refunds never revert";
        if (_limitExceeded) return "rate limits hold";
        if (_heldUnits() + unitsInFlight() != _created) return "supply is conserved";
        for (uint256 i = 0; i < 3 * USERS; ++i) {
            if (_balance(i / 3, _user(i)) != _expected[i / 3][_user(i)] * _scale(i / 3))
                return "tokens reach their owner";
        }
        for (uint256 i = 0; i < _transfers.length; ++i) {
            if (!_matchesRecord(_transfers[i])) return "records tell the truth";
        }
        if (_underlying.balanceOf(address(_lockbox())) < _lockbox().totalRefundsOwed()) return "refunds are backed";
    }

    function unitsInFlight() public view returns (uint256 units) {
        for (uint256 i = 0; i < _transfers.length; ++i) {
            if (_transfers[i].stage <= Stage.Failed) units += _transfers[i].units;
        }
    }

    function _send(uint256 seed) private {
        Transfer memory t;
        (t.from, t.to) = _pair(seed);
        (t.sender, t.recipient) = (_user(_draw(seed, "sender")), _user(_draw(seed, "recipient")));
        t.units = _draw(seed, "units") % (START_UNITS / 4);
        t.gateway = LooseGateway(_dapps[t.from].gatewayContract());
        uint256 amount = t.units * _scale(t.from) + (_draw(seed, "dust") % _scale(t.from));

        vm.prank(t.sender);
        try _dapps[t.from].transferCrossChain(amount, _id(t.to), abi.encodePacked(t.recipient)) returns (uint256 id) {
            t.id = id;
            _transfers.push(t);
            _expected[t.from][t.sender] -= t.units;
            _count(_flows[t.from][t.to][0], t.units);
        } catch {}
    }

    /// @dev Any transfer, so deliveries are late and out of order, and acknowledgements repeat.
    function _relay(uint256 seed) private {
        if (_transfers.length == 0) return;
        Transfer storage t = _transfers[_draw(seed, "transfer") % _transfers.length];
        if (t.stage == Stage.InFlight) _deliver(t, _draw(seed, "veto") % 4 == 0);
        else _acknowledge(t);
    }

    function _deliver(Transfer storage t, bool vetoed) private {
        LooseGateway.Sent memory sent = t.gateway.sent(uint48(t.id));
        address handler = Strings.parseAddress(sent.handler);
        if (!vetoed) {
            LooseGateway destination = LooseGateway(_dapps[t.to].gatewayContract());
            (t.execFlag, t.execData) = destination.deliver(handler, _text(_dapps[t.from]), sent.payload, _id(t.from));
        }
        t.stage = t.execFlag && handler == address(_dapps[t.to]) ? Stage.Arrived : Stage.Failed;
        if (t.stage == Stage.Failed) return;
        _expected[t.to][t.recipient] += t.units;
        _count(_flows[t.to][t.from][1], t.units);
    }

    function _acknowledge(Transfer storage t) private {
        try t.gateway.acknowledge{gas: 300_000}(uint48(t.id), t.execFlag, t.execData) {} catch {
            _refundReverted = _refundReverted || t.stage == Stage.Failed;
        }
        if (t.stage == Stage.Arrived) t.stage = Stage.Confirmed;
        if (t.stage != Stage.Failed) return;
        t.stage = Stage.Refunded;
        _expected[t.from][t.sender] += t.units;
    }

    function _meddle(uint256 seed) private {
        (uint256 chain, uint256 other) = _pair(seed);
        XERC20Base dapp = _dapps[chain];
        uint256 action = _draw(seed, "meddle") % 8;
        uint256 number = _draw(seed, "number");

        if (action == 0) dapp.paused() ? dapp.unpause() : dapp.pause();
        if (action == 1) dapp.setGateway(address(new LooseGateway()));
        if (action == 2) {
            string[3] memory peers = [_text(_dapps[other]), Strings.toHexString(makeAddr("no code")), ""];
            dapp.setContractOnChain(_id(other), peers[number % 3]);
        }
        if (action == 3) {
            uint256 capacity = 1 + (number % (START_UNITS / 2));
            dapp.setRateLimits(_id(other), capacity * _scale(chain), capacity * _scale(chain), WINDOW_SECONDS);
            _flows[chain][other][0] = _flows[chain][other][1] = Flow(capacity, vm.getBlockTimestamp(), 0);
        }
        if (action == 4) vm.warp(vm.getBlockTimestamp() + (number % WINDOW_SECONDS));
        if (action == 5) _create(chain, _user(number), number % START_UNITS);
        if (action == 6) _underlying.setHabit(number % 2 == 0 ? AwkwardToken.Habit.None : AwkwardToken.Habit.Reverts);
        if (action == 7) {
            try _lockbox().claimRefund(_user(number)) {} catch {}
        }
    }

    /// @dev What an owner mints is backed in the lockbox, as the lockbox assumes.
    function _create(uint256 chain, address user, uint256 units) private {
        _underlying.mint(chain == LOCKBOX ? user : address(_lockbox()), units * _scale(LOCKBOX));
        if (chain != LOCKBOX) XERC20(address(_dapps[chain])).mint(user, units);
        _expected[chain][user] += units;
        _created += units;
    }

    function _count(Flow storage flow, uint256 units) private {
        if (flow.capacity == 0) return;
        flow.units += units;
        uint256 refill = ((vm.getBlockTimestamp() - flow.since) * flow.capacity) / WINDOW_SECONDS;
        _limitExceeded = _limitExceeded || flow.units > flow.capacity + refill;
    }

    function _matchesRecord(Transfer storage t) private view returns (bool) {
        XERC20Base.TransferState expected = XERC20Base.TransferState.Sent;
        if (t.stage == Stage.Refunded) expected = XERC20Base.TransferState.Refunded;
        if (t.stage == Stage.Confirmed) expected = XERC20Base.TransferState.Delivered;
        (XERC20Base.TransferState state, address sender, uint256 amount) = _dapps[t.from].transferOf(t.id);
        return state == expected && sender == t.sender && amount == t.units * _scale(t.from);
    }

    function _heldUnits() private view returns (uint256) {
        uint256 unlocked = (_underlying.totalSupply() - _lockbox().locked()) / _scale(LOCKBOX);
        return IERC20(address(_dapps[0])).totalSupply() + IERC20(address(_dapps[1])).totalSupply() + unlocked;
    }

    function _balance(uint256 chain, address user) private view returns (uint256) {
        if (chain == LOCKBOX) return _underlying.balanceOf(user) + _lockbox().refundOwed(user);
        return IERC20(address(_dapps[chain])).balanceOf(user);
    }

    function _lockbox() private view returns (XERC20Lockbox) {
        return XERC20Lockbox(address(_dapps[LOCKBOX]));
    }

    function _pair(uint256 seed) private pure returns (uint256 chain, uint256 other) {
        chain = _draw(seed, "chain") % 3;
        other = (chain + 1 + (_draw(seed, "other") % 2)) % 3;
    }

    function _draw(uint256 seed, bytes32 label) private pure returns (uint256) {
        return uint256(keccak256(abi.encode(seed, label)));
    }

    function _user(uint256 number) private pure returns (address) {
        return address(uint160(0x1000 + (number % USERS)));
    }

    function _scale(uint256 chain) private pure returns (uint256) {
        return chain == LOCKBOX ? 1e12 : 1;
    }

    function _id(uint256 chain) private pure returns (string memory) {
        return Strings.toString(chain + 1);
    }

    function _text(XERC20Base dapp) private pure returns (string memory) {
        return Strings.toHexString(address(dapp));
    }
}
