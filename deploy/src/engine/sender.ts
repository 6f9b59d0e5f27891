import { setTimeout as sleep } from 'node:timers/promises';

import {
  type Account,
  BroadcastError,
  type Chain,
  FeeCapError,
  type Receipt,
  type SignedTransaction,
  type Transaction,
  type TransactionStatus,
} from '@trestle/chains';
import { TrestleError } from '@trestle/protocol';
import { Transaction as EvmTransaction } from 'ethers';

import type { Effect, SignedEntry } from '../journal.ts';
import type { Writer } from '../store.ts';
import { runOnce, statusOfOnce } from './massa-once.ts';

export interface Timing {
  /** Between looks at a transaction that is not final yet. */
  pollMs: number;
  /** How long an EVM transaction may wait in the pool before its fee is raised. */
  raiseFeeAfterMs: number;
  /** How long to keep trying a chain that has stopped answering. */
  downtimeMs: number;
  /** The longest wait for inclusion or finality. */
  timeoutMs: number;
}

export interface SenderOptions {
  node: Chain;
  account: Account;
  writer: Writer;
  timing: Timing;
  feeCap?: bigint;
  /** Left open by an earlier run. */
  recovered: readonly SignedEntry[];
  /** Must have stored the effect when it resolves: the journal forgets the transaction next. */
  onFinal(effect: Effect, transaction: string, receipt: Receipt): Promise<void>;
  report(message: string): void;
}

/** A journalled transaction and its replacements, of which at most one can run. */
interface Flight {
  entry: SignedEntry;
  attempts: SignedTransaction[];
  recovered: boolean;
  signedAtMs: number;
  /** Absent until a node has been asked. */
  status?: TransactionStatus;
  seenLost: number;
}

/** A transaction can no longer run. The chain is read again to see what is still needed. */
export class LostTransaction extends TrestleError {
  override name = 'LostTransaction';
}

/** An answer from a lagging node must not pass for a loss. */
const LOOKS_BEFORE_LOST = 3;
const ROUNDS_BETWEEN_SWEEPS = 8;
/** Each raise is an eighth, so this allows about a hundred times the first fee. */
const MAX_ATTEMPTS = 40;

/** Sends one key's transactions on one chain. Each is in the journal before any node sees it. */
export class Sender {
  /** Transactions journalled by this run, replacements not counted. */
  sent = 0;
  readonly #options: SenderOptions;
  readonly #flights = new Map<string, Flight>();
  #nextNonce = 0;
  #lastExpired: SignedTransaction | undefined;

  constructor(options: SenderOptions) {
    this.#options = options;
    for (const entry of options.recovered) this.#track(entry, true);
  }

  /** Returns once the transaction is in a block, which may not be final yet. */
  async send(
    transaction: Exclude<Transaction, { kind: 'execute' }>,
    description: string,
    effect?: Effect,
  ): Promise<void> {
    const { node, account, writer, feeCap } = this.#options;
    const key = crypto.randomUUID();
    const signed =
      node.kind === 'evm'
        ? await account.sign(transaction, {
            feeCap,
            nonce: Math.max(this.#nextNonce, await node.nonceOf(account.address, 'pending')),
          })
        : await account.sign(effect ? runOnce(transaction, key) : transaction, {
            feeCap,
            replaces: this.#lastExpired,
            isNew: !effect,
          });
    this.#lastExpired = undefined;
    const entry = { type: 'signed', key, chainId: node.id, description, effect, signed } as const;
    writer.append(entry);
    this.sent++;
    const flight = this.#track(entry, false);

    // A refusal is dealt with below, after earlier transactions whose loss may be its cause.
    await node.broadcast(signed).catch(ignoreRefusal);
    await this.#poll(flight, false);
    const isDone = () => hasRun(flight) || !this.#flights.has(key);
    await this.#waitUntil(isDone, 'to be included', async (round) => {
      // A reorg that dropped an earlier nonce holds this one up, so the earlier ones are looked at too, oldest first.
      const isStuck =
        flight.status?.state === 'unknown' ||
        round % ROUNDS_BETWEEN_SWEEPS === ROUNDS_BETWEEN_SWEEPS - 1;
      for (const one of isStuck ? this.#flights.values() : [flight]) await this.#poll(one, true);
    });
  }

  /** Returns once nothing is in flight: all is final and recorded, or known to be lost. */
  settle(): Promise<void> {
    return this.#waitUntil(
      () => this.#flights.size === 0,
      'to be final',
      async () => {
        for (const flight of this.#flights.values()) {
          await this.#poll(flight, true);
          // Later ones are not final before this one, and finality can take many minutes of asking.
          if (hasRun(flight) && this.#flights.has(flight.entry.key)) return;
        }
      },
    );
  }

