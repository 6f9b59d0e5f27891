import { readFileSync, statSync } from 'node:fs';

import { decodeText, InputError, messageOf } from '@trestle/protocol';

/** A file's text, however an editor saved it; undefined if there is no such file. */
export function readText(file: string, maxBytes: number): string | undefined {
  let bytes: Uint8Array;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > maxBytes) throw new Error(`it is over the limit of ${maxBytes} bytes`);
    bytes = readFileSync(file);
  } catch (cause) {
    throw new InputError(`Cannot read ${file}: ${messageOf(cause)}.`, { cause });
  }
  return decodeText(bytes, file);
}
