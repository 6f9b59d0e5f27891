import { InputError } from '@trestle/protocol';

import type { Database } from './database.ts';

/** Version n is entry n - 1. A released entry never changes: add another. */
export const MIGRATIONS: readonly (readonly string[])[] = [
  [
    `CREATE TABLE cursors (gateway TEXT PRIMARY KEY, body TEXT NOT NULL)`,
    `CREATE TABLE records (
      message_id TEXT, type TEXT, chain_id TEXT, gateway TEXT NOT NULL, body TEXT NOT NULL,
      PRIMARY KEY (message_id, type, chain_id))`,
    `CREATE TABLE pins (message_id TEXT, slot TEXT, body TEXT NOT NULL, PRIMARY KEY (message_id, slot))`,
    `CREATE TABLE messages (
      id TEXT PRIMARY KEY, position BIGINT NOT NULL UNIQUE,
      src_chain TEXT NOT NULL, dest_chain TEXT NOT NULL, sender TEXT NOT NULL, seen_sec BIGINT NOT NULL,
      step TEXT NOT NULL, lane TEXT NOT NULL, result TEXT,
      state TEXT NOT NULL, due_sec BIGINT, attempts INTEGER NOT NULL, hindrance TEXT, flight TEXT,
      answer TEXT, gateway TEXT, delivery_trace TEXT, ack_trace TEXT)`,
    `CREATE INDEX messages_due ON messages (lane, due_sec, position) WHERE due_sec IS NOT NULL`,
    `CREATE INDEX messages_by_state ON messages (state, position)`,
    `CREATE INDEX messages_by_result ON messages (result, position)`,
    `CREATE INDEX messages_blocked ON messages (src_chain, sender) WHERE state = 'blocked'`,
    `CREATE TABLE terms (term TEXT, position BIGINT, PRIMARY KEY (term, position))`,
    `CREATE TABLE flights (id TEXT PRIMARY KEY, chain_id TEXT NOT NULL, body TEXT NOT NULL)`,
    `CREATE TABLE fee_payers (
      chain_id TEXT, dapp TEXT, aspect TEXT, body TEXT NOT NULL, PRIMARY KEY (chain_id, dapp, aspect))`,
    `CREATE TABLE troubles (task TEXT PRIMARY KEY, body TEXT NOT NULL)`,
  ],
];

/** Brings a database up to the last version, all or nothing, and marks a new one as `owner`'s. */
export function migrate(database: Database, owner: string, migrations = MIGRATIONS): Promise<void> {
  return database.transaction(async (sql) => {
    await sql.query(
      'CREATE TABLE IF NOT EXISTS trestle_schema (version INTEGER NOT NULL, owner TEXT NOT NULL)',
    );
    const [found] = await sql.query<{ version: number; owner: string }>(
      'SELECT version, owner FROM trestle_schema',
    );
    if (found && found.version > migrations.length) {
      throw new InputError(
        `The database has version ${found.version}, and this Trestle reads up to ${migrations.length}.`,
        {
          hint: 'Update Trestle.',
        },
      );
    }
    // A validator must never sign from rows that anything else can write.
    if (found && found.owner !== owner) {
      throw new InputError(`The database belongs to the ${found.owner}, not the ${owner}.`, {
        hint: 'Give each validator, and the couriers of each network, a --database of their own.',
      });
    }
    if (found?.version === migrations.length) return;

    for (const statement of migrations.slice(found?.version ?? 0).flat())
      await sql.query(statement);
    await sql.query('DELETE FROM trestle_schema');
    await sql.query('INSERT INTO trestle_schema VALUES ($1, $2)', migrations.length, owner);
  });
}
