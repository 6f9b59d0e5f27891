import { Address, Bytes, Item, Map, emit } from '@trestle/massa-std/assembly';
import { AckType, Dapp } from '@trestle/massa-std/assembly/dapp/dapp';
import { tryUtf8, utf8 } from '@trestle/massa-std/assembly/evm/bytes';

@event
export class PingFailed {
  constructor(public id: u64) {}
}

/** The smallest dapp: sends a text to its peer, which answers in the acknowledgement. */
@contract({ name: 'ping-pong', version: 1 })
export class PingPong extends Dapp {
  last: Item<string> = new Item<string>('lastPing');
  pongs: Map<u64, string> = new Map<u64, string>('pongs');

  @init create(gateway: Address, owner: Address): void {
    this.initialize(gateway, owner);
  }

  /** Sends `message` to the peer on `destChainId`. */
  @exec ping(destChainId: string, message: string): u64 {
    return this.send(destChainId, utf8(message), AckType.Always);
  }

  /** The last text received. */
  @query lastPing(): string {
    return this.last.loadOr('');
  }

  /** The answer to a ping; empty while there is none. */
  @query pongOf(id: u64): string {
    return this.pongs.loadOr(id, '');
  }

  protected onReceive(_srcChainId: string, payload: Bytes): Bytes {
    const message = assert(tryUtf8(payload), 'PingPong: a ping must be UTF-8');
    this.last.save(message);
    return utf8('pong: ' + message);
  }

  protected onAck(id: u64, success: bool, data: Bytes): void {
    const pong = tryUtf8(data);
    if (success && pong !== null) this.pongs.save(id, pong);
    else emit(new PingFailed(id));
  }
}
