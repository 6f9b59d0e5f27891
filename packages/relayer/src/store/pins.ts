import type { Answer } from '../policy.ts';
import { decode, encode, type Sql } from './database.ts';

/** What a validator commits itself to before it signs. A pin never changes. */
export interface PinSlots {
  /** The request as it was seen, and the one gateway that may run it: none if it is answered or refused. */
  handling: { request: string; gateway?: string };
  answer: Answer;
  /** A Reactor's POST, by its message's id: a random mark from before it is made, and then its result. */
  attempt: string;
  response: string;
}

export class Pins {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  async load<Slot extends keyof PinSlots>(
    slot: Slot,
    ids: readonly string[],
  ): Promise<Map<string, PinSlots[Slot]>> {
    const rows = await this.#sql.query<{ message_id: string; body: string }>(
      'SELECT message_id, body FROM pins WHERE slot = $1 AND message_id = ANY($2)',
      slot,
      ids,
    );
    return new Map(rows.map((row) => [row.message_id, decode(row.body)]));
  }

  /** False if something else is pinned there. */
  async pin<Slot extends keyof PinSlots>(
    slot: Slot,
    id: string,
    value: PinSlots[Slot],
  ): Promise<boolean> {
    const body = encode(value);
    const [row] = await this.#sql.query<{ body: string }>(
      'INSERT INTO pins VALUES ($1, $2, $3) ON CONFLICT (message_id, slot) DO UPDATE SET body = pins.body RETURNING body',
      id,
      slot,
      body,
    );
    return row?.body === body;
  }
}
