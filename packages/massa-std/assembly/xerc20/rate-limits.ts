import { Context } from '@massalabs/massa-as-sdk';
import { Ownership } from '../access/ownership';
import { checkChainId } from '../dapp/addresses';
import { Map, emit, u256 } from '../index';
import { add, min, mulDiv, saturatingSub, shr, sub } from '../math/u256';

// The bounds of the Solidity token, so that one setting is valid on every chain.
const CAPACITY_BITS = 96;
const MAX_WINDOW_SECONDS: u32 = (1 << 24) - 1;

/** Holds `capacity` and refills evenly over `windowSeconds`, of which zero means no limit. */
@struct
export class Bucket {
  capacity: u256 = u256.Zero;
  used: u256 = u256.Zero;
  windowSeconds: u32 = 0;
  updatedAt: u64 = 0;
}

@struct
export class RateLimitSettings {
  constructor(
    public outboundCapacity: u256,
    public inboundCapacity: u256,
    public windowSeconds: u32,
  ) {}
}

@struct
export class Availability {
  constructor(
    public outbound: u256,
    public inbound: u256,
  ) {}
}

@event
export class RateLimitsSet {
  constructor(
    public chainId: string,
    public limits: RateLimitSettings,
  ) {}
}

/** How much may leave for, and arrive from, each chain. */
export class RateLimits {
  private outbound: Map<string, Bucket> = new Map<string, Bucket>('limits.outbound');
  private inbound: Map<string, Bucket> = new Map<string, Bucket>('limits.inbound');

  constructor(private ownership: Ownership) {}

  consumeOutbound(chainId: string, amount: u256): void {
    consume(this.outbound, chainId, amount);
  }

  consumeInbound(chainId: string, amount: u256): void {
    consume(this.inbound, chainId, amount);
  }

  /**
   * Limits what may leave for, and arrive from, one chain. Owner only. Each capacity refills evenly
   * over the window. All zeros remove the limits; with a window, a capacity of zero closes that
   * direction. Refunds neither count nor restore capacity.
   */
  @exec
  setRateLimits(
    chainId: string,
    outboundCapacity: u256,
    inboundCapacity: u256,
    windowSeconds: u32,
  ): void {
    this.ownership.requireOwner();
    checkChainId(chainId);
    assert(windowSeconds <= MAX_WINDOW_SECONDS, 'XERC20: the window must be below 2^24 seconds');
    configure(this.outbound, chainId, outboundCapacity, windowSeconds);
    configure(this.inbound, chainId, inboundCapacity, windowSeconds);
    emit(new RateLimitsSet(chainId, this.rateLimitsOf(chainId)));
  }

  /** What `setRateLimits` stored. */
  @query
  rateLimitsOf(chainId: string): RateLimitSettings {
    const outbound = refilled(this.outbound, chainId);
    return new RateLimitSettings(
      outbound.capacity,
      refilled(this.inbound, chainId).capacity,
      outbound.windowSeconds,
    );
  }

  /** What the rate limits would let through now; the largest number if there are none. */
  @query
  availableOf(chainId: string): Availability {
    return new Availability(
      roomIn(refilled(this.outbound, chainId)),
      roomIn(refilled(this.inbound, chainId)),
    );
  }
}

/** What was used stays used, so setting a limit again does not refill it. */
function configure(
  buckets: Map<string, Bucket>,
  chainId: string,
  capacity: u256,
  windowSeconds: u32,
): void {
  assert(shr(capacity, CAPACITY_BITS).isZero(), 'XERC20: a capacity must be below 2^96');
  assert(windowSeconds != 0 || capacity.isZero(), 'XERC20: a capacity needs a window');
  const bucket = refilled(buckets, chainId);
  bucket.used = min(bucket.used, capacity);
  bucket.capacity = capacity;
  bucket.windowSeconds = windowSeconds;
  buckets.save(chainId, bucket);
}

function consume(buckets: Map<string, Bucket>, chainId: string, amount: u256): void {
  const bucket = refilled(buckets, chainId);
  if (bucket.windowSeconds == 0) return;
  assert(amount <= roomIn(bucket), 'XERC20: the amount is over the rate limit; see availableOf');
  bucket.used = add(bucket.used, amount);
  buckets.save(chainId, bucket);
}

/** The bucket as it stands now. The refill is rounded down. */
function refilled(buckets: Map<string, Bucket>, chainId: string): Bucket {
  const bucket = buckets.loadOr(chainId, new Bucket());
  const now = Context.timestamp() / 1000;
  if (bucket.windowSeconds != 0) {
    const elapsed = u256.fromU64(now - bucket.updatedAt);
    bucket.used = saturatingSub(
      bucket.used,
      mulDiv(elapsed, bucket.capacity, u256.fromU32(bucket.windowSeconds)),
    );
  }
  bucket.updatedAt = now;
  return bucket;
}

function roomIn(bucket: Bucket): u256 {
  return bucket.windowSeconds == 0 ? u256.Max : sub(bucket.capacity, bucket.used);
}
