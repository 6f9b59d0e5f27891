import type { Trouble } from '../service.ts';
import { bodiesOf, encode, type Sql } from './database.ts';

/** Failing tasks, kept so that another process can tell why a message is stuck. */
export class Troubles {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  all(): Promise<Trouble[]> {
    return bodiesOf(this.#sql, 'SELECT body FROM troubles ORDER BY task');
  }

  async save(trouble: Trouble): Promise<void> {
    await this.#sql.query(
      'INSERT INTO troubles VALUES ($1, $2) ON CONFLICT (task) DO UPDATE SET body = excluded.body',
      trouble.task,
      encode(trouble),
    );
  }

  async clear(task: string): Promise<void> {
    await this.#sql.query('DELETE FROM troubles WHERE task = $1', task);
  }
}
