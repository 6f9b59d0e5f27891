import {
  defineApp,
  defineConfig,
  localValidators,
  massaContract,
  routerPay,
  xerc20,
} from '@trestle/kit';

import { bytecode } from './generated/splitter.bytecode.ts';
import { init, SplitterClient } from './generated/splitter.ts';

/** Accounts 1 and 2 of the local chain. Their keys are public. */
const MEMBERS = [
  'AU12HSRLC8U5wVvxBVrwxNmKDQzCPmEX2MG6JmhgSsddQGYVSNuUY',
  'AU1o137QMxfkXz18W3oyGz5qidLHnXAZQL71LAnDvjXdhmaX6yVW',
];

export default defineConfig({
  network: 'local',
  chains: {
    massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035' },
    alpha: { id: '31337', rpc: 'http://127.0.0.1:8545' },
  },
  validators: localValidators(3),
  apps: {
    token: xerc20({ name: 'Pay Token', symbol: 'PAY', initialSupply: { massa: '1_000_000' } }),
    routerPay: routerPay({ token: 'token', funds: '25' }),
    team: defineApp({
      kind: 'splitter',
      needs: ['token'],
      massa: massaContract(SplitterClient, {
        bytecode,
        init: (on) => init(on.addressOf('token'), MEMBERS),
      }),
    }),
  },
});
