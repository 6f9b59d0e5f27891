import { describe, expect, test } from 'vitest';

import { bytecode as delayCode } from '../../generated/delay-module.bytecode.ts';
import * as delay from '../../generated/delay-module.ts';
import { bytecode as expiryCode } from '../../generated/expiry-module.bytecode.ts';
import * as expiry from '../../generated/expiry-module.ts';
import { calls as probeCalls } from '../../generated/gateway-probe.ts';
import { ABORTED, EVM_CHAIN_ID, EVM_DAPP, World } from './world.ts';

const [REJECT, ACCEPT, RETRY_LATER] = [0, 1, 2];

/** The verdict on a request that is `ageSec` old in the slot where a read runs. */
function verdictAt(world: World, module: string, ageSec: number, requestId = 1n) {
  const sentSec = BigInt(Math.floor((world.chain.timeMs + 500) / 1000) - ageSec);
  const question = [requestId, sentSec, EVM_DAPP, EVM_CHAIN_ID, new Uint8Array(), ''] as const;
  return world.read(delay.calls.verifyCrossChainRequest(...question), module);
}

describe('a security module', () => {
  test.each([
    [ACCEPT, /delivered/],
    [REJECT, /rejected by the security module/],
    [7, /rejected by the security module/],
    [RETRY_LATER, /absent/],
    [undefined, ABORTED],
  ])('with verdict %s leaves its request %s', (verdict, fate) => {
    const world = new World();
    if (verdict !== undefined) world.exec(probeCalls.setVerdict(verdict), { to: world.probe });
    const delivery = world.delivery({ module: world.probe });
    world.deliver(delivery);

    expect(world.fate(delivery)).toMatch(fate);
    expect(world.visits()).toHaveLength(verdict === ACCEPT ? 1 : 0);
    expect(world.chain.balanceOf(world.gateway)).toBe(0n);
  });

  test('that does not exist is never skipped', () => {
    const world = new World();
    const items = [world.user, EVM_DAPP, world.gateway].map((module) => world.delivery({ module }));
    world.deliver(...items);

    for (const item of items) expect(world.fate(item)).toMatch(/security module has no code/);
    expect(world.visits()).toEqual([]);
  });
});

describe('the delay module', () => {
  test('holds a request for exactly its delay, even one from a clock that is ahead', () => {
    const world = new World();
    const module = world.deploy(delayCode, delay.init(world.owner, 600n));
    const verdicts = [-50, 599, 600].map((age) => verdictAt(world, module, age));
    expect(verdicts).toEqual([RETRY_LATER, RETRY_LATER, ACCEPT]);

    world.exec(delay.calls.setDelay(10n), { to: module });
    expect(verdictAt(world, module, 10)).toBe(ACCEPT);
  });

  test('obeys only its owner, within a limit', () => {
    const world = new World();
    const to = world.deploy(delayCode, delay.init(world.owner, 0n));
    for (const call of [delay.calls.veto(EVM_CHAIN_ID, 1n), delay.calls.setDelay(1n)]) {
      expect(() => world.exec(call, { to, from: world.user })).toThrow('not the owner');
    }
    expect(() => world.exec(delay.calls.setDelay(2_592_001n), { to })).toThrow('at most 30 days');

    world.exec(delay.calls.veto(EVM_CHAIN_ID, 1n), { to });
    world.exec(delay.calls.veto('31338', 2n), { to });
    expect([1n, 2n].map((id) => verdictAt(world, to, 0, id))).toEqual([REJECT, ACCEPT]);
  });
});

test('the expiry module accepts a request for exactly its lifetime', () => {
  const world = new World();
  const module = world.deploy(expiryCode, expiry.init(60n));
  expect([-50, 60, 61].map((age) => verdictAt(world, module, age))).toEqual([
    ACCEPT,
    ACCEPT,
    REJECT,
  ]);
  expect(() => world.deploy(expiryCode, expiry.init(0n))).toThrow('above 0');
});
