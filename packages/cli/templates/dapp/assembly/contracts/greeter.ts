import { Address, Bytes, Item, Map } from '@trestle/kit/assembly';
import { AckType, Dapp } from '@trestle/kit/assembly/dapp/dapp';
import { tryUtf8, utf8 } from '@trestle/kit/assembly/evm/bytes';

const MAX_GREETING_BYTES = 140;

/** Sends greetings to its peers, and keeps the last one that it was sent. */
@contract({ name: 'greeter', version: 1 })
export class Greeter extends Dapp {
  last: Item<string> = new Item<string>('greeting');
  outcomes: Map<u64, bool> = new Map<u64, bool>('arrived');

  /** `owner` enrols the peers. */
  @init create(gateway: Address, owner: Address): void {
    this.initialize(gateway, owner);
  }

  /** Sends `text` to the peer on `chainId`, and returns the id for `arrived`. */
  @exec greet(chainId: string, text: string): u64 {
    return this.send(chainId, utf8(text), AckType.Always);
  }

  /** The last greeting received. */
  @query greeting(): string {
    return this.last.loadOr('');
  }

  /** Whether the peer has confirmed that greeting. */
  @query arrived(id: u64): bool {
    return this.outcomes.loadOr(id, false);
  }

  /** Runs only for a peer's message. Aborting fails the message, and the sender hears of it. */
  protected onReceive(_srcChainId: string, payload: Bytes): Bytes {
    assert(payload.length <= MAX_GREETING_BYTES, 'Greeter: the greeting is too long');
    this.last.save(assert(tryUtf8(payload), 'Greeter: a greeting must be UTF-8'));
    return [];
  }

  protected onAck(id: u64, success: bool, _data: Bytes): void {
    this.outcomes.save(id, success);
  }
}
