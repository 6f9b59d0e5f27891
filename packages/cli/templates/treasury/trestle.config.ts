import {
  defineApp,
  defineConfig,
  evmContract,
  localValidators,
  plainToken,
  treasury,
  xerc20,
} from '@trestle/kit';

import { loaders } from './generated/compilations.ts';
import { Checkout__factory } from './generated/typechain/index.ts';

export default defineConfig({
  network: 'local',
  chains: {
    massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035' },
    alpha: { id: '31337', rpc: 'http://127.0.0.1:8545' },
  },
  validators: localValidators(3),
  apps: {
    token: xerc20({ name: 'Treasury Token', symbol: 'TRY', initialSupply: { massa: '1_000_000' } }),
    dollar: plainToken({ name: 'Test Dollar', symbol: 'TUSD', decimals: 6, supply: '1_000_000' }),
    treasury: treasury({ token: 'token', asset: 'dollar', timelock: { hours: 1 } }),
    checkout: defineApp({
      kind: 'checkout',
      needs: ['treasury'],
      evm: evmContract(Checkout__factory, {
        args: (on) => [on.addressOf('treasury')],
        compilation: loaders.Checkout,
      }),
    }),
  },
});
