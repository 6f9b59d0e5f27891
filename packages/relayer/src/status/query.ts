import { setTimeout as sleep } from 'node:timers/promises';

import { formatMessageId, parseMessageId, printable } from '@trestle/protocol';

import { type Approvals, dappOf, whyUnapproved } from '../courier/approvals.ts';
import { parseInput } from '../http.ts';
import { type Message, type State, STATES } from '../message.ts';
import type { Network } from '../network.ts';
import type { Value } from '../store/database.ts';
import { dappId } from '../store/fee-payers.ts';
import { POSITIONS_PER_SECOND } from '../store/messages.ts';
import type { Store } from '../store/store.ts';
import { diagnose } from './diagnose.ts';
import {
  type DappView,
  type Failure,
  type MessageView,
  type Page,
  type Search,
  searchSchema,
  type Summary,
} from './schema.ts';
import { type Directory, partyOf, viewOf } from './view.ts';

/** Plain JSON about messages, from a store or over HTTP. */
export type StatusSource = Pick<MessageQuery, 'get' | 'search' | 'summary' | 'dapps'>;

/** A courier is one of these. */
export interface QuerySource {
  network: Network;
  store: Store;
  approvals: Approvals;
}

export interface Backlog {
  chainId: string;
  state: State;
  messages: number;
  oldestSec: number;
}

const MAX_KEPT_DIAGNOSES = 1_000;
const DIAGNOSIS_PATIENCE_MS = 5_000;
const UNSETTLED = STATES.filter((state) => state !== 'settled');

/** Reads the couriers' store, for the status API, `trestle status` and the explorer. It changes nothing. */
export class MessageQuery {
  readonly #source: QuerySource;
  readonly #directory: Directory;
  readonly #diagnoses = new Map<string, Promise<Failure | undefined>>();

  constructor(source: QuerySource, directory: Directory = () => undefined) {
    this.#source = source;
    this.#directory = directory;
  }

  /** One message. Unlike a search, it asks a node about a failure that gave no reason. */
  async get(id: string): Promise<MessageView | undefined> {
    const key = parseMessageId(id.trim());
    const [message] = key ? await this.#source.store.messages.load([formatMessageId(key)]) : [];
    if (!message) return undefined;
    // A courier may not have looked at it yet.
    if (message.state === 'queued')
      message.hindrance ??= whyUnapproved(await this.#source.approvals.standingOf(dappOf(message)));
    return viewOf(await this.#context(), message, await this.#diagnosisOf(message));
  }

  /** Newest first. A page costs the same however far back it is. */
  async search(search: Search = {}): Promise<Page> {
    const { text = '', state, result, from, to, cursor, limit } = parseInput(searchSchema, search);
    const key = parseMessageId(text.trim());
    const term = key ? undefined : termOf(text);
    const position = term === undefined ? 'messages.position' : 'terms.position';
    const conditions = Object.entries({
      'id =': key && formatMessageId(key),
      'term =': term,
      'state =': state,
      'result =': result,
      'src_chain =': this.#chainIdOf(from),
      'dest_chain =': this.#chainIdOf(to),
      [`${position} <`]: cursor === undefined ? Number.MAX_SAFE_INTEGER : Number(cursor),
    }).filter((entry): entry is [string, string | number] => entry[1] !== undefined);

    const tables =
      term === undefined ? 'messages' : 'terms JOIN messages ON messages.position = terms.position';
    const values: Value[] = [...conditions.map(([, value]) => value), limit + 1];
    const found = await this.#source.store.messages.select(
      `SELECT messages.* FROM ${tables} WHERE ${conditions.map(([test], i) => `${test} $${i + 1}`).join(' AND ')}
       ORDER BY ${position} DESC LIMIT $${values.length}`,
      ...values,
    );
    const context = await this.#context();
    return {
      messages: found.slice(0, limit).map((message) => viewOf(context, message)),
      next: found.length > limit ? String(found[limit - 1]?.position) : undefined,
    };
  }

  async summary(): Promise<Summary> {
    const { store } = this.#source;
    const rows = await store.sql.query<{ state: State; total: number; first: number }>(
      'SELECT state, COUNT(*) AS total, MIN(position) AS first FROM messages GROUP BY state',
    );
    const firsts = rows.flatMap(({ state, first }) => (state === 'settled' ? [] : first));
    const counts = STATES.map((state) => [
      state,
      rows.find((row) => row.state === state)?.total ?? 0,
    ]);
    return {
      counts: Object.fromEntries(counts) as Summary['counts'],
      oldestUnsettledSec: firsts.length > 0 ? secondOf(Math.min(...firsts)) : undefined,
      troubles: await this.#troubles(),
    };
  }

  /** What is not settled, by the chain that it waits for. */
  async backlog(): Promise<Backlog[]> {
    const rows = await this.#source.store.sql.query<{
      chain: string;
      state: State;
      total: number;
      first: number;
    }>(
      `SELECT CASE step WHEN 'deliver' THEN dest_chain ELSE src_chain END AS chain, state, COUNT(*) AS total, MIN(position) AS first
       FROM messages WHERE state = ANY($1) GROUP BY 1, 2`,
      UNSETTLED,
    );
    return rows.map(({ chain, state, total, first }) => ({
      chainId: chain,
      state,
      messages: total,
      oldestSec: secondOf(first),
    }));
  }

