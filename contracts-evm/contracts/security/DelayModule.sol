// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {IAdditionalSecurityModule} from "@routerprotocol/evm-gateway-contracts/contracts/IAdditionalSecurityModule.sol";

/// @notice Holds each request back for a while after it was sent, so that the owner can veto it.
/// @dev A verdict writes nothing, so anyone may ask for one and any gateway may use the module.
contract DelayModule is IAdditionalSecurityModule, Ownable2Step {
    /// @notice The longest delay: a slip of the owner's must not hold requests for ever.
    uint256 public constant MAX_DELAY_SECONDS = 30 days;

    /// @notice How long after it was sent a request may run.
    uint256 public delaySeconds;
    /// @dev By the low 48 bits of an id. Above them, a dapp's id counts the gateways that the dapp has had.
    mapping(string srcChainId => mapping(uint48 requestId => bool)) private _vetoed;

    event DelaySet(uint256 delaySeconds);
    event Vetoed(string srcChainId, uint256 indexed requestId);

    /// @notice Retry at `readyAt`, in Unix seconds.
    error DelayNotOver(uint256 readyAt);
    error DelayTooLong(uint256 delaySeconds, uint256 maxSeconds);

    constructor(address initialOwner, uint256 initialDelaySeconds) Ownable(initialOwner) {
        _setDelay(initialDelaySeconds);
    }

    /// @notice Changes the delay, also for requests that are waiting.
    function setDelay(uint256 newDelaySeconds) external onlyOwner {
        _setDelay(newDelaySeconds);
    }

    /// @notice Makes a request that has not run yet fail, at once and for good.
    /// @param requestId The gateway's id, or the one that the dapp gave.
    function veto(string calldata srcChainId, uint256 requestId) external onlyOwner {
        _vetoed[srcChainId][uint48(requestId)] = true;
        emit Vetoed(srcChainId, requestId);
    }

    /// @notice False if vetoed, true once the delay is over; until then it reverts, which means "retry later".
    function verifyCrossChainRequest(
        uint256 requestIdentifier,
        uint256 requestTimestamp,
        string calldata,
        string calldata srcChainId,
        bytes calldata,
        address
    ) external view returns (bool) {
        if (isVetoed(srcChainId, requestIdentifier)) return false;

        uint256 readyAt = requestTimestamp + delaySeconds;
        if (block.timestamp < readyAt) revert DelayNotOver(readyAt);
        return true;
    }

    /// @notice Whether a request will be rejected.
    function isVetoed(string calldata srcChainId, uint256 requestId) public view returns (bool) {
        return _vetoed[srcChainId][uint48(requestId)];
    }

    function _setDelay(uint256 newDelaySeconds) private {
        if (newDelaySeconds > MAX_DELAY_SECONDS) revert DelayTooLong(newDelaySeconds, MAX_DELAY_SECONDS);
        delaySeconds = newDelaySeconds;
        emit DelaySet(newDelaySeconds);
    }
}
