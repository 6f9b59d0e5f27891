import { printable } from '@trestle/protocol';

import type { Hindrance, Message, Placement, Result, State, Step, Trace } from '../message.ts';
import { type Answer, shortChainId } from '../policy.ts';
import { decode, encode, type Sql, type Value } from './database.ts';
import { type Facts, Records } from './records.ts';

interface Row {
  id: string;
  position: number;
  seen_sec: number;
  step: Step;
  lane: string;
  result: Result | null;
  state: State;
  due_sec: number | null;
  attempts: number;
  hindrance: string | null;
  answer: string | null;
  gateway: string | null;
  delivery_trace: string | null;
  ack_trace: string | null;
}

/** Names a message at one step. A change to it is dropped if the chains have moved it on since. */
export type AtStep = Pick<Message, 'id' | 'step'>;

export interface Delay {
  state: 'queued' | 'confirming' | 'waiting' | 'blocked';
  hindrance?: Hindrance;
  /** Left out: not until it is woken. */
  dueSec?: number;
}

export const POSITIONS_PER_SECOND = 2 ** 20;

/** The couriers' queue of work, which is also the history that the status API shows. */
export class Messages {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** `text` selects whole rows of `messages`. */
  async select(text: string, ...values: Value[]): Promise<Message[]> {
    const rows = await this.#sql.query<Row>(text, ...values);
    if (rows.length === 0) return [];
    const facts = await new Records(this.#sql).facts(rows.map(({ id }) => id));
    return rows.flatMap((row) => {
      const known = facts.get(row.id);
      return known ? messageOf(row, known) : [];
    });
  }

  load(ids: readonly string[]): Promise<Message[]> {
    return this.select('SELECT * FROM messages WHERE id = ANY($1)', ids);
  }

  /** Those that have been due the longest. */
  due(lane: string, nowSec: number, limit: number): Promise<Message[]> {
    return this.select(
      'SELECT * FROM messages WHERE lane = $1 AND due_sec <= $2 ORDER BY due_sec, position LIMIT $3',
      lane,
      nowSec,
      limit,
    );
  }

  /** When the first message in one of these states is due. */
  async nextDueSec(states: readonly State[]): Promise<number | undefined> {
    const [row] = await this.#sql.query<{ due: number | null }>(
      'SELECT MIN(due_sec) AS due FROM messages WHERE state = ANY($1)',
      states,
    );
    return row?.due ?? undefined;
  }