  /** Every dapp that is approved or has been paid for, and the 100 others with the most blocked messages. */
  async dapps(): Promise<DappView[]> {
    const { network, store, approvals } = this.#source;
    const rows = await store.sql.query<{ src_chain: string; sender: string; total: number }>(
      `SELECT src_chain, sender, COUNT(*) AS total FROM messages WHERE state = 'blocked' GROUP BY 1, 2 ORDER BY 3 DESC LIMIT 100`,
    );
    const blocked = rows.map(({ src_chain: chainId, sender: dapp, total }) => ({
      chainId,
      dapp,
      total,
    }));
    const standings = [
      ...(await approvals.all()),
      ...(await Promise.all(blocked.map((key) => approvals.standingOf(key)))),
    ];

    return [...new Map(standings.map((standing) => [dappId(standing), standing])).values()].map(
      (standing) => {
        const { chainId, dapp, named, approval, spent = {} } = standing;
        const { budgets = {}, gasCaps = {} } = approval ?? {};
        return {
          ...partyOf({ network, directory: this.#directory }, chainId, dapp),
          approved: !whyUnapproved(standing),
          feePayer: named ?? approval?.feePayer,
          blockedMessages: blocked.find((key) => dappId(key) === dappId(standing))?.total ?? 0,
          chains: Object.keys({ ...spent, ...budgets, ...gasCaps }).map((id) => ({
            chain: network.nameOf(id),
            spent: String(spent[id] ?? 0n),
            budget: budgets[id]?.toString(),
            gasCap: gasCaps[id]?.toString(),
          })),
        };
      },
    );
  }

  async #context() {
    return {
      network: this.#source.network,
      directory: this.#directory,
      troubles: await this.#troubles(),
    };
  }

  async #troubles() {
    const { store, network } = this.#source;
    return (await store.troubles.all()).filter(({ chainId }) => network.chains.has(chainId));
  }

  async #diagnosisOf(message: Message): Promise<Failure | undefined> {
    if (message.outcome?.success !== false) return undefined;
    if (this.#diagnoses.size >= MAX_KEPT_DIAGNOSES) this.#diagnoses.clear();
    const { id } = message;
    const diagnosis =
      this.#diagnoses.get(id) ??
      diagnose(this.#source.network, message).catch(() => void this.#diagnoses.delete(id));
    this.#diagnoses.set(id, diagnosis);
    return Promise.race([diagnosis, sleep(DIAGNOSIS_PATIENCE_MS, undefined, { ref: false })]);
  }

  #chainIdOf(nameOrId: string | undefined): string | undefined {
    if (nameOrId === undefined) return undefined;
    return (
      [...this.#source.network.chains.values()].find(({ node }) => node.name === nameOrId)?.node
        .id ?? printable(nameOrId)
    );
  }
}

/** Hex matches in any case, with or without 0x. Massa's ids are taken as they are. */
export function termOf(text: string): string | undefined {
  const term = printable(text.trim());
  const hex = /^(?:0x)?([\da-f]{40}|[\da-f]{64})$/i.exec(term)?.[1];
  return hex ? `0x${hex.toLowerCase()}` : term || undefined;
}

function secondOf(position: number): number {
  return Math.floor(position / POSITIONS_PER_SECOND);
}
