import {
  defineConfig,
  defineDapp,
  evmContract,
  localValidators,
  massaContract,
} from '@trestle/kit';

import { loaders } from './generated/compilations.ts';
import { bytecode } from './generated/greeter.bytecode.ts';
import { GreeterClient, init } from './generated/greeter.ts';
import { Greeter__factory } from './generated/typechain/index.ts';

export default defineConfig({
  network: 'local',
  chains: {
    massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035' },
    alpha: { id: '31337', rpc: 'http://127.0.0.1:8545' },
  },
  validators: localValidators(3),
  apps: {
    greeter: defineDapp({
      kind: 'greeter',
      massa: massaContract(GreeterClient, {
        bytecode,
        init: (on) => init(on.gateway, on.deployer),
      }),
      evm: evmContract(Greeter__factory, {
        args: (on) => [on.gateway, on.deployer],
        compilation: loaders.Greeter,
      }),
    }),
  },
});
