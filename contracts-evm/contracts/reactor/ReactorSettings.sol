// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";

import {Addresses} from "../dapp/Addresses.sol";
import {Dapp} from "../dapp/Dapp.sol";
import {Vrf} from "./Vrf.sol";

/// @notice The owner's half of `ReactorGateway`: chain names, fees and the randomness key.
abstract contract ReactorSettings is Dapp {
    uint256 private constant MAX_NAME_BYTES = 40;

    /// @notice The x of the public key that random numbers asked for or delivered here are proved with. Zero until it is set.
    bytes32 public randomnessKey;
    /// @notice The id of a named chain, or empty.
    mapping(string name => string chainId) public chainIdOf;
    /// @notice The name that handlers are given for a chain, or empty.
    mapping(string chainId => string name) public chainNameOf;
    /// @notice What `setFee` stored.
    mapping(address paymentToken => mapping(string destChainId => uint256)) public feeOf;

    event ChainNamed(string chainId, string name);
    event FeeSet(address indexed paymentToken, string destChainId, uint256 fee);
    event FeesWithdrawn(address indexed paymentToken, address indexed recipient, uint256 amount);
    event RandomnessKeySet(bytes32 key);

    /// @notice A name has 1 to 40 bytes, and belongs to one chain.
    error ReactorInvalidName(string name);
    error ReactorInvalidRandomnessKey(bytes32 key);
    error ReactorRandomnessKeyAlreadySet();
    error ReactorZeroRecipient();

    /// @notice Takes the coins from which the gateway's fee is paid for senders who pay in a token.
    receive() external payable {}

    /// @notice Names a chain, which may be this one. Its former name is forgotten. Owner only.
    function setChainName(string calldata chainId, string calldata name) external onlyOwner {
        Addresses.checkChainId(chainId);
        delete chainIdOf[chainNameOf[chainId]];
        uint256 length = bytes(name).length;
        require(
            length != 0 && length <= MAX_NAME_BYTES && bytes(chainIdOf[name]).length == 0,
            ReactorInvalidName(name)
        );

        chainIdOf[name] = chainId;
        chainNameOf[chainId] = name;
        emit ChainNamed(chainId, name);
    }

    /// @notice Sets the flat fee of a message to one chain. Owner only.
    /// @param paymentToken Zero for the native coin, which is always accepted. A token is accepted while its fee is
    /// above zero.
    function setFee(address paymentToken, string calldata destChainId, uint256 fee) external onlyOwner {
        Addresses.checkChainId(destChainId);
        feeOf[paymentToken][destChainId] = fee;
        emit FeeSet(paymentToken, destChainId, fee);
    }

    /// @notice Turns random numbers on. Owner only, and once: an owner who could change the key could try keys
    /// until one gave the numbers that it wanted.
    function setRandomnessKey(bytes32 key) external onlyOwner {
        require(randomnessKey == 0, ReactorRandomnessKeyAlreadySet());
        require(Vrf.isKey(key), ReactorInvalidRandomnessKey(key));
        randomnessKey = key;
        emit RandomnessKeySet(key);
    }

    /// @notice Pays out collected fees. Owner only.
    function withdrawFees(address paymentToken, address payable recipient, uint256 amount) external onlyOwner {
        require(recipient != address(0), ReactorZeroRecipient());

        emit FeesWithdrawn(paymentToken, recipient, amount);
        if (paymentToken == address(0)) Address.sendValue(recipient, amount);
        else SafeERC20.safeTransfer(IERC20(paymentToken), recipient, amount);
    }
}
