import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { text } from 'node:stream/consumers';

import { AbiCoder } from 'ethers';
import { onTestFinished } from 'vitest';

export const coder = AbiCoder.defaultAbiCoder();

export const plain = (method, url, body = '') =>
  coder.encode(['string', 'string', 'string'], [method, url, body]);

export const withHeaders = (request, headers, list = 'string[]') =>
  coder.encode(
    ['bytes', list, list],
    [request, Object.keys(headers).map((name) => `header.${name}`), Object.values(headers)],
  );

/** A server on loopback for one test, with HTTPS if it has a certificate. `hits` holds what it was sent. */
export async function startHost(respond, certificate?) {
  const hits = [];
  const server = certificate ? createSecureServer(certificate) : createServer();
  server.on('request', async (request, response) => {
    const { method, url, headers } = request;
    const hit = { method, url, headers, body: await text(request) };
    hits.push(hit);
    respond(hit, response, hits.length);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const scheme = certificate ? 'https' : 'http';
  return { origin: `${scheme}://127.0.0.1:${server.address().port}`, hits };
}
