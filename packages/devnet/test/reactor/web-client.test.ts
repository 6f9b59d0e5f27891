import { getCACertificates, setDefaultCACertificates } from 'node:tls';
import { gzipSync } from 'node:zlib';

import { expect, onTestFinished, test, vi } from 'vitest';

import { fetchWithin, MAX_BODY_BYTES, requestAt } from '@trestle/relayer/reactor/web-client';
import { decodeWebRequest } from '@trestle/relayer/reactor/web-request';
import { loopbackCertificate } from './certificate.ts';
import { plain, startHost, withHeaders } from './host.ts';

const SENDER = '1/0xabc';
const VALUE = 's3cret/value+1';

async function ask(payload, policy) {
  const result = await fetchWithin(
    { allow: [], secrets: new Map(), timeoutMs: 20_000, ...policy },
    decodeWebRequest(payload),
    SENDER,
  );
  return result instanceof Error ? result.message : `${result.status} ${result.body}`;
}

const secretFor = (origin, more) =>
  new Map([['KEY', { value: VALUE, origin, places: ['header'], ...more }]]);
const echo = (hit, response) => response.end(`${hit.url} ${hit.headers.authorization} ${hit.body}`);
const redirect = (status, location) => (_, response) =>
  response.writeHead(status, { location }).end();
const authorised = (request) => withHeaders(request, { Authorization: 'Bearer {{secret.KEY}}' });

test('a host that is not listed is never contacted', async () => {
  const [listed, other] = [await startHost(echo), await startHost(echo)];
  for (const allow of [[], [listed.origin]])
    expect(await ask(plain('GET', other.origin), { allow })).toBe(
      'the host is not on the allow-list',
    );
  for (const url of [
    'nonsense',
    listed.origin.replace('http', 'ws'),
    listed.origin.replace('//', '//a:b@'),
  ])
    expect(await ask(plain('GET', url), { allow: [listed.origin] })).toMatch(
      /^a URL must start with/,
    );
  expect([...listed.hits, ...other.hits]).toEqual([]);
});

test('what a listed name resolves to is checked before any connection', async () => {
  const host = await startHost(echo);
  const origin = host.origin.replace('127.0.0.1', 'localhost');
  const resolve = async () => [{ address: '127.0.0.1', family: 4 }];
  expect(await ask(plain('GET', origin), { allow: [origin], resolve })).toBe(
    "the host's address is not public",
  );
  expect(host.hits).toEqual([]);
});

test('a connection to a name takes its address from the check, and keeps the name', async () => {
  const { origin, hits } = await startHost(echo);
  const url = new URL(origin.replace('127.0.0.1', 'localhost'));
  const get = vi.fn(() => '127.0.0.1');
  const checked = Object.defineProperty({ family: 4 }, 'address', { get });
  const response = await requestAt(url, decodeWebRequest(plain('GET', url.href)), [checked]);
  response.destroy();
  expect(get).toHaveBeenCalled();
  expect(hits).toMatchObject([{ headers: { host: url.host } }]);
});

test("a redirect is checked against the list, and another host gets none of the request's headers", async () => {
  const second = await startHost(echo);
  const first = await startHost(redirect(302, `${second.origin}/b`));
  const request = withHeaders(plain('GET', first.origin), { Authorization: 'mine' });
  expect(await ask(request, { allow: [first.origin] })).toBe(
    "the redirect's host is not on the allow-list",
  );
  expect(second.hits).toEqual([]);
  expect(await ask(request, { allow: [first.origin, second.origin] })).toBe('200 /b undefined ');
});

test("redirects end after three, and a POST's is delivered and not followed", async () => {
  const { origin, hits } = await startHost(redirect(307, '/again'));
  expect(await ask(plain('POST', origin, 'x'), { allow: [origin] })).toBe('307 ');
  expect(hits).toHaveLength(1);
  expect(await ask(plain('GET', origin), { allow: [origin] })).toBe(
    'there were more than 3 redirects',
  );
  expect(hits).toHaveLength(5);
});

