import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

import { type Rpc, RpcError } from '@trestle/chains';
import { messageOf } from '@trestle/protocol';
import { z } from 'zod';

export interface RpcServer extends AsyncDisposable {
  url: string;
  close(): Promise<void>;
}

const MAX_BODY_BYTES = 8 * 1024 * 1024;
const MAX_BATCH_ITEMS = 1000;
const LOOPBACK = /^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;
const WALLET_EXTENSION = /^(chrome|moz|safari-web)-extension:\/\//;

const requestSchema = z.object({
  id: z.union([z.string(), z.number(), z.null()]).default(null),
  method: z.string(),
  params: z.array(z.unknown()).default([]),
});

/** Serves an endpoint over HTTP on loopback. Pages on localhost and wallet extensions may call it. */
export async function serveRpc(rpc: Rpc, port = 0): Promise<RpcServer> {
  const server = createServer((request, response) => {
    respond(rpc, request, response).catch(() => response.destroy());
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = async () => {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  };
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close,
    [Symbol.asyncDispose]: close,
  };
}

async function respond(
  rpc: Rpc,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { origin, host = '' } = request.headers;
  const reply = (status: number, body: unknown) => {
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  };
  if (
    !LOOPBACK.test(host) ||
    (origin && !LOOPBACK.test(origin) && !WALLET_EXTENSION.test(origin))
  ) {
    return reply(403, failure(null, -32600, 'Only localhost may call this chain.'));
  }
  if (origin)
    response
      .setHeader('access-control-allow-origin', origin)
      .setHeader('access-control-allow-headers', 'content-type');
  if (request.method === 'OPTIONS') return void response.writeHead(204).end();

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES)
    return reply(413, failure(null, -32600, `A request is at most ${MAX_BODY_BYTES} bytes.`));

  let body: unknown;
  try {
    body = JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return reply(400, failure(null, -32700, 'The request is not JSON.'));
  }
  if (!Array.isArray(body)) return reply(200, await answer(rpc, body));
  if (body.length > MAX_BATCH_ITEMS)
    return reply(413, failure(null, -32600, `A batch is at most ${MAX_BATCH_ITEMS} requests.`));
  const answers = [];
  for (const item of body) answers.push(await answer(rpc, item));
  reply(200, answers);
}

async function answer(rpc: Rpc, item: unknown): Promise<object> {
  const request = requestSchema.safeParse(item).data;
  if (!request) return failure(null, -32600, 'A request needs a method and a list of params.');
  try {
    return {
      jsonrpc: '2.0',
      id: request.id,
      result: await rpc.request(request.method, request.params),
    };
  } catch (error) {
    if (error instanceof RpcError)
      return failure(request.id, error.code, error.message, error.data);
    return failure(request.id, -32603, messageOf(error));
  }
}

function failure(
  id: string | number | null,
  code: number,
  message: string,
  data?: unknown,
): object {
  return { jsonrpc: '2.0', id, error: { code, message, data } };
}
