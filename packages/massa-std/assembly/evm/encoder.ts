// https://docs.soliditylang.org/en/latest/abi-spec.html#formal-specification-of-the-encoding
import { keccak256 } from '@massalabs/massa-as-sdk';
import { u256 } from 'as-bignum/assembly';
import { sliceBytes, utf8 } from './bytes';
import { WORD_BYTES, storeWord } from './word';

/** The four bytes that select a function, from a signature such as `transfer(address,uint256)`. */
export function selector(signature: string): StaticArray<u8> {
  return sliceBytes(keccak256(utf8(signature)), 0, 4);
}

/** One added value. Contents are copied once, by `finish`, however deep they are nested. */
class Value {
  next: Value | null = null;
  /** The word that precedes the contents, or -1 for none. */
  count: i32 = -1;
  bytes: StaticArray<u8> | null = null;
  members: AbiEncoder | null = null;

  constructor(
    public isDynamic: bool,
    /** Encoded bytes, with the count and the padding. */
    public size: i32,
  ) {}
}

/**
 * Solidity's `abi.encode`. Do not change bytes or an encoder after adding them.
 *
 * @example
 * // abi.encode(uint256, (string,bool)[])
 * const rows = new AbiEncoder().tuple(new AbiEncoder().string('a').bool(true));
 * new AbiEncoder().uint(amount).array(rows).finish();
 */
export class AbiEncoder {
  private first: Value | null = null;
  private last: Value | null = null;
  private count: i32 = 0;
  private headSize: i32 = 0;
  private tailSize: i32 = 0;

  /** A `uint256`, or any narrower `uint` that the value fits. */
  uint(value: u256): AbiEncoder {
    const word = new StaticArray<u8>(WORD_BYTES);
    storeWord(changetype<usize>(word), value);
    return this.fixedBytes(word);
  }

  /** A `uint` of any width. */
  uint64(value: u64): AbiEncoder {
    return this.integer(value, 0);
  }

  /** An `int` of any width. */
  int64(value: i64): AbiEncoder {
    return this.integer(<u64>value, value < 0 ? 0xff : 0);
  }

  bool(value: bool): AbiEncoder {
    return this.integer(u64(value), 0);
  }

  address(value: StaticArray<u8>): AbiEncoder {
    assert(value.length == 20, 'ABI: an address is 20 bytes');
    const word = new StaticArray<u8>(WORD_BYTES);
    memory.copy(changetype<usize>(word) + 12, changetype<usize>(value), 20);
    return this.fixedBytes(word);
  }

  /** `bytes1` to `bytes32`. */
  fixedBytes(value: StaticArray<u8>): AbiEncoder {
    assert(value.length >= 1 && value.length <= WORD_BYTES, 'ABI: bytesN is 1 to 32 bytes');
    const added = new Value(false, WORD_BYTES);
    added.bytes = value;
    return this.add(added);
  }

  bytes(value: StaticArray<u8>): AbiEncoder {
    const added = new Value(true, WORD_BYTES + ((value.length + 31) & ~31));
    added.count = value.length;
    added.bytes = value;
    return this.add(added);
  }

  string(value: string): AbiEncoder {
    return this.bytes(utf8(value));
  }

  /** A struct, or a fixed-size array `T[k]`. It is dynamic if any member is. */
  tuple(members: AbiEncoder): AbiEncoder {
    const added = new Value(members.tailSize > 0, members.size);
    added.members = members;
    return this.add(added);
  }

  /** A `T[]`, each value added to `elements` being one element. */
  array(elements: AbiEncoder): AbiEncoder {
    const added = new Value(true, WORD_BYTES + elements.size);
    added.count = elements.count;
    added.members = elements;
    return this.add(added);
  }

  /** The length of what `finish` returns. */
  get size(): i32 {
    return this.headSize + this.tailSize;
  }

  finish(): StaticArray<u8> {
    const encoded = new StaticArray<u8>(this.size);
    this.write(changetype<usize>(encoded), this.size);
    return encoded;
  }

  /** `abi.encodeWithSelector`. */
  finishWithSelector(selector: StaticArray<u8>): StaticArray<u8> {
    assert(selector.length == 4, 'ABI: a selector is 4 bytes');
    const encoded = new StaticArray<u8>(4 + this.size);
    memory.copy(changetype<usize>(encoded), changetype<usize>(selector), 4);
    this.write(changetype<usize>(encoded) + 4, this.size);
    return encoded;
  }

  private integer(low: u64, padding: u8): AbiEncoder {
    const word = new StaticArray<u8>(WORD_BYTES);
    memory.fill(changetype<usize>(word), padding, 24);
    store<u64>(changetype<usize>(word), bswap(low), 24);
    return this.fixedBytes(word);
  }

  private add(value: Value): AbiEncoder {
    const last = this.last;
    if (last) last.next = value;
    else this.first = value;
    this.last = value;
    this.count++;
    this.headSize += value.isDynamic ? WORD_BYTES : value.size;
    if (value.isDynamic) this.tailSize += value.size;
    return this;
  }

  /** Fills `room` bytes of zeroed memory. */
  private write(start: usize, room: i32): void {
    assert(room == this.size, 'ABI: an encoder changed after it was added to another');
    let head = start;
    let tail = start + this.headSize;
    let next = this.first;
    while (next) {
      const value: Value = next;
      next = value.next;
      let at = head;
      if (value.isDynamic) {
        store<u32>(head, bswap(<u32>(tail - start)), 28);
        at = tail;
        tail += value.size;
      }
      head += value.isDynamic ? WORD_BYTES : value.size;

      const countSize = value.count < 0 ? 0 : WORD_BYTES;
      if (countSize > 0) store<u32>(at, bswap(<u32>value.count), 28);
      const bytes = value.bytes;
      if (bytes) memory.copy(at + countSize, changetype<usize>(bytes), bytes.length);
      else value.members!.write(at + countSize, value.size - countSize);
    }
  }
}
