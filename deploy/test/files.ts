import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { onTestFinished } from 'vitest';

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'trestle '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The same text as editors and shells save it. */
export const savedForms = (text: string) => [
  Buffer.from(text),
  Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  Buffer.from(`\ufeff${text}`, 'utf16le'),
];
