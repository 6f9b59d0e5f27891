import { InputError } from './errors.ts';

/**
 * Decodes a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * A legacy code page cannot be told from its bytes, so it is refused unless `encoding` names it.
 */
export function decodeText(bytes: Uint8Array, fileName: string, encoding?: string): string {
  const label = markedEncoding(bytes) ?? encoding ?? 'utf-8';
  const hint = 'Save it as UTF-8.';
  let text: string;
  try {
    text = new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new InputError(`${fileName} is not ${label.toUpperCase()} text.`, { hint, cause });
  }
  if (text.includes('\0'))
    throw new InputError(`${fileName} is not UTF-8 or UTF-16 text.`, { hint });
  return text;
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}
