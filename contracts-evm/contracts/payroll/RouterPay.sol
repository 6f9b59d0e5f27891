// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {UUPSUpgradeable} from "@openzeppelin/contracts/proxy/utils/UUPSUpgradeable.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Addresses} from "../dapp/Addresses.sol";
import {DappUpgradeable} from "../dapp/DappUpgradeable.sol";
import {IXERC20Receiver} from "../token/IXERC20Receiver.sol";

/// @notice A payroll's counter on an EVM chain: payees ask here, and salary is handed over here.
/// The streams are kept by the hub on Massa, which is this contract's peer on `hubChainId`.
/// @dev Deploy it behind an ERC-1967 proxy. It holds no salary between transactions.
contract RouterPay is DappUpgradeable, UUPSUpgradeable, IXERC20Receiver {
    using SafeERC20 for IERC20;

    enum RequestState {
        None,
        Pending,
        /// @dev The hub sent the salary. If it then fails to arrive, it returns to the stream.
        Accepted,
        Refused,
        /// @dev The request did not reach the hub, or the hub aborted. Nothing was paid.
        Failed
    }

    struct Request {
        RequestState state;
        address asker;
        uint64 streamId;
        uint256 amount;
    }

    uint256 private constant MAX_RECIPIENT_BYTES = 64;

    /// @notice The id of the hub's chain.
    string public hubChainId;
    /// @notice The XERC20 that salary arrives in; zero if the hub pays on Massa alone.
    IERC20 public token;
    /// @notice What became of each request. A refusal's reason is in `RouterPayRefused`.
    mapping(uint256 requestId => Request) public requestOf;

    event RouterPayRequest(uint256 requestId, string dstChainId, string recipient, uint256 maxAmount);
    event RouterPayReceive(string srcChainId, uint256 amount, string recipient);
    /// @notice Goes with `RouterPayReceive`, whose fields cannot be searched.
    event SalaryReceived(uint64 indexed streamId, address indexed recipient, uint256 amount);
    event RouterPayAccepted(uint256 indexed requestId, uint256 amount);
    event RouterPayRefused(uint256 indexed requestId, string reason);
    /// @param reason The gateway's, usually an encoded `Error(string)`.
    event RouterPayFailed(uint256 indexed requestId, bytes reason);
    event TokenSet(address token);

    error RouterPayHubNotOnMassa(string chainId);
    error RouterPayInvalidRecipient(string recipient);
    error RouterPayNotToken(address caller);
    error RouterPayNotHub(string srcChainId, string sender);
    /// @notice Salary comes through the token. The hub sends nothing else.
    error RouterPayUnexpectedMessage();
    error RouterPayUnknownRequest(uint256 requestId);

    constructor() {
        _disableInitializers();
    }

    /// @notice Sets up the proxy, once. Enrol the hub afterwards, with `setContractOnChain`.
    function initialize(
        string calldata hubChain,
        address salaryToken,
        address gateway,
        address initialOwner
    ) external initializer {
        Addresses.checkChainId(hubChain);
        require(Addresses.isMassa(hubChain), RouterPayHubNotOnMassa(hubChain));
        __Dapp_init(gateway, initialOwner);
        hubChainId = hubChain;
        _setToken(salaryToken);
    }

    /// @notice Asks the hub for a stream's salary. The value pays the gateway's fee.
    /// @dev The caller must be whitelisted for the stream on this chain. The hub checks that, and answers.
    /// @param dstChainId Where to be paid: any enrolled chain, or empty for the hub's.
    /// @param recipient An EVM address is in lower case, or has its checksum.
    /// @param maxAmount Zero for all that is owed.
    function withdrawFund(
        string calldata dstChainId,
        string calldata recipient,
        uint256 maxAmount,
        uint64 streamId
    ) external payable returns (uint256 requestId) {
        _checkRecipient(dstChainId, recipient);

        bytes memory payload = abi.encode(dstChainId, abi.encodePacked(msg.sender), recipient, streamId, maxAmount);
        requestId = _send(hubChainId, payload, Ack.Always, msg.value);
        requestOf[requestId] = Request(RequestState.Pending, msg.sender, streamId, 0);
        emit RouterPayRequest(requestId, dstChainId, recipient, maxAmount);
    }

    /// @notice Hands arriving salary to its recipient. If this reverts, the salary returns to its stream.
    function onCrossChainTransfer(
        string calldata srcChainId,
        string calldata sender,
        uint256 amount,
        bytes calldata data
    ) external returns (bytes4) {
        require(msg.sender == address(token), RouterPayNotToken(msg.sender));
        require(!_dapp().paused, DappPaused());
        require(_isHub(srcChainId, sender), RouterPayNotHub(srcChainId, sender));
        (address recipient, uint64 streamId) = abi.decode(data, (address, uint64));
        string memory recipientText = Addresses.toText(recipient);
        require(recipient != address(this) && recipient != msg.sender, RouterPayInvalidRecipient(recipientText));

        emit RouterPayReceive(srcChainId, amount, recipientText);
        emit SalaryReceived(streamId, recipient, amount);
        token.safeTransfer(recipient, amount);
        return IXERC20Receiver.onCrossChainTransfer.selector;
    }

    /// @notice Names the token, as when it has been replaced on this chain. Owner only.
    function setToken(address salaryToken) external onlyOwner {
        _setToken(salaryToken);
    }

    function _onReceive(string calldata, bytes calldata) internal pure override returns (bytes memory) {
        revert RouterPayUnexpectedMessage();
    }

    function _onAck(uint256 id, bool success, bytes calldata data) internal override {
        Request storage request = requestOf[id];
        require(request.state == RequestState.Pending, RouterPayUnknownRequest(id));
        if (!success) {
            request.state = RequestState.Failed;
            emit RouterPayFailed(id, data);
            return;
        }

        (uint256 amount, string memory refusal) = abi.decode(data, (uint256, string));
        if (amount == 0) {
            request.state = RequestState.Refused;
            emit RouterPayRefused(id, refusal);
        } else {
            request.state = RequestState.Accepted;
            request.amount = amount;
            emit RouterPayAccepted(id, amount);
        }
    }

    // solhint-disable-next-line no-empty-blocks
    function _authorizeUpgrade(address) internal override onlyOwner {}

    function _setToken(address salaryToken) private {
        token = IERC20(salaryToken);
        emit TokenSet(salaryToken);
    }

    function _isHub(string calldata srcChainId, string calldata sender) private view returns (bool) {
        return
            bytes(sender).length != 0 &&
            Strings.equal(srcChainId, hubChainId) &&
            Strings.equal(sender, ourContractOnChains(srcChainId));
    }

    /// @dev An EVM address's checksum is checked here, and a Massa address's by the hub.
    function _checkRecipient(string calldata dstChainId, string calldata recipient) private pure {
        require(bytes(recipient).length <= MAX_RECIPIENT_BYTES, RouterPayInvalidRecipient(recipient));
        if (bytes(dstChainId).length == 0) return;
        Addresses.checkChainId(dstChainId);
        if (Addresses.isMassa(dstChainId)) return;

        address account = Addresses.parseEvm(recipient);
        bool isSpeltRight =
            Strings.equal(recipient, Addresses.toText(account)) ||
                Strings.equal(recipient, Strings.toChecksumHexString(account));
        require(account != address(0) && isSpeltRight, RouterPayInvalidRecipient(recipient));
    }
}
