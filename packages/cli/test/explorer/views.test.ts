import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { defineConfig } from '@trestle/deploy';
import { encodeRecipient } from '@trestle/protocol/transfer';
import { serve, statusRoutes } from '@trestle/relayer';
import { toUtf8Bytes } from 'ethers';
import { expect, onTestFinished, test } from 'vitest';

import { networkFileOf, openNetworkFile } from '../../src/explorer/network-file.ts';
import { temporaryFolder } from '../support/trestle.ts';
import { config, explore, stage, tokens } from './stage.ts';

const TRANSFER = { token: 'token', amount: '12.5', from: 'alpha', to: 'beta' };

test('tokens count as in flight from their burn until they are minted or refunded', async () => {
  const { net, get, post } = await stage();
  const look = async () => {
    await post('advance', { seconds: 1 });
    const [{ chains, inFlight }] = await get('supplies');
    const total = chains.reduce((sum, { amount }) => sum + BigInt(amount), BigInt(inFlight.amount));
    expect(total).toBe(tokens(3_000_000));
    return BigInt(inFlight.amount);
  };

  await post('deliveries', { mode: 'hold' });
  await post('transfer', TRANSFER);
  expect(await look()).toBe(tokens(125) / 10n);
  await post('deliveries', { mode: 'fail' });
  net.faults.holdAcks();
  expect(await look()).toBe(tokens(125) / 10n);
  expect((await get('messages')).messages).toMatchObject([{ result: 'failed', step: 'ack' }]);
  await post('deliveries', { mode: 'normal' });
  expect(await look()).toBe(0n);
  expect(await net.alpha.token.totalSupply()).toBe(tokens(1_000_000));
});

test('one held transfer is delivered and one failed, while a third stays held', async () => {
  const { net, post, send, addressOn } = await stage();
  await post('deliveries', { mode: 'hold' });
  for (const whole of [1, 20, 300]) await send(whole);
  await net.settle();
  const [, second, first] = (await net.relayer.messages.search()).messages;

  await post('release', { id: first.id, outcome: 'deliver' });
  await post('release', { id: second.id, outcome: 'fail' });
  await net.settle();

  expect(await net.beta.token.balanceOf(addressOn('beta', 3))).toBe(tokens(1));
  expect(await net.alpha.token.totalSupply()).toBe(tokens(1_000_000 - 301));
  expect(await post('release', { id: first.id, outcome: 'fail' })).toMatchObject({
    status: 400,
    error: `No message "${first.id}" is held.`,
  });
});

test('payloads are decoded: attached text, a read, a payout and a refused withdrawal', async () => {
  const { net, get, hire, addressOn } = await stage();
  await hire();
  await net.advance({ days: 7 });
  const recipient = encodeRecipient('31338', addressOn('beta', 3));
  await net.alpha.token.transferCrossChainWithData(1n, '31338', recipient, toUtf8Bytes('für Zoë'));
  await net.alpha.readCall.sendReadRequest(
    '31338',
    await net.beta.multiplication.getAddress(),
    21n,
  );
  await net.alpha.routerPay.withdrawFund('31337', addressOn('alpha', 0), 0n, 0n);
  await net.settle();

  const decoded = [];
  for (const { id } of (await get('messages')).messages) {
    const message = await get(`message?id=${id}`);
    decoded.push(Object.fromEntries(message.decoded.map(({ label, value }) => [label, value])));
  }
  expect(decoded).toMatchObject([
    {
      'Withdrawal from stream': '0',
      'Refused because': expect.stringContaining('not whitelisted'),
    },
    { Call: 'getResult(21)', Answer: String(await net.alpha.readCall.value()) },
    { 'Attached data': 'für Zoë' },
    { 'Salary for': addressOn('alpha', 1).toLowerCase(), Stream: '0' },
  ]);
});

test('the forecast meets the pool at the second that the hub names', async () => {
  const { net, get, hire } = await stage();
  const inDays = (days) => BigInt(net.nowSec() + days * 86_400);
  await hire({ endTime: inDays(20) });
  await hire({ startTime: inDays(45), payPerMonth: tokens(2_592) });

  const { forecast, runsDrySec, balance } = await get('payroll');
  const excess =
    BigInt(forecast.find(({ timeSec }) => timeSec === runsDrySec).debt) - BigInt(balance);
  expect(forecast).toHaveLength(5);
  expect(excess).toBeGreaterThanOrEqual(0n);
  // The second stream earns a thousandth of a token a second.
  expect(excess).toBeLessThanOrEqual(tokens(1) / 1_000n);
});

