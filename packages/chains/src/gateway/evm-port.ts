import type { Delivery, RequestKey, Valset } from '@trestle/protocol';

import type { Simulation, Transaction } from '../chain.ts';
import type { EvmChain } from '../evm-chain.ts';
import { atMost, EVM_LIMITS, itemGas, MAX_TRANSACTION_GAS } from './evm-gas.ts';
import { type RecordReader, RecordScanner } from './evm-scan.ts';
import type { GatewayLocation, ItemState, ScanOptions, ScanPage, Submission } from './port.ts';

export type GatewayCall = Transaction & { gasLimit: bigint };

/** What the ports of both EVM gateways share. */
export abstract class EvmGatewayPort {
  readonly chainId: string;
  readonly address: string;
  readonly startHeight: number;
  protected readonly chain: EvmChain;
  readonly #scanner: RecordScanner;

  constructor(chain: EvmChain, location: GatewayLocation, receivingReaders: RecordReader[]) {
    this.chain = chain;
    this.chainId = chain.id;
    this.address = location.address.toLowerCase();
    this.startHeight = location.startHeight;
    this.#scanner = new RecordScanner(chain, location, receivingReaders);
  }

  scan(options?: ScanOptions): Promise<ScanPage> {
    return this.#scanner.scan(options);
  }

  protected call(data: string, gasLimit: bigint): GatewayCall {
    return {
      kind: 'call',
      to: this.address,
      data,
      gasLimit: atMost(gasLimit, MAX_TRANSACTION_GAS),
    };
  }

  protected notReady(cause: 'paused' | 'stale-valset'): Submission {
    const what = cause === 'paused' ? 'is paused' : 'has another validator set';
    return { ready: false, cause, reason: `The gateway on ${this.chain.name} ${what}.` };
  }

  /** The gas asked for if the call succeeds with it or with no amount; otherwise the first doubling that does. */
  protected async gasThatSuffices(
    askedGas: bigint,
    simulate: (gas: bigint) => Promise<Simulation>,
  ): Promise<{ gas: bigint; outcome: Simulation }> {
    const { defaultGasLimit, maxBatchGas } = EVM_LIMITS;
    let gas = askedGas;
    let outcome = await simulate(gas);
    if (outcome.success || !(await simulate(maxBatchGas)).success) return { gas, outcome };

    while (!outcome.success && gas < maxBatchGas) {
      gas = atMost(gas < defaultGasLimit ? defaultGasLimit : gas * 2n, maxBatchGas);
      outcome = await simulate(gas);
    }
    return { gas, outcome };
  }

  protected async states(
    keys: readonly RequestKey[],
    isDone: (key: RequestKey) => Promise<boolean>,
  ): Promise<ItemState[]> {
    return Promise.all(keys.map(async (key) => ((await isDone(key)) ? 'done' : 'absent')));
  }
}

export function deliveryGas({ module, routeAmount }: Delivery, handlerGas: bigint): bigint {
  return itemGas(handlerGas, { asksModule: module !== '', mints: routeAmount > 0n });
}

export function valsetOf(validators: string[], powers: bigint[], valsetNonce: bigint): Valset {
  return {
    validators: [...validators].map((one) => one.toLowerCase()),
    powers: [...powers],
    valsetNonce,
  };
}
