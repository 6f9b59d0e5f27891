// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IDapp} from "@routerprotocol/evm-gateway-contracts/contracts/IDapp.sol";
import {IGateway} from "@routerprotocol/evm-gateway-contracts/contracts/IGateway.sol";

/// @notice A gateway with no signatures and Router's loosest habits: a handler without code
/// succeeds, and an acknowledgement can be repeated. The real gateways are tested in the devnet.
contract LooseGateway is IGateway {
    struct Sent {
        address sender;
        string destChainId;
        bytes metadata;
        string handler;
        bytes payload;
    }

    uint256 public nextId = 2;
    uint256 public fee;
    mapping(address dapp => string) public feePayerOf;
    mapping(uint256 id => Sent) private _sent;

    error FeeTooLow();

    function iSend(
        uint256,
        uint256,
        string calldata,
        string memory destChainId,
        bytes memory metadata,
        bytes memory packet
    ) external payable returns (uint256) {
        require(msg.value >= fee, FeeTooLow());
        (string memory handler, bytes memory payload) = abi.decode(packet, (string, bytes));
        _sent[nextId] = Sent(msg.sender, destChainId, metadata, handler, payload);
        return nextId++;
    }

    function setDappMetadata(string calldata feePayer) external payable returns (uint256) {
        require(msg.value >= fee, FeeTooLow());
        feePayerOf[msg.sender] = feePayer;
        return nextId++;
    }

    function configure(uint256 newNextId, uint256 newFee) external {
        (nextId, fee) = (newNextId, newFee);
    }

    function deliver(
        address handler,
        string calldata sender,
        bytes calldata payload,
        string calldata srcChainId
    ) external returns (bool execFlag, bytes memory execData) {
        // solhint-disable-next-line avoid-low-level-calls
        return handler.call{gas: 1_000_000}(abi.encodeCall(IDapp.iReceive, (sender, payload, srcChainId)));
    }

    function acknowledge(uint256 id, bool execFlag, bytes calldata execData) external {
        IDapp(_sent[id].sender).iAck(id, execFlag, execData);
    }

    function sent(uint256 id) external view returns (Sent memory) {
        return _sent[id];
    }

    function currentVersion() external pure returns (uint256) {
        return 1;
    }
}
