import {
  Args,
  ArrayTypes,
  JsonRpcProvider,
  JsonRpcPublicProvider,
  Mas,
  MAX_GAS_CALL,
  MAX_GAS_EXECUTE,
  PublicAPI,
  serializeDatastore,
} from '@massalabs/massa-web3';
import { getBytes, hexlify } from 'ethers';
import { z } from 'zod';

import {
  type Account,
  BroadcastError,
  type ChainBase,
  type Head,
  type Receipt,
  type SignedTransaction,
  type Simulation,
  type Transaction,
  type TransactionStatus,
  WouldFailError,
} from './chain.ts';
import { executionOf, MassaAccount, massaKeyOf, unpackOperation } from './massa-account.ts';
import {
  byteArray,
  causeOf,
  fetchStatus,
  masAmount,
  requestOne,
  THREAD_COUNT,
} from './massa-wire.ts';
import { type Rpc, RpcError } from './rpc.ts';

/** The node's cap on the items of one request. */
const MAX_LIST_ITEMS = 128;

const readOnlySchema = z.object({
  result: z.union([z.object({ Ok: byteArray }), z.object({ Error: z.string() })]),
  gas_cost: z.number(),
});
const entriesSchema = z.array(
  z.object({ final_value: byteArray.nullable(), candidate_value: byteArray.nullable() }),
);
const operationsSchema = z.array(
  z.object({
    in_pool: z.boolean(),
    op_exec_status: z.boolean().nullable(),
    is_operation_final: z.boolean().nullable(),
  }),
);
const eventsSchema = z.array(
  z.object({
    data: z.string(),
    context: z.object({ is_error: z.boolean(), origin_operation_id: z.string().nullable() }),
  }),
);

export class MassaChain implements ChainBase {
  readonly kind = 'massa';
  readonly name: string;
  readonly id: string;
  readonly rpc: Rpc;
  /** For generated clients that only read. */
  readonly provider: JsonRpcPublicProvider;
  readonly #api: PublicAPI;

