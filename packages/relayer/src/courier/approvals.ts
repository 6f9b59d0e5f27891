import { isDeepStrictEqual } from 'node:util';

import { quoted } from '@trestle/protocol';

import type { Hindrance, Message } from '../message.ts';
import { type Approval, type DappAccount, dappId, type DappKey } from '../store/fee-payers.ts';
import type { Flight, Share } from '../store/flights.ts';
import type { Store, Tables } from '../store/store.ts';

export interface Standing extends DappAccount {
  /** Absent if it was never given, or was revoked. */
  approval?: Approval;
}

export const dappOf = ({ request }: Message): DappKey => ({
  chainId: request.srcChainId,
  dapp: request.sender,
});

/** Approves a dapp, or revokes its approval, for every courier of this store. Its blocked messages move at once. */
export function decideOn(
  store: Store,
  key: DappKey,
  decision: Approval | 'revoked',
): Promise<void> {
  return store.transaction(async ({ feePayers, messages }) => {
    await feePayers.save(key, 'decision', decision);
    await messages.unblock(key.chainId, key.dapp);
  });
}

/** Which dapps are paid for: those of the config, amended by the decisions in the store. */
export class Approvals {
  readonly #store: Store;
  readonly #configured: Map<string, Approval>;

  /** Of two for one dapp, the later counts. */
  constructor(store: Store, configured: readonly Approval[]) {
    this.#store = store;
    this.#configured = new Map(configured.map((approval) => [dappId(approval), approval]));
  }

  async standingOf(key: DappKey): Promise<Standing> {
    const account = await this.#store.feePayers.load(key);
    const decision = account.decision ?? this.#configured.get(dappId(key));
    return { ...account, approval: decision === 'revoked' ? undefined : decision };
  }

  async all(): Promise<Standing[]> {
    const keys = [...this.#configured.values(), ...(await this.#store.feePayers.all())];
    const distinct = new Map(keys.map((key) => [dappId(key), key]));
    return Promise.all([...distinct.values()].map((key) => this.standingOf(key)));
  }
}

/** Reads each dapp's standing once, for the length of one pass. */
export class Standings {
  readonly #approvals: Approvals;
  readonly #read = new Map<string, Standing>();

  constructor(approvals: Approvals) {
    this.#approvals = approvals;
  }

  async of(key: DappKey): Promise<Standing> {
    const standing = this.#read.get(dappId(key)) ?? (await this.#approvals.standingOf(key));
    this.#read.set(dappId(key), standing);
    return standing;
  }

  /** Call it after blocking messages: an approval that came during the pass found none of them to wake. */
  async unblockChanged({ feePayers, messages }: Tables): Promise<void> {
    for (const before of this.#read.values()) {
      const now = await feePayers.load(before);
      const isSame = now.named === before.named && isDeepStrictEqual(now.decision, before.decision);
      if (!isSame) await messages.unblock(before.chainId, before.dapp);
    }
  }
}

/** Why nothing of this dapp's is relayed, if that is so. */
export function whyUnapproved({ approval, named, dapp }: Standing): Hindrance | undefined {
  const cause = 'not-approved';
  if (!approval) {
    const payer =
      named === undefined ? 'it has named no fee payer' : `its fee payer is ${quoted(named)}`;
    return { cause, detail: `${dapp} is not approved; ${payer}` };
  }
  const { feePayer } = approval;
  if (feePayer === undefined || named === undefined || comparable(feePayer) === comparable(named))
    return undefined;
  return {
    cause,
    detail: `${dapp} is approved with fee payer ${quoted(feePayer)}, and now names ${quoted(named)}`,
  };
}

export function whyOverGasCap(
  { approval }: Standing,
  chainId: string,
  gas: bigint,
): Hindrance | undefined {
  const cap = approval?.gasCaps?.[chainId];
  if (cap === undefined || gas <= cap) return undefined;
  return { cause: 'gas-cap', detail: `it needs ${gas} gas, and its dapp's cap is ${cap}` };
}

/** Splits a cost by weight. The parts add up to it exactly. */
export function split(
  cost: bigint,
  shares: readonly Share[],
): { share: Share; key: DappKey; amount: bigint }[] {
  let [costLeft, weightLeft] = [cost, shares.reduce((sum, { weight }) => sum + weight, 0n)];
  return shares.map((share) => {
    const amount = (costLeft * share.weight) / weightLeft;
    [costLeft, weightLeft] = [costLeft - amount, weightLeft - share.weight];
    return { share, key: { chainId: share.srcChainId, dapp: share.dapp }, amount };
  });
}

/** The most that these flights can still cost a dapp. */
export function reservedFor(key: DappKey, flights: readonly Flight[]): bigint {
  return flights
    .flatMap(({ maxCost, shares }) => split(maxCost, shares))
    .reduce((sum, part) => (dappId(part.key) === dappId(key) ? sum + part.amount : sum), 0n);
}

/** Hex addresses match in any case. Massa's do not. */
function comparable(feePayer: string): string {
  return /^0x[\da-f]{40}$/i.test(feePayer) ? feePayer.toLowerCase() : feePayer;
}
