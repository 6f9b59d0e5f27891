import { defineApp, defineConfig, keepScheduleFunded, MAS, massaContract } from '@trestle/kit';

import { bytecode } from './generated/ticker.bytecode.ts';
import { init, TickerClient } from './generated/ticker.ts';

const EVERY_SECONDS = 3600n;

export default defineConfig({
  network: 'local',
  chains: { massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035', gateway: 'none' } },
  apps: {
    ticker: defineApp({
      kind: 'ticker',
      massa: massaContract(TickerClient, {
        bytecode,
        init: (on) => init(on.deployer),
        async configure(on, self) {
          await keepScheduleFunded(on, self, { funds: 20n * MAS });
          await on.once('start', self.write.start(EVERY_SECONDS));
        },
      }),
    }),
  },
});
