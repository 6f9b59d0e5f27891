import { Reader } from './reader';
import { Writer } from './writer';

/** A value that may be absent. Unlike `T | null` it also holds integers, booleans and enums. */
export class Option<T> {
  private constructor(
    public isSome: bool,
    private value: T,
  ) {}

  static some<T>(value: T): Option<T> {
    return new Option<T>(true, value);
  }

  static none<T>(): Option<T> {
    if (isReference<T>()) return new Option<T>(false, changetype<T>(0));
    else return new Option<T>(false, <T>0);
  }

  get isNone(): bool {
    return !this.isSome;
  }

  /** The value. Aborts with `message` if there is none. */
  unwrap(message: string = 'An optional value is absent'): T {
    if (!this.isSome) throw new Error(message);
    return this.value;
  }

  unwrapOr(fallback: T): T {
    return this.isSome ? this.value : fallback;
  }

  __write(writer: Writer): void {
    writer.write<bool>(this.isSome);
    if (this.isSome) writer.write<T>(this.value);
  }

  __read(reader: Reader): void {
    this.isSome = reader.read<bool>();
    if (this.isSome) this.value = reader.read<T>();
  }
}
