import * as edr from '@nomicfoundation/edr';
import { type EvmFinality, type Rpc, RpcError } from '@trestle/chains';
import { localEvmKey, type LocalKey } from '@trestle/deploy/local-keys';
import { getBytes, parseEther, toQuantity, ZeroAddress } from 'ethers';

import { EvmHistory } from './evm-history.ts';

export interface LocalEvmOptions {
  chainId: string;
  /** Gives every block its time. By default the wall clock. */
  nowSec?: () => number;
}

type Answer = { result: unknown } | { error: ConstructorParameters<typeof RpcError>[0] };

const ACCOUNT_COUNT = 10;
const BLOCK_GAS_LIMIT = 60_000_000n;
const USES_NEXT_BLOCK = new Set([
  'eth_sendRawTransaction',
  'eth_sendTransaction',
  'eth_estimateGas',
  'evm_mine',
  'hardhat_mine',
]);

let context: Promise<edr.EdrContext> | undefined;

/** An EVM chain in this process, on Hardhat's engine. Each transaction is mined at once. */
export class LocalEvm implements Rpc {
  readonly chainId: string;
  /** Funded with 10,000 ether each. */
  readonly accounts: readonly LocalKey[];
  readonly #provider: edr.Provider;
  readonly #nowSec: () => number;
  readonly #history = new EvmHistory((method, params) => this.#handle(method, params));
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(
    options: Required<LocalEvmOptions>,
    accounts: LocalKey[],
    provider: edr.Provider,
  ) {
    this.chainId = options.chainId;
    this.accounts = accounts;
    this.#nowSec = options.nowSec;
    this.#provider = provider;
  }

  static async start({
    chainId,
    nowSec = () => Math.floor(Date.now() / 1000),
  }: LocalEvmOptions): Promise<LocalEvm> {
    const accounts = Array.from({ length: ACCOUNT_COUNT }, (_, index) => localEvmKey(index));
    const provider = await createProvider(BigInt(chainId), accounts, nowSec());
    return new LocalEvm({ chainId, nowSec }, accounts, provider);
  }

  request(method: string, params: unknown = []): Promise<unknown> {
    if (!USES_NEXT_BLOCK.has(method)) return this.#history.request(method, params);
    // In turn, or another caller's block would use up the time set for this one.
    const answer = this.#queue.then(async () => {
      await this.#setNextBlockTime();
      return this.#history.request(method, params);
    });
    this.#queue = answer.catch(() => undefined);
    return answer;
  }

  async mine(blocks = 1): Promise<void> {
    for (let mined = 0; mined < blocks; mined++) await this.request('evm_mine');
  }

  /** Mines the empty blocks that the last transaction lacks to be final. The engine's own tags never lag. */
  async confirm(finality: EvmFinality): Promise<void> {
    if (typeof finality === 'string' || finality.confirmations === 0) return;
    const latest = Number(await this.request('eth_blockNumber'));
    for (let depth = 0; depth < Math.min(finality.confirmations, latest); depth++) {
      const block = toQuantity(latest - depth);
      const transactions = await this.request('eth_getBlockTransactionCountByNumber', [block]);
      if (Number(transactions) > 0) return this.mine(finality.confirmations - depth);
    }
  }

  /** Gives a function that returns to this state, any number of times. */
  snapshot(): Promise<() => Promise<void>> {
    return this.#history.snapshot();
  }

  async #setNextBlockTime(): Promise<void> {
    try {
      await this.#history.request('evm_setNextBlockTimestamp', [this.#nowSec()]);
    } catch {
      // A caller has moved this chain past the clock, and time cannot go back.
    }
  }

  async #handle(method: string, params: unknown): Promise<unknown> {
    const response = await this.#provider.handleRequest(JSON.stringify({ method, params }));
    const data: unknown = response.data;
    const answer = (typeof data === 'string' ? JSON.parse(data) : data) as Answer;
    if ('result' in answer) return answer.result;
    const { error } = answer;
    // Nodes give revert data bare, under code 3; the engine wraps it.
    const isRevert =
      typeof error.data === 'object' &&
      error.data &&
      'reason' in error.data &&
      'data' in error.data;
    throw new RpcError(
      isRevert
        ? {
            code: 3,
            message: `execution reverted: ${error.message}`,
            data: (error.data as { data: unknown }).data,
          }
        : error,
    );
  }
}

async function createProvider(
  chainId: bigint,
  accounts: LocalKey[],
  genesisSec: number,
): Promise<edr.Provider> {
  context ??= createContext();
  const funded = accounts.map(({ address }) => ({
    address: getBytes(address),
    balance: parseEther('10000'),
  }));
  return (await context).createProvider(
    edr.L1_CHAIN_TYPE,
    {
      chainId,
      networkId: chainId,
      hardfork: 'osaka',
      genesisState: [...edr.l1GenesisState(edr.l1HardforkFromString('osaka')), ...funded],
      ownedAccounts: accounts.map(({ secretKey }) => secretKey),
      network: { genesisBlockGasLimit: BLOCK_GAS_LIMIT, genesisBlockTime: BigInt(genesisSec) },
      mining: {
        autoMine: true,
        blockGasLimit: BLOCK_GAS_LIMIT,
        memPool: { order: edr.MineOrdering.Priority },
      },
      // As real nodes do: an estimate may starve an inner call, and a failed transaction is still mined.
      gasEstimationMode: edr.GasEstimationMode.TopLevelSuccess,
      bailOnTransactionFailure: false,
      bailOnCallFailure: true,
      allowBlocksWithSameTimestamp: true,
      allowUnlimitedContractSize: false,
      defaultTransactionGasLimit: 2n ** 24n,
      coinbase: getBytes(ZeroAddress),
      initialBaseFeePerGas: 1_000_000_000n,
      minGasPrice: 0n,
      observability: {},
      precompileOverrides: [],
    },
    { enable: false, decodeConsoleLogInputsCallback: () => [], printLineCallback: () => undefined },
    { subscriptionCallback: () => undefined },
    new edr.ContractDecoder(),
  );
}

async function createContext(): Promise<edr.EdrContext> {
  const created = new edr.EdrContext();
  await created.registerProviderFactory(edr.L1_CHAIN_TYPE, edr.l1ProviderFactory());
  return created;
}
