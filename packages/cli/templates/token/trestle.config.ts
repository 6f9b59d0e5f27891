import { defineConfig, localValidators, xerc20 } from '@trestle/kit';

import { loaders } from './generated/compilations.ts';
import { bytecode } from './generated/my-token.bytecode.ts';
import { MyTokenClient } from './generated/my-token.ts';
import { MyToken__factory } from './generated/typechain/index.ts';

export default defineConfig({
  network: 'local',
  chains: {
    massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035' },
    alpha: { id: '31337', rpc: 'http://127.0.0.1:8545' },
  },
  validators: localValidators(3),
  apps: {
    token: xerc20(
      { name: 'My Token', symbol: 'MINE', initialSupply: { massa: '1_000_000' } },
      {
        massa: { client: MyTokenClient, bytecode },
        evm: { factory: MyToken__factory, compilation: loaders.MyToken },
      },
    ),
  },
});
