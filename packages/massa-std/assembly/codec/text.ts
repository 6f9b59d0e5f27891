// Addresses and most names are ASCII. Converting them four characters at a time costs a tenth of
// the gas of the standard library's general routines.

/** Narrows ASCII text into `text.length` bytes at `target`. False if the text is not ASCII. */
export function narrowAscii(text: string, target: usize): bool {
  let source = changetype<usize>(text);
  const end = target + text.length;
  let seen: u64 = 0;
  for (; target + 4 <= end; target += 4, source += 8) {
    const wide = load<u64>(source);
    seen |= wide;
    const pairs = (wide | (wide >> 8)) & 0x0000ffff0000ffff;
    store<u32>(target, <u32>(pairs | (pairs >> 16)));
  }
  for (; target < end; target += 1, source += 2) {
    const unit = load<u16>(source);
    seen |= unit;
    store<u8>(target, unit);
  }
  return (seen & 0xff80ff80ff80ff80) == 0;
}

/** UTF-8 of any text. A lone surrogate becomes U+FFFD, as it does in the node. */
export function utf8Of(text: string): ArrayBuffer {
  return String.UTF8.encode(text, false, String.UTF8.ErrorMode.REPLACE);
}

/** The text that `length` bytes hold, or null if they are not UTF-8. */
export function textAt(pointer: usize, length: i32): string | null {
  const text = changetype<string>(__new(length << 1, idof<string>()));
  const end = pointer + length;
  let source = pointer;
  let target = changetype<usize>(text);
  let seen: u64 = 0;
  for (; source + 4 <= end; source += 4, target += 8) {
    const narrow = <u64>load<u32>(source);
    seen |= narrow;
    const pairs = (narrow | (narrow << 16)) & 0x0000ffff0000ffff;
    store<u64>(target, (pairs | (pairs << 8)) & 0x00ff00ff00ff00ff);
  }
  for (; source < end; source += 1, target += 2) {
    const byte = load<u8>(source);
    seen |= byte;
    store<u16>(target, byte);
  }
  return (seen & 0x80808080) == 0 ? text : decodeUtf8(pointer, end, changetype<usize>(text));
}

/**
 * Decodes into a string that has a unit for each byte, and trims it. The standard decoder accepts
 * malformed text, and would take as much memory again.
 */
function decodeUtf8(source: usize, end: usize, text: usize): string | null {
  let target = text;
  for (; source < end; target += 2) {
    let point = <u32>load<u8>(source++);
    if (point >= 0x80) {
      // The first byte's leading ones count the bytes of the sequence.
      const size = clz<u32>(~point << 24);
      if (size < 2 || size > 4 || size - 1 > <u32>(end - source)) return null;
      point &= 0x7f >> size;
      for (let i: u32 = 1; i < size; i++) {
        const byte = <u32>load<u8>(source++);
        if (byte >> 6 != 2) return null;
        point = (point << 6) | (byte & 0x3f);
      }
      const lowest: u32 = size == 2 ? 0x80 : size == 3 ? 0x800 : 0x10000;
      const isSurrogate = point >= 0xd800 && point <= 0xdfff;
      if (point < lowest || point > 0x10ffff || isSurrogate) return null;
      if (size == 4) {
        store<u16>(target, 0xd800 | ((point - 0x10000) >> 10));
        target += 2;
        point = 0xdc00 | (point & 0x3ff);
      }
    }
    store<u16>(target, point);
  }
  return changetype<string>(__renew(text, target - text));
}
