import { BatchExecutor__factory } from '@trestle/contracts-evm';
import { BatchSenderClient, init } from '@trestle/contracts-massa/batch-sender';
import { bytecode } from '@trestle/contracts-massa/batch-sender.bytecode';
import { isAddressOn } from '@trestle/protocol';
import { z } from 'zod';

import { withOptions } from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';

export interface BatchesOptions<Chains extends string = string> extends Omit<
  DappOptions<Chains>,
  'confirmsDelivery'
> {
  /** Massa addresses that may send batches besides the owner. Taking one off the list does not revoke it. */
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
          for (const sender of senders) {
            await on.ensure(`sender ${sender}`, {
              read: () => self.read.isSender(sender),
              expected: true,
              initial: false,
              write: self.write.setSender(sender, true),
            });
          }
        },
      }),
    }),
  );
}