test.each([
  [
    `404 ${'a'.repeat(MAX_BODY_BYTES)}`,
    (response) => response.writeHead(404).end('a'.repeat(MAX_BODY_BYTES)),
  ],
  [
    'the response is longer than 3840 bytes',
    (response) => response.write('a'.repeat(MAX_BODY_BYTES + 1)),
  ],
  [
    'the response is compressed',
    (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('a')),
  ],
  ['the connection to the host failed', (response) => response.destroy()],
  [
    'the connection to the host failed',
    ({ socket }) => socket.end('HTTP/1.1 000 No\r\ncontent-length: 7\r\n\r\nrefused'),
  ],
  [
    'the connection to the host failed',
    (response) =>
      response.writeHead(200, { 'content-length': 9 }).write('a', () => response.destroy()),
  ],
])('response %# is delivered whole or refused', async (expected, respond) => {
  const { origin } = await startHost((_, response) => respond(response));
  expect(await ask(plain('GET', origin), { allow: [origin] })).toBe(expected);
});

test('silence, a body that never ends and a look-up that never ends all meet the time limit', async () => {
  const { origin } = await startHost(({ url }, response) => url === '/body' && response.write('a'));
  const named = origin.replace('127.0.0.1', 'localhost');
  const policy = {
    allow: [origin, named],
    timeoutMs: 100,
    resolve: () => new Promise(() => undefined),
  };
  const results = await Promise.all(
    [origin, `${origin}/body`, named].map((url) => ask(plain('GET', url), policy)),
  );
  expect(results).toEqual(Array(3).fill('the host did not answer in time'));
});

test('a secret reaches its host in the places allowed, and does not come back', async () => {
  const { origin, hits } = await startHost(echo);
  const secrets = secretFor(origin, { places: ['header', 'url', 'body'], senders: [SENDER] });
  const request = authorised(plain('POST', `${origin}/?k={{secret.KEY}}`, 'é {{secret.KEY}}'));
  expect(await ask(request, { allow: [origin], secrets })).toBe(
    '200 /?k=[secret] Bearer [secret] é [secret]',
  );
  expect(hits).toMatchObject([
    {
      url: '/?k=s3cret%2Fvalue%2B1',
      headers: { authorization: `Bearer ${VALUE}` },
      body: `é ${VALUE}`,
    },
  ]);
});

test('a secret goes to no other host, place or sender, even by a redirect', async () => {
  const other = await startHost(echo);
  const own = await startHost(redirect(302, other.origin));
  const policy = (more) => ({
    allow: [own.origin, other.origin],
    secrets: secretFor(own.origin, more),
  });
  const unavailable = /^the secret \w+ is not available/;
  expect(await ask(authorised(plain('GET', other.origin)), policy())).toMatch(unavailable);
  expect(await ask(plain('GET', `${own.origin}/{{secret.KEY}}`), policy())).toMatch(unavailable);
  expect(
    await ask(plain('GET', `${own.origin}/{{secret.OTHER}}`), policy({ places: ['url'] })),
  ).toMatch(unavailable);
  expect(await ask(authorised(plain('GET', own.origin)), policy({ senders: ['2/0xabc'] }))).toMatch(
    unavailable,
  );
  expect(own.hits).toEqual([]);
  expect(await ask(authorised(plain('GET', own.origin)), policy())).toBe(
    'a request with a secret was redirected to another host',
  );
  expect(other.hits).toEqual([]);
});

test('over HTTPS a secret goes only to a host that proves its name, whatever the environment says', async () => {
  const certificate = loopbackCertificate();
  const { origin, hits } = await startHost(echo, certificate);
  const get = () =>
    ask(authorised(plain('GET', origin)), { allow: [origin], secrets: secretFor(origin) });
  const usual = getCACertificates();
  onTestFinished(() => {
    setDefaultCACertificates(usual);
    vi.unstubAllEnvs();
  });

  vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
  expect(await get()).toBe('the connection to the host failed');
  setDefaultCACertificates([certificate.cert]);
  const misnamed = new URL(origin.replace('127.0.0.1', 'localhost'));
  const request = decodeWebRequest(plain('GET', misnamed.href));
  await expect(requestAt(misnamed, request, [{ address: '127.0.0.1', family: 4 }])).rejects.toThrow(
    'does not match',
  );
  expect(hits).toEqual([]);

  expect(await get()).toBe('200 / Bearer [secret] ');
  expect(hits).toMatchObject([{ headers: { authorization: `Bearer ${VALUE}` } }]);
});
