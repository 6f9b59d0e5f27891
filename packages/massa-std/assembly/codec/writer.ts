import { Address } from '@massalabs/massa-as-sdk';
import { u128, u256 } from 'as-bignum/assembly';
import { Bytes, bytesAt } from './bytes';
import { narrowAscii, utf8Of } from './text';

/** Builds bytes in Massa's `Args` encoding. */
export class Writer {
  private buffer: Bytes;
  private length: i32 = 0;

  constructor(capacity: i32 = 96) {
    this.buffer = new StaticArray<u8>(capacity);
  }

  /** Appends one value of any supported type. */
  write<T>(value: T): Writer {
    if (isInteger<T>() || isBoolean<T>()) {
      store<T>(this.reserve(sizeof<T>()), value);
    } else if (!isReference<T>()) {
      ERROR('Contracts cannot encode floating-point numbers. Use a scaled integer.');
    } else if (isNullable<T>()) {
      const pointer = changetype<usize>(value);
      this.write<bool>(pointer != 0);
      if (pointer != 0) this.write<NonNullable<T>>(changetype<NonNullable<T>>(pointer));
    } else if (idof<T>() == idof<u256>() || idof<T>() == idof<u128>()) {
      // Their limbs lie in memory lowest first, which is already the encoding.
      this.append(changetype<usize>(value), <i32>offsetof<T>());
    } else if (isDefined(value.__write)) {
      value.__write(this);
    } else if (isArray<T>()) {
      const start = this.openLength();
      for (let i = 0; i < value.length; i++) this.write<valueof<T>>(unchecked(value[i]));
      this.closeLength(start);
    } else if (
      isString<T>() ||
      idof<T>() == idof<Address>() ||
      idof<T>() == idof<Bytes>() ||
      idof<T>() == idof<Uint8Array>()
    ) {
      const start = this.openLength();
      this.writeBare<T>(value);
      this.closeLength(start);
    } else {
      ERROR('This type cannot be encoded. Mark its class with @struct.');
    }
    return this;
  }

  /** Like `write`, but text, bytes and addresses get no length in front. */
  writeBare<T>(value: T): Writer {
    if (!isReference<T>() || isNullable<T>()) {
      this.write<T>(value);
    } else if (isString<T>()) {
      const text = changetype<string>(value);
      if (!narrowAscii(text, this.reserve(text.length))) {
        this.length -= text.length;
        const utf8 = utf8Of(text);
        this.append(changetype<usize>(utf8), utf8.byteLength);
      }
    } else if (idof<T>() == idof<Address>()) {
      this.writeBare<string>(changetype<Address>(value).toString());
    } else if (idof<T>() == idof<Uint8Array>()) {
      this.append(changetype<Uint8Array>(value).dataStart, changetype<Uint8Array>(value).length);
    } else if (idof<T>() == idof<Bytes>()) {
      this.append(changetype<usize>(value), changetype<Bytes>(value).length);
    } else {
      this.write<T>(value);
    }
    return this;
  }

  /** The bytes written so far. */
  finish(): Bytes {
    return bytesAt(changetype<usize>(this.buffer), this.length);
  }

  private openLength(): i32 {
    this.reserve(4);
    return this.length;
  }

  private closeLength(start: i32): void {
    store<u32>(changetype<usize>(this.buffer) + start - 4, this.length - start);
  }

  private append(pointer: usize, length: i32): void {
    memory.copy(this.reserve(length), pointer, length);
  }

  /** Makes room for `size` more bytes and returns where they go. */
  private reserve(size: i32): usize {
    const start = this.length;
    this.length += size;
    if (this.length > this.buffer.length) {
      // Half as much again, not double: outgrown buffers are never freed.
      const larger = new StaticArray<u8>(max(this.length + 64, start + (start >> 1)));
      memory.copy(changetype<usize>(larger), changetype<usize>(this.buffer), start);
      this.buffer = larger;
    }
    return changetype<usize>(this.buffer) + start;
  }
}

/** One value in Massa's `Args` encoding. */
export function encode<T>(value: T): Bytes {
  return new Writer().write<T>(value).finish();
}

/** One value that fills its bytes alone, so text, bytes and addresses need no length. */
export function encodeBare<T>(value: T): Bytes {
  return new Writer().writeBare<T>(value).finish();
}