  constructor(options: { name: string; id: string; rpc: Rpc }) {
    this.name = options.name;
    this.id = options.id;
    this.rpc = options.rpc;
    this.#api = new PublicAPI('');
    // massa-web3 takes no transport, so its HTTP client is swapped for ours, which fails over.
    const request = (method: string, params: unknown) => options.rpc.request(method, [params]);
    Object.assign(this.#api.connector, { client: { request } });
    this.provider = new JsonRpcPublicProvider(this.#api);
  }

  /** For generated clients that send. */
  async providerFor(secretKey: string): Promise<JsonRpcProvider> {
    return new JsonRpcProvider(this.#api, await massaKeyOf(this.name, secretKey));
  }

  async fetchId(): Promise<string> {
    return `massa:${(await fetchStatus(this.rpc)).chain_id}`;
  }

  async head(): Promise<Head> {
    const { config, execution_stats: cursors } = await fetchStatus(this.rpc);
    const pointOf = ({ period, thread }: typeof cursors.final_cursor) => {
      const height = period * THREAD_COUNT + thread;
      const timeMs = config.genesis_timestamp + (height * config.t0) / THREAD_COUNT;
      return { height, timeSec: Math.floor(timeMs / 1000) };
    };
    return { latest: pointOf(cursors.active_cursor), final: pointOf(cursors.final_cursor) };
  }

  async balanceOf(address: string): Promise<bigint> {
    const info = await requestOne(
      this.rpc,
      'get_addresses',
      address,
      z.object({ candidate_balance: masAmount }),
    );
    return info.candidate_balance;
  }

  async codeAt(address: string, { final = false } = {}): Promise<string> {
    try {
      return hexlify(
        await requestOne(
          this.rpc,
          'get_addresses_bytecode',
          { address, is_final: final },
          byteArray,
        ),
      );
    } catch (error) {
      if (error instanceof RpcError && /not ?found/i.test(error.message)) return '0x';
      throw error;
    }
  }

  /** The values of a contract's keys, in their order; undefined where a key is absent. */
  async storage(
    address: string,
    keys: readonly Uint8Array[],
    { final = false } = {},
  ): Promise<(Uint8Array | undefined)[]> {
    const values: (Uint8Array | undefined)[] = [];
    for (let start = 0; start < keys.length; start += MAX_LIST_ITEMS) {
      const page = keys
        .slice(start, start + MAX_LIST_ITEMS)
        .map((key) => ({ address, key: [...key] }));
      const entries = entriesSchema.parse(await this.rpc.request('get_datastore_entries', [page]));
      values.push(
        ...entries.map((entry) => (final ? entry.final_value : entry.candidate_value) ?? undefined),
      );
    }
    return values;
  }

  async simulate(transaction: Transaction, from: string): Promise<Simulation> {
    return (await this.#run(transaction, from)).simulation;
  }

  async estimateGas(transaction: Transaction, from: string): Promise<bigint> {
    const { simulation, gas } = await this.#run(transaction, from);
    if (!simulation.success) throw new WouldFailError(this.name, simulation);
    return gas;
  }

  async account(secretKey: string): Promise<Account> {
    return new MassaAccount(this, await massaKeyOf(this.name, secretKey));
  }

  async broadcast(signed: SignedTransaction): Promise<void> {
    try {
      await this.rpc.request('send_operations', [[unpackOperation(signed).input]]);
    } catch (error) {
      if (!(error instanceof RpcError)) throw error;
      if (/expire/i.test(error.message)) throw new BroadcastError(this.name, 'expired', error);
      throw new BroadcastError(
        this.name,
        /fee/i.test(error.message) ? 'underpriced' : 'other',
        error,
      );
    }
  }

  async status(signed: SignedTransaction): Promise<TransactionStatus> {
    // Read first, so that an operation which runs in between cannot pass for expired.
    const finalPeriod = (await fetchStatus(this.rpc)).execution_stats.final_cursor.period;
    const [operation] = operationsSchema.parse(
      await this.rpc.request('get_operations', [[signed.id]]),
    );
    if (operation && operation.op_exec_status !== null) {
      const success = operation.op_exec_status;
      const final = operation.is_operation_final === true;
      const { fee, deploys } = unpackOperation(signed);
      const detail = deploys || !success ? await this.#lastWords(signed.id, success) : {};
      return { state: 'included', success, final, fee, ...detail };
    }
    if (finalPeriod > (signed.expirePeriod ?? Infinity)) return { state: 'expired' };
    return { state: operation?.in_pool ? 'pending' : 'unknown' };
  }

  /** An operation's last event holds its error, or the address that the deployer made. */
  async #lastWords(
    id: string,
    success: boolean,
  ): Promise<Pick<Receipt, 'contractAddress' | 'reason'>> {
    const answer = await this.rpc.request('get_filtered_sc_output_event', [
      { original_operation_id: id },
    ]);
    // The node's cache can return another execution's event for this filter.
    const last = eventsSchema
      .parse(answer)
      .findLast(
        ({ context }) => context.origin_operation_id === id && context.is_error !== success,
      );
    if (!last) return {};
    if (!success) return { reason: causeOf(last.data) };
    const addresses = new Args(Uint8Array.from(Buffer.from(last.data, 'base64'))).nextArray<string>(
      ArrayTypes.STRING,
    );
    return { contractAddress: addresses[0] };
  }

  async #run(
    transaction: Transaction,
    from: string,
  ): Promise<{ simulation: Simulation; gas: bigint }> {
    if (transaction.kind === 'transfer')
      return { simulation: { success: true, data: '0x' }, gas: 0n };
    const [method, request] = readOnlyRequestOf(transaction, from);
    const { result, gas_cost: gas } = await requestOne(this.rpc, method, request, readOnlySchema);
    const simulation: Simulation =
      'Ok' in result
        ? { success: true, data: hexlify(result.Ok) }
        : { success: false, data: '0x', reason: causeOf(result.Error) };
    return { simulation, gas: BigInt(gas) };
  }
}

function readOnlyRequestOf(
  transaction: Exclude<Transaction, { kind: 'transfer' }>,
  from: string,
): [string, object] {
  if (transaction.kind !== 'call') {
    const { code, datastore } = executionOf(transaction);
    const request = {
      max_gas: Number(transaction.gasLimit ?? MAX_GAS_EXECUTE),
      bytecode: [...code],
      address: from,
      operation_datastore: [...serializeDatastore(datastore)],
      fee: null,
    };
    return ['execute_read_only_bytecode', request];
  }
  const request = {
    max_gas: Number(transaction.gasLimit ?? MAX_GAS_CALL),
    target_address: transaction.to,
    target_function: transaction.method ?? '',
    parameter: [...getBytes(transaction.data)],
    caller_address: from,
    coins: transaction.value ? Mas.toString(transaction.value) : null,
    fee: null,
  };
  return ['execute_read_only_call', request];
}
