import { generateEvent } from '@massalabs/massa-as-sdk';
import { normalizeAccount } from '../dapp/addresses';
import { AckType, Dapp } from '../dapp/dapp';
import { Address, Bytes, Coins, Item, caller, emit, remote, selfAddress, u256 } from '../index';
import { add, min, shl, sub } from '../math/u256';
import { MRC20 } from '../token/mrc20';
import { Attachment, MAX_HEAD_BYTES, decodeTransfer, encodeTransfer } from './payload';
import { RateLimits } from './rate-limits';
import { XERC20Receiver } from './receiver';
import { RECORD_COST_NANO_MAS, Transfers } from './transfers';

const MAX_DATA_BYTES: u32 = 4096;
/** With or without a cap. It leaves so much room that a refund cannot overflow the supply. */
const MAX_MINTED_BITS = 224;
/** The text of `@massalabs/sc-standards`, which indexers match. */
const MINT_EVENT = 'MINT SUCCESS';
const TO_ITSELF = 'XERC20: the recipient cannot be the token itself';

@event
export class TransferSent {
  constructor(
    public id: u64,
    public sender: Address,
    public destChainId: string,
    public recipient: string,
    public amount: u256,
  ) {}
}

@event
export class TransferReceived {
  constructor(
    public srcChainId: string,
    public recipient: Address,
    public amount: u256,
  ) {}
}

@event
export class TransferDelivered {
  constructor(public id: u64) {}
}

@event
export class TransferRefunded {
  constructor(
    public id: u64,
    public sender: Address,
    public amount: u256,
  ) {}
}

/**
 * An MRC20 that is burned on one chain and minted on another, so that every transfer ends delivered
 * or refunded, once. This is Router's XERC20; it is unrelated to ERC-7281. Extend it with a
 * `@contract` class.
 */
export class XERC20Base extends Dapp {
  @component token: MRC20 = new MRC20();

  @component limits: RateLimits = new RateLimits(this.ownership);

  @component transfers: Transfers = new Transfers();
  private mintCap: Item<u256> = new Item<u256>('xerc20.cap');
  private mintedTotal: Item<u256> = new Item<u256>('xerc20.minted');

  /**
   * The deployer gets no rights, so a factory can create a token for someone else.
   *
   * @param decimals Must be the same on every chain.
   * @param cap The most the owner can ever mint on this chain; zero for no cap.
   */
  @init
  create(
    name: string,
    symbol: string,
    decimals: u8,
    cap: u256,
    gateway: Address,
    owner: Address,
  ): void {
    this.initialize(gateway, owner);
    this.token.initialize(name, symbol, decimals);
    this.mintCap.save(cap);
    this.mintedTotal.save(u256.Zero);
  }

  /** Creates new tokens, up to the cap. Owner only. */
  @exec
  mint(account: Address, amount: u256): void {
    this.ownership.requireOwner();
    const cap = this.cap();
    const ceiling = shl(u256.One, MAX_MINTED_BITS);
    const mintable = sub(cap.isZero() ? ceiling : min(cap, ceiling), this.minted());
    assert(amount <= mintable, 'XERC20: the amount is over what the cap leaves');

    this.mintedTotal.save(add(this.minted(), amount));
    this.token.mintTo(account, amount);
    generateEvent(MINT_EVENT);
  }

  /**
   * Sends the caller's tokens to an address on another chain, and returns the id for `transferOf`.
   * Attach `quoteTransfer`; what is not needed comes back.
   */
  @exec
  transferCrossChain(amount: u256, destChainId: string, recipient: string): u64 {
    return this.sendTransfer(amount, destChainId, recipient, null);
  }

  /** The same, then calls `onCrossChainTransfer` on the recipient. If that fails, so does the transfer. */
  @exec
  transferCrossChainWithData(
    amount: u256,
    destChainId: string,
    recipient: string,
    data: Bytes,
  ): u64 {
    requireDataFits(data.length);
    return this.sendTransfer(
      amount,
      destChainId,
      recipient,
      new Attachment(caller().toString(), data),
    );
  }

  /** Enough nanoMAS for a transfer with `dataBytes` of data. Aborts if the chain or the recipient would be refused. */
  @query
  quoteTransfer(destChainId: string, recipient: string, dataBytes: u32): u64 {
    requireDataFits(dataBytes);
    this.checkRecipient(destChainId, recipient);
    return this.quoteSend(destChainId, MAX_HEAD_BYTES + dataBytes) + RECORD_COST_NANO_MAS;
  }

  /**
   * The most the owner can ever mint on this chain; zero for no cap. Arrivals and refunds do not
   * count, and sending tokens away makes no new room.
   */
  @query
  cap(): u256 {
    return this.mintCap.load();
  }

  /** What the owner has minted on this chain. */
  @query
  minted(): u256 {
    return this.mintedTotal.load();
  }

  protected onReceive(srcChainId: string, payload: Bytes): Bytes {
    const arrival = decodeTransfer(payload);
    const recipient = arrival.recipient;
    assert(arrival.decimals == this.token.decimals(), 'XERC20: the peer has other decimals');
    assert(recipient != selfAddress(), TO_ITSELF);

    this.limits.consumeInbound(srcChainId, arrival.amount);
    this.token.mintTo(recipient, arrival.amount);
    emit(new TransferReceived(srcChainId, recipient, arrival.amount));

    const attachment = arrival.attachment;
    if (attachment) {
      assert(recipient.isSmartContract(), 'XERC20: only a contract can take a transfer with data');
      remote<XERC20Receiver>(recipient, Coins.available()).onCrossChainTransfer(
        srcChainId,
        attachment.sender,
        arrival.amount,
        attachment.data,
      );
    }
    return [];
  }

  /** Looks at no peer, pause or limit: whatever changed since the send, the refund goes through. */
  protected onAck(id: u64, success: bool, _data: Bytes): void {
    const transfer = this.transfers.settle(id, success);
    if (success) return emit(new TransferDelivered(id));
    this.token.mintTo(transfer.sender!, transfer.amount);
    emit(new TransferRefunded(id, transfer.sender!, transfer.amount));
  }

  private sendTransfer(
    amount: u256,
    destChainId: string,
    recipient: string,
    attachment: Attachment | null,
  ): u64 {
    assert(!amount.isZero(), 'XERC20: the amount is zero');
    const account = this.checkRecipient(destChainId, recipient);

    this.limits.consumeOutbound(destChainId, amount);
    this.token.burnOf(caller(), amount);

    const payload = encodeTransfer(destChainId, this.token.decimals(), amount, account, attachment);
    const id = this.send(destChainId, payload, AckType.OnFailure);
    this.transfers.open(id, caller(), amount);
    emit(new TransferSent(id, caller(), destChainId, account, amount));
    return id;
  }

  private checkRecipient(destChainId: string, recipient: string): string {
    const peer = this.routes.peerOn(destChainId);
    const account = normalizeAccount(destChainId, recipient);
    assert(account != peer, TO_ITSELF);
    return account;
  }
}

function requireDataFits(dataBytes: u32): void {
  assert(dataBytes <= MAX_DATA_BYTES, 'XERC20: a transfer carries at most 4096 bytes of data');
}