test('paging through the scheduled calls gives each once, and a failure has its trace', async () => {
  const { net, get, post, hire, send, addressOn } = await stage();
  await hire({ autoPay: { chainId: '', address: addressOn('massa', 1), everySeconds: 3_600n } });
  await net.massa.token.pause();
  await send(5, 'massa');
  await post('advance', { seconds: 12 * 3_600 });

  const pages = [await get('calls')];
  while (pages.at(-1).next) pages.push(await get(`calls?cursor=${pages.at(-1).next}`));
  expect(pages.length).toBeGreaterThan(1);
  const listed = pages.flatMap(({ calls }) => calls).reverse();
  expect(listed.map(({ id, fate }) => [id, fate])).toEqual(
    net.vm.messages().map(({ id, fate }) => [id, fate]),
  );

  const [failed] = (await get('calls?fate=failed')).calls;
  const { trace } = await get(`call?index=${failed.index}`);
  expect(trace.join('\n')).toMatch(/call token\.iReceive[^]*error .*paused/i);
});

test('bad input is refused with its cause, and nothing is sent', async () => {
  const { net, get, post, hire } = await stage();
  await hire({ recipient: net.massa.readCall.address });
  const refusals = [
    [post('transfer', { ...TRANSFER, amount: '1,5' }), 400, 'ambiguous'],
    [post('transfer', { ...TRANSFER, to: 'constructor' }), 400, 'constructor'],
    [post('transfer', { ...TRANSFER, recipient: '0x12' }), 400, '0x12'],
    [post('transfer', { ...TRANSFER, amount: '9000000' }), 409, 'InsufficientBalance'],
    [post('transfer'), 400, 'not valid'],
    [post('advance', { seconds: 1e9 }), 400, 'at most 90 days'],
    [post('withdraw', { app: 'routerPay', streamId: 7 }), 400, 'no stream 7'],
    [post('withdraw', { app: 'routerPay', streamId: 0 }), 400, 'not one of the local accounts'],
    [get('messages?cursor=x'), 400, 'cursor'],
    [get('message?id=31337:99'), 404, 'no message'],
    [get('call?index=99999'), 404, 'no such scheduled call'],
    [get('payroll?app=token'), 400, 'no payroll named'],
  ];
  for (const [answer, status, text] of refusals)
    expect(await answer).toMatchObject({ status, error: expect.stringContaining(text) });
  await net.settle();
  expect((await net.relayer.messages.search()).messages).toEqual([]);
});

test.each(['the chains', 'a status API'])(
  'a network file is explored through %s, read-only',
  async (through) => {
    const { net, send } = await stage();
    await send(5);
    await net.settle();
    await net.beta.token.setContractOnChain('massa:77', '');
    const served = await net.serve({ ports: 'any' });
    const status = await serve(statusRoutes(net.relayer.messages), { port: 0 });
    onTestFinished(() => Promise.all([served.close(), status.close()]));

    const chains = Object.entries(config.input.chains).map(([name, chain]) => [
      name,
      { ...chain, rpc: served.urls[name] },
    ]);
    const deployed = defineConfig({
      ...config.input,
      chains: Object.fromEntries(chains),
      keys: { evm: { keystore: 'deployer.json', passwordEnv: 'PASSWORD' } },
      relayer: through === 'a status API' ? { statusUrl: status.url } : {},
    });
    const [file, text] = [
      join(temporaryFolder(), 'local.json'),
      networkFileOf(deployed, net.record),
    ];
    expect(text).not.toMatch(/deployer\.json|PASSWORD/);
    writeFileSync(file, text);
    await using source = await openNetworkFile(file);
    const { get, post } = await explore({ name: 'local', open: () => source });

    await expect
      .poll(async () => (await get('messages')).messages, { timeout: 60_000 })
      .toMatchObject([{ state: 'settled', result: 'succeeded', from: { app: 'token' } }]);
    expect(await get('message?id=31337:99')).toMatchObject({ status: 404 });
    expect((await get('overview')).notice !== undefined).toBe(through === 'the chains');
    expect((await get('topology')).findings).toMatchObject([
      {
        chain: 'beta',
        contract: 'token',
        field: 'peer on massa',
        expected: net.massa.token.address,
        actual: '',
      },
    ]);
    expect(await get('schedules')).toMatchObject([
      { app: 'routerPay', status: { health: 'Idle' } },
    ]);
    expect(await get('overview')).not.toHaveProperty('local');
    for (const action of ['advance', 'deliveries', 'release', 'transfer', 'withdraw'])
      expect(await post(action, {})).toMatchObject({ status: 404 });
  },
);

test('a network file of a later version says what to do', async () => {
  const file = join(temporaryFolder(), 'later.json');
  writeFileSync(file, '{"version":2}');
  const { get } = await explore({ name: 'later', open: () => openNetworkFile(file) });
  expect(await get('overview')).toMatchObject({
    hint: expect.stringContaining('trestle station install'),
  });
});
