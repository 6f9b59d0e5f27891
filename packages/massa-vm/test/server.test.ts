import { Account, JsonRpcProvider, MRC20, OperationStatus } from '@massalabs/massa-web3';
import { afterAll, describe, expect, test, vi } from 'vitest';

import { MAS, MassaChain } from '../src/index.ts';
import { serve } from '../src/server.ts';
import { compile } from './compile.ts';
import { booking, hex, lines, message, probe, say, setUp } from './probe.ts';
import { script } from './script.ts';

async function connect(chain, url) {
  return JsonRpcProvider.fromRPCUrl(url, await Account.fromPrivateKey(chain.accounts[0].secretKey));
}

const post = (url, body, headers = {}) => fetch(url, { method: 'POST', body, headers });
const ask = async (url, method, ...params) =>
  (await post(url, JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }))).json();

describe('unmodified massa-web3 over HTTP', () => {
  test('deploys the standard token, and sees a transfer speculative and then final', async () => {
    const chain = new MassaChain({ finality: 'manual' });
    await using server = await serve(chain);
    const provider = await connect(chain, server.url);
    expect(await provider.getNodeStatus()).toMatchObject({
      chainId: 77,
      lastSlot: { period: 1, thread: 0 },
    });
    const token = new MRC20(
      provider,
      (await provider.deploySC({ byteCode: await compile('token'), coins: MAS })).address,
    );

    const bob = chain.accounts[1].address;
    const operation = await token.transfer(bob, 7n);
    expect(await operation.waitSpeculativeExecution()).toBe(OperationStatus.SpeculativeSuccess);
    expect(await operation.getSpeculativeEvents()).toMatchObject([{ data: 'TRANSFER SUCCESS' }]);
    const stored = async (final) =>
      (await provider.readStorage(token.address, [`BALANCE${bob}`], final))[0]?.[0];
    expect([await stored(false), await stored(true)]).toEqual([7, undefined]);

    await ask(server.url, 'trestle_mine', { periods: 3 });
    expect(await operation.getFinalEvents()).toMatchObject([{ context: { is_final: true } }]);
    expect([
      await operation.getStatus(),
      await token.balanceOf(bob),
      await token.symbol(),
      await stored(true),
    ]).toEqual([OperationStatus.Success, 7n, 'MT', 7]);
  });

  test('calls, executes, reads, transfers, estimates and lists', async () => {
    const { chain, a, b, user } = setUp();
    await using server = await serve(chain);
    const provider = await connect(chain, server.url);
    const running = (...steps) => ({ target: a, func: 'run', parameter: script(...steps) });

    expect(lines(await provider.readSC(running(['get_call_stack'])))).toEqual([
      JSON.stringify([user, a]),
    ]);
    expect((await provider.readSC(running(['abort', 'no']))).info.error).toMatch(
      /^readonly call failed: .*error: no/,
    );
    expect(await provider.getGasEstimation(running())).toBe((2_100_000n * 120n) / 100n);

    const failed = await provider.callSC({ ...running(['abort', 'no']), maxGas: 10_000_000n });
    expect(await failed.getStatus()).toBe(OperationStatus.Error);
    await provider.callSC(running(say('called'), message(b, [say('sent')])));
    await provider.executeSC({
      byteCode: probe,
      datastore: new Map([[Buffer.from('script'), script(say('executed'))]]),
    });
    const data = async (filter) => (await provider.getEvents(filter)).map((event) => event.data);
    expect([
      await data({ smartContractAddress: b }),
      await data({ smartContractAddress: user }),
    ]).toEqual([['sent'], ['executed']]);
    expect(await data({ operationId: failed.id })).toEqual([
      expect.stringContaining('massa_execution_error'),
    ]);

    await provider.transfer(b, MAS);
    expect(await provider.balanceOf([b])).toEqual([{ address: b, balance: 101n * MAS }]);
    expect(hex(await provider.client.getAddressesBytecode({ address: b, is_final: true }))).toBe(
      hex(probe),
    );

    const keys = Array.from({ length: 1_001 }, (_, index) => `key${index}`);
    for (const key of [...keys, 'other']) chain.setStorage(b, key, '');
    expect((await provider.getStorageKeys(b, 'key')).map(hex)).toEqual(keys.sort().map(hex));
  });

  test('asks about deferred calls', async () => {
    const { chain, b, run } = setUp();
    await using server = await serve(chain);
    const { client } = await connect(chain, server.url);
    const [slot, [id]] = [{ period: 50, thread: 0 }, run(booking(b, [], { coins: MAS }))];
    expect(
      await client.deferredCallQuote([
        { target_slot: slot, max_gas_request: 20e6, params_size: 0 },
      ]),
    ).toEqual([
      { target_slot: slot, max_gas_request: 20_750_000, available: true, price: '0.2441' },
    ]);
    expect(await client.deferredCallsBySlot([slot])).toEqual([{ slot, call_ids: [id] }]);
    expect(await client.deferredCallsInfo([id])).toMatchObject([
      { call: { target_address: b, coins: '1', cancelled: false } },
    ]);
  });
});

