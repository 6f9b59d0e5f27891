import type { MassaChain } from '@trestle/chains';
import { BatchExecutor__factory } from '@trestle/contracts-evm';
import { BatchSenderClient, init, storage } from '@trestle/contracts-massa/batch-sender';
import { bytecode } from '@trestle/contracts-massa/batch-sender.bytecode';
import { isAddressOn } from '@trestle/protocol';
import { z } from 'zod';

import { type Task, withOptions } from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';
import { unlessPlanned } from '../engine/step.ts';

export interface BatchesOptions<Chains extends string = string> extends Omit<
  DappOptions<Chains>,
  'confirmsDelivery'
> {
  /** Massa addresses that may send batches besides the owner. A deploy revokes all others. */
  senders?: readonly string[];
}

const schema = dappOptions.omit({ confirmsDelivery: true }).extend({
  senders: z
    .array(z.string().refine((text) => isAddressOn('massa', text), 'Give a Massa address.'))
    .optional(),
});

/** Lists of calls from Massa to EVM chains: `BatchSender` there, and `BatchExecutor` on each of these. */
export function batches<const Chains extends string = string>(given: BatchesOptions<Chains> = {}) {
  return withOptions(schema, given, ({ senders = [], ...options }) =>
    defineDapp({
      ...options,
      kind: 'batches',
      chains: given.chains,
      defaultEvmGas: 2_000_000,
      evm: evmContract(BatchExecutor__factory, { args: (on) => [on.gateway, on.deployer] }),
      massa: massaContract(BatchSenderClient, {
        bytecode,
        init: (on) => init(on.gateway, on.deployer),
        async configure(on, self) {
          const present = await unlessPlanned([], () => sendersOf(on, self.read.address));
          for (const sender of new Set([...present, ...senders])) {
            const allowed = senders.includes(sender);
            await on.ensure(`sender ${sender}`, {
              read: () => self.read.isSender(sender),
              expected: allowed,
              initial: false,
              write: self.write.setSender(sender, allowed),
            });
          }
        },
      }),
    }),
  );
}

/** The contract has no query that lists its senders, but each is the end of a storage key. */
async function sendersOf(on: Task, address: string): Promise<string[]> {
  const prefix = storage.senders(on.deployer).key.slice(0, -on.deployer.length);
  const keys = await (on.node as MassaChain).provider.getStorageKeys(address, prefix, false);
  return keys.map((key) => new TextDecoder().decode(key.subarray(prefix.length)));
}
