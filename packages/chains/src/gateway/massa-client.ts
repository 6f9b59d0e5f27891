import { MAX_GAS_CALL } from '@massalabs/massa-web3';
import { calls } from '@trestle/contracts-massa/gateway';
import type { EncodedCall, StorageEntry } from '@trestle/massa-codegen/client';
import { TrestleError } from '@trestle/protocol';
import { getBytes, hexlify } from 'ethers';

import type { MassaChain } from '../massa-chain.ts';

/** Priority in the message pool, in nanoMAS for each million gas, of an item's first round. */
export const FEE_PER_MEGAGAS = 1_000n;
/** What the gateway adds to an item's gas for a module, the vault and its own work. */
export const OVERHEAD_GAS = 40_000_000n;

export function transactionTo(address: string, { name, parameter }: EncodedCall) {
  return { kind: 'call', to: address, method: name, data: hexlify(parameter) } as const;
}

/** Reads one Massa gateway and prices calls to it. Unlike a generated client, it needs no key. */
export class MassaGatewayClient {
  readonly chain: MassaChain;
  readonly address: string;

  constructor(chain: MassaChain, address: string) {
    this.chain = chain;
    this.address = address;
  }

  async query<T>(call: EncodedCall<T>): Promise<T> {
    const answer = await this.chain.simulate(transactionTo(this.address, call), this.address);
    if (answer.success) return call.decode(getBytes(answer.data));
    throw new TrestleError(
      `The gateway on ${this.chain.name} did not answer ${call.name}: ${answer.reason}`,
      {
        hint: `Check that ${this.address} is a Trestle gateway.`,
      },
    );
  }

  /** Undefined where an entry is absent. */
  async load<T>(
    entries: readonly StorageEntry<T>[],
    { final = false } = {},
  ): Promise<(T | undefined)[]> {
    const keys = entries.map(({ key }) => key);
    const values = await this.chain.storage(this.address, keys, { final });
    return entries.map((entry, index) => values[index] && entry.decode(values[index]));
  }

  /** Enough coins to run these items. With none, it covers storing the arguments, as a rotation does. */
  quote(
    call: EncodedCall,
    items: readonly { gasLimit: bigint }[],
    feePerMegagas: bigint,
  ): Promise<bigint> {
    const gas = items.reduce((sum, item) => sum + item.gasLimit, 0n);
    return this.query(calls.quoteBatch(items.length, call.parameter.length, gas, feePerMegagas));
  }

  /** Throws `WouldFailError`. An estimate is safe: too little gas fails the whole operation. */
  async transaction(call: EncodedCall, value: bigint, from: string, minGas = 0n) {
    const transaction = { ...transactionTo(this.address, call), value };
    const estimate = await this.chain.estimateGas(transaction, from);
    const wanted = estimate + estimate / 5n > minGas ? estimate + estimate / 5n : minGas;
    return { ...transaction, gasLimit: wanted < MAX_GAS_CALL ? wanted : MAX_GAS_CALL };
  }
}
