import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

import { httpRpc, NodeUnreachableError, RpcError } from '@trestle/chains';
import { expect, onTestFinished, test } from 'vitest';

const QUICK = { backoffMs: 1, rounds: 3 };

/** `reply` gives `{status?, headers?, ...body}`, or nothing to leave the request hanging. */
async function startNode(reply) {
  const calls = [];
  const server = createServer(async (request, response) => {
    const { method } = await json(request);
    const answer = reply(method, calls.push({ method, atMs: performance.now() }));
    if (!answer) return;
    const { status = 200, headers, ...body } = answer;
    response.writeHead(status, headers).end(JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/secret-key`, calls };
}

const refusing = (message, code = -32000, status = 200) => ({ status, error: { code, message } });

test.each([
  ['a 429', { status: 429 }],
  ['a 502', { status: 502 }],
  ['a rate limit in the body', refusing('project ID request rate exceeded', -32005)],
  ['an answer that is not JSON-RPC', { hello: 1 }],
  ['a node that lacks the block', refusing('header not found')],
  ['a revoked key', refusing('Unauthorized', -32000, 401)],
])('%s moves on to the next URL, and stays there', async (_, answer) => {
  const [bad, good] = [await startNode(() => answer), await startNode(() => ({ result: 7 }))];
  const rpc = httpRpc([bad.url, good.url], QUICK);
  expect([await rpc.request('m'), await rpc.request('m'), bad.calls.length]).toEqual([7, 7, 1]);
});

test('a time-out is tried again', async () => {
  const node = await startNode((_, count) => count > 1 && { result: 7 });
  expect(await httpRpc([node.url], { backoffMs: 1, rounds: 12, timeoutMs: 300 }).request('m')).toBe(
    7,
  );
});

test('Retry-After is waited out', async () => {
  const node = await startNode((_, count) =>
    count > 1 ? { result: 7 } : { status: 429, headers: { 'retry-after': '0.2' } },
  );
  await httpRpc([node.url], QUICK).request('m');
  expect(node.calls[1].atMs - node.calls[0].atMs).toBeGreaterThan(190);
});

test.each([
  ["a contract's words about a rate limit", refusing('execution reverted: RateLimitExceeded', 3)],
  ['a revert under status 500', refusing('execution reverted', 3, 500)],
  ['a range that is too wide', refusing('block range is too wide', -32005, 413)],
])('%s is the answer, and is not asked again', async (_, answer) => {
  const node = await startNode(() => answer);
  await expect(httpRpc([node.url, node.url], QUICK).request('m')).rejects.toThrow(RpcError);
  expect(node.calls).toHaveLength(1);
});

test('with no answer, the error names each host and no path', async () => {
  const node = await startNode(() => ({ status: 503 }));
  const error = await httpRpc([node.url], QUICK)
    .request('m')
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NodeUnreachableError);
  expect([error.message, node.calls.length]).toEqual([
    `No node answered m (${new URL(node.url).host}: HTTP 503).`,
    3,
  ]);
});

test('a URL on another chain is passed over', async () => {
  const on = (chainId) =>
    startNode((method) => ({ result: method === 'eth_chainId' ? chainId : `from ${chainId}` }));
  const rpc = httpRpc([(await on('0x1')).url, (await on('0x5')).url], { ...QUICK, chainId: '5' });
  expect(await rpc.request('m')).toBe('from 0x5');
});

test('a node whose head stands still is left', async () => {
  const stalled = await startNode(() => ({ result: { number: '0x1' } }));
  const live = await startNode((_, count) => ({ result: { number: `0x${count + 1}` } }));
  const rpc = httpRpc([stalled.url, live.url], { stalledAfterMs: 0 });
  const heads = [];
  for (let i = 0; i < 4; i++)
    heads.push((await rpc.request('eth_getBlockByNumber', ['latest', false])).number);
  expect(heads).toEqual(['0x1', '0x1', '0x2', '0x3']);
});

test('shutdown ends a request that hangs', async () => {
  const stopper = new AbortController();
  const node = await startNode(() => stopper.abort());
  await expect(
    httpRpc([node.url], { signal: stopper.signal, timeoutMs: 600_000 }).request('m'),
  ).rejects.toThrow('stopped');
});
