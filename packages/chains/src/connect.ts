import { chainKindOf } from '@trestle/protocol';

import { EvmChain, type EvmFinality } from './evm-chain.ts';
import { httpRpc } from './http-rpc.ts';
import { MassaChain } from './massa-chain.ts';
import type { Rpc } from './rpc.ts';

export type Chain = EvmChain | MassaChain;

export interface ChainOptions {
  name: string;
  id: string;
  /** URLs in order of preference, or an endpoint of your own. */
  rpc: readonly string[] | Rpc;
  /** EVM only; `'finalized'` by default. Massa's node tells what is final itself. */
  finality?: EvmFinality;
}

/** Sends no request: the first call does. */
export function connectChain({ rpc, ...options }: ChainOptions): Chain {
  const endpoint = 'request' in rpc ? rpc : httpRpc(rpc, { chainId: options.id });
  const ChainOfKind = chainKindOf(options.id) === 'evm' ? EvmChain : MassaChain;
  return new ChainOfKind({ ...options, rpc: endpoint });
}
