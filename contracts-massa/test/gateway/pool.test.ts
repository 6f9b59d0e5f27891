import { MAS } from '@trestle/massa-vm';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { calls } from '../../generated/gateway.ts';
import { ABORTED, GAS, World } from './world.ts';

const POOL_SIZE = 500;

/** Accepts the requests while no message can run, and gives their tickets. */
function acceptWhileCongested(world: World, items: ReturnType<World['delivery']>[], fee = 0n) {
  world.chain.congest({ periods: 2 });
  world.exec(world.receiveCall(items, undefined, fee), { from: world.courier });
  return items.map((item) => world.progress(item).reference);
}

describe('a message that never ran is no failure', () => {
  test('when it expires', () => {
    const world = new World();
    const delivery = world.delivery();
    const tickets = acceptWhileCongested(world, [delivery]);
    world.chain.congest({ periods: 10 });
    world.chain.advance({ periods: 20 });
    expect(world.chain.messages().map(({ fate }) => fate)).toEqual(['expired', 'expired']);
    expect(world.fate(delivery)).toBe('pending');

    world.exec(calls.push(tickets, 0n), { from: world.user });
    expect(world.fate(delivery)).toBe('delivered');
    expect(world.chain.balanceOf(world.gateway)).toBe(0n);
  });

  test.each([0, 1, 2, 3])('when a full pool keeps only %i of its round', (kept) => {
    const world = new World();
    const items = [world.delivery(), world.delivery({ gasLimit: 900_000_001n }), world.delivery()];
    const tickets = acceptWhileCongested(world, items, 7n);
    world.chain.flood({ count: POOL_SIZE - kept });
    world.chain.advance({ periods: 20 });
    expect(items.map((item) => world.fate(item))).toEqual(
      items.map((_, index) => (index < kept ? 'delivered' : 'pending')),
    );

    if (kept < items.length) world.submit(calls.push(tickets, 0n));
    expect(world.visits()).toHaveLength(items.length);
  });

  test('when slots have room only for smaller ones', () => {
    const world = new World();
    const [large, small] = [world.delivery({ gasLimit: 900_000_000n }), world.delivery()];
    world.chain.congest({ periods: 3, messageGas: 500_000_000 });
    world.exec(world.receiveCall([large, small]));
    world.chain.advance({ periods: 1 });
    expect([world.fate(large), world.fate(small)]).toEqual(['pending', 'delivered']);

    world.chain.advance({ periods: 3 });
    expect(world.fate(large)).toBe('delivered');
  });
});

describe('push', () => {
  test('in a pause discards a job whose messages were lost', () => {
    const world = new World();
    const delivery = world.delivery();
    const tickets = acceptWhileCongested(world, [delivery]);
    world.chain.flood();
    world.chain.advance({ periods: 20 });
    world.exec(calls.pause());
    expect(world.fate(delivery)).toBe('pending');

    world.submit(calls.push(tickets, 0n));
    expect([world.fate(delivery), world.visits()]).toEqual(['absent', []]);
  });

  test('takes no more data than a batch, so that its round can always be closed', () => {
    const world = new World();
    const acks = [16_384, 16_384, 1].map((bytes) =>
      world.ack(world.send(), { data: `0x${'ab'.repeat(bytes)}` }),
    );
    world.setMode('Revert');
    world.chain.congest({ periods: 10 });
    for (const ack of acks) world.exec(world.ackCall([ack]));
    world.chain.advance({ periods: 10 });

    expect(() => world.submit(calls.push([0n, 1n, 2n], 0n))).toThrow('push fewer');
    world.submit(calls.push([0n, 1n], 0n));
    const stages = acks.map(({ requestId }) => world.ackStage(requestId));
    expect(stages).toEqual(['Retryable', 'Retryable', 'Pending']);
  });

  test('ends an aborted job whose closing message was evicted', () => {
    const world = new World();
    world.setMode('Revert');
    const delivery = world.delivery();
    const tickets = acceptWhileCongested(world, [delivery]);
    world.chain.flood({ count: POOL_SIZE - 1 });
    world.chain.advance({ periods: 20 });
    expect(world.fate(delivery)).toBe('pending');

    world.submit(calls.push(tickets, 0n));
    expect(world.fate(delivery)).toMatch(ABORTED);
  });

  test('outbids a full pool, at the cost of whoever pushes', () => {
    const world = new World();
    const delivery = world.delivery();
    const tickets = acceptWhileCongested(world, [delivery]);
    world.chain.congest({ periods: 3 });
    world.chain.flood({ fee: 1_000n, periods: 100 });

    const paid = world.cost(world.user, () =>
      world.exec(calls.push(tickets, 1_000n), { from: world.user }),
    );
    world.chain.advance({ periods: 4 });

    expect(world.fate(delivery)).toBe('delivered');
    const megagas = GAS / 1_000_000n + 40n;
    expect(paid).toBe(2n * megagas * 1_000n);
  });

  test('refuses tickets that are not pending', () => {
    const world = new World();
    world.deliver(world.delivery());
    expect(() => world.exec(calls.push([0n, 1n], 0n))).toThrow('none of these jobs is pending');
    expect(() => world.exec(calls.push(Array(33).fill(0n), 0n))).toThrow('at most 32');
  });
});

