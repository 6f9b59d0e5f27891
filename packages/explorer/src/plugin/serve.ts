import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

import { refusalOf, SECURITY_HEADERS } from './guard.ts';
import { loadFiles, type StaticFile } from './static-files.ts';

/** Gives what to answer as JSON, or a {@link redirect}. `body` is the request's JSON, if it has any. */
export type Handler = (request: { query: URLSearchParams; body: unknown }) => unknown;

/** By method and exact path, such as `'PUT /api/hello'`. A `GET` must change nothing: other origins can send one. */
export type Routes = Readonly<Record<string, Handler>>;

export interface App {
  routes?: Routes;
  /** Folders to serve, by the path that they appear under, such as `'/web/'`. */
  files?: Readonly<Record<string, string>>;
}

export interface ServeOptions {
  /** By default any free one. */
  port?: number;
  /** Where to listen: 127.0.0.1 by default. */
  host?: string;
  /** Names that a request's `Host` may have, besides those of loopback. */
  allowedHosts?: readonly string[];
}

export interface Server extends AsyncDisposable {
  url: string;
  close(): Promise<void>;
}

/** Thrown by a handler, it is answered as `{ error, hint }` with this status. */
export class HttpError extends Error {
  override name = 'HttpError';
  readonly status: number;
  readonly hint: string | undefined;

  constructor(status: number, message: string, hint?: string) {
    super(message);
    this.status = status;
    this.hint = hint;
  }
}

class Redirect {
  readonly location: string;

  constructor(location: string) {
    this.location = location;
  }
}

const MAX_BODY_BYTES = 64 * 1024;

/** Station hides its path prefix from a plugin, so `location` must be relative, as `web/index.html` is. */
export function redirect(location: string): Redirect {
  if (/^(\/|[a-z][a-z\d+.-]*:)/i.test(location))
    throw new Error(`A redirect must be relative, and ${location} is not.`);
  return new Redirect(location);
}

/**
 * Serves routes and files, refusing unknown hosts, and changes that come from another origin.
 *
 * @example
 * await using server = await serve({ routes: { 'GET /api/time': () => ({ nowMs: Date.now() }) } });
 */
export async function serve(
  { routes = {}, files = {} }: App,
  { port = 0, host = '127.0.0.1', allowedHosts = [] }: ServeOptions = {},
): Promise<Server> {
  const site = { routes: new Map(Object.entries(routes)), files: loadFiles(files) };
  const hosts = allowedHosts.map((name) => name.toLowerCase());
  const server = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries(SECURITY_HEADERS)));
    respond(site, hosts, request, response).catch((error: unknown) => {
      if (error instanceof HttpError)
        return sendJson(response, error.status, { error: error.message, hint: error.hint });
      console.error(`${request.method} ${JSON.stringify(request.url)} failed:`, error);
      sendJson(response, 500, { error: 'The server failed.', hint: 'Its log says why.' });
    });
  });
  await once(server.listen(port, host), 'listening');

  const close = async () => {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  };
  const bound = server.address() as AddressInfo;
  const name = /^(0\.0\.0\.0|::)$/.test(host) ? '127.0.0.1' : host;
  const url = `http://${name.includes(':') ? `[${name}]` : name}:${bound.port}`;
  return { url, close, [Symbol.asyncDispose]: close };
}

async function respond(
  { routes, files }: { routes: Map<string, Handler>; files: Map<string, StaticFile> },
  allowedHosts: readonly string[],
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const method = request.method === 'HEAD' ? 'GET' : (request.method ?? '');
  const refusal = refusalOf(method, request.headers, allowedHosts);
  if (refusal) throw new HttpError(403, refusal);

  const { path, query } = targetOf(request.url ?? '');
  const handler = routes.get(`${method} ${path}`);
  if (handler) {
    const result = await handler({ query, body: await readJson(request) });
    if (result instanceof Redirect) response.writeHead(302, { location: result.location }).end();
    else sendJson(response, 200, result ?? null);
    return;
  }

  const file = files.get(path);
  if (file && method === 'GET') {
    response.writeHead(200, { 'content-type': file.type, 'cache-control': 'no-cache' });
    response.end(file.bytes);
    return;
  }
  const allowed = [...routes.keys(), ...(file ? [`GET ${path}`] : [])]
    .filter((route) => route.endsWith(` ${path}`))
    .map((route) => route.split(' ')[0])
    .join(', ');
  if (!allowed) throw new HttpError(404, 'There is nothing at this path.');
  response.setHeader('allow', allowed);
  throw new HttpError(405, `This path takes ${allowed}.`);
}

function targetOf(target: string): { path: string; query: URLSearchParams } {
  try {
    const { pathname, searchParams } = new URL(`http://plugin${target}`);
    return { path: decodeURIComponent(pathname), query: searchParams };
  } catch {
    throw new HttpError(400, 'The path is malformed.');
  }
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES)
      throw new HttpError(413, `A body is at most ${MAX_BODY_BYTES} bytes.`);
    chunks.push(chunk);
  }
  if (size === 0) return undefined;
  if (!/^application\/json\b/i.test(request.headers['content-type'] ?? ''))
    throw new HttpError(415, 'Send the body as application/json.');
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    throw new HttpError(400, 'The body is not JSON.');
  }
}

function sendJson(response: ServerResponse, status: number, body: unknown): void {
  const text = JSON.stringify(body, (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  // The rest of a body that is too large is never read.
  if (status === 413) response.setHeader('connection', 'close');
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(text);
}
