import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';

import type { MassaChain } from './chain.ts';
import { ChainInputError } from './errors.ts';
import { createRpc, type Rpc } from './rpc.ts';
import { answerText, failure } from './rpc/envelope.ts';
import { RpcError } from './rpc/method.ts';

export interface ServeOptions {
  /** Default 0: any free port. */
  port?: number;
  /** Default 127.0.0.1. Anyone who reaches the server controls the chain. */
  host?: string;
  /** Web origins that may call it, besides those on localhost and wallet extensions. */
  origins?: readonly string[];
}

export interface Server extends AsyncDisposable {
  url: string;
  close(): Promise<void>;
}

const MAX_BODY_BYTES = 16 * 2 ** 20;
const LOCAL_ORIGIN =
  /^(https?:\/\/(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?|(chrome|moz|safari-web)-extension:\/\/[\w-]+)$/;

/** Serves a chain's JSON-RPC over HTTP. The chain can still be used in process. */
export async function serve(
  chain: MassaChain,
  { port = 0, host = '127.0.0.1', origins = [] }: ServeOptions = {},
): Promise<Server> {
  // Node takes an empty host for every interface.
  if (!host) throw new ChainInputError('The host is empty. Give an address such as 127.0.0.1.');
  const rpc = createRpc(chain);
  const server = createServer((request, response) => {
    respond(rpc, origins, request, response).catch(() => response.destroy());
  });
  // A client that was busy for a while must not find its idle connection closed under it.
  server.keepAliveTimeout = 120_000;
  await once(server.listen(port, host), 'listening');

  const close = async () => {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  };
  const url = `http://${isIP(host) === 6 ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  return { url, close, [Symbol.asyncDispose]: close };
}

async function respond(
  rpc: Rpc,
  origins: readonly string[],
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const reply = (status: number, text: string) =>
    void response.writeHead(status, { 'content-type': 'application/json' }).end(text);
  const refuse = (status: number, message: string) =>
    reply(status, failure(null, new RpcError('invalidRequest', message)));

  // Browsers name the origin on every POST, so this also stops a site whose name was rebound to this machine.
  const { origin } = request.headers;
  if (origin !== undefined) {
    if (!LOCAL_ORIGIN.test(origin) && !origins.includes(origin)) {
      return refuse(
        403,
        'Only pages on localhost may call this chain. Allow another with --allow-origin.',
      );
    }
    response.setHeader('access-control-allow-origin', origin).setHeader('vary', 'origin');
  }
  if (request.method === 'OPTIONS') {
    const headers = request.headers['access-control-request-headers'] ?? 'content-type';
    return void response
      .writeHead(204, {
        'access-control-allow-methods': 'POST',
        'access-control-allow-headers': headers,
      })
      .end();
  }
  if (request.method !== 'POST')
    return refuse(405, 'This is a local Massa chain. Send JSON-RPC by POST.');

  const body = await readBody(request);
  if (body === undefined) return refuse(413, `A request has at most ${MAX_BODY_BYTES} bytes.`);
  reply(200, await answerText(rpc, body));
}

/** Undefined if it is too long. The rest is read and dropped, since a client cut off while sending sees no answer. */
async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  return size <= MAX_BODY_BYTES ? new TextDecoder().decode(Buffer.concat(chunks)) : undefined;
}
