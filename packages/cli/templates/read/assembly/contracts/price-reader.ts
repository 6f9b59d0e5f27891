import { Address, Bytes, Item, u256 } from '@trestle/kit/assembly';
import { Dapp } from '@trestle/kit/assembly/dapp/dapp';
import { AbiDecoder } from '@trestle/kit/assembly/evm/decoder';
import { selector } from '@trestle/kit/assembly/evm/encoder';

const WORD_BYTES = 32;

@struct
export class Feed {
  constructor(
    public chainId: string,
    public address: string,
  ) {}
}

/** Keeps a copy of the price that a contract on an EVM chain gives. */
@contract({ name: 'price-reader', version: 1 })
export class PriceReader extends Dapp {
  source: Item<Feed> = new Item<Feed>('feed');
  latest: Item<u256> = new Item<u256>('price');
  latestId: Item<u64> = new Item<u64>('priceId');

  /** `owner` names the feed. */
  @init create(gateway: Address, owner: Address): void {
    this.initialize(gateway, owner);
  }

  /** Names the contract to read. Owner only. */
  @exec setFeed(chainId: string, address: string): void {
    this.ownership.requireOwner();
    this.source.save(new Feed(chainId, address));
  }

  /** Asks for the price. Owner only, since the dapp's fee payer pays for each read. */
  @exec refresh(): u64 {
    this.ownership.requireOwner();
    const feed = this.source.load();
    return this.sendRead(feed.chainId, feed.address, selector('price()'));
  }

  /** The contract that is read; empty until one is named. */
  @query feed(): Feed {
    return this.source.loadOr(new Feed('', ''));
  }

  /** The newest answer, or zero. */
  @query price(): u256 {
    return this.latest.loadOr(u256.Zero);
  }

  /** A read's answer is the function's own return value, with no wrapping to take off. */
  protected onRawAck(id: u64, success: bool, data: Bytes): void {
    this.onAck(id, success, data);
  }

  protected onAck(id: u64, success: bool, data: Bytes): void {
    // An address without code answers every call, with nothing.
    if (!success || data.length != WORD_BYTES) return;
    // Answers come in any order, and a late one must not replace a newer one.
    if (id < this.latestId.loadOr(0)) return;
    this.latestId.save(id);
    this.latest.save(AbiDecoder.of(data).uint());
  }

  protected onReceive(_srcChainId: string, _payload: Bytes): Bytes {
    throw new Error('PriceReader: it takes no requests');
  }
}
