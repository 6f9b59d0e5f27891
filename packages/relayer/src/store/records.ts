import type { AckReceipt, GatewayRecord, Outcome, SentRequest } from '@trestle/chains';
import { formatMessageId } from '@trestle/protocol';

import type { Gateway } from '../network.ts';
import { bodiesOf, decode, encode, type Sql } from './database.ts';

/** All that the chains have finally recorded about one request. */
export interface Facts {
  id: string;
  request: SentRequest;
  /** The key of the gateway that sent it, where its ack lands. */
  source: string;
  outcome?: Outcome;
  /** The key of the gateway that recorded the outcome. */
  ranOn?: string;
  receipt?: AckReceipt;
}

export interface ScanPosition {
  cursor: string;
  /** Whether the scan has ever reached the chain's final head. */
  synced: boolean;
  /** That of the last record. */
  height: number;
}

interface Row {
  message_id: string;
  type: string;
  chain_id: string;
  gateway: string;
  body: string;
}

/** The gateways' records. Chains are scanned apart, so an outcome can be here before its request. */
export class Records {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  async position(gatewayKey: string): Promise<ScanPosition | undefined> {
    return (
      await bodiesOf<ScanPosition>(
        this.#sql,
        'SELECT body FROM cursors WHERE gateway = $1',
        gatewayKey,
      )
    )[0];
  }

  async savePosition(gatewayKey: string, position: ScanPosition): Promise<void> {
    await this.#sql.query(
      'INSERT INTO cursors VALUES ($1, $2) ON CONFLICT (gateway) DO UPDATE SET body = excluded.body',
      gatewayKey,
      encode(position),
    );
  }

  /** Gives those that are new. The first record of its kind stands for good. Fee payers' notices pass through. */
  async add({ key, node }: Gateway, records: readonly GatewayRecord[]): Promise<GatewayRecord[]> {
    const added: GatewayRecord[] = [];
    for (const record of records) {
      if (record.type === 'fee-payer') {
        added.push(record);
        continue;
      }
      const rows = await this.#sql.query(
        'INSERT INTO records VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING RETURNING 1',
        formatMessageId(record),
        record.type === 'ack' && !record.handled ? 'failed-ack' : record.type,
        node.id,
        key,
        encode(record),
      );
      if (rows.length > 0) added.push(record);
    }
    return added;
  }

  /** Ids whose request is unknown are left out. */
  async facts(ids: readonly string[]): Promise<Map<string, Facts>> {
    const rows = await this.#sql.query<Row>(
      'SELECT * FROM records WHERE message_id = ANY($1)',
      ids,
    );
    const facts = new Map<string, Facts>();
    for (const [id, group] of Map.groupBy(rows, (row) => row.message_id)) {
      const sent = group.find(({ type }) => type === 'request');
      if (!sent) continue;
      const request = decode<SentRequest>(sent.body);
      // Only the destination speaks for an outcome, and only the sending gateway for an ack.
      const outcome = group.find(
        (row) => row.type === 'outcome' && row.chain_id === request.destChainId,
      );
      const acked = (type: string) =>
        group.find((row) => row.type === type && row.gateway === sent.gateway);
      const receipt = acked('ack') ?? acked('failed-ack');
      facts.set(id, {
        id,
        request,
        source: sent.gateway,
        outcome: outcome && decode(outcome.body),
        ranOn: outcome?.gateway,
        receipt: receipt && decode(receipt.body),
      });
    }
    return facts;
  }
}
