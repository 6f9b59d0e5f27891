import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import type { Account, Chain } from '@trestle/chains';
import {
  type Config,
  defineConfig,
  type DeploymentRecord,
  localValidators,
  xerc20,
} from '@trestle/deploy';
import { localEvmKey, localValidatorKey } from '@trestle/deploy/local-keys';
import { Courier, MessageQuery, Store, Validator } from '@trestle/relayer';

import { approvalsOf, networkOf } from '../../src/relayer-options.ts';

export const COURIER_KEY = localEvmKey(9);

export const config = defineConfig({
  network: 'bench',
  chains: {
    source: { id: '31337', rpc: 'http://127.0.0.1:8545' },
    destination: { id: '31338', rpc: 'http://127.0.0.1:8546' },
  },
  validators: localValidators(3),
  apps: { token: xerc20({ name: 'Bench', symbol: 'BEN', initialSupply: { source: '1_000' } }) },
});

/** Three validators and a courier, each with an SQLite file of its own. */
export async function startServices(record: DeploymentRecord, nodes: Record<string, Chain>) {
  const folder = mkdtempSync(join(tmpdir(), 'trestle-bench-'));
  const options = async (owner: string) => ({
    network: networkOf(config as Config, record, nodes),
    store: await Store.open({ location: join(folder, owner), owner }),
  });

  const validators = new Map<string, Validator>();
  for (const { address, secretKey } of [0, 1, 2].map(localValidatorKey)) {
    validators.set(address, new Validator({ ...(await options(address)), secretKey }));
  }
  const accounts = new Map<string, Account>();
  for (const node of Object.values(nodes))
    accounts.set(node.id, await node.account(COURIER_KEY.secretKey));
  const approvals = approvalsOf(config, record);
  const courier = new Courier({ ...(await options('courier')), validators, accounts, approvals });
  const services = [...validators.values(), courier];

  return {
    /** Works until the courier has recorded `total` messages as settled. */
    async settle(total: number): Promise<void> {
      for (let moved = true; moved;) {
        moved = false;
        for (const service of services) moved = (await service.tick()) || moved;
      }
      const { counts } = await new MessageQuery(courier).summary();
      if (counts.settled === total) return;
      throw new Error(
        `Of ${total} messages: ${JSON.stringify([counts, services.flatMap((one) => one.troubles())])}`,
      );
    },
    async [Symbol.asyncDispose]() {
      for (const { store } of services) await store.close();
      rmSync(folder, { recursive: true });
    },
  };
}
