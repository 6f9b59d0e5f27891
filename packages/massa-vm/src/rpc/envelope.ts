// JSON-RPC 2.0 itself: requests, batches and notifications.
import { z } from 'zod';

import type { Rpc } from '../rpc.ts';
import { RpcError } from './method.ts';

const MAX_BATCH_ITEMS = 128;

const idSchema = z.union([z.string(), z.number(), z.null()]);
const requestSchema = z.object({
  jsonrpc: z.literal('2.0'),
  id: idSchema.optional(),
  method: z.string(),
  params: z.unknown().optional(),
});

/** The text of the answer to a request's text. It is empty if there were only notifications. */
export async function answerText(rpc: Rpc, text: string): Promise<string> {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    return failure(null, new RpcError('parse', 'Parse error: the request is not JSON.'));
  }
  if (!Array.isArray(body)) return answerOne(rpc, body);
  if (body.length === 0 || body.length > MAX_BATCH_ITEMS) {
    return failure(
      null,
      new RpcError('invalidRequest', `A batch has 1 to ${MAX_BATCH_ITEMS} requests.`),
    );
  }
  const answers = [];
  for (const item of body) answers.push(await answerOne(rpc, item));
  const owed = answers.filter((answer) => answer !== '');
  return owed.length > 0 ? `[${owed.join()}]` : '';
}

export function failure(id: z.infer<typeof idSchema>, { code, message }: RpcError): string {
  return JSON.stringify({ jsonrpc: '2.0', id, error: { code, message } });
}

async function answerOne(rpc: Rpc, item: unknown): Promise<string> {
  const request = requestSchema.safeParse(item).data;
  if (!request) {
    const id = z.object({ id: idSchema }).safeParse(item).data?.id ?? null;
    return failure(
      id,
      new RpcError(
        'invalidRequest',
        'Invalid request: it needs "jsonrpc": "2.0", an id and a method.',
      ),
    );
  }
  const { id, method, params } = request;
  try {
    const result = await rpc.request(method, params);
    return id === undefined ? '' : JSON.stringify({ jsonrpc: '2.0', id, result });
  } catch (error) {
    if (id === undefined) return '';
    return failure(
      id,
      error instanceof RpcError ? error : new RpcError('fault', `Internal error: ${String(error)}`),
    );
  }
}
