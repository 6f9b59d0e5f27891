import { setTimeout as sleep } from 'node:timers/promises';

import { messageOf } from '@trestle/protocol';
import { z } from 'zod';

import { NodeUnreachableError, type Rpc, RpcError } from './rpc.ts';

export interface HttpRpcOptions {
  timeoutMs?: number;
  /** How often each URL is tried before the request fails. */
  rounds?: number;
  /** The pause after the first round; it doubles with each later one. */
  backoffMs?: number;
}

const answerSchema = z.union([
  z.object({
    error: z.object({ code: z.number(), message: z.string(), data: z.unknown().optional() }),
  }),
  z.object({ result: z.unknown() }),
]);

/** JSON-RPC over HTTP. It stays with a URL while that answers, and moves to the next when it does not. */
export function httpRpc(urls: readonly string[], options: HttpRpcOptions = {}): Rpc {
  const { timeoutMs = 20_000, rounds = 4, backoffMs = 250 } = options;
  let current = 0;

  return {
    async request(method, params = []) {
      const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
      const faults = new Map<string, string>();
      for (let attempt = 0; attempt < rounds * urls.length; attempt++) {
        const round = attempt / urls.length;
        if (round > 0 && Number.isInteger(round)) await sleep(backoffMs * 2 ** (round - 1));
        const index = current;
        const url = urls[index] ?? '';
        try {
          return await post(url, body, timeoutMs);
        } catch (error) {
          if (error instanceof RpcError) throw error;
          // Only the host is named: a path or query often holds an API key.
          faults.set(new URL(url).host, faultOf(error));
          current = (index + 1) % urls.length;
        }
      }
      const summary = [...faults].map(([host, fault]) => `${host}: ${fault}`).join('; ');
      throw new NodeUnreachableError(`No node answered ${method} (${summary}).`, {
        hint: 'Check that the node is running and that its URL in the config is right.',
      });
    },
  };
}

async function post(address: string, body: string, timeoutMs: number): Promise<unknown> {
  const url = new URL(address);
  const headers = new Headers({ 'content-type': 'application/json' });
  if (url.username || url.password) {
    const credentials = decodeURIComponent(`${url.username}:${url.password}`);
    headers.set('authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
    url.username = url.password = '';
  }
  const response = await fetch(url, {
    method: 'POST',
    headers,
    body,
    signal: AbortSignal.timeout(timeoutMs),
  });
  const answer = answerSchema.safeParse(await response.json().catch(() => undefined));
  if (response.status === 429 || response.status >= 500 || !answer.success) {
    throw new Error(response.ok ? 'not a JSON-RPC answer' : `HTTP ${response.status}`);
  }
  if ('result' in answer.data) return answer.data.result;
  const { error } = answer.data;
  throw /rate.?limit|too many requests/i.test(error.message)
    ? new Error('rate limited')
    : new RpcError(error);
}

function faultOf(error: unknown): string {
  return messageOf(error instanceof Error && error.cause ? error.cause : error);
}
