import { u256 } from 'as-bignum/assembly';
import { sliceBytes, tryUtf8 } from './bytes';
import { WORD_BYTES, loadWord } from './word';

const ZERO_WORD = memory.data(32, 8);

/** What a decoder shares with those of its tuples and arrays. */
class Input {
  error: string = '';
  /**
   * Bytes that may still be read. An encoder writes every value once, so only offsets that point
   * at the same data can use this up. They would let a small input cost unbounded gas and memory.
   */
  budget: i32;

  constructor(
    public data: StaticArray<u8>,
    public aborts: bool,
  ) {
    this.budget = data.length;
  }

  expect(condition: bool, problem: string): bool {
    if (!condition && this.error.length == 0) {
      assert(!this.aborts, problem);
      this.error = problem;
    }
    return this.error.length == 0;
  }

  claim(start: i32, length: i32): bool {
    if (!this.expect(length <= this.data.length - start, 'ABI: data is too short')) return false;
    this.budget -= length;
    return this.expect(this.budget >= 0, 'ABI: offsets overlap');
  }
}

/**
 * Solidity's `abi.decode`: read each value in order. Like Solidity, it ignores trailing bytes and
 * refuses a value too wide for its type. It also refuses bad UTF-8, dirty padding after `bytes`,
 * and offsets that make it read more bytes than it was given.
 *
 * @example
 * // abi.decode(packet, (uint256, string[]))
 * const decoder = AbiDecoder.of(packet);
 * const amount = decoder.uint();
 * const names = decoder.array();
 * for (let i = 0; i < names.length; i++) greet(names.string());
 */
export class AbiDecoder {
  private position: i32;

  private constructor(
    private input: Input,
    /** Where this tuple or array starts. Offsets inside it count from here. */
    private start: i32,
    /** The number of elements, in a decoder that `array` returned. */
    public readonly length: i32,
  ) {
    this.position = start;
  }

  /** A decoder that aborts on bad data. */
  static of(data: StaticArray<u8>): AbiDecoder {
    return new AbiDecoder(new Input(data, true), 0, 0);
  }

  /**
   * A decoder that never aborts, since Massa cannot catch. From the first fault on it gives zeros
   * and empty values. Check `ok` before using anything it returned.
   */
  static attempt(data: StaticArray<u8>): AbiDecoder {
    return new AbiDecoder(new Input(data, false), 0, 0);
  }

  /** Whether every read so far succeeded, in nested tuples and arrays too. */
  get ok(): bool {
    return this.input.error.length == 0;
  }

  /** The first fault, or an empty string. */
  get error(): string {
    return this.input.error;
  }

  uint(): u256 {
    return loadWord(this.word());
  }

  /** A `uint` of any width whose value must fit 64 bits. */
  uint64(): u64 {
    return this.unsigned(u64.MAX_VALUE, 'ABI: value does not fit in uint64');
  }

  uint8(): u8 {
    return <u8>this.unsigned(0xff, 'ABI: value does not fit in uint8');
  }

  /** An `int` of any width whose value must fit 64 bits. */
  int64(): i64 {
    const word = this.word();
    const value = bswap(load<i64>(word, 24));
    const fits = startsWith(word, <u64>(value >> 63));
    return this.input.expect(fits, 'ABI: value does not fit in int64') ? value : 0;
  }

  bool(): bool {
    return this.unsigned(1, 'ABI: a bool must be 0 or 1') == 1;
  }

  /** The 20 bytes of an `address`. */
  address(): StaticArray<u8> {
    return this.partOfWord(12, 20, 'ABI: value does not fit in an address');
  }

  /** `bytes1` to `bytes32`. */
  fixedBytes(length: i32): StaticArray<u8> {
    assert(length >= 1 && length <= WORD_BYTES, 'ABI: bytesN is 1 to 32 bytes');
    return this.partOfWord(0, length, 'ABI: padding is not zero');
  }

  bytes(): StaticArray<u8> {
    const input = this.input;
    const contents = this.tuple();
    const length = contents.size('ABI: length is beyond the data');
    const start = contents.position;
    const padded = (length + 31) & ~31;
    if (!input.claim(start, padded)) return new StaticArray<u8>(0);

    const padding = changetype<usize>(input.data) + start + length;
    const isClean = input.expect(isZero(padding, padded - length), 'ABI: padding is not zero');
    return sliceBytes(input.data, start, isClean ? length : 0);
  }

  string(): string {
    const text = tryUtf8(this.bytes());
    return this.input.expect(text !== null, 'ABI: string is not UTF-8') ? text! : '';
  }

  /**
   * A decoder for a struct or `T[k]` with a dynamic member. One with none has no offset: read its
   * members straight from this decoder.
   */
  tuple(): AbiDecoder {
    const offset = this.size('ABI: offset is beyond the data');
    return new AbiDecoder(this.input, this.ok ? this.start + offset : 0, 0);
  }

  /**
   * A decoder for the elements of a `T[]`. Its `length` is known to fit in the data.
   * @param wordsPerElement More than 1 only if `T` is a static struct or array of that many words.
   */
  array(wordsPerElement: i32 = 1): AbiDecoder {
    const contents = this.tuple();
    const problem = 'ABI: length is beyond the data';
    const length = contents.size(problem);
    const room = min(this.input.data.length - contents.position, this.input.budget);
    const fits = this.input.expect(length <= room / (wordsPerElement * WORD_BYTES), problem);
    return new AbiDecoder(this.input, contents.position, fits ? length : 0);
  }

  /** The address of the next word, or of zeros after a fault. */
  private word(): usize {
    if (!this.input.claim(this.position, WORD_BYTES)) return ZERO_WORD;
    this.position += WORD_BYTES;
    return changetype<usize>(this.input.data) + this.position - WORD_BYTES;
  }

  private unsigned(limit: u64, problem: string): u64 {
    const word = this.word();
    const value = bswap(load<u64>(word, 24));
    return this.input.expect(startsWith(word, 0) && value <= limit, problem) ? value : 0;
  }

  /** An offset or a length. Bounded by the data, so sums of two cannot overflow. */
  private size(problem: string): i32 {
    return <i32>this.unsigned(<u64>this.input.data.length, problem);
  }

  private partOfWord(start: i32, length: i32, problem: string): StaticArray<u8> {
    const part = new StaticArray<u8>(length);
    const word = this.word();
    const end = start + length;
    if (this.input.expect(isZero(word, start) && isZero(word + end, WORD_BYTES - end), problem)) {
      memory.copy(changetype<usize>(part), word + start, length);
    }
    return part;
  }
}

/** Whether the three high limbs of a word all equal `limb`. */
function startsWith(word: usize, limb: u64): bool {
  return load<u64>(word) == limb && load<u64>(word, 8) == limb && load<u64>(word, 16) == limb;
}

function isZero(at: usize, length: i32): bool {
  return memory.compare(at, ZERO_WORD, length) == 0;
}
