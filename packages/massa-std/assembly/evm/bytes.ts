export function bytesEqual(a: StaticArray<u8>, b: StaticArray<u8>): bool {
  return (
    a.length == b.length &&
    memory.compare(changetype<usize>(a), changetype<usize>(b), a.length) == 0
  );
}

export function concatBytes(a: StaticArray<u8>, b: StaticArray<u8>): StaticArray<u8> {
  const joined = new StaticArray<u8>(a.length + b.length);
  memory.copy(changetype<usize>(joined), changetype<usize>(a), a.length);
  memory.copy(changetype<usize>(joined) + a.length, changetype<usize>(b), b.length);
  return joined;
}

/** A copy of `length` bytes from `start`. Aborts where `slice` would quietly return fewer. */
export function sliceBytes(bytes: StaticArray<u8>, start: i32, length: i32): StaticArray<u8> {
  assert(start >= 0 && length >= 0 && length <= bytes.length - start, 'bytes: slice out of range');
  const slice = new StaticArray<u8>(length);
  memory.copy(changetype<usize>(slice), changetype<usize>(bytes) + start, length);
  return slice;
}

export function utf8(text: string): StaticArray<u8> {
  const bytes = new StaticArray<u8>(String.UTF8.byteLength(text));
  String.UTF8.encodeUnsafe(changetype<usize>(text), text.length, changetype<usize>(bytes));
  return bytes;
}

/** Null unless the bytes are well-formed UTF-8, so that two byte strings never give one text. */
export function tryUtf8(bytes: StaticArray<u8>): string | null {
  return isUtf8(bytes) ? String.UTF8.decodeUnsafe(changetype<usize>(bytes), bytes.length) : null;
}

/** RFC 3629, section 3: no overlong form, no surrogate, nothing above U+10FFFF. */
function isUtf8(bytes: StaticArray<u8>): bool {
  let at = changetype<usize>(bytes);
  const end = at + bytes.length;
  while (at < end) {
    const lead = <u32>load<u8>(at++);
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4) return false;

    const following: u32 = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    if (end - at < following) return false;
    let point = lead & (0x3f >> following);
    for (let i: u32 = 0; i < following; i++) {
      const next = <u32>load<u8>(at++);
      if ((next & 0xc0) != 0x80) return false;
      point = (point << 6) | (next & 0x3f);
    }
    if (following == 2 && (point < 0x800 || (point >= 0xd800 && point <= 0xdfff))) return false;
    if (following == 3 && (point < 0x10000 || point > 0x10ffff)) return false;
  }
  return true;
}