test('an operation becomes final by wall time, while the clock stands still', ({
  onTestFinished,
}) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const { chain } = setUp({ finality: { afterMs: 2_000 } });
  const { slot } = chain;
  vi.advanceTimersByTime(1_999);
  expect(chain.finalSlot).toEqual({ period: 1, thread: 0 });
  vi.advanceTimersByTime(1);
  expect([chain.slot, chain.finalSlot]).toEqual([slot, slot]);
});

describe('the server', async () => {
  const chain = new MassaChain();
  const server = await serve(chain, { origins: ['https://app.example'] });
  const { url } = server;
  afterAll(() => server.close());

  test('mines, snapshots, reverts and sets balances', async () => {
    const { address } = chain.accounts[0];
    const { result: id } = await ask(url, 'trestle_snapshot');
    expect((await ask(url, 'trestle_mine', { periods: 2 })).result).toEqual({
      period: 3,
      thread: 0,
    });
    expect((await ask(url, 'trestle_mine', { slots: 33 })).result).toEqual({
      period: 4,
      thread: 1,
    });
    await ask(url, 'trestle_setBalance', address, '1.5');
    expect(chain.balanceOf(address)).toBe(1_500_000_000n);
    await ask(url, 'trestle_revert', id);
    expect([chain.slot.period, chain.balanceOf(address)]).toEqual([1, 1_000_000n * MAS]);
  });

  const request = (method, argument?) =>
    JSON.stringify({ jsonrpc: '2.0', id: 1, method, params: [argument] });
  test.each([
    ['cut JSON', -32700, () => '{"jsonrpc"'],
    ['null', -32600, () => 'null'],
    ['an empty batch', -32600, () => '[]'],
    ['an oversized body', -32600, () => ' '.repeat(17 * 2 ** 20)],
    [
      'deep nesting',
      -32602,
      () => request('get_addresses', '?').replace('"?"', '['.repeat(50_000) + ']'.repeat(50_000)),
    ],
    ['an unknown method', -32601, () => request('constructor')],
    ['a private method', -32019, () => request('stop_node')],
    ['a bad address', -32602, () => request('get_addresses', ['AU1'])],
    ['a long list', -32000, () => request('get_addresses', Array(129).fill(''))],
    ['a negative count', -32602, () => request('trestle_mine', { periods: -1 })],
    ['the end of time', -32000, () => request('trestle_mine', { periods: 2 ** 50 })],
    ['an unknown snapshot', -32000, () => request('trestle_revert', 99)],
  ])('answers %s with an error, and lives on', async (_, code, body) => {
    expect((await (await post(url, body())).json()).error.code).toBe(code);
    expect((await ask(url, 'get_status', {})).result.chain_id).toBe(77);
  });

  test('answers a batch, and not its notifications', async () => {
    const answers = await (
      await post(url, `[${request('get_status')},{"jsonrpc":"2.0","method":"get_status"},1]`)
    ).json();
    expect(answers).toMatchObject([
      { id: 1, result: {} },
      { id: null, error: {} },
    ]);
  });

  test('lets in pages on localhost and named origins only', async () => {
    for (const origin of ['http://localhost:5173', 'https://app.example']) {
      const preflight = await fetch(url, { method: 'OPTIONS', headers: { origin } });
      for (const { headers } of [preflight, await post(url, request('get_status'), { origin })]) {
        expect(headers.get('access-control-allow-origin')).toBe(origin);
      }
    }
    const refused = await post(url, request('trestle_mine', { periods: 1 }), {
      origin: 'http://localhost.example',
    });
    expect([refused.status, chain.slot.period]).toEqual([403, 1]);
  });
});
