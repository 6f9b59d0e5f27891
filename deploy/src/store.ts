import { TrestleError } from '@trestle/protocol';

import { type JournalEntry, openEntries } from './journal.ts';
import type { DeploymentRecord } from './record.ts';

/** Keeps records and journals. What a write has stored when it returns survives a crash. */
export interface Store {
  readRecord(network: string): DeploymentRecord | undefined;
  readJournal(network: string): JournalEntry[];
  /** Throws while another deploy holds the network. */
  lock(network: string): Writer;
}

export interface Writer {
  writeRecord(record: DeploymentRecord): void;
  append(entry: JournalEntry): void;
  /** Drops the journal if nothing in it is open, and releases the lock. */
  close(): void;
}

export function lockedError(network: string): TrestleError {
  return new TrestleError(`Another deploy of ${network} is running.`, {
    hint: 'Wait for it to end. If it is killed, its lock goes with it.',
  });
}

/** A store for one network that lasts no longer than the process, such as a test's. */
export function memoryStore(initial?: DeploymentRecord): Store {
  let record = structuredClone(initial);
  let journal: JournalEntry[] = [];
  let locked = false;
  return {
    readRecord: () => structuredClone(record),
    readJournal: () => structuredClone(journal),
    lock(network) {
      if (locked) throw lockedError(network);
      locked = true;
      return {
        writeRecord: (next) => void (record = structuredClone(next)),
        append: (entry) => void journal.push(entry),
        close() {
          journal = openEntries(journal);
          locked = false;
        },
      };
    },
  };
}
