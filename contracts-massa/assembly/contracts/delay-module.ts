import { Address, Bytes, emit, Item, Map2 } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { Verdict } from '@trestle/massa-std/assembly/gateway/module';

import { secondsSince } from '../gateway/local-chain';

/** A slip of the owner's must not hold requests for ever. */
const MAX_DELAY_SECONDS: u64 = 30 * 24 * 60 * 60;
/** Above these bits, a dapp's id counts the gateways that the dapp has had. */
const REQUEST_ID_MASK: u64 = (1 << 48) - 1;

@event
export class DelaySet {
  constructor(public delaySeconds: u64) {}
}

@event
export class Vetoed {
  constructor(
    public srcChainId: string,
    public requestId: u64,
  ) {}
}

/**
 * Holds each request back for a while after it was sent, so that the owner can veto it.
 * A verdict writes nothing, so anyone may ask for one and any gateway may use the module.
 */
@contract({ name: 'delay-module', version: 1 })
export class DelayModule {
  @component ownership: Ownership = new Ownership();
  delay: Item<u64> = new Item<u64>('delaySeconds');
  vetoes: Map2<string, u64, bool> = new Map2<string, u64, bool>('vetoes');

  @init
  create(owner: Address, delaySeconds: u64): void {
    this.ownership.initialize(owner);
    this.saveDelay(delaySeconds);
  }

  /** Owner only. Changes the delay, also for requests that are waiting. */
  @exec
  setDelay(delaySeconds: u64): void {
    this.ownership.requireOwner();
    this.saveDelay(delaySeconds);
  }

  /** Owner only. Makes a request that has not run yet fail for good, by its gateway's id or its dapp's. */
  @exec
  veto(srcChainId: string, requestId: u64): void {
    this.ownership.requireOwner();
    this.vetoes.prefix(srcChainId).save(requestId & REQUEST_ID_MASK, true);
    emit(new Vetoed(srcChainId, requestId));
  }

  /** The `Verdict`: reject if vetoed, retry later during the delay, then accept. */
  @query
  verifyCrossChainRequest(
    /* eslint-disable @typescript-eslint/no-unused-vars -- the gateway fixes the parameters */
    requestIdentifier: u64,
    requestTimestamp: u64,
    requestSender: string,
    srcChainId: string,
    packet: Bytes,
    handler: string,
    /* eslint-enable @typescript-eslint/no-unused-vars */
  ): u8 {
    if (this.isVetoed(srcChainId, requestIdentifier)) return u8(Verdict.Reject);
    return u8(
      secondsSince(requestTimestamp) < this.delay.load() ? Verdict.RetryLater : Verdict.Accept,
    );
  }

  /** Whether a request will be rejected. */
  @query
  isVetoed(srcChainId: string, requestId: u64): bool {
    return this.vetoes.prefix(srcChainId).has(requestId & REQUEST_ID_MASK);
  }

  /** How long after it was sent a request may run. */
  @query
  delaySeconds(): u64 {
    return this.delay.load();
  }

  private saveDelay(delaySeconds: u64): void {
    assert(delaySeconds <= MAX_DELAY_SECONDS, 'DelayModule: the delay is at most 30 days');
    this.delay.save(delaySeconds);
    emit(new DelaySet(delaySeconds));
  }
}
