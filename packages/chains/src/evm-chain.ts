import { describeRevert } from '@trestle/protocol';
import { isHexString, toQuantity } from 'ethers';
import { z } from 'zod';

import {
  type Account,
  BroadcastError,
  type ChainBase,
  type Head,
  type Point,
  type Refusal,
  type SignedTransaction,
  type Simulation,
  type Transaction,
  type TransactionStatus,
  WouldFailError,
} from './chain.ts';
import { EvmAccount } from './evm-account.ts';
import { RpcProvider } from './evm-provider.ts';
import { evmFieldsOf, hexNumber, hexQuantity } from './evm-wire.ts';
import { type Rpc, RpcError } from './rpc.ts';

/** The node's own tag, or the number of blocks that must follow one before it counts as final. */
export type EvmFinality = 'finalized' | 'safe' | { confirmations: number };

const blockSchema = z.object({ number: hexNumber, timestamp: hexNumber });

const receiptSchema = z
  .object({
    status: hexNumber,
    blockNumber: hexNumber,
    gasUsed: hexQuantity,
    effectiveGasPrice: hexQuantity,
    contractAddress: z.string().nullish(),
  })
  .nullable();

// Nodes agree on no error codes, so their wording is all there is.
const ALREADY_KNOWN = /already known|known transaction|already imported|already exists/i;
const EXECUTION_FAILED =
  /revert|out ?of ?gas|invalid (?:opcode|jump)|VM Exception|EVM error|gas required exceeds/i;
const STATE_PRUNED = /missing trie node|pruned|historical|archive|state.* (?:not |un)available/i;
const REFUSALS: [Refusal, RegExp][] = [
  ['nonce-used', /nonce too low|nonce has already been used|OldNonce/i],
  ['underpriced', /underpriced|fee.*too low|less than block base fee|gas ?price.*too low/i],
  ['insufficient-funds', /insufficient funds|enough funds/i],
];

export class EvmChain implements ChainBase {
  readonly kind = 'evm';
  readonly name: string;
  readonly id: string;
  readonly rpc: Rpc;
  readonly finality: EvmFinality;
  /** For TypeChain contracts. It caches nothing and looks nothing up outside the node. */
  readonly provider: RpcProvider;

  constructor(options: { name: string; id: string; rpc: Rpc; finality?: EvmFinality }) {
    this.name = options.name;
    this.id = options.id;
    this.rpc = options.rpc;
    this.finality = options.finality ?? 'finalized';
    this.provider = new RpcProvider(options.rpc, BigInt(options.id));
  }

  async fetchId(): Promise<string> {
    return String(hexQuantity.parse(await this.rpc.request('eth_chainId', [])));
  }

  async head(): Promise<Head> {
    const latest = await this.block('latest');
    if (typeof this.finality === 'string')
      return { latest, final: await this.block(this.finality) };
    const height = Math.max(0, latest.height - this.finality.confirmations);
    return { latest, final: height === latest.height ? latest : await this.block(height) };
  }

  async block(at: number | 'latest' | 'safe' | 'finalized'): Promise<Point> {
    const tag = typeof at === 'number' ? toQuantity(at) : at;
    const block = await this.rpc.request('eth_getBlockByNumber', [tag, false]);
    if (block === null)
      throw new RpcError({ code: -32001, message: `${this.name} has no block ${at} yet.` });
    const { number, timestamp } = blockSchema.parse(block);
    return { height: number, timeSec: timestamp };
  }

  async balanceOf(address: string): Promise<bigint> {
    return hexQuantity.parse(await this.rpc.request('eth_getBalance', [address, 'latest']));
  }

  async nonceOf(address: string, at: number | 'latest' | 'pending'): Promise<number> {
    const tag = typeof at === 'number' ? toQuantity(at) : at;
    return hexNumber.parse(await this.rpc.request('eth_getTransactionCount', [address, tag]));
  }

  async codeAt(address: string, height?: number): Promise<string> {
    const tag = height === undefined ? 'latest' : toQuantity(height);
    return z.string().parse(await this.rpc.request('eth_getCode', [address, tag]));
  }

  async simulate(transaction: Transaction, from: string, height?: number): Promise<Simulation> {
    const tag = height === undefined ? 'latest' : toQuantity(height);
    try {
      const data = await this.rpc.request('eth_call', [callOf(transaction, from), tag]);
      return { success: true, data: z.string().parse(data) };
    } catch (error) {
      return { success: false, ...executionFailureOf(error) };
    }
  }

