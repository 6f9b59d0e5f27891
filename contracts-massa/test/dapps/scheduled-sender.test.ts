import { MAS } from '@trestle/massa-vm';
import { decodeTransferPayload } from '@trestle/protocol/transfer';
import { expect, test } from 'vitest';

import { bytecode } from '../../generated/scheduled-sender.bytecode.ts';
import { calls, init } from '../../generated/scheduled-sender.ts';
import * as token from '../../generated/xerc20.ts';
import { EVM_CHAIN_ID, EVM_USER, TokenWorld } from './world.ts';

const HOUR = 3600n;

/** Sends 10 units an hour, three times. */
function start(tokens = 100n) {
  const world = new TokenWorld();
  const sender = world.deploy(bytecode, init(world.dapp, world.owner));
  const run = (call, from = world.owner) => world.exec(call, { to: sender, from });
  world.run(token.calls.mint(sender, tokens));
  run(calls.topUpSchedule(5n * MAS));
  run(calls.start(EVM_CHAIN_ID, EVM_USER, 10n, HOUR, 3));
  world.chain.advance({ minutes: 1 });
  return { world, sender, run, ask: (call) => world.read(call, sender) };
}

test('it sends once an interval with nobody calling, and then rests', () => {
  const { world, sender, ask } = start();
  const balances = [0, 1, 1, 1, 24].map((hours) => {
    world.chain.advance({ hours });
    return world.tokens(sender);
  });

  expect(balances).toEqual([100n, 90n, 80n, 70n, 70n]);
  expect(ask(calls.plan())).toMatchObject({ sent: 3, lastTransferId: 3n });
  expect(decodeTransferPayload(EVM_CHAIN_ID, world.sent(3n).payload)).toMatchObject({
    amount: 10n,
    recipient: EVM_USER.toLowerCase(),
  });
  expect(ask(calls.scheduleStatus()).health).toBe('Idle');
});

test('an instalment that cannot leave is sent once it can, and none is lost', () => {
  const { world, sender, ask } = start(10n);
  world.chain.advance({ hours: 3 });
  expect(ask(calls.plan()).sent).toBe(1);
  expect(ask(calls.scheduleStatus()).health).toBe('Failing');

  world.run(token.calls.mint(sender, 50n));
  world.chain.advance({ hours: 12 });
  expect([ask(calls.plan()).sent, world.tokens(sender)]).toEqual([3, 30n]);
});

test('the owner can stop it and take back tokens, refunds and MAS', () => {
  const { world, sender, run, ask } = start();
  world.chain.advance({ hours: 1 });
  world.answer(ask(calls.plan()).lastTransferId, false);
  run(calls.stop());
  world.chain.advance({ hours: 5 });

  run(calls.withdrawTokens(world.courier, 100n));
  expect([world.tokens(sender), world.tokens(world.courier), ask(calls.plan())]).toEqual([
    0n,
    100n,
    null,
  ]);
  expect(world.cost(world.user, () => run(calls.withdraw(world.user, MAS)))).toBe(-MAS);
});

test('the owner can take back all of its MAS, even what came by a plain transfer', () => {
  const { world, sender, run } = start();
  world.chain.transfer(sender, 3n * MAS);
  run(calls.stop());
  world.chain.advance({ hours: 2 });

  const held = world.chain.balanceOf(sender);
  expect(() => run(calls.withdraw(world.user, held + 1n))).toThrow('more than');
  expect(world.cost(world.user, () => run(calls.withdraw(world.user, held)))).toBe(-held);
});

test('a withdrawal leaves the funds alone while there is other MAS', () => {
  const { world, sender, run, ask } = start();
  const funds = () => ask(calls.scheduleStatus()).fundsNanoMas;
  const before = funds();
  world.chain.transfer(sender, 3n * MAS);

  run(calls.withdraw(world.user, 2n * MAS));
  expect(funds()).toBe(before);
  run(calls.withdraw(world.user, 2n * MAS));
  expect(funds()).toBe(before - MAS);
});

test('a new plan replaces the old one, and a bad one is refused at once', () => {
  const { world, sender, run } = start();
  expect(() => run(calls.start('5', EVM_USER, 1n, HOUR, 1))).toThrow('no peer is enrolled');
  expect(() => run(calls.start(EVM_CHAIN_ID, world.user, 1n, HOUR, 1))).toThrow('40 hex digits');
  expect(() => run(calls.start(EVM_CHAIN_ID, EVM_USER, 0n, HOUR, 1))).toThrow('above zero');
  expect(() => run(calls.start(EVM_CHAIN_ID, EVM_USER, 1n, HOUR, 0))).toThrow('above zero');
  expect(() => run(calls.start(EVM_CHAIN_ID, EVM_USER, 1n, 0n, 1))).toThrow('at least 1 second');

  run(calls.start(EVM_CHAIN_ID, EVM_USER, 1n, HOUR, 2));
  world.chain.advance({ hours: 5 });
  expect(world.tokens(sender)).toBe(98n);
});

test('nobody else can start, stop, withdraw or force an instalment', () => {
  const { world, sender, run } = start();
  for (const call of [
    calls.start(EVM_CHAIN_ID, EVM_USER, 1n, HOUR, 1),
    calls.stop(),
    calls.withdrawTokens(world.user, 1n),
    calls.withdraw(world.user, 1n),
  ]) {
    expect(() => run(call, world.user), call.name).toThrow('not the owner');
  }
  expect(() => world.chain.call(sender, 'sendInstalment')).toThrow('Only the contract itself');
});
