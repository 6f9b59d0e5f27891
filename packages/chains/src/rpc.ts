import { TrestleError } from '@trestle/protocol';

/** A JSON-RPC endpoint: a node over HTTP, or a chain in this process. */
export interface Rpc {
  /** Rejects with {@link RpcError} if the node refuses, and {@link NodeUnreachableError} if none answers. */
  request(method: string, params?: unknown): Promise<unknown>;
}

/** The node answered with an error. Asking again will not help unless something changes. */
export class RpcError extends TrestleError {
  override name = 'RpcError';
  readonly code: number;
  readonly data: unknown;

  constructor({ code, message, data }: { code: number; message: string; data?: unknown }) {
    super(message);
    this.code = code;
    this.data = data;
  }
}

/** No node gave an answer. The request may or may not have taken effect. */
export class NodeUnreachableError extends TrestleError {
  override name = 'NodeUnreachableError';
}
