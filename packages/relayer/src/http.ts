import { hash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

import { InputError, messageOf, TrestleError } from '@trestle/protocol';
import type { z } from 'zod';

import { type Logger, silent } from './log.ts';

export interface Reply {
  status?: number;
  /** Sent as JSON, unless there is a `contentType`. */
  body: unknown;
  contentType?: string;
}

export interface Route {
  method: 'GET' | 'POST';
  /** It may end in one parameter, as in `/v1/messages/{id}`. */
  path: string;
  /** If set, a request must carry it as a bearer token. */
  token?: string;
  /** `input` is a POST's body, or a GET's query and path parameter. An InputError becomes status 400. */
  handle(input: unknown): Promise<Reply> | Reply;
}

export interface ListenOptions {
  /** By default loopback. */
  host?: string;
  /** By default any free one. */
  port?: number;
}

export interface HttpServer extends AsyncDisposable {
  url: string;
  close(): Promise<void>;
}

const MAX_BODY_BYTES = 65_536;
const MAX_OPEN_REQUESTS = 128;
const REQUEST_TIMEOUT_MS = 10_000;

export function problem(status: number, error: string): Reply {
  return { status, body: { error } };
}

export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const { success, data, error } = schema.safeParse(input);
  if (success) return data;
  const [issue] = error.issues;
  throw new InputError(
    `${issue?.path.join('.') || 'The request'}: ${issue?.message.slice(0, 200)}`,
  );
}

/** A listener for `node:http`, so that another server can mount these routes. */
export function handlerFor(
  routes: readonly Route[],
  log: Logger = silent,
): (request: IncomingMessage, response: ServerResponse) => void {
  let open = 0;
  const replyTo = async (request: IncomingMessage) => {
    if (open >= MAX_OPEN_REQUESTS)
      return problem(429, `At most ${MAX_OPEN_REQUESTS} requests are served at once.`);
    open++;
    try {
      return await route(routes, request);
    } catch (error) {
      if (error instanceof InputError) return problem(400, error.message);
      log.error({ path: request.url?.split('?')[0], error: messageOf(error) }, 'request failed');
      return problem(503, 'The service cannot answer now. Its log has the cause.');
    } finally {
      open--;
    }
  };
  return (request, response) =>
    void replyTo(request).then(({ status = 200, body, contentType }) => {
      const headers = {
        'content-type': contentType ?? 'application/json',
        'x-content-type-options': 'nosniff',
        'cache-control': 'no-store',
      };
      response.writeHead(status, headers).end(contentType ? body : JSON.stringify(body));
    });
}

export async function serve(
  routes: readonly Route[],
  { host = '127.0.0.1', port = 0 }: ListenOptions = {},
  log?: Logger,
): Promise<HttpServer> {
  const timing = {
    requestTimeout: REQUEST_TIMEOUT_MS,
    connectionsCheckingInterval: REQUEST_TIMEOUT_MS,
  };
  const server = createServer(timing, handlerFor(routes, log));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    throw new TrestleError(`Cannot listen on ${host}:${port}: ${messageOf(cause)}.`, {
      hint: 'Stop what uses that port, or choose another with --port.',
      cause,
    });
  }
  const close = async () => {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  };
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  return { url, close, [Symbol.asyncDispose]: close };
}

async function route(routes: readonly Route[], request: IncomingMessage): Promise<Reply> {
  const { pathname = '', searchParams = [] } = URL.parse(`http://localhost${request.url}`) ?? {};
  const folder = pathname.slice(0, pathname.lastIndexOf('/') + 1);
  const found = routes.find(({ path }) => path === pathname || path.startsWith(`${folder}{`));
  if (!found) return problem(404, 'There is no such path.');
  if ((request.method === 'HEAD' ? 'GET' : request.method) !== found.method)
    return problem(405, `Use ${found.method} here.`);
  if (
    found.token !== undefined &&
    !isSame(request.headers.authorization ?? '', `Bearer ${found.token}`)
  ) {
    return problem(401, 'The bearer token is missing or wrong.');
  }

  if (found.method === 'GET') {
    const name = /\{(\w+)\}$/.exec(found.path)?.[1];
    const parameter = name ? { [name]: pathname.slice(folder.length).replace(/%3a/gi, ':') } : {};
    return found.handle({ ...Object.fromEntries(searchParams), ...parameter });
  }
  // A web page cannot send this type to another origin without asking first.
  if (!request.headers['content-type']?.startsWith('application/json'))
    return problem(415, 'Send application/json.');
  const text = await readUpTo(request.iterator({ destroyOnReturn: false }), MAX_BODY_BYTES);
  return text === undefined
    ? problem(413, `A request is at most ${MAX_BODY_BYTES} bytes.`)
    : found.handle(parseJson(text));
}

/** Undefined, and no further reading, once it is longer. */
export async function readUpTo(
  stream: AsyncIterable<Uint8Array>,
  maxBytes: number,
): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Undefined if it is not JSON, which no schema accepts. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isSame(a: string, b: string): boolean {
  return timingSafeEqual(hash('sha256', a, 'buffer'), hash('sha256', b, 'buffer'));
}
