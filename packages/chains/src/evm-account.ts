import { InputError } from '@trestle/protocol';
import { computeAddress, keccak256, SigningKey, Transaction as EthersTransaction } from 'ethers';
import { z } from 'zod';

import {
  type Account,
  type ChainBase,
  FeeCapError,
  type SignedTransaction,
  type SignOptions,
  type Transaction,
} from './chain.ts';
import { evmFieldsOf, hexQuantity } from './evm-wire.ts';

/** EIP-7825's cap on one transaction. */
export const MAX_EVM_TRANSACTION_GAS = 2n ** 24n;

type Node = ChainBase & { nonceOf(address: string, at: 'pending'): Promise<number> };

const max = (a: bigint, b: bigint) => (a > b ? a : b);
const min = (a: bigint, b: bigint) => (a < b ? a : b);
/** Nodes take a replacement only if it pays at least 10% more. */
const raised = (price: bigint | null | undefined) => (price ? price + price / 8n + 1n : 0n);

export class EvmAccount implements Account {
  readonly address: string;
  readonly #chain: Node;
  readonly #key: SigningKey;

  constructor(chain: Node, secretKey: string) {
    this.#chain = chain;
    try {
      this.#key = new SigningKey(secretKey);
      this.address = computeAddress(this.#key).toLowerCase();
    } catch {
      // No cause: the library's message may repeat the key.
      throw new InputError(`The key for ${chain.name} is not an EVM private key.`, {
        hint: 'It is 0x and 64 hex digits.',
      });
    }
  }

  async sign(transaction: Transaction, options: SignOptions = {}): Promise<SignedTransaction> {
    const [nonce, gasLimit, fees] = await Promise.all([
      options.replaces?.nonce ?? options.nonce ?? this.#chain.nonceOf(this.address, 'pending'),
      transaction.gasLimit ?? this.#estimateWithMargin(transaction),
      this.#fees(options),
    ]);
    const chainId = BigInt(this.#chain.id);
    const signed = EthersTransaction.from({
      ...evmFieldsOf(transaction),
      ...fees,
      chainId,
      nonce,
      gasLimit,
    });
    signed.signature = this.#key.sign(signed.unsignedHash);
    const raw = signed.serialized;
    return { id: keccak256(raw), from: this.address, raw, nonce };
  }

  async #estimateWithMargin(transaction: Transaction): Promise<bigint> {
    const estimate = await this.#chain.estimateGas(transaction, this.address);
    return max(estimate, min(estimate + estimate / 5n, MAX_EVM_TRANSACTION_GAS));
  }

  async #fees({ replaces, feeCap }: SignOptions) {
    const { rpc, name } = this.#chain;
    const [block, quoted] = await Promise.all([
      rpc.request('eth_getBlockByNumber', ['latest', false]),
      rpc.request('eth_gasPrice', []),
    ]);
    const baseFee =
      z.object({ baseFeePerGas: hexQuantity.nullish() }).parse(block).baseFeePerGas ?? undefined;
    const gasPrice = hexQuantity.parse(quoted);
    const previous = replaces && EthersTransaction.from(replaces.raw);

    const needed = max(
      max(gasPrice, baseFee ?? 0n),
      raised(previous?.maxFeePerGas ?? previous?.gasPrice),
    );
    if (feeCap !== undefined && needed > feeCap) throw new FeeCapError(name, needed, feeCap);
    if (baseFee === undefined) return { type: 0, gasPrice: needed };

    const tip = max(max(gasPrice - baseFee, 1n), raised(previous?.maxPriorityFeePerGas));
    // Twice the base fee outlasts six full blocks; what is not needed is not charged.
    const wanted = max(needed, 2n * baseFee + tip);
    const maxFeePerGas = min(wanted, feeCap ?? wanted);
    return { type: 2, maxFeePerGas, maxPriorityFeePerGas: min(tip, maxFeePerGas) };
  }
}
