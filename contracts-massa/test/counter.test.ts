import { MassaChain } from '@trestle/massa-vm';
import { providerFor } from '@trestle/massa-vm/provider';
import { expect, test } from 'vitest';

import { bytecode } from '../generated/counter.bytecode.ts';
import { CounterClient, init, storage } from '../generated/counter.ts';

async function deployCounter(start) {
  const chain = new MassaChain();
  const [owner, stranger] = await Promise.all([providerFor(chain, 0), providerFor(chain, 1)]);
  const counter = await CounterClient.deploy(owner, bytecode, init(start));
  return { counter, stranger, asStranger: new CounterClient(stranger, counter.address) };
}

test('anyone can count, and the event says who did', async () => {
  const { counter, stranger, asStranger } = await deployCounter(41n);

  const { events, simulatedResult } = await asStranger.increment();

  expect(simulatedResult).toBe(42n);
  expect(events).toEqual([{ name: 'CountChanged', data: { by: stranger.address, count: 42n } }]);
  expect(await counter.current()).toBe(42n);
  expect(await counter.contract.load(storage.count())).toBe(42n);
});

test('only the owner can reset the count', async () => {
  const { counter, asStranger } = await deployCounter(5n);

  await expect(asStranger.reset(0n)).rejects.toThrow('Only the owner can reset the count');
  expect(await counter.current()).toBe(5n);

  await counter.reset(0n);
  expect(await counter.current()).toBe(0n);
});

test('the count stops at its maximum instead of wrapping', async () => {
  const { counter } = await deployCounter(2n ** 64n - 1n);

  await expect(counter.increment()).rejects.toThrow('The count is at its maximum');
});
