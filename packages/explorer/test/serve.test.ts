import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

import { afterAll, beforeEach, expect, test, vi } from 'vitest';

import { HttpError, redirect, serve } from '../src/plugin/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'trestle-serve-'));
const web = join(folder, 'web');
mkdirSync(web);
writeFileSync(join(web, 'index.html'), '<p>page</p>');
writeFileSync(join(web, 'two words.css'), 'p {}');
writeFileSync(join(web, '.env'), 'private');
writeFileSync(join(folder, 'outside.txt'), 'private');
symlinkSync(join(folder, 'outside.txt'), join(web, 'link.txt'));

let changes = 0;
const routes = {
  'GET /': () => redirect('web/index.html'),
  'POST /change': ({ body }) => ({ changes: ++changes, body, large: 2n ** 70n }),
  'GET /refuse': () => Promise.reject(new HttpError(409, 'No.', 'Try later.')),
  'GET /crash': () => Promise.reject(new Error('private')),
};
const server = await serve(
  { routes, files: { '/web/': web } },
  { allowedHosts: ['station.massa'] },
);
beforeEach(() => void (changes = 0));
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike `fetch`, it sends the path and the `Host` as they are given. */
function send(method, path, headers = {}, body = undefined) {
  return new Promise((resolve, reject) => {
    const sent = request(server.url, { method, path, headers }, async (response) =>
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: await text(response),
      }),
    );
    sent.on('error', reject).end(body);
  });
}

const JSON_TYPE = { 'content-type': 'application/json' };

test('it serves files, redirects and JSON, all under a strict policy', async () => {
  const answers = await Promise.all([
    send('GET', '/'),
    send('GET', '/web/'),
    send('GET', '/web/two%20words.css'),
    send('POST', '/change', JSON_TYPE, '\uFEFF{"a":1}'),
    send('GET', '/refuse'),
    send('GET', '/change'),
  ]);
  expect(answers).toMatchObject([
    { status: 302, headers: { location: 'web/index.html' } },
    { status: 200, body: '<p>page</p>', headers: { 'content-type': 'text/html; charset=utf-8' } },
    { status: 200, body: 'p {}' },
    { status: 200, body: '{"changes":1,"body":{"a":1},"large":"1180591620717411303424"}' },
    { status: 409, body: '{"error":"No.","hint":"Try later."}' },
    { status: 405, headers: { allow: 'POST' } },
  ]);
  for (const { headers } of answers) {
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(headers['content-security-policy']).not.toMatch(/unsafe|\*|data:/);
    expect(headers).not.toHaveProperty('access-control-allow-origin');
  }
});

test.each([
  '/web/../outside.txt',
  '/web/..%2Foutside.txt',
  '/web/link.txt',
  '/web/.env',
  '/web/none',
])('there is nothing at %s', async (path) => expect((await send('GET', path)).status).toBe(404));

test.each([
  'other.test',
  'localhost.other.test',
  'station.massa.other.test',
  '127.0.0.1.other.test:80',
])('the host %s can neither read nor change', async (host) => {
  expect((await send('GET', '/web/', { host })).status).toBe(403);
  expect((await send('POST', '/change', { host, origin: `http://${host}` })).status).toBe(403);
  expect(changes).toBe(0);
});

test.each([
  { origin: 'http://other.test' },
  { origin: 'null' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'http://station.massa' },
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
])('a change is refused with %o', async (headers) => {
  expect((await send('POST', '/change', headers)).status).toBe(403);
  expect(changes).toBe(0);
});

test('its own page may change things, directly or through Station', async () => {
  await send('POST', '/change', { origin: server.url, 'sec-fetch-site': 'same-origin' });
  await send('POST', '/change', { host: 'station.massa', origin: 'https://station.massa' });
  expect(changes).toBe(2);
});

test('a malformed request never reaches a handler', async () => {
  expect((await send('POST', '/change', JSON_TYPE, '{')).status).toBe(400);
  expect((await send('POST', '/change', { 'content-type': 'text/plain' }, '{}')).status).toBe(415);
  expect((await send('POST', '/change', JSON_TYPE, `"${'a'.repeat(65_536)}"`)).status).toBe(413);
  expect((await send('GET', '/%E0')).status).toBe(400);
  expect(changes).toBe(0);
});

test("a handler's own fault goes to the log and not to the page", async () => {
  using log = vi.spyOn(console, 'error').mockReturnValue();
  expect(await send('GET', '/crash')).toMatchObject({
    status: 500,
    body: expect.not.stringContaining('private'),
  });
  expect(log.mock.calls[0][1].message).toBe('private');
});

test("a redirect that would leave Station's prefix is refused", () => {
  for (const location of ['/web/', 'https://other.test'])
    expect(() => redirect(location)).toThrow('relative');
});
