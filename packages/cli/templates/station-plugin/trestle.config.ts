import { defineApp, defineConfig, massaContract } from '@trestle/kit';

import { bytecode } from './generated/notice-board.bytecode.ts';
import { init, NoticeBoardClient } from './generated/notice-board.ts';

export default defineConfig({
  network: 'local',
  chains: { massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035', gateway: 'none' } },
  apps: {
    board: defineApp({
      kind: 'notice-board',
      massa: massaContract(NoticeBoardClient, { bytecode, init: (on) => init(on.deployer) }),
    }),
  },
});
