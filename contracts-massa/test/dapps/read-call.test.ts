import { Args } from '@massalabs/massa-web3';
import { encodeMassaRead } from '@trestle/protocol/read';
import { getBytes, hexlify, Interface, toBeHex } from 'ethers';
import { expect, test } from 'vitest';

import { bytecode } from '../../generated/read-call.bytecode.ts';
import { calls, init } from '../../generated/read-call.ts';
import { ABORTED, DappWorld, EVM_CHAIN_ID, EVM_USER } from './world.ts';

const solidity = new Interface([
  'function getResult(uint256)',
  'error ReadCallUnusableAnswer(uint256)',
]);
const unusable = (length) => solidity.encodeErrorResult('ReadCallUnusableAnswer', [length]);
const word = (value) => toBeHex(value, 32);
const filled = (length) => `0x${'ab'.repeat(length)}`;

function start() {
  const world = new DappWorld(bytecode, init);
  return {
    world,
    double: (num, from) => world.run(calls.sendReadRequest(EVM_CHAIN_ID, EVM_USER, num), from),
    read: () => world.run(calls.read(EVM_CHAIN_ID, EVM_USER, getBytes('0x06fdde03'))),
    answerOf(id) {
      const { state, data } = world.ask(calls.answerOf(id));
      return [state, hexlify(data)];
    },
  };
}

test('it asks an EVM contract for twice 21 and stores 42', () => {
  const { world, double, answerOf } = start();
  const id = double(21n);
  expect(world.sent(id)).toMatchObject({
    handler: EVM_USER.toLowerCase(),
    payload: solidity.encodeFunctionData('getResult', [21n]),
  });
  expect([answerOf(id), answerOf(id + 1n)]).toEqual([
    ['Pending', '0x'],
    ['None', '0x'],
  ]);

  world.answer(id, true, word(42));
  expect(world.ask(calls.value())).toBe(42n);
  expect(answerOf(id)).toEqual(['Answered', word(42)]);
});

test('a Massa target is asked, and answers, in Args', () => {
  const { world } = start();
  const args = (value) => new Args().addU256(value).serialize();
  const id = world.run(calls.sendReadRequest('massa:5', world.probe, 300n));
  expect(world.sent(id).payload).toBe(
    encodeMassaRead({ functionName: 'getResult', args: args(300n) }),
  );

  world.answer(id, true, hexlify(args(600n)), { destChainId: 'massa:5' });
  expect(world.ask(calls.value())).toBe(600n);
});

test("the gateway's coins pay for the longest answer", () => {
  const { world, read, answerOf } = start();
  const id = read();
  world.chain.setBalance(world.dapp, 0n);
  world.answer(id, true, filled(2048));
  expect(answerOf(id)).toEqual(['Answered', filled(2048)]);
});

test('trap 9: only the gateway answers, and only once', () => {
  const { world, double } = start();
  const id = double(1n);
  const answer = calls.iAck(id, true, getBytes(word(7)));
  expect(() => world.run(answer)).toThrow('Only the gateway');
  world.answer(id, true, word(2));
  expect(() =>
    world.chain.read(world.dapp, answer.name, answer.parameter, { from: world.gateway }),
  ).toThrow('no read is waiting');
});

test('trap 10: failures are kept as failures', () => {
  const { world, double, read, answerOf } = start();
  for (const [id, success, data, reason] of [
    [double(1n), false, word(7), word(7)],
    [double(1n), false, '0x', '0x'],
    [double(1n), false, filled(4096), filled(256)],
    [double(1n), true, filled(64), unusable(64)],
    [read(), true, '0x', unusable(0)],
    [read(), true, filled(2049), unusable(2049)],
  ]) {
    world.answer(id, success, data);
    expect(answerOf(id)).toEqual(['Failed', reason]);
  }
  expect(world.ask(calls.value())).toBe(0n);
});

test('trap 10: a late answer does not replace a newer one', () => {
  const { world, double, answerOf } = start();
  const [older, newer] = [double(1n), double(2n)];
  world.answer(newer, true, word(4));
  world.answer(older, true, word(2));
  expect(world.ask(calls.value())).toBe(4n);
  expect(answerOf(older)).toEqual(['Answered', word(2)]);
});

test('trap 11: only readers send, and the owner fixes the metadata', () => {
  const { world, double } = start();
  expect(() => double(1n, world.user)).toThrow('see setReader');
  expect(() => world.run(calls.setReader(world.user, true), world.user)).toThrow('not the owner');

  world.run(calls.setReader(world.user, true));
  world.run(calls.setRoute(EVM_CHAIN_ID, 5n, 6n, ''));
  expect(world.sent(double(1n, world.user))).toMatchObject({
    destGasLimit: 5n,
    ackGasLimit: 6n,
    relayerFees: 0n,
    ackType: 3,
    isReadCall: true,
  });

  world.run(calls.setReader(world.user, false));
  expect(() => double(1n, world.user)).toThrow('see setReader');
});

test('it takes no requests, even from a peer', () => {
  expect(start().world.receive('0x01')).toMatch(ABORTED);
});
