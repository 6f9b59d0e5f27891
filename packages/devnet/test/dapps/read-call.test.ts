import { Args } from '@massalabs/massa-web3';
import { encodeMassaRead, READ_STATES } from '@trestle/protocol/read';
import { getBytes, hexlify, MaxUint256, toUtf8Bytes } from 'ethers';
import { expect, test } from 'vitest';

import { accountOn, addressOf, emitted, PAIRS, RING, start, supplies } from './network.ts';

async function ask(net, from, call) {
  const reader = net[from].readCall;
  const { id } = await emitted(reader, call(reader), 'ReadRequested');
  await net.settle();
  const { state, data } = await reader.answerOf(id);
  return { state: READ_STATES[state] ?? state, data: hexlify(data) };
}

const read = (net, from, to, contract, payload) =>
  ask(net, from, (reader) =>
    reader.read(net.chains[to].id, addressOf(contract), getBytes(payload)),
  );

const double = (net, from, to, number) =>
  ask(net, from, (reader) =>
    reader.sendReadRequest(net.chains[to].id, addressOf(net[to].multiplication), number),
  );

test.each(PAIRS)('%s asks %s for twice 21 and stores 42', async (from, to) => {
  const net = await start();
  await double(net, from, to, 21n);
  expect(await net[from].readCall.value()).toBe(42n);
});

test.each(RING)('trap 10: %s keeps an overflow on %s as a failure', async (from, to) => {
  const net = await start();
  expect((await double(net, from, to, MaxUint256)).state).toBe('Failed');
  expect(await net[from].readCall.value()).toBe(0n);
});

test('any view function can be read, in both directions', async () => {
  const net = await start();
  const { token } = net.alpha;
  const symbolOnMassa = encodeMassaRead({ functionName: 'symbol', args: new Uint8Array() });

  expect(await read(net, 'alpha', 'massa', net.massa.token, symbolOnMassa)).toEqual({
    state: 'Answered',
    data: hexlify(toUtf8Bytes('TRS')),
  });
  expect(
    await read(net, 'massa', 'alpha', token, token.interface.encodeFunctionData('symbol')),
  ).toEqual({
    state: 'Answered',
    data: token.interface.encodeFunctionResult('symbol', ['TRS']),
  });
});

test.each(['alpha', 'beta'])(
  '%s keeps a long answer once the owner allows the gas it asked for',
  async (from) => {
    const net = await start();
    const { pingPong } = net.massa;
    const reader = net[from].readCall;
    const text = 'x'.repeat(1000);
    await net.alpha.pingPong.ping(net.chains.massa.id, text);
    await net.settle();
    const readText = () =>
      read(
        net,
        from,
        'massa',
        pingPong,
        encodeMassaRead({ functionName: 'lastPing', args: new Uint8Array() }),
      );

    const [gasNeeded] = reader.interface.decodeErrorResult(
      'ReadCallAckGasTooLow',
      (await readText()).data,
    );
    await reader.setRoute(net.chains.massa.id, 0n, gasNeeded + 30_000n, '');

    expect(await readText()).toEqual({
      state: 'Answered',
      data: hexlify(new Args().addString(text).serialize()),
    });
  },
);

test.each(RING)('a read from %s changes nothing on %s', async (from, to) => {
  const net = await start();
  const before = await supplies(net);
  const account = accountOn(net, to, 1);
  const mint =
    to === 'massa'
      ? encodeMassaRead({
          functionName: 'mint',
          args: new Args().addString(account).addU256(1n).serialize(),
        })
      : net[to].token.interface.encodeFunctionData('mint', [account, 1n]);

  expect((await read(net, from, to, net[to].token, mint)).state).toBe('Failed');
  expect(await supplies(net)).toEqual(before);
});
