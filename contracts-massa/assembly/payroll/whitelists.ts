import { Map, caller, emit } from '@trestle/massa-std/assembly';

import { Chains, NOT_ENROLLED, refuseIf } from './chains';
import { WhitelistChanged } from './events';
import { Account, Stream } from './stream';
import { Streams } from './streams';

const MAX_ENTRIES = 16;

export function requirePayee(stream: Stream): void {
  assert(caller() == stream.recipient, 'RouterPay: only the payee can do this');
}

/** Who may ask for a stream's salary. They choose where it goes, so each holds a key to it. */
export class Whitelists {
  private lists: Map<u64, Account[]> = new Map<u64, Account[]>('whitelist');

  constructor(
    private streams: Streams,
    private chains: Chains,
  ) {}

  initialize(stream: Stream, given: Account[]): void {
    checkSize(given.length);
    for (let i = 0; i < given.length; i++) {
      const account = this.chains.normalize(given[i].chainId, given[i].address);
      if (!this.chains.isHub(account.chainId) && !this.chains.isEnrolled(account.chainId))
        refuseIf(NOT_ENROLLED);
      if (!this.allows(stream, account)) this.append(stream, account);
    }
  }

  /** The account must be normalized. */
  allows(stream: Stream, account: Account): bool {
    return indexIn(this.withPayee(stream), account) >= 0;
  }

  /** Adds or removes an account, which the stream's payee alone may do. A call that changes nothing aborts. */
  @exec
  updateWhitelist(streamId: u64, chainId: string, address: string, allowed: bool): void {
    const stream = this.streams.load(streamId);
    requirePayee(stream);
    const account = this.chains.normalize(chainId, address);
    if (allowed) {
      assert(!this.allows(stream, account), 'RouterPay: already whitelisted');
      this.append(stream, account);
    } else {
      const list = this.lists.loadOr(streamId, []);
      const index = indexIn(list, account);
      assert(index >= 0, 'RouterPay: not whitelisted, or the payee, who always is');
      list.splice(index, 1);
      this.lists.save(streamId, list);
    }
    emit(new WhitelistChanged(streamId, account, allowed));
  }

  /** The payee, and at most 16 others. */
  @query
  whitelistOf(streamId: u64): Account[] {
    return this.withPayee(this.streams.load(streamId));
  }

  /** Whether that address, calling from that chain, may ask for a withdrawal. */
  @query
  isWhitelisted(streamId: u64, chainId: string, address: string): bool {
    return this.allows(this.streams.load(streamId), this.chains.normalize(chainId, address));
  }

  private withPayee(stream: Stream): Account[] {
    const list = this.lists.loadOr(stream.id, []);
    list.unshift(new Account(this.chains.hubChainId(), stream.recipient.toString()));
    return list;
  }

  private append(stream: Stream, account: Account): void {
    const list = this.lists.loadOr(stream.id, []);
    checkSize(list.push(account));
    this.lists.save(stream.id, list);
  }
}

function checkSize(entries: i32): void {
  assert(entries <= MAX_ENTRIES, 'RouterPay: a whitelist holds at most 16 accounts');
}

function indexIn(list: Account[], account: Account): i32 {
  for (let i = 0; i < list.length; i++) {
    if (list[i].chainId == account.chainId && list[i].address == account.address) return i;
  }
  return -1;
}
