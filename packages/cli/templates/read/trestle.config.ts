import {
  defineApp,
  defineConfig,
  defineDapp,
  evmContract,
  localValidators,
  massaContract,
} from '@trestle/kit';

import { loaders } from './generated/compilations.ts';
import { bytecode } from './generated/price-reader.bytecode.ts';
import { init, PriceReaderClient } from './generated/price-reader.ts';
import { PriceFeed__factory } from './generated/typechain/index.ts';

export default defineConfig({
  network: 'local',
  chains: {
    massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035' },
    alpha: { id: '31337', rpc: 'http://127.0.0.1:8545' },
  },
  validators: localValidators(3),
  apps: {
    feed: defineApp({
      kind: 'price-feed',
      evm: evmContract(PriceFeed__factory, {
        args: (on) => [2500n, on.deployer],
        compilation: loaders.PriceFeed,
      }),
    }),
    reader: defineDapp({
      kind: 'price-reader',
      peers: false,
      massa: massaContract(PriceReaderClient, {
        bytecode,
        init: (on) => init(on.gateway, on.deployer),
        async configure(on, self) {
          const feed = on.addressOf('feed', 'alpha');
          await on.ensure('feed', {
            read: async () => (await self.read.feed()).address,
            expected: feed,
            write: self.write.setFeed(on.config.chains.alpha.id, feed),
          });
        },
      }),
    }),
  },
});
