import { TrestleError, messageOf } from '@trestle/protocol';
import pg from 'pg';

import { type Database, localLocks, type Sql, type Value } from './database.ts';

/** The server ends a session that is silent this long, which frees the locks of a frozen or cut-off machine. */
const SILENCE_SECONDS = 30;
const HEARTBEAT_MS = 5_000;
const QUERY_TIMEOUT_MS = 60_000;
/** Networks in other schemas of one database share no locks. */
const LOCK_KEY = "hashtextextended('trestle ' || current_schema() || ' ' || $1, 0)";

export async function openPostgres(url: string): Promise<Database> {
  const types = new pg.TypeOverrides();
  // Times, positions and counts all fit a double. Amounts are stored as text.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    types,
    max: 6,
    keepAlive: true,
    application_name: 'trestle',
    connectionTimeoutMillis: 10_000,
    query_timeout: QUERY_TIMEOUT_MS,
    idle_in_transaction_session_timeout: SILENCE_SECONDS * 1000,
  });
  // A broken connection fails the query that uses it next. Unheard, its event would end the process.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));

  try {
    await pool.query('SELECT 1');
  } catch (cause) {
    await pool.end();
    // Only the host is named: the URL holds a password.
    throw new TrestleError(
      `Cannot use PostgreSQL at ${URL.parse(url)?.host || 'that URL'}: ${messageOf(cause)}.`,
      {
        hint: 'Check that it is running, and the user, password and database in its URL.',
      },
    );
  }

  const session = new LockSession(pool);
  // A session may take its own advisory lock twice, so this process's tasks are kept apart separately.
  const withLocalLock = localLocks();
  return {
    ...sqlOn(pool),
    async transaction(body) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        await client.query(`SELECT pg_advisory_xact_lock(${LOCK_KEY})`, ['write']);
        const result = await body(sqlOn(client));
        await client.query('COMMIT');
        client.release();
        return result;
      } catch (error) {
        // Closing rolls back, and works on a broken connection too.
        client.release(true);
        throw error;
      }
    },
    tryWithLock: (name, body) => withLocalLock(name, () => session.tryWithLock(name, body)),
    async close() {
      await session.close();
      if (!pool.ending) await pool.end();
    },
  };
}

function sqlOn(client: pg.Pool | pg.PoolClient): Sql {
  return {
    query: async <Row>(text: string, ...values: Value[]) =>
      (await client.query(text, values)).rows as Row[],
  };
}

/** One connection that holds all of a process's advisory locks. It is opened again after it breaks. */
class LockSession {
  readonly #pool: pg.Pool;
  readonly #heartbeat: NodeJS.Timeout;
  #client?: pg.PoolClient;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(pool: pg.Pool) {
    this.#pool = pool;
    this.#heartbeat = setInterval(() => {
      if (this.#client) this.#ask('SELECT true AS answer').catch(() => undefined);
    }, HEARTBEAT_MS).unref();
  }

  async tryWithLock<T>(name: string, body: () => Promise<T>): Promise<T | undefined> {
    if (!(await this.#ask(`SELECT pg_try_advisory_lock(${LOCK_KEY}) AS answer`, name)))
      return undefined;
    try {
      return await body();
    } finally {
      // If this fails the session is closed, which unlocks too.
      await this.#ask(`SELECT pg_advisory_unlock(${LOCK_KEY}) AS answer`, name).catch(
        () => undefined,
      );
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    await this.#queue;
    this.#drop();
  }

  #ask(text: string, ...values: string[]): Promise<boolean> {
    const answer = this.#queue.then(async () => {
      try {
        if (!this.#client) {
          this.#client = await this.#pool.connect();
          await this.#client.query(`SET idle_session_timeout = '${SILENCE_SECONDS}s'`);
        }
        return (
          (await this.#client.query<{ answer: boolean }>(text, values)).rows[0]?.answer === true
        );
      } catch (error) {
        this.#drop();
        throw error;
      }
    });
    this.#queue = answer.catch(() => undefined);
    return answer;
  }

  #drop(): void {
    this.#client?.release(true);
    this.#client = undefined;
  }
}
