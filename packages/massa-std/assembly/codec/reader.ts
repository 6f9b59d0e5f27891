import { Address, validateAddress } from '@massalabs/massa-as-sdk';
import { u128, u256 } from 'as-bignum/assembly';
import { Bytes, bytesAt } from './bytes';
import { textAt } from './text';

/** Objects and list elements in one call's arguments. Each takes about 48 bytes beside its data. */
const MAX_ARGUMENT_VALUES = 16384;

/** An array takes the memory of three small objects, even when it is empty. */
const LIST_WEIGHT = 3;

/** Reads Massa's `Args` encoding, and aborts on anything malformed. */
export class Reader {
  private offset: i32 = 0;
  private end: i32;
  private valueCount: i32 = 0;

  /**
   * @param what - names the bytes in error messages
   * @param isInput - whether a caller sent them: addresses are then checked and size is bounded
   */
  constructor(
    private data: Bytes,
    public what: string = 'data',
    private isInput: bool = false,
  ) {
    this.end = data.length;
  }

  get remaining(): i32 {
    return this.end - this.offset;
  }

  /** The next value, of any supported type. */
  read<T>(): T {
    if (isBoolean<T>()) {
      const byte = load<u8>(this.take(1));
      if (byte > 1) this.fail('a boolean must be 0 or 1');
      return <T>byte;
    } else if (isInteger<T>()) {
      return load<T>(this.take(sizeof<T>()));
    } else if (!isReference<T>()) {
      ERROR('Contracts cannot decode floating-point numbers. Use a scaled integer.');
      return <T>0;
    } else if (isNullable<T>()) {
      return this.read<bool>() ? this.read<NonNullable<T>>() : changetype<T>(0);
    } else {
      this.countValues(isArray<T>() ? LIST_WEIGHT : 1);
      return this.readReference<T>(false);
    }
  }

  /** Like `read`, but text, bytes and addresses have no length and take all that is left. */
  readBare<T>(): T {
    if (!isReference<T>() || isNullable<T>()) return this.read<T>();
    else return this.readReference<T>(true);
  }

  /** Aborts unless every byte has been read. */
  finish(): void {
    if (this.remaining != 0) this.fail('unexpected bytes follow');
  }

  fail(reason: string): void {
    throw new Error('Malformed ' + this.what + ': ' + reason);
  }

  private readReference<T>(isBare: bool): T {
    if (isArray<T>()) {
      return changetype<T>(this.readList<valueof<T>>());
    } else if (
      isString<T>() ||
      idof<T>() == idof<Address>() ||
      idof<T>() == idof<Bytes>() ||
      idof<T>() == idof<Uint8Array>()
    ) {
      return this.readBlob<T>(isBare ? <u32>this.remaining : this.read<u32>());
    } else {
      return this.readObject<T>();
    }
  }

  private readBlob<T>(length: u32): T {
    const pointer = this.take(length);
    if (isString<T>()) {
      const text = textAt(pointer, length);
      if (text === null) this.fail('the text is not UTF-8');
      return changetype<T>(text);
    } else if (idof<T>() == idof<Address>()) {
      const text = textAt(pointer, length);
      if (text === null || (this.isInput && !validateAddress(text))) {
        this.fail('not a Massa address');
      }
      return changetype<T>(new Address(changetype<string>(text)));
    } else if (idof<T>() == idof<Uint8Array>()) {
      const array = new Uint8Array(length);
      memory.copy(array.dataStart, pointer, length);
      return changetype<T>(array);
    } else {
      return changetype<T>(bytesAt(pointer, length));
    }
  }

  private readList<T>(): T[] {
    const length = this.read<u32>();
    this.need(length);
    const outerEnd = this.end;
    this.end = this.offset + length;
    const list = new Array<T>();
    while (this.offset < this.end) {
      if (!isReference<T>() || isNullable<T>()) this.countValues(1);
      list.push(this.read<T>());
    }
    this.end = outerEnd;
    return list;
  }

  private readObject<T>(): T {
    // No constructor runs: every field is about to be set.
    const object = changetype<T>(__new(offsetof<T>(), idof<T>()));
    if (idof<T>() == idof<u256>() || idof<T>() == idof<u128>()) {
      memory.copy(changetype<usize>(object), this.take(<u32>offsetof<T>()), offsetof<T>());
    } else if (isDefined(object.__read)) {
      object.__read(this);
    } else {
      ERROR('This type cannot be decoded. Mark its class with @struct.');
    }
    return object;
  }

  private countValues(count: i32): void {
    this.valueCount += count;
    if (this.isInput && this.valueCount > MAX_ARGUMENT_VALUES) {
      this.fail('a call takes at most 16384 values, and an array counts as 3');
    }
  }

  private need(size: u32): void {
    if (size > <u32>this.remaining) this.fail('it ends early');
  }

  /** Steps over `size` bytes and returns where they are. */
  private take(size: u32): usize {
    this.need(size);
    const pointer = changetype<usize>(this.data) + this.offset;
    this.offset += size;
    return pointer;
  }
}

/** The one value that `bytes` hold in Massa's `Args` encoding. `what` names them in errors. */
export function decode<T>(bytes: Bytes, what: string = 'data'): T {
  const reader = new Reader(bytes, what);
  const value = reader.read<T>();
  reader.finish();
  return value;
}

/** The reverse of `encodeBare`. */
export function decodeBare<T>(bytes: Bytes, what: string): T {
  const reader = new Reader(bytes, what);
  const value = reader.readBare<T>();
  reader.finish();
  return value;
}
