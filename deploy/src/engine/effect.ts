import { sha256, toUtf8Bytes } from 'ethers';

import type { Blueprint } from '../blueprint.ts';
import { hasMethod } from '../call.ts';
import type { Effect } from '../journal.ts';
import type { RecordedBuild } from '../record.ts';
import { recordOf, type Site } from './site.ts';

export interface Outcome {
  /** The contract made, for an effect that makes one. */
  address: string;
  codeHash: string;
  transaction?: string;
  timeSec: number;
}

/** Writes an effect into the run's record. Safe to repeat: a crash can come between the record and the journal. */
export function applyEffect(
  site: Site,
  effect: Effect,
  { address, codeHash, transaction, timeSec }: Outcome,
): void {
  const recorded = recordOf(site);
  if (effect.type === 'part') {
    recorded.parts[effect.key] = {
      address,
      codeHash,
      constructorArguments: effect.constructorArguments,
    };
    return;
  }
  const previous = recorded.contracts[effect.app];
  if (effect.type === 'done') {
    if (previous && !previous.done.includes(effect.step)) previous.done.push(effect.step);
    return;
  }
  if (previous?.address === address) return;
  if (previous) recorded.retired.push({ app: effect.app, ...previous });
  recorded.contracts[effect.app] = { address, ...effect.contract, codeHash, transaction };
  site.run.record.abis[effect.contract.abi] = effect.abi;
  if (effect.gateway) {
    if (recorded.gateway)
      recorded.retiredGateways.push({ ...recorded.gateway, retiredAtSec: timeSec });
    recorded.gateway = { address, ...effect.gateway };
  }
}

export function buildOf({ name, abi, buildHash }: Blueprint): RecordedBuild {
  const abiKey = `${name}-${sha256(toUtf8Bytes(JSON.stringify(abi))).slice(2, 10)}`;
  return { contract: name, abi: abiKey, buildHash, scheduled: hasMethod(abi, 'scheduleStatus') };
}
