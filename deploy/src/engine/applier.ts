import { setTimeout as sleep } from 'node:timers/promises';

import { NodeUnreachableError, RpcError, WouldFailError } from '@trestle/chains';
import { ContractError } from '@trestle/massa-codegen/client';
import { TrestleError } from '@trestle/protocol';

import { MAS } from '../blueprint.ts';
import { type Call, dataOf, transactionOf } from '../call.ts';
import type { Exported, ExportedCall } from '../exported.ts';
import { prepare, StepWouldFail } from './prepare.ts';
import { LostTransaction, type Sender, type Timing } from './sender.ts';
import type { Site } from './site.ts';
import type { Executor, Finding, Step } from './step.ts';

/** Something that a deploy is doing, for a person to read. */
export interface Progress {
  chain: string;
  message: string;
}

/** A step may be lost to a reorg, expiry or another sender, but not for ever. */
const MAX_SENDS_OF_A_STEP = 5;
/** For an exported Massa call that cannot be tried until an earlier one has run. The excess comes back. */
const UNTRIED_COINS = MAS;

/** Carries steps out. */
export class Applier implements Executor {
  readonly #senders: ReadonlyMap<Site, Sender>;
  readonly #timing: Timing;
  readonly #report: (progress: Progress) => void;
  readonly #sends = new Map<string, number>();
  readonly #exported = new Map<string, { site: Site; signer: string; call: ExportedCall }>();

  constructor(
    senders: ReadonlyMap<Site, Sender>,
    timing: Timing,
    report: (progress: Progress) => void,
  ) {
    this.#senders = senders;
    this.#timing = timing;
    this.#report = report;
  }

  get exported(): Exported[] {
    const groups = Map.groupBy(
      this.#exported.values(),
      ({ site, signer }) => `${site.chain.name} ${signer}`,
    );
    return [...groups.values()].flatMap((group) =>
      group.slice(0, 1).map(({ site: { chain }, signer }) => ({
        chain: chain.name,
        chainId: chain.id,
        kind: chain.kind,
        signer,
        calls: group.map(({ call }) => call),
      })),
    );
  }

  /** Repeats `work` until it finds nothing to send, so whatever was sent has been read back after finality. */
  async pass(site: Site, work: () => Promise<void>): Promise<void> {
    const sender = this.#senderOn(site);
    const say = (message: string) => this.#report({ chain: site.chain.name, message });
    let outage: { sinceMs: number; sent: number } | undefined;
    for (;;) {
      try {
        await sender.settle();
        const before = sender.sent;
        await work();
        if (sender.sent === before) return;
      } catch (error) {
        if (error instanceof LostTransaction) {
          say(`${error.message} Reading the chain again.`);
          continue;
        }
        if (!isNodeTrouble(error)) throw error;
        if (outage?.sent !== sender.sent) {
          outage = { sinceMs: Date.now(), sent: sender.sent };
          say(`${error.message} Trying again.`);
        } else if (Date.now() - outage.sinceMs >= this.#timing.downtimeMs) {
          throw error;
        }
        await sleep(this.#timing.pollMs);
      }
    }
  }

  async resolve(
    site: Site,
    finding: Finding,
    makeStep?: () => Step | Promise<Step>,
  ): Promise<void> {
    const unchanged = `${finding.contract}'s ${finding.field} is ${finding.actual}, not ${finding.expected}`;
    if (!makeStep) throw new TrestleError(`${unchanged}.`, { hint: finding.hint });
    const step = await makeStep();
    const id = JSON.stringify([site.chain.name, step.app, step.field]);
    const prepared = await prepare(site, step, this);
    if (prepared.signer !== undefined) {
      const { signer } = prepared;
      const call = step.action as Call;
      const { to, method } = call;
      const value = await coinsFor(site, call, signer);
      this.#exported.set(id, {
        site,
        signer,
        call: {
          contract: step.app,
          description: step.description,
          to,
          method,
          data: dataOf(call),
          value,
        },
      });
      return;
    }

    const sends = (this.#sends.get(id) ?? 0) + 1;
    if (sends > MAX_SENDS_OF_A_STEP) {
      throw new TrestleError(
        `${unchanged}, after ${MAX_SENDS_OF_A_STEP} transactions to change it.`,
        {
          hint: "See whether something else changes it or uses the deployer's key, and that the task reads what it writes.",
        },
      );
    }
    const sender = this.#senderOn(site);
    const before = sender.sent;
    const description = `${step.app}: ${step.description}`;
    this.#report({ chain: site.chain.name, message: description });
    try {
      await sender.send(prepared.transaction, description, step.effect);
    } catch (error) {
      throw error instanceof WouldFailError ? new StepWouldFail(site, step, error) : error;
    } finally {
      if (sender.sent > before) this.#sends.set(id, sends);
    }
  }

  #senderOn(site: Site): Sender {
    const sender = this.#senders.get(site);
    if (!sender) throw new TypeError(`${site.chain.name} is not part of this deploy.`);
    return sender;
  }
}

async function coinsFor({ node }: Site, call: Call, signer: string): Promise<bigint> {
  try {
    return (await transactionOf(call, node, signer)).value ?? 0n;
  } catch (error) {
    if (error instanceof ContractError) return call.value + (call.coins ?? 0n) + UNTRIED_COINS;
    throw error;
  }
}

/** massa-web3 passes on only the text of what its transport throws. */
function isNodeTrouble(error: unknown): error is Error {
  if (error instanceof NodeUnreachableError || error instanceof RpcError) return true;
  return (
    error instanceof Error &&
    !(error instanceof TrestleError) &&
    /No node answered|could not coalesce/.test(error.message)
  );
}
