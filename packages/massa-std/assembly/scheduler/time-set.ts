import { Map } from '../index';

const LEVELS: u64 = 6;
const BITS_PER_LEVEL: u64 = 6;

/**
 * A stored set of times below 2^36 that knows its earliest. It is a tree of 64-bit masks, six
 * levels deep, so no operation touches more than six entries however many times it holds.
 */
export class TimeSet {
  private masks: Map<u64, u64> = new Map<u64, u64>('schedule.time');

  add(time: u64): void {
    for (let level: u64 = 0; level < LEVELS; level++, time >>= BITS_PER_LEVEL) {
      const key = nodeKey(level, time >> BITS_PER_LEVEL);
      const mask = this.masks.loadOr(key, 0);
      this.masks.save(key, mask | bitOf(time));
      if (mask != 0) return;
    }
  }

  remove(time: u64): void {
    for (let level: u64 = 0; level < LEVELS; level++, time >>= BITS_PER_LEVEL) {
      const key = nodeKey(level, time >> BITS_PER_LEVEL);
      const mask = this.masks.load(key) & ~bitOf(time);
      if (mask != 0) {
        this.masks.save(key, mask);
        return;
      }
      this.masks.remove(key);
    }
  }

  /** 0 if the set is empty. */
  earliest(): u64 {
    return this.earliestUnder(LEVELS, 0);
  }

  /** The earliest time later than `time`, or 0. */
  after(time: u64): u64 {
    for (let level: u64 = 0; level < LEVELS; level++, time >>= BITS_PER_LEVEL) {
      const prefix = time >> BITS_PER_LEVEL;
      const later = this.masks.loadOr(nodeKey(level, prefix), 0) & ~((bitOf(time) << 1) - 1);
      if (later != 0) return this.earliestUnder(level, (prefix << BITS_PER_LEVEL) | ctz(later));
    }
    return 0;
  }

  /** Completes `prefix` with the lowest bit of each of the `levels` below it. */
  private earliestUnder(levels: u64, prefix: u64): u64 {
    for (let level = levels; level > 0; level--) {
      const mask = this.masks.loadOr(nodeKey(level - 1, prefix), 0);
      if (mask == 0) return 0;
      prefix = (prefix << BITS_PER_LEVEL) | ctz(mask);
    }
    return prefix;
  }
}

function nodeKey(level: u64, prefix: u64): u64 {
  return (level << 56) | prefix;
}

function bitOf(time: u64): u64 {
  return (<u64>1) << (time & 63);
}
