import { setTimeout as sleep } from 'node:timers/promises';

import { chainKindOf, messageOf } from '@trestle/protocol';
import { z } from 'zod';

import { NodeUnreachableError, type Rpc, RpcError } from './rpc.ts';

export interface HttpRpcOptions {
  timeoutMs?: number;
  /** How often each URL is tried before the request fails. */
  rounds?: number;
  /** The pause after the first round; it doubles with each later one. A node's `Retry-After` can lengthen it. */
  backoffMs?: number;
  /** Among several URLs, one on another chain is passed over. */
  chainId?: string;
  /** Among several URLs, one whose head stands still this long is left for the next. */
  stalledAfterMs?: number;
  /** Ends every request, at shutdown. */
  signal?: AbortSignal;
}

const MAX_RETRY_AFTER_MS = 30_000;
/** A contract's own words can say anything, such as "rate limit". */
const FROM_A_CONTRACT = /revert|VM Exception|VM Error/i;
const RATE_LIMITED =
  /rate.?limit|too many requests|request (?:limit|rate)|exceeded .*(?:capacity|quota)/i;
/** Refusals that another node may not share. */
const NODE_IS_UNFIT =
  /header not found|unknown block|block not found|missing trie node|pruned|syncing|timed? ?out|internal (?:server )?error|unauthori[sz]ed|api.?key|method.*not (?:found|supported|available|exist)/i;

const answerSchema = z.union([
  z.object({
    error: z.object({ code: z.number(), message: z.string(), data: z.unknown().optional() }),
  }),
  z.object({ result: z.unknown() }),
]);
const headSchema = z.union([
  z.object({ number: z.string() }).transform(({ number }) => number),
  z
    .object({ execution_stats: z.object({ final_cursor: z.unknown() }) })
    .transform((status) => JSON.stringify(status)),
]);

/** No usable answer came, so the request can be made again. */
class Fault extends Error {
  retryAfterMs = 0;
}

/** JSON-RPC over HTTP. It stays with a URL while that answers, and moves to the next when it does not. */
export function httpRpc(urls: readonly string[], options: HttpRpcOptions = {}): Rpc {
  const { rounds = 4, backoffMs = 250, signal } = options;
  const nodes = urls.map(
    (url) => new HttpNode(url, urls.length > 1 ? options : { ...options, chainId: undefined }),
  );
  let current = 0;

  return {
    async request(method, params = []) {
      const faults = new Map<string, string>();
      for (let round = 0; round < rounds && !signal?.aborted; round++) {
        let pauseMs = backoffMs * 2 ** round;
        let refusal: RpcError | undefined;
        const first = current;
        for (let tried = 0; tried < nodes.length; tried++) {
          const index = (first + tried) % nodes.length;
          const node = nodes[index] as HttpNode;
          try {
            const result = await node.request(method, params);
            if (node.hasStalled(method, params, result)) current = (index + 1) % nodes.length;
            else if (tried > 0) current = index;
            return result;
          } catch (error) {
            if (
              error instanceof RpcError &&
              (isFromContract(error) || !NODE_IS_UNFIT.test(error.message))
            )
              throw error;
            if (error instanceof RpcError) refusal = error;
            if (error instanceof Fault) pauseMs = Math.max(pauseMs, error.retryAfterMs);
            faults.set(
              node.host,
              messageOf(error instanceof Error && error.cause ? error.cause : error),
            );
          }
        }
        // The caller may know a way round it, such as a narrower range of logs.
        if (refusal) throw refusal;
        if (round + 1 < rounds)
          await sleep(pauseMs, undefined, { signal: signal && AbortSignal.any([signal]) }).catch(
            () => undefined,
          );
      }
      const summary = [...faults].map(([host, fault]) => `${host}: ${fault}`).join('; ');
      throw new NodeUnreachableError(`No node answered ${method} (${summary}).`, {
        hint: 'Check that the node is running and that its URL in the config is right.',
      });
    },
  };
}

