export type Bytes = StaticArray<u8>;

/** A result sent as bare UTF-8, with no length in front, as the MRC20 standard wants. */
export type RawString = string;

/** A result sent as it is, with no length in front. */
export type RawBytes = StaticArray<u8>;

/** Copies `length` bytes of memory into a new array. */
export function bytesAt(pointer: usize, length: i32): Bytes {
  const bytes = new StaticArray<u8>(length);
  memory.copy(changetype<usize>(bytes), pointer, length);
  return bytes;
}
