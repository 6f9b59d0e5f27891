import { defineApp, defineConfig, localValidators, massaContract, reactor } from '@trestle/kit';

import { bytecode } from './generated/dice.bytecode.ts';
import { DiceClient, init } from './generated/dice.ts';

export default defineConfig({
  network: 'local',
  chains: {
    massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035' },
    alpha: { id: '31337', rpc: 'http://127.0.0.1:8545' },
  },
  validators: localValidators(3),
  apps: {
    reactor: reactor(),
    dice: defineApp({
      kind: 'dice',
      needs: ['reactor'],
      massa: massaContract(DiceClient, {
        bytecode,
        init: (on) => init(on.addressOf('reactor'), on.chain.name),
      }),
    }),
  },
});
