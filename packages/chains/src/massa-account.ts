import {
  Account as KeyPair,
  Address,
  DEPLOYER_BYTECODE,
  MAX_GAS_CALL,
  MAX_GAS_EXECUTE,
  type OperationDetails,
  OperationManager,
  OperationType,
  PERIOD_TO_LIVE_MAX,
  populateDatastore,
  StorageCost,
} from '@massalabs/massa-web3';
import { blake3 } from '@noble/hashes/blake3.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { createBase58check } from '@scure/base';
import { InputError, parseChainId, TrestleError } from '@trestle/protocol';
import { getBytes } from 'ethers';
import { z } from 'zod';

import {
  type Account,
  type ChainBase,
  FeeCapError,
  type SignedTransaction,
  type SignOptions,
  type Transaction,
} from './chain.ts';
import { fetchStatus } from './massa-wire.ts';

const base58check = createBase58check(sha256);

const MIN_PERIODS_TO_LIVE = 3;

interface Terms {
  fee: bigint;
  expirePeriod: number;
  maxGas: bigint;
}

const rawSchema = z.object({
  content: z.base64(),
  publicKey: z.string(),
  signature: z.string(),
  fee: z.string().transform(BigInt),
  deploys: z.boolean(),
});

/** Reads the `raw` field that {@link MassaAccount.sign} writes. */
export function unpackOperation({ raw }: SignedTransaction) {
  const { content, publicKey, signature, fee, deploys } = rawSchema.parse(JSON.parse(raw));
  const input = {
    serialized_content: [...Buffer.from(content, 'base64')],
    creator_public_key: publicKey,
    signature,
  };
  return { input, fee, deploys };
}

export async function massaKeyOf(chainName: string, secretKey: string): Promise<KeyPair> {
  try {
    return await KeyPair.fromPrivateKey(secretKey);
  } catch {
    // No cause: the library's message may repeat the key.
    throw new InputError(`The key for ${chainName} is not a Massa secret key.`, {
      hint: 'It starts with S.',
    });
  }
}

type Executed = Extract<Transaction, { kind: 'deploy' | 'execute' }>;

/** What an ExecuteSC operation carries. A deploy is one too, of massa-web3's deployer. */
export function executionOf(transaction: Executed) {
  const code = getBytes(transaction.code);
  const coins = transaction.value ?? 0n;
  if (transaction.kind === 'execute')
    return { code, datastore: transaction.datastore, maxCoins: coins };
  return {
    code: DEPLOYER_BYTECODE,
    datastore: populateDatastore([{ data: code, args: getBytes(transaction.data), coins }]),
    maxCoins: StorageCost.smartContractDeploy(code.length) + coins,
  };
}

/**
 * Massa has no nonce: one transaction signed twice in a period is one operation and runs once,
 * while a replacement can run as well as what it replaces until that has expired.
 */
export class MassaAccount implements Account {
  readonly address: string;
  readonly #chain: ChainBase;
  readonly #keys: KeyPair;

  constructor(chain: ChainBase, keys: KeyPair) {
    this.#chain = chain;
    this.#keys = keys;
    this.address = keys.address.toString();
  }

  async sign(
    transaction: Transaction,
    { replaces, feeCap, isNew }: SignOptions = {},
  ): Promise<SignedTransaction> {
    const maxGas = transaction.gasLimit ?? (await this.#estimateWithMargin(transaction));
    const status = await fetchStatus(this.#chain.rpc);
    if (feeCap !== undefined && status.minimal_fees > feeCap) {
      throw new FeeCapError(this.#chain.name, status.minimal_fees, feeCap);
    }
    const raised = replaces ? (unpackOperation(replaces).fee * 3n) / 2n : 0n;
    const wanted = raised > status.minimal_fees ? raised : status.minimal_fees;
    const fee = feeCap !== undefined && wanted > feeCap ? feeCap : wanted;

    for (let periods = PERIOD_TO_LIVE_MAX; periods >= MIN_PERIODS_TO_LIVE; periods--) {
      const expirePeriod = status.last_slot.period + periods;
      const signed = await this.#seal(transaction, { fee, expirePeriod, maxGas });
      if (!isNew || (await this.#chain.status(signed)).state === 'unknown') return signed;
    }
    throw new TrestleError(
      `This operation has just been sent several times on ${this.#chain.name}.`,
      {
        hint: 'Wait a minute before you send it again.',
      },
    );
  }

  async #seal(transaction: Transaction, terms: Terms): Promise<SignedTransaction> {
    const { fee, expirePeriod } = terms;
    const operation = operationOf(transaction, terms);
    const { publicKey, privateKey } = this.#keys;
    const signedBytes = OperationManager.canonicalize(
      parseChainId(this.#chain.id).number,
      operation,
      publicKey,
    );
    const content = signedBytes.subarray(
      BigUint64Array.BYTES_PER_ELEMENT + publicKey.toBytes().length,
    );
    const raw: z.input<typeof rawSchema> = {
      content: Buffer.from(content).toString('base64'),
      publicKey: publicKey.toString(),
      signature: (await privateKey.sign(signedBytes)).toString(),
      fee: String(fee),
      deploys: transaction.kind === 'deploy',
    };
    const id = `O${base58check.encode(Uint8Array.of(0, ...blake3(signedBytes)))}`;
    return { id, from: this.address, raw: JSON.stringify(raw), expirePeriod };
  }

  async #estimateWithMargin(transaction: Transaction): Promise<bigint> {
    const estimate = await this.#chain.estimateGas(transaction, this.address);
    const ceiling = transaction.kind === 'call' ? MAX_GAS_CALL : MAX_GAS_EXECUTE;
    const wanted = estimate + estimate / 5n;
    return wanted < ceiling ? wanted : ceiling;
  }
}

function operationOf(transaction: Transaction, terms: Terms): OperationDetails {
  const coins = transaction.value ?? 0n;
  switch (transaction.kind) {
    case 'transfer':
      return {
        ...terms,
        type: OperationType.Transaction,
        amount: coins,
        recipientAddress: Address.fromString(transaction.to),
      };
    case 'call':
      return {
        ...terms,
        type: OperationType.CallSmartContractFunction,
        coins,
        address: transaction.to,
        func: transaction.method ?? '',
        parameter: getBytes(transaction.data),
      };
    case 'deploy':
    case 'execute': {
      const { code, ...execution } = executionOf(transaction);
      return {
        ...terms,
        ...execution,
        type: OperationType.ExecuteSmartContractBytecode,
        contractDataBinary: code,
      };
    }
  }
}
