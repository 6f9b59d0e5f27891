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
  if ((seen & 0x80808080) == 0) return text;

  // The standard decoder accepts anything, so only a round trip shows that the bytes were valid.
  const decoded = String.UTF8.decodeUnsafe(pointer, length);
  const again = utf8Of(decoded);
  if (again.byteLength != length) return null;
  return memory.compare(changetype<usize>(again), pointer, length) == 0 ? decoded : null;
}
