import { statSync } from 'node:fs';
import { join } from 'node:path';

import type { DeploymentRecord } from '@trestle/deploy';
import type { Network } from '@trestle/devnet';

import type { Project } from '../project.ts';

/** Lets the other commands find the running network's contracts. */
export function saveRecord({ store }: Project, record: DeploymentRecord): void {
  const writer = store.lock(record.network);
  try {
    writer.writeRecord(record);
  } finally {
    writer.close();
  }
}

/**
 * Gives a function that returns the record whenever it has been saved since the last call. One that
 * is there already is passed over: it may be of chains that have stopped.
 */
export function followRecord({
  config,
  store,
  deployments,
}: Project): () => DeploymentRecord | undefined {
  const file = join(deployments, `${config.network}.json`);
  const savedAt = () => statSync(file, { throwIfNoEntry: false, bigint: true })?.mtimeNs;
  let seenAt = savedAt();
  return () => {
    const latest = savedAt();
    if (latest === seenAt) return undefined;
    seenAt = latest;
    return store.readRecord(config.network);
  };
}

/** Each deployed contract's address, by `chain.app`. */
export function addressesOf({ record }: Network): Map<string, string> {
  return new Map(
    Object.entries(record.chains).flatMap(([chain, { contracts }]) =>
      Object.entries(contracts).map(([app, { address }]) => [`${chain}.${app}`, address] as const),
    ),
  );
}