  /** Gives its position. Call it in a transaction. */
  async add(
    { id, request }: Facts,
    { step, lane, result }: Placement,
    nowSec: number,
  ): Promise<number> {
    const first = request.timeSec * POSITIONS_PER_SECOND;
    const [last] = await this.#sql.query<{ position: number }>(
      'SELECT position FROM messages WHERE position >= $1 AND position < $2 ORDER BY position DESC LIMIT 1',
      first,
      first + POSITIONS_PER_SECOND,
    );
    const position = last ? last.position + 1 : first;
    await this.#sql.query(
      `INSERT INTO messages (id, position, src_chain, dest_chain, sender, seen_sec, step, lane, result, state, due_sec, attempts)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, 0)`,
      id,
      position,
      request.srcChainId,
      printable(shortChainId(request.destChainId)),
      request.sender,
      nowSec,
      step,
      lane,
      result ?? null,
      ...startOf(step, nowSec),
    );
    return position;
  }

  /** Starts a message on its next step. Call it in the transaction that loaded the message. */
  async place(message: Message, { step, lane, result }: Placement, nowSec: number): Promise<void> {
    if (result !== message.result) {
      await this.#sql.query(
        'UPDATE messages SET result = $2 WHERE id = $1',
        message.id,
        result ?? null,
      );
    }
    if (step === message.step && lane === message.lane) return;
    await this.#sql.query(
      `UPDATE messages SET step = $2, lane = $3, state = $4, due_sec = $5, attempts = 0, hindrance = NULL, flight = NULL
       WHERE id = $1`,
      message.id,
      step,
      lane,
      ...startOf(step, nowSec),
    );
  }

  async delay({ id, step }: AtStep, { state, hindrance, dueSec }: Delay): Promise<void> {
    await this.#sql.query(
      `UPDATE messages SET state = $3, hindrance = $4, due_sec = $5, attempts = attempts + $6, flight = NULL
       WHERE id = $1 AND step = $2`,
      id,
      step,
      state,
      hindrance ? encode(hindrance) : null,
      dueSec ?? null,
      state === 'blocked' ? 0 : 1,
    );
  }

  async markSubmitted({ id, step }: AtStep, flightId: string): Promise<void> {
    await this.#sql.query(
      `UPDATE messages SET state = 'submitted', flight = $3, due_sec = NULL, hindrance = NULL WHERE id = $1 AND step = $2`,
      id,
      step,
      flightId,
    );
  }

  /** Says why a flight's messages are in no block, or that nothing keeps them out any more. */
  async explain(
    flightId: string,
    ids: readonly string[],
    hindrance: Hindrance | undefined,
  ): Promise<void> {
    await this.#sql.query(
      'UPDATE messages SET hindrance = $3 WHERE flight = $1 AND id = ANY($2)',
      flightId,
      ids,
      hindrance ? encode(hindrance) : null,
    );
  }

  /** Those of `ids` that still wait for a flight. */
  aboard(flightId: string, ids: readonly string[]): Promise<(AtStep & { attempts: number })[]> {
    return this.#sql.query(
      'SELECT id, step, attempts FROM messages WHERE flight = $1 AND id = ANY($2)',
      flightId,
      ids,
    );
  }

  async saveTrace(step: Step, ids: readonly string[], trace: Trace): Promise<void> {
    const column = step === 'deliver' ? 'delivery_trace' : 'ack_trace';
    await this.#sql.query(
      `UPDATE messages SET ${column} = $1 WHERE id = ANY($2)`,
      encode(trace),
      ids,
    );
  }

  async saveAnswer(id: string, answer: Answer | undefined): Promise<void> {
    await this.#sql.query(
      'UPDATE messages SET answer = $2 WHERE id = $1',
      id,
      answer ? encode(answer) : null,
    );
  }

  async saveGateway(id: string, gatewayKey: string): Promise<void> {
    await this.#sql.query('UPDATE messages SET gateway = $2 WHERE id = $1', id, gatewayKey);
  }

  /** Lets a search for this transaction or address find the message. */
  async index(position: number, term: string): Promise<void> {
    if (term !== '')
      await this.#sql.query(
        'INSERT INTO terms VALUES ($1, $2) ON CONFLICT DO NOTHING',
        term,
        position,
      );
  }

  /** Makes every message in these states due. */
  async wake(states: readonly ('waiting' | 'blocked')[]): Promise<void> {
    await this.#sql.query(
      `UPDATE messages SET state = 'queued', due_sec = 0 WHERE state = ANY($1)`,
      states,
    );
  }

  /** Makes due those of one dapp's messages that its budget blocks in one lane. */
  async unblockOverBudget(chainId: string, dapp: string, lane: string): Promise<void> {
    await this.#sql.query(
      `UPDATE messages SET state = 'queued', due_sec = 0
       WHERE state = 'blocked' AND src_chain = $1 AND sender = $2 AND lane = $3 AND hindrance LIKE '{"cause":"budget"%'`,
      chainId,
      dapp,
      lane,
    );
  }

  /** Makes one dapp's blocked messages due. */
  async unblock(chainId: string, dapp: string): Promise<void> {
    await this.#sql.query(
      `UPDATE messages SET state = 'queued', due_sec = 0, hindrance = NULL
       WHERE state = 'blocked' AND src_chain = $1 AND sender = $2`,
      chainId,
      dapp,
    );
  }
}

function startOf(step: Step, nowSec: number): [State, number | null] {
  return step === 'done' ? ['settled', null] : ['queued', nowSec];
}

function messageOf(row: Row, facts: Facts): Message {
  const parsed = <T>(text: string | null) => (text === null ? undefined : decode<T>(text));
  return {
    ...facts,
    position: row.position,
    seenSec: row.seen_sec,
    step: row.step,
    lane: row.lane,
    result: row.result ?? undefined,
    state: row.state,
    attempts: row.attempts,
    dueSec: row.due_sec ?? undefined,
    hindrance: parsed(row.hindrance),
    answer: parsed(row.answer),
    gateway: row.gateway ?? undefined,
    deliveryTrace: parsed(row.delivery_trace),
    ackTrace: parsed(row.ack_trace),
  };
}
