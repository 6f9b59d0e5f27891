// Solidity's `abi.encodePacked`: big-endian values of their own width, with no padding or lengths.
import { u256 } from 'as-bignum/assembly';
import { sliceBytes, utf8 } from './bytes';
import { WORD_BYTES, fromWord, toWord } from './word';

export { fromWord, toWord };

/** @example new PackedEncoder().uint64(gasLimit).uint8(ackType).string(module).finish() */
export class PackedEncoder {
  private pieces: StaticArray<u8>[] = [];
  private size: i32 = 0;

  uint8(value: u8): PackedEncoder {
    return this.integer(value, 1);
  }

  uint16(value: u16): PackedEncoder {
    return this.integer(value, 2);
  }

  uint32(value: u32): PackedEncoder {
    return this.integer(value, 4);
  }

  uint64(value: u64): PackedEncoder {
    return this.integer(value, 8);
  }

  uint128(value: u256): PackedEncoder {
    assert((value.hi1 | value.hi2) == 0, 'packed: value does not fit in uint128');
    return this.uint64(value.lo2).uint64(value.lo1);
  }

  uint256(value: u256): PackedEncoder {
    return this.bytes(toWord(value));
  }

  bool(value: bool): PackedEncoder {
    return this.integer(u64(value), 1);
  }

  /** Also an `address` or a `bytesN`. */
  bytes(value: StaticArray<u8>): PackedEncoder {
    this.pieces.push(value);
    this.size += value.length;
    return this;
  }

  string(value: string): PackedEncoder {
    return this.bytes(utf8(value));
  }

  finish(): StaticArray<u8> {
    const packed = new StaticArray<u8>(this.size);
    for (let i = 0, at = 0; i < this.pieces.length; i++) {
      const piece = this.pieces[i];
      memory.copy(changetype<usize>(packed) + at, changetype<usize>(piece), piece.length);
      at += piece.length;
    }
    return packed;
  }

  private integer(value: u64, width: i32): PackedEncoder {
    const piece = new StaticArray<u8>(width);
    for (let i = width - 1; i >= 0; i--, value >>= 8) unchecked((piece[i] = <u8>value));
    return this.bytes(piece);
  }
}

/** Reads packed values in order. */
export class PackedDecoder {
  /** False once a read has failed. Only an `attempt` gets that far. */
  ok: bool = true;
  private position: i32 = 0;

  private constructor(
    private data: StaticArray<u8>,
    private aborts: bool,
  ) {}

  /** A decoder that aborts on bad data. */
  static of(data: StaticArray<u8>): PackedDecoder {
    return new PackedDecoder(data, true);
  }

  /** A decoder that gives zeros on bad data. Check `ok` before using anything it returned. */
  static attempt(data: StaticArray<u8>): PackedDecoder {
    return new PackedDecoder(data, false);
  }

  get remaining(): i32 {
    return this.data.length - this.position;
  }

  uint8(): u8 {
    return <u8>this.integer(1);
  }

  uint16(): u16 {
    return <u16>this.integer(2);
  }

  uint32(): u32 {
    return <u32>this.integer(4);
  }

  uint64(): u64 {
    return this.integer(8);
  }

  uint128(): u256 {
    const high = this.uint64();
    return new u256(this.uint64(), high);
  }

  uint256(): u256 {
    const word = this.bytes(WORD_BYTES);
    return this.ok ? fromWord(word) : u256.Zero;
  }

  bool(): bool {
    const byte = this.uint8();
    return this.expect(byte <= 1, 'packed: a bool must be 0 or 1') && byte == 1;
  }

  bytes(length: i32): StaticArray<u8> {
    if (!this.take(length)) return new StaticArray<u8>(0);
    return sliceBytes(this.data, this.position - length, length);
  }

  /** Everything not read yet. */
  rest(): StaticArray<u8> {
    return this.bytes(this.remaining);
  }

  private integer(width: i32): u64 {
    if (!this.take(width)) return 0;
    let value: u64 = 0;
    for (let i = this.position - width; i < this.position; i++) {
      value = (value << 8) | (<u64>unchecked(this.data[i]));
    }
    return value;
  }

  private take(length: i32): bool {
    if (!this.expect(<u32>length <= <u32>this.remaining, 'packed: data is too short')) return false;
    this.position += length;
    return true;
  }

  private expect(condition: bool, problem: string): bool {
    assert(condition || !this.aborts, problem);
    this.ok = this.ok && condition;
    return this.ok;
  }
}