class HttpNode {
  /** All that is ever shown: a path or query often holds an API key. */
  readonly host: string;
  readonly #url: URL;
  readonly #headers = new Headers({ 'content-type': 'application/json' });
  readonly #options: HttpRpcOptions;
  #isRightChain = false;
  #head?: { value: string; sinceMs: number };

  constructor(address: string, options: HttpRpcOptions) {
    const url = (this.#url = new URL(address));
    this.host = url.host;
    this.#options = options;
    if (url.username || url.password) {
      const credentials = decodeURIComponent(`${url.username}:${url.password}`);
      this.#headers.set('authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
      url.username = url.password = '';
    }
  }

  async request(method: string, params: unknown): Promise<unknown> {
    const { chainId } = this.#options;
    if (chainId !== undefined && !this.#isRightChain) {
      const actual = await this.#fetchId(chainId);
      if (actual !== chainId) throw new Fault(`it is not on chain ${chainId}`);
      this.#isRightChain = true;
    }
    return this.#post(method, params);
  }

  /** A node that has stopped following its chain still answers everything, and reports no error. */
  hasStalled(method: string, params: unknown, result: unknown): boolean {
    const asksForHead =
      method === 'get_status' ||
      (method === 'eth_getBlockByNumber' && Array.isArray(params) && params[0] === 'latest');
    const value = asksForHead ? headSchema.safeParse(result).data : undefined;
    if (value === undefined) return false;
    if (value !== this.#head?.value) this.#head = { value, sinceMs: performance.now() };
    else if (performance.now() - this.#head.sinceMs >= (this.#options.stalledAfterMs ?? 120_000))
      return true;
    return false;
  }

  async #fetchId(expected: string): Promise<string | undefined> {
    const isEvm = chainKindOf(expected) === 'evm';
    const answer = await this.#post(isEvm ? 'eth_chainId' : 'get_status', []);
    if (isEvm) return typeof answer === 'string' ? String(BigInt(answer)) : undefined;
    return `massa:${z.object({ chain_id: z.number() }).safeParse(answer).data?.chain_id}`;
  }

  async #post(method: string, params: unknown): Promise<unknown> {
    const { timeoutMs = 20_000, signal } = this.#options;
    const { status, ok, retryAfter, body } = await withDeadline(
      timeoutMs,
      signal,
      async (deadline) => {
        const response = await fetch(this.#url, {
          method: 'POST',
          headers: this.#headers,
          body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
          signal: deadline,
        });
        const { status, ok, headers } = response;
        return {
          status,
          ok,
          retryAfter: headers.get('retry-after'),
          body: await response.json().catch(() => undefined),
        };
      },
    );

    const answer = answerSchema.safeParse(body).data;
    const error = answer && 'error' in answer ? new RpcError(answer.error) : undefined;
    if (error && isFromContract(error)) throw error;
    if (status === 429 || error?.code === 429 || RATE_LIMITED.test(error?.message ?? '')) {
      const retryAfterMs = Math.min(MAX_RETRY_AFTER_MS, Number(retryAfter) * 1000 || 0);
      throw Object.assign(new Fault(status === 429 ? 'HTTP 429' : 'rate limited'), {
        retryAfterMs,
      });
    }
    // Some nodes send an ordinary refusal, such as a range that is too wide, under status 400 or 413.
    if (error && status < 500) throw error;
    if (ok && answer && 'result' in answer) return answer.result;
    throw new Fault(ok ? 'not a JSON-RPC answer' : `HTTP ${status}`);
  }
}

/** Runs `body` with a signal that fires after `timeoutMs`, or when `outer` does. It leaves no timer behind. */
export async function withDeadline<T>(
  timeoutMs: number,
  outer: AbortSignal | undefined,
  body: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  const abort = () =>
    controller.abort(new Error(outer?.aborted ? 'stopped' : `timeout after ${timeoutMs} ms`));
  const timer = setTimeout(abort, timeoutMs);
  outer?.addEventListener('abort', abort);
  try {
    return await body(controller.signal);
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener('abort', abort);
  }
}

function isFromContract({ code, message }: RpcError): boolean {
  return code === 3 || FROM_A_CONTRACT.test(message);
}
