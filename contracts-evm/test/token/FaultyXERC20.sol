// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {TransferPayload} from "../../contracts/token/TransferPayload.sol";
import {XERC20} from "../../contracts/token/XERC20.sol";

enum Fault {
    None,
    NoRefund,
    RefundsAgain,
    RefundsTheOwner,
    PauseBlocksRefunds,
    MintsToTheOwner,
    ForgetsTheGateway,
    BelievesEmptySuccess,
    SkipsTheInboundLimit
}

contract FaultyXERC20 is XERC20 {
    Fault private immutable _fault;

    constructor(
        Fault fault,
        address gateway,
        address initialOwner
    ) XERC20("Token", "TOK", 6, 0, gateway, initialOwner) {
        _fault = fault;
    }

    function _onRawAck(uint256 id, bool execFlag, bytes calldata execData) internal override {
        (TransferState state, address sender, uint256 amount) = transferOf(id);
        if (_fault == Fault.RefundsAgain && state == TransferState.Refunded) return _mint(sender, amount);
        if (_fault == Fault.BelievesEmptySuccess) return _onAck(id, execFlag, execData);
        super._onRawAck(_fault == Fault.ForgetsTheGateway ? uint48(id) : id, execFlag, execData);
    }

    function _onReceive(string calldata chainId, bytes calldata payload) internal override returns (bytes memory) {
        if (_fault != Fault.SkipsTheInboundLimit) return super._onReceive(chainId, payload);
        (, uint256 amount, address recipient, ) = TransferPayload.decode(payload);
        _mint(recipient, amount);
        return "";
    }

    function _credit(address to, uint256 amount) internal override {
        _mint(_fault == Fault.MintsToTheOwner ? owner() : to, amount);
    }

    function _refund(address to, uint256 amount) internal override {
        require(_fault != Fault.PauseBlocksRefunds || !_dapp().paused, DappPaused());
        if (_fault != Fault.NoRefund) _mint(_fault == Fault.RefundsTheOwner ? owner() : to, amount);
    }
}