  async #waitUntil(
    isDone: () => boolean,
    goal: string,
    look: (round: number) => Promise<void>,
  ): Promise<void> {
    const { node, timing } = this.#options;
    const deadline = Date.now() + timing.timeoutMs;
    for (let round = 0; !isDone(); round++) {
      if (round === 2) this.#options.report(`waiting for transactions ${goal}`);
      if (round > 0) await sleep(Math.min(timing.pollMs, 10 * 2 ** round));
      if (Date.now() > deadline) {
        throw new TrestleError(`Timed out waiting for a transaction on ${node.name} ${goal}.`, {
          hint: 'It is in the journal, and the next deploy takes it up.',
        });
      }
      await look(round);
    }
  }

  async #poll(flight: Flight, mayResend: boolean): Promise<void> {
    const { signed, status } = await this.#statusOf(flight);
    const { description, effect } = flight.entry;
    flight.status = status;
    flight.seenLost =
      status.state === 'replaced' || status.state === 'expired' ? flight.seenLost + 1 : 0;

    if (status.state === 'included' && status.final) {
      if (status.success && effect) await this.#options.onFinal(effect, signed.id, status);
      const reason = status.reason ? `: ${status.reason}` : '';
      this.#close(
        flight,
        status.success
          ? undefined
          : new TrestleError(`${description} failed in ${signed.id}${reason}.`),
      );
    } else if (flight.seenLost >= LOOKS_BEFORE_LOST) {
      if (status.state === 'expired') this.#lastExpired = signed;
      else await this.#skipUsedNonces();
      const fate = status.state === 'expired' ? 'expired' : 'lost its nonce to another transaction';
      this.#close(flight, new LostTransaction(`${description} ${fate}.`));
    } else if (status.state === 'unknown' && mayResend) {
      await this.#resend(flight, signed);
    } else if (
      status.state === 'pending' &&
      Date.now() - flight.signedAtMs > this.#options.timing.raiseFeeAfterMs
    ) {
      await this.#raiseFee(flight, signed);
    }
  }

  /** That of the attempt which ran, or else of the newest. */
  async #statusOf({
    entry,
    attempts,
  }: Flight): Promise<{ signed: SignedTransaction; status: TransactionStatus }> {
    const { node } = this.#options;
    const looks = [];
    for (const signed of attempts.toReversed()) {
      const status = await (node.kind === 'massa' && entry.effect
        ? statusOfOnce(node, signed, entry.key)
        : node.status(signed));
      if (status.state === 'included') return { signed, status };
      looks.push({ signed, status });
    }
    const [newest = { signed: entry.signed, status: { state: 'unknown' } as const }] = looks;
    const allLost = looks.every(({ status }) => status.state === newest.status.state);
    return newest.status.state === 'replaced' && !allLost
      ? { ...newest, status: { state: 'pending' } }
      : newest;
  }

  async #resend(flight: Flight, signed: SignedTransaction): Promise<void> {
    try {
      await this.#options.node.broadcast(signed);
    } catch (error) {
      if (!(error instanceof BroadcastError)) throw error;
      // Another transaction holds the nonce, or time is up: finality will tell. Outbidding a stranger's is not ours to do.
      if (
        error.refusal === 'nonce-used' ||
        error.refusal === 'expired' ||
        /replace/i.test(error.message)
      )
        return;
      if (error.refusal === 'underpriced') return this.#raiseFee(flight, signed);
      const abandon =
        signed.nonce === undefined
          ? 'let it expire'
          : `send any other transaction with nonce ${signed.nonce}`;
      throw new TrestleError(`${flight.entry.description}: ${error.message}`, {
        hint: `Put that right and deploy again, which resends it. To abandon it, ${abandon}.`,
        cause: error,
      });
    }
  }

  /** EVM only. A Massa operation is left to expire, and its successor pays more. */
  async #raiseFee(flight: Flight, replaces: SignedTransaction): Promise<void> {
    const { node, account, writer, feeCap } = this.#options;
    if (
      node.kind !== 'evm' ||
      replaces.from !== account.address ||
      flight.attempts.length >= MAX_ATTEMPTS
    )
      return;
    const { to, data, value, gasLimit } = EvmTransaction.from(replaces.raw);
    const same: Transaction = to
      ? { kind: 'call', to, data, value, gasLimit }
      : { kind: 'deploy', code: data, data: '0x', value, gasLimit };
    flight.signedAtMs = Date.now();
    try {
      const entry = { ...flight.entry, signed: await account.sign(same, { replaces, feeCap }) };
      writer.append(entry);
      this.#track(entry, false);
      this.#options.report(`raised the fee of ${entry.description}`);
      await node.broadcast(entry.signed).catch(ignoreRefusal);
    } catch (error) {
      if (!(error instanceof FeeCapError)) throw error;
    }
  }

  /** A node's count of pending transactions can lag behind its own blocks. */
  async #skipUsedNonces(): Promise<void> {
    const { node, account } = this.#options;
    if (node.kind !== 'evm') return;
    this.#nextNonce = Math.max(this.#nextNonce, await node.nonceOf(account.address, 'latest'));
  }

  #track(entry: SignedEntry, recovered: boolean): Flight {
    const flight = this.#flights.get(entry.key) ?? {
      entry,
      attempts: [],
      recovered,
      signedAtMs: Date.now(),
      seenLost: 0,
    };
    flight.attempts.push(entry.signed);
    this.#flights.set(entry.key, flight);
    const { from, nonce = -1 } = entry.signed;
    if (from === this.#options.account.address)
      this.#nextNonce = Math.max(this.#nextNonce, nonce + 1);
    return flight;
  }

  #close({ entry, recovered }: Flight, trouble: TrestleError | undefined): void {
    this.#options.writer.append({ type: 'closed', key: entry.key });
    this.#flights.delete(entry.key);
    // An earlier run's trouble is no reason to stop: this run has yet to read what is needed.
    if (recovered)
      this.#options.report(
        `from the journal: ${trouble?.message ?? `${entry.description} is done`}`,
      );
    else if (trouble) throw trouble;
  }
}

function hasRun({ status }: Flight): boolean {
  return status?.state === 'included' && status.success;
}

function ignoreRefusal(error: unknown): void {
  if (!(error instanceof BroadcastError)) throw error;
}
