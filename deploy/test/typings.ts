// Checked by tsc and never run: each expected error is a mistake that the typings must catch.
import { PingPong__factory } from '@trestle/contracts-evm';
import { init, PingPongClient } from '@trestle/contracts-massa/ping-pong';
import { bytecode } from '@trestle/contracts-massa/ping-pong.bytecode';

import { type Contracts, defineConfig, evmContract, massaContract, xerc20 } from '../src/index.ts';
import local from '../trestle.config.ts';

// @ts-expect-error A constructor argument is missing.
evmContract(PingPong__factory, { args: (on) => [on.gateway] });
// @ts-expect-error A constructor argument has the wrong type.
evmContract(PingPong__factory, { args: (on) => [on.gateway, true] });
// @ts-expect-error An argument of the init method is missing.
massaContract(PingPongClient, { bytecode, init: (on) => init(on.gateway) });

evmContract(PingPong__factory, {
  args: (on) => [on.gateway, on.deployer],
  async configure(on, self) {
    await on.once('right', self.write.setPauser(on.owner));
    // @ts-expect-error The argument has the wrong type.
    await on.once('wrong', self.write.setConfirmsDelivery('1', 'yes'));
    // @ts-expect-error There is no such method.
    await on.once('unknown', self.write.setPuaser(on.owner));
  },
});

declare const contracts: Contracts<typeof local>;
export const balances: bigint[] = [
  await contracts.alpha.token.balanceOf(''),
  await contracts.massa.token.balanceOf(''),
];
await contracts.beta.gateway.stateLastValsetNonce();
// @ts-expect-error Only Router's Gateway has this.
await contracts.alpha.gateway.stateLastValsetNonce();
// @ts-expect-error It lives on Massa alone.
await contracts.alpha.scheduledSender.plan();

export const narrow = defineConfig({
  ...local.input,
  apps: { token: xerc20({ name: 'A', symbol: 'A', chains: ['alpha'] }) },
});
declare const few: Contracts<typeof narrow>;
await few.alpha.token.totalSupply();
// @ts-expect-error It is not on this chain.
await few.beta.token.totalSupply();
