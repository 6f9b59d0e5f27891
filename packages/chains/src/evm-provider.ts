import { describeRevert } from '@trestle/protocol';
import {
  isCallException,
  JsonRpcApiProvider,
  type JsonRpcError,
  type JsonRpcPayload,
  type JsonRpcResult,
  Network,
} from 'ethers';

import { type Rpc, RpcError } from './rpc.ts';

/** An ethers provider over an {@link Rpc}. */
export class RpcProvider extends JsonRpcApiProvider {
  readonly #rpc: Rpc;
  readonly #errorAbi: readonly string[];

  /** A revert with one of the custom errors in `errorAbi` is named in the message. */
  constructor(rpc: Rpc, chainId: bigint, errorAbi: readonly string[] = []) {
    // A network of our own has no plugins: ethers' Polygon one asks an outside fee service.
    const network = new Network(`chain-${chainId}`, chainId);
    super(network, {
      staticNetwork: network,
      cacheTimeout: -1,
      batchMaxCount: 1,
      pollingInterval: 500,
    });
    this.#rpc = rpc;
    this.#errorAbi = errorAbi;
    this.disableCcipRead = true;
  }

  /** Goes straight to the node: ethers' own queue adds a timer to every request. */
  override async send(method: string, params: JsonRpcPayload['params']): Promise<unknown> {
    const payload = { jsonrpc: '2.0', id: 1, method, params } as const;
    const answer = await this.#answer(payload);
    if ('error' in answer) throw this.getRpcError(payload, answer);
    return answer.result;
  }

  override getRpcError(payload: JsonRpcPayload, answer: JsonRpcError): Error {
    const error = super.getRpcError(payload, answer);
    if (!isCallException(error) || !error.data || error.revert) return error;
    const reason = describeRevert(error.data, this.#errorAbi);
    const message = `execution reverted: ${reason}`;
    return reason ? Object.assign(error, { message }) : error;
  }

  _send(payload: JsonRpcPayload | JsonRpcPayload[]): Promise<(JsonRpcResult | JsonRpcError)[]> {
    return Promise.all([payload].flat().map((one) => this.#answer(one)));
  }

  async #answer({ id, method, params }: JsonRpcPayload): Promise<JsonRpcResult | JsonRpcError> {
    try {
      return { id, result: await this.#rpc.request(method, params) };
    } catch (error) {
      if (!(error instanceof RpcError)) throw error;
      return { id, error: { code: error.code, message: error.message, data: error.data } };
    }
  }
}