test('whatever the pool does, each request ends once, as its handler decided', async () => {
  const world = new World();
  const faulty = world.deployProbe('Revert');
  const start = world.chain.snapshot();
  const picks = fc.uniqueArray(fc.nat(3), { minLength: 1 });
  const step = fc.oneof(
    fc.record({ submit: picks, fee: fc.bigInt(0n, 3n) }),
    fc.record({ push: picks, fee: fc.bigInt(0n, 3n) }),
    fc.record({ keep: fc.nat(5) }),
    fc.record({ messageGas: fc.constantFrom(0, 100_000_000, 400_000_000) }),
    fc.record({ periods: fc.integer({ min: 1, max: 6 }) }),
  );
  const items = [
    world.delivery({ payload: '0x00' }),
    world.delivery({ handler: faulty }),
    world.delivery({ payload: '0x02', gasLimit: 300_000_000n }),
    world.delivery({ handler: faulty, gasLimit: 500_000_000n }),
  ];
  const push = (indexes: number[], fee: bigint) => {
    const waiting = indexes.map((i) => world.progress(items[i]));
    const tickets = waiting.flatMap((item) => (item?.stage === 'Pending' ? [item.reference] : []));
    if (tickets.length === 0) return;
    // They may end before the operation's slot comes.
    const { name, parameter } = calls.push(tickets, fee);
    world.chain.tryCall(world.gateway, name, parameter, { coins: MAS, maxGas: 500_000_000n });
  };

  const endsOnce = fc.property(fc.array(step, { minLength: 6, maxLength: 12 }), (steps) => {
    world.chain.revert(start);
    world.chain.congest({ periods: 4 });
    for (const next of steps) {
      if ('submit' in next) {
        const batch = next.submit.map((i) => items[i]);
        world.exec(world.receiveCall(batch, undefined, next.fee));
      } else if ('push' in next) push(next.push, next.fee);
      else if ('keep' in next) world.chain.flood({ count: POOL_SIZE - next.keep, periods: 2 });
      else if ('messageGas' in next) world.chain.congest({ ...next, periods: 4 });
      else world.chain.advance(next);
    }
    world.chain.advance({ periods: 10 });
    world.deliver(...items);
    push([0, 1, 2, 3], 0n);
    world.chain.advance({ periods: 1 });

    const fates = ['delivered', expect.stringMatching(ABORTED)];
    expect(items.map((item) => world.fate(item))).toEqual([...fates, ...fates]);
    expect(world.log()).toHaveLength(4);
    expect(
      world
        .visits()
        .map(({ data }) => data[0])
        .sort(),
    ).toEqual([0, 2]);
    expect(world.chain.balanceOf(world.gateway)).toBe(0n);
  });
  await fc.assert(endsOnce, { seed: 5, numRuns: 25 });
});