  async estimateGas(transaction: Transaction, from: string): Promise<bigint> {
    try {
      return hexQuantity.parse(
        await this.rpc.request('eth_estimateGas', [callOf(transaction, from)]),
      );
    } catch (error) {
      throw new WouldFailError(this.name, executionFailureOf(error));
    }
  }

  account(secretKey: string): Promise<Account> {
    return Promise.try(() => new EvmAccount(this, secretKey));
  }

  async broadcast(signed: SignedTransaction): Promise<void> {
    try {
      await this.rpc.request('eth_sendRawTransaction', [signed.raw]);
    } catch (error) {
      if (!(error instanceof RpcError)) throw error;
      if (ALREADY_KNOWN.test(error.message) || (await this.#isKnown(signed))) return;
      const [refusal = 'other'] = REFUSALS.find(([, wording]) => wording.test(error.message)) ?? [];
      throw new BroadcastError(this.name, refusal, error);
    }
  }

  async status(signed: SignedTransaction): Promise<TransactionStatus> {
    // Read before the receipt, so that a block mined in between cannot pass for a replacement.
    const { final } = await this.head();
    const receipt = receiptSchema.parse(
      await this.rpc.request('eth_getTransactionReceipt', [signed.id]),
    );
    if (receipt) {
      return {
        state: 'included',
        success: receipt.status === 1,
        final: receipt.blockNumber <= final.height,
        fee: receipt.gasUsed * receipt.effectiveGasPrice,
        gasUsed: receipt.gasUsed,
        height: receipt.blockNumber,
        contractAddress: receipt.contractAddress?.toLowerCase(),
      };
    }
    if (await this.#isKnown(signed)) return { state: 'pending' };
    const { from, nonce = Infinity } = signed;
    if ((await this.nonceOf(from, final.height)) <= nonce) return { state: 'unknown' };
    return { state: (await this.#tookItsNonce(signed, final.height)) ? 'pending' : 'replaced' };
  }

  /**
   * Looks in the block that used the nonce. A lagging node behind a balancer can deny a transaction
   * that another has just counted, and calling that a replacement would make the caller send it twice.
   */
  async #tookItsNonce(
    { id, from, nonce = 0 }: SignedTransaction,
    usedBy: number,
  ): Promise<boolean> {
    const isUsedAt = async (height: number) => (await this.nonceOf(from, height)) > nonce;
    let high = usedBy;
    let low = Math.max(0, high - 1);
    try {
      for (let stride = 2; low > 0 && (await isUsedAt(low)); stride *= 2) {
        [high, low] = [low, Math.max(0, low - stride)];
      }
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (await isUsedAt(middle)) high = middle;
        else low = middle;
      }
    } catch (error) {
      // State old enough to be pruned is old enough for every node to have the receipt.
      if (error instanceof RpcError && STATE_PRUNED.test(error.message)) return false;
      throw error;
    }
    const block = await this.rpc.request('eth_getBlockByNumber', [toQuantity(high), false]);
    return (
      block === null ||
      z
        .object({ transactions: z.array(z.string()) })
        .parse(block)
        .transactions.includes(id)
    );
  }

  async #isKnown({ id }: SignedTransaction): Promise<boolean> {
    return (await this.rpc.request('eth_getTransactionByHash', [id])) !== null;
  }
}

function callOf(transaction: Transaction, from: string): object {
  const { to, data, value } = evmFieldsOf(transaction);
  const gas = transaction.gasLimit === undefined ? undefined : toQuantity(transaction.gasLimit);
  return { from, to, data, value: toQuantity(value), gas };
}

/** Rethrows what is the node's trouble and not the call's, which must never pass for a revert. */
function executionFailureOf(error: unknown): { data: string; reason: string } {
  if (!(error instanceof RpcError) || !(error.code === 3 || EXECUTION_FAILED.test(error.message))) {
    throw error;
  }
  const nested = z.object({ data: z.string() }).safeParse(error.data).data?.data;
  const data = [error.data, nested].find((candidate) => isHexString(candidate)) ?? '0x';
  return { data, reason: describeRevert(data) ?? error.message };
}
