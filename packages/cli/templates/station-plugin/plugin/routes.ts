import { JsonRpcPublicProvider } from '@massalabs/massa-web3';
import { redirect, type Routes } from '@trestle/kit/plugin';

import { NoticeBoardClient } from '../generated/notice-board.ts';

export function routesFor(nodeUrl: string, boardAddress: string): Routes {
  const board = new NoticeBoardClient(JsonRpcPublicProvider.fromRPCUrl(nodeUrl), boardAddress);
  return {
    'GET /': () => redirect('web/index.html'),
    'GET /api/notice': async () => ({ notice: await board.notice() }),
  };
}
