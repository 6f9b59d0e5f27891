import type { Database, Sql, Value } from './database.ts';
import { FeePayers } from './fee-payers.ts';
import { Flights } from './flights.ts';
import { Messages } from './messages.ts';
import { migrate } from './migrations.ts';
import { Pins } from './pins.ts';
import { Records } from './records.ts';
import { IN_MEMORY, openSqlite } from './sqlite.ts';
import { Troubles } from './troubles.ts';

export interface StoreOptions {
  /** A file for SQLite, or a `postgres://` URL. By default it is in memory. */
  location?: string;
  /** Whose it is, such as `couriers of testnet`. A database opens only for the owner that made it. */
  owner: string;
  /** Set by a service, so that no second one runs from the same SQLite file. */
  exclusive?: boolean;
}

const TABLES = [
  'cursors',
  'records',
  'pins',
  'messages',
  'terms',
  'flights',
  'fee_payers',
  'troubles',
];

export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

export class Tables {
  readonly sql: Sql;
  readonly records: Records;
  readonly pins: Pins;
  readonly messages: Messages;
  readonly flights: Flights;
  readonly feePayers: FeePayers;
  readonly troubles: Troubles;

  constructor(sql: Sql) {
    this.sql = sql;
    this.records = new Records(sql);
    this.pins = new Pins(sql);
    this.messages = new Messages(sql);
    this.flights = new Flights(sql);
    this.feePayers = new FeePayers(sql);
    this.troubles = new Troubles(sql);
  }
}

/** What a validator, or the couriers of one network, remember. */
export class Store extends Tables implements AsyncDisposable {
  readonly #database: Database;

  private constructor(database: Database) {
    super(database);
    this.#database = database;
  }

  /** Creates the database or brings it up to date. */
  static async open({
    location = IN_MEMORY,
    owner,
    exclusive = false,
  }: StoreOptions): Promise<Store> {
    const database = isPostgresUrl(location)
      ? await (await import('./postgres.ts')).openPostgres(location)
      : openSqlite(location, exclusive);
    try {
      await migrate(database, owner);
    } catch (error) {
      await database.close();
      throw error;
    }
    return new Store(database);
  }

  /** Inside, use only the tables given: the store's own wait for the transaction to end. */
  transaction<T>(body: (tables: Tables) => Promise<T>): Promise<T> {
    return this.#database.transaction((sql) => body(new Tables(sql)));
  }

  /** Undefined if another process or task holds the lock. */
  tryWithLock<T>(name: string, body: () => Promise<T>): Promise<T | undefined> {
    return this.#database.tryWithLock(name, body);
  }

  /** For test networks: copies everything into memory, and gives a function that puts it back. */
  async snapshot(): Promise<() => Promise<void>> {
    const saved = new Map<string, Record<string, Value>[]>();
    await this.transaction(async ({ sql }) => {
      for (const table of TABLES) saved.set(table, await sql.query(`SELECT * FROM ${table}`));
    });
    return () =>
      this.transaction(async ({ sql }) => {
        for (const [table, rows] of saved) {
          await sql.query(`DELETE FROM ${table}`);
          for (const values of rows.map((row) => Object.values(row))) {
            await sql.query(
              `INSERT INTO ${table} VALUES (${values.map((_, i) => `$${i + 1}`).join()})`,
              ...values,
            );
          }
        }
      });
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
