import {
  Account,
  JsonRpcProvider,
  Operation,
  OperationStatus,
  PublicAPI,
} from '@massalabs/massa-web3';

import type { MassaChain } from './chain.ts';
import { ChainInputError } from './errors.ts';
import { createRpc } from './rpc.ts';

/**
 * A massa-web3 provider that signs real operations and hands them to a chain in this process.
 *
 * @param signer The index of one of the chain's accounts, or a secret key.
 * @example
 * const token = new MRC20(await providerFor(chain), address);
 */
export async function providerFor(
  chain: MassaChain,
  signer: number | string = 0,
): Promise<JsonRpcProvider> {
  const secretKey = typeof signer === 'string' ? signer : chain.accounts[signer]?.secretKey;
  if (!secretKey)
    throw new ChainInputError(
      `There is no account ${signer}: the chain has ${chain.accounts.length}, counted from 0.`,
    );

  // massa-web3 takes no transport, so its HTTP client is swapped out.
  const [api, rpc] = [new PublicAPI(''), createRpc(chain)];
  Object.assign(api.connector, {
    client: { request: (name: string, argument: unknown) => rpc.request(name, [argument]) },
  });
  return new LocalProvider(api, await Account.fromPrivateKey(secretKey));
}

type Params<Name extends 'callSC' | 'executeSC' | 'transfer' | 'buyRolls'> = Parameters<
  JsonRpcProvider[Name]
>;

class LocalProvider extends JsonRpcProvider {
  override async callSC(...params: Params<'callSC'>): Promise<Operation> {
    return this.#local(await super.callSC(...params));
  }

  override async executeSC(...params: Params<'executeSC'>): Promise<Operation> {
    return this.#local(await super.executeSC(...params));
  }

  override async transfer(...params: Params<'transfer'>): Promise<Operation> {
    return this.#local(await super.transfer(...params));
  }

  override async buyRolls(...params: Params<'buyRolls'>): Promise<Operation> {
    return this.#local(await super.buyRolls(...params));
  }

  override async sellRolls(...params: Params<'buyRolls'>): Promise<Operation> {
    return this.#local(await super.sellRolls(...params));
  }

  #local({ id }: Operation): Operation {
    return new LocalOperation(this, id);
  }
}

/** massa-web3's own sleeps for 500 ms before its first look, and cannot deploy on a chain that is final at once. */
class LocalOperation extends Operation {
  override async waitSpeculativeExecution(
    timeout?: number,
    period?: number,
  ): Promise<OperationStatus> {
    const status = await this.getStatus();
    return status >= OperationStatus.SpeculativeSuccess
      ? status
      : super.waitSpeculativeExecution(timeout, period);
  }

  override async waitFinalExecution(timeout?: number, period?: number): Promise<OperationStatus> {
    const status = await this.getStatus();
    return status >= OperationStatus.Success ? status : super.waitFinalExecution(timeout, period);
  }

  override async getSpeculativeEvents(): ReturnType<Operation['getSpeculativeEvents']> {
    const events = await super.getSpeculativeEvents();
    return events.length > 0 ? events : this.provider.getEvents({ operationId: this.id });
  }
}
