import type { GatewayKind } from '@trestle/chains';
import { connectGateway } from '@trestle/chains/gateway/connect';
import {
  GatewayUpgradeable__factory,
  TrestleGateway__factory,
  ValsetUpdate__factory,
} from '@trestle/contracts-evm';
import { GatewayClient, init } from '@trestle/contracts-massa/gateway';
import { bytecode } from '@trestle/contracts-massa/gateway.bytecode';
import type { Valset } from '@trestle/protocol';

import { type App, defineApp, type Handle, type Task } from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { watchPause } from '../wiring.ts';

interface AnyGateway {
  paused(): Promise<boolean>;
  iSendDefaultFee(): Promise<bigint>;
  setBridgeFees(fee: bigint): Promise<unknown>;
}

/** Each replacement starts far above what its predecessor can reach, so no request id is used twice. */
export const REQUEST_IDS_PER_GATEWAY = 2n ** 40n;

const firstRequestId = (on: Task) => BigInt(on.generation) * REQUEST_IDS_PER_GATEWAY + 1n;

/** Without the nonce, and in one order: a rotation may change both. */
const membersOf = ({ validators, powers }: Valset) =>
  validators.map((address, index) => `${address} (power ${powers[index]})`).sort();

async function configure(on: Task, handle: Handle<unknown>): Promise<void> {
  const self = handle as Handle<AnyGateway>;
  const { gateway } = on.record;
  if (gateway) {
    await on.watch('validators', {
      read: async () => membersOf((await connectGateway(on.node, gateway).state()).valset),
      expected: membersOf(on.config.valset),
      hint: 'Only the current validators can change the set. Have them rotate it, or restore the config.',
    });
  }
  await watchPause(on, self);
  // Someone else's gateway keeps its own fee.
  if (on.chain.gateway?.address) return;
  await on.ensure('send fee', {
    read: () => self.read.iSendDefaultFee(),
    expected: on.chain.sendFee,
    initial: 0n,
    write: self.write.setBridgeFees(on.chain.sendFee),
  });
}

export const GATEWAYS: Record<GatewayKind, App> = {
  trestle: defineApp({
    kind: 'gateway',
    evm: evmContract(TrestleGateway__factory, {
      args: (on) => [on.deployer, on.config.valset, firstRequestId(on)],
      configure,
    }),
  }),
  router: defineApp({
    kind: 'gateway',
    evm: evmContract(GatewayUpgradeable__factory, {
      args: () => [],
      libraries: [ValsetUpdate__factory],
      initialize: ({ chain, config: { valset } }, write) =>
        write.initialize(chain.id, valset.validators, valset.powers, valset.valsetNonce),
      configure,
    }),
  }),
  massa: defineApp({
    kind: 'gateway',
    massa: massaContract(GatewayClient, {
      bytecode,
      init(on) {
        const { validators, powers, valsetNonce } = on.config.valset;
        return init(on.deployer, on.chain.id, validators, powers, valsetNonce, firstRequestId(on));
      },
      configure,
    }),
  }),
};
