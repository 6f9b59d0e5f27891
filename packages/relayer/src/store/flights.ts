import type { SignedTransaction, Transaction } from '@trestle/chains';

import type { Step } from '../message.ts';
import { bodiesOf, encode, type Sql } from './database.ts';

/** One message's part in a transaction. */
export interface Share {
  id: string;
  position: number;
  srcChainId: string;
  dapp: string;
  /** Its gas limit: the cost is split in proportion. */
  weight: bigint;
}

/** A courier's transaction, from before its broadcast until it is final. */
export interface Flight {
  /** That of its first attempt. */
  id: string;
  chainId: string;
  step: Step;
  transaction: Transaction;
  /** The newest, which pays the most. */
  signed: SignedTransaction;
  /** Any of these can still run in its place. */
  replaced: SignedTransaction[];
  shares: Share[];
  /** The most that it can cost, which counts against budgets until the fee is known. */
  maxCost: bigint;
  /** When it was last signed, or last seen in a block. */
  sinceSec: number;
  /** Whether it moves on something that the gateway has accepted before. */
  isNudge?: boolean;
  included?: { height?: number };
}

export class Flights {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** In the order of their nonces. */
  async on(chainId: string): Promise<Flight[]> {
    const flights = await bodiesOf<Flight>(
      this.#sql,
      'SELECT body FROM flights WHERE chain_id = $1',
      chainId,
    );
    return flights.sort((a, b) => (a.signed.nonce ?? a.sinceSec) - (b.signed.nonce ?? b.sinceSec));
  }

  async save(flight: Flight): Promise<void> {
    await this.#sql.query(
      'INSERT INTO flights VALUES ($1, $2, $3) ON CONFLICT (id) DO UPDATE SET body = excluded.body',
      flight.id,
      flight.chainId,
      encode(flight),
    );
  }

  /** False if another courier has removed it already. */
  async remove({ id }: Flight): Promise<boolean> {
    return (await this.#sql.query('DELETE FROM flights WHERE id = $1 RETURNING 1', id)).length > 0;
  }
}
