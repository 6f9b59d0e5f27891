import { Bytes, Item } from '@trestle/massa-std/assembly';
import { Verdict } from '@trestle/massa-std/assembly/gateway/module';

import { secondsSince } from '../gateway/local-chain';

/** Rejects a request that arrives too long after it was sent, so that it is not acted on late. */
@contract({ name: 'expiry-module', version: 1 })
export class ExpiryModule {
  lifetime: Item<u64> = new Item<u64>('lifetimeSeconds');

  @init
  create(lifetimeSeconds: u64): void {
    assert(lifetimeSeconds > 0, 'ExpiryModule: the lifetime must be above 0');
    this.lifetime.save(lifetimeSeconds);
  }

  /** The `Verdict`: accept while the request is young enough, then reject. */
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
    return u8(
      secondsSince(requestTimestamp) <= this.lifetime.load() ? Verdict.Accept : Verdict.Reject,
    );
  }

  /** The greatest age at which a request still runs. */
  @query
  lifetimeSeconds(): u64 {
    return this.lifetime.load();
  }
}
