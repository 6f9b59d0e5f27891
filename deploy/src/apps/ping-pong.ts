import { PingPong__factory } from '@trestle/contracts-evm';
import { init, PingPongClient } from '@trestle/contracts-massa/ping-pong';
import { bytecode } from '@trestle/contracts-massa/ping-pong.bytecode';

import { withOptions } from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';

/** The smallest cross-chain application: a text there, and an answer back. */
export function pingPong<const Chains extends string = string>(given: DappOptions<Chains> = {}) {
  return withOptions(dappOptions, given, (options) =>
    defineDapp({
      ...options,
      kind: 'ping-pong',
      chains: given.chains,
      evm: evmContract(PingPong__factory, { args: (on) => [on.gateway, on.deployer] }),
      massa: massaContract(PingPongClient, {
        bytecode,
        init: (on) => init(on.gateway, on.deployer),
      }),
    }),
  );
}
