import {
  appendFileSync,
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

import { InputError, messageOf, quoted } from '@trestle/protocol';
import { z } from 'zod';

import { entrySchema, JOURNAL_VERSION, type JournalEntry, openEntries } from './journal.ts';
import { readText } from './read-text.ts';
import { parseRecord } from './record.ts';
import { lockedError, type Store } from './store.ts';

const MAX_RECORD_BYTES = 64 * 1024 * 1024;
const SQLITE_BUSY = 5;

/** Records are `<folder>/<network>.json`. Journals and locks are in `<folder>/.journal/`, which git ignores. */
export function folderStore(folder: string): Store {
  const workFolder = join(folder, '.journal');
  const recordFile = (network: string) => join(folder, `${network}.json`);
  const journalFile = (network: string) => join(workFolder, `${network}.jsonl`);

  return {
    readRecord(network) {
      const file = recordFile(network);
      const text = readText(file, MAX_RECORD_BYTES);
      if (text === undefined) return undefined;
      const json = jsonOf(text);
      if (json === undefined) {
        throw new InputError(`${file} is not JSON.`, {
          hint: 'Look for a merge conflict, or restore it from version control.',
        });
      }
      const record = parseRecord(json, file);
      if (record.network === network) return record;
      throw new InputError(
        `${file} is the record of ${quoted(record.network)}, not of ${network}.`,
        {
          hint: 'If you renamed the network, change its name inside the file too.',
        },
      );
    },
    readJournal: (network) => readJournal(journalFile(network)),
    lock(network) {
      const journal = journalFile(network);
      const release = takeLock(workFolder, network);
      try {
        // Rewritten, so that nothing is ever appended to a torn line.
        const lines = [{ version: JOURNAL_VERSION }, ...openEntries(readJournal(journal))];
        replaceFile(journal, lines.map((line) => `${JSON.stringify(line)}\n`).join(''), workFolder);
      } catch (error) {
        release();
        throw error;
      }
      return {
        writeRecord: (record) =>
          replaceFile(recordFile(network), `${JSON.stringify(record, null, 2)}\n`, workFolder),
        append: (entry) => appendFileSync(journal, `${JSON.stringify(entry)}\n`, { flush: true }),
        close() {
          try {
            if (openEntries(readJournal(journal)).length === 0) rmSync(journal, { force: true });
          } finally {
            release();
          }
        },
      };
    },
  };
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function readJournal(file: string): JournalEntry[] {
  let text: string;
  try {
    // Not strictly decoded: a crash may cut a character in two, or leave zeros.
    text = readFileSync(file, 'utf8');
  } catch (error) {
    if (/^ENO(ENT|TDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
  const lines = text.trim().split('\n').map(jsonOf);
  // A torn last line was never acted on: a broadcast comes only after its line is whole and flushed.
  if (lines.at(-1) === undefined) lines.pop();
  if (lines.length === 0) return [];

  const damaged = (line: number) =>
    new InputError(`Line ${line} of ${file} is damaged.`, {
      hint: "It may list transactions in flight. Compare the deployer's last transactions with the record before you delete it.",
    });
  const header = z.object({ version: z.number() }).safeParse(lines[0]).data;
  if (!header) throw damaged(1);
  if (header.version > JOURNAL_VERSION) {
    throw new InputError(
      `${file} has version ${header.version}, and this Trestle reads up to ${JOURNAL_VERSION}.`,
      {
        hint: 'Finish the deploy with the Trestle that began it.',
      },
    );
  }
  return lines.slice(1).map((line, index) => {
    const { data } = entrySchema.safeParse(line);
    if (!data) throw damaged(index + 2);
    return data;
  });
}

/** A reader sees the old text or the new, never a part. */
function replaceFile(file: string, text: string, workFolder: string): void {
  const temporary = join(workFolder, `${basename(file)}.tmp`);
  writeFileSync(temporary, text, { flush: true });
  renameSync(temporary, file);
  if (process.platform === 'win32') return;
  const folder = openSync(dirname(file), 'r');
  fsyncSync(folder);
  closeSync(folder);
}

/** Borrows SQLite's file lock, which the system releases when its process dies: no lock is ever stale. */
function takeLock(workFolder: string, network: string): () => void {
  const { DatabaseSync } = process.getBuiltinModule('node:sqlite');
  let database: InstanceType<typeof DatabaseSync> | undefined;
  try {
    mkdirSync(workFolder, { recursive: true });
    writeFileSync(join(workFolder, '.gitignore'), '*\n');
    const held = (database = new DatabaseSync(join(workFolder, `${network}.lock`)));
    held.exec('BEGIN IMMEDIATE');
    return () => held.close();
  } catch (cause) {
    database?.close();
    if ((cause as { errcode?: number }).errcode === SQLITE_BUSY) throw lockedError(network);
    throw new InputError(`Cannot write in ${dirname(workFolder)}: ${messageOf(cause)}.`, {
      hint: 'Name a folder that you may write in.',
      cause,
    });
  }
}
