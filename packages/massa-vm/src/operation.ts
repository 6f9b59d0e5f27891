import { BLOCK_BYTES, BLOCK_GAS, COMPILATION_GAS, OPERATION_GAS, ROLL_PRICE } from './constants.ts';
import type { SortedMap } from './state/sorted-map.ts';

export type Action =
  | { type: 'transfer'; recipient: string; amount: bigint }
  | { type: 'buy-rolls' | 'sell-rolls'; count: bigint }
  | {
      type: 'execute';
      maxGas: number;
      maxCoins: bigint;
      bytecode: Uint8Array;
      datastore: SortedMap<Uint8Array>;
    }
  | {
      type: 'call';
      maxGas: number;
      coins: bigint;
      target: string;
      function: string;
      parameter: Uint8Array;
    }
  /** Only in process: what massa-web3's deployer does, as one step. */
  | {
      type: 'deploy';
      maxGas: number;
      coins: bigint;
      maxCoins: bigint;
      bytecode: Uint8Array;
      parameter: Uint8Array;
    };

export interface Operation {
  id: string;
  sender: string;
  fee: bigint;
  expirePeriod: number;
  sizeBytes: number;
  action: Action;
  /** It may run outside its sender's thread. */
  anyThread?: boolean;
  /** Absent when a test acts as an address. */
  signed?: { publicKey: string; signature: string };
}

/** The block gas that it takes up, whatever it goes on to use. */
export function declaredGas(action: Action): number {
  if (!('maxGas' in action)) return OPERATION_GAS;
  return OPERATION_GAS + action.maxGas + (action.type === 'call' ? 0 : COMPILATION_GAS);
}

/** The most by which the sender's balance may fall. */
export function maxSpending({ fee, action }: Operation): bigint {
  if ('maxCoins' in action) return fee + action.maxCoins;
  if (action.type === 'call') return fee + action.coins;
  if (action.type === 'transfer') return fee + action.amount;
  return fee + (action.type === 'buy-rolls' ? action.count * ROLL_PRICE : 0n);
}

export function whyNoBlockFits({ action, sizeBytes }: Operation): string | undefined {
  const excessGas = declaredGas(action) - BLOCK_GAS;
  if (excessGas > 0 && 'maxGas' in action) {
    return `its max gas of ${action.maxGas} is over the limit of ${action.maxGas - excessGas}`;
  }
  return sizeBytes > BLOCK_BYTES
    ? `it takes ${sizeBytes} bytes, and a block holds ${BLOCK_BYTES}`
    : undefined;
}
