import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync, type StatementSync } from 'node:sqlite';

import { InputError, messageOf } from '@trestle/protocol';

import { type Database, localLocks, type Sql, type Value } from './database.ts';

export const IN_MEMORY = ':memory:';

const BUSY_TIMEOUT_MS = 10_000;
const SQLITE_BUSY = 5;

/** With `exclusive`, a second service on the same file is refused. Commands can still read and write it. */
export function openSqlite(file: string, exclusive: boolean): Database {
  const { connection, guard } = connect(file, exclusive);
  const statements = new Map<string, StatementSync>();
  let queue: Promise<unknown> = Promise.resolve();

  const direct: Sql = {
    query: <Row>(text: string, ...values: Value[]) =>
      Promise.try(() => {
        const statement = statements.get(text) ?? connection.prepare(translate(text));
        statements.set(text, statement);
        const bound = values.map((value) =>
          typeof value === 'object' && value ? JSON.stringify(value) : value,
        );
        return statement.all(...bound) as Row[];
      }),
  };
  // There is one connection, so a query from outside must not land inside a transaction.
  const inTurn = <T>(body: () => Promise<T> | T) => {
    const result = queue.then(body);
    queue = result.catch(() => undefined);
    return result;
  };

  return {
    query: (text, ...values) => inTurn(() => direct.query(text, ...values)),
    transaction: (body) =>
      inTurn(async () => {
        connection.exec('BEGIN IMMEDIATE');
        try {
          const result = await body(direct);
          connection.exec('COMMIT');
          return result;
        } finally {
          if (connection.isTransaction) connection.exec('ROLLBACK');
        }
      }),
    tryWithLock: localLocks(),
    close: () =>
      inTurn(() => {
        if (connection.isOpen) connection.close();
        if (guard?.isOpen) guard.close();
      }),
  };
}

function connect(
  file: string,
  exclusive: boolean,
): { connection: DatabaseSync; guard?: DatabaseSync } {
  if (file === IN_MEMORY) return { connection: new DatabaseSync(file) };
  let guard: DatabaseSync | undefined;
  let connection: DatabaseSync | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    // The system releases this lock when its process dies, so it is never stale.
    guard = exclusive ? new DatabaseSync(`${file}.lock`) : undefined;
    guard?.exec('BEGIN IMMEDIATE');
    connection = new DatabaseSync(file, { timeout: BUSY_TIMEOUT_MS });
    // FULL, because a pin or a signed transaction must outlive a power cut.
    connection.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
    return { connection, guard };
  } catch (cause) {
    connection?.close();
    guard?.close();
    if ((cause as { errcode?: number }).errcode === SQLITE_BUSY) {
      throw new InputError(`Another process is serving from ${file}.`, {
        hint: 'Stop it, or give this one its own --database. Couriers share work through PostgreSQL.',
      });
    }
    throw new InputError(`Cannot open the database ${file}: ${messageOf(cause)}.`, {
      hint: 'Name a Trestle database, or a new file in a folder that you may write in.',
      cause,
    });
  }
}

function translate(text: string): string {
  return text
    .replace(/= ANY\((\$\d+)\)/g, 'IN (SELECT value FROM json_each($1))')
    .replace(/\$(\d+)/g, '?$1');
}
