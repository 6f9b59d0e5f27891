import { encodeCall } from '@trestle/massa-codegen/client';
import { MAS } from '@trestle/massa-vm';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

import { deployModels, entryCost, noteCost } from './setup.ts';

/** Two contracts that hold 1,000 MAS each, and a way to see what an action does to balances. */
async function funded() {
  const setup = await deployModels();
  const { chain, model, other, owner } = setup;
  for (const { address } of [model, other]) chain.setBalance(address, 1000n * MAS);
  const balances = () => [owner, model.address, other.address].map((a) => chain.balanceOf(a));
  function changes(action) {
    const before = balances();
    action();
    const [caller, contract, callee] = balances().map((balance, i) => balance - before[i]);
    return { caller, contract, callee };
  }
  return { ...setup, changes };
}

const paid = (amount) => ({ caller: -amount, contract: 0n, callee: 0n });

test('init returns all that its storage does not need', async () => {
  const { chain, model } = await deployModels();

  expect(chain.balanceOf(model.address)).toBe(0n);
});

test('a caller pays for the bytes it adds, and gets the rest back', async () => {
  const { model, changes } = await funded();

  expect(changes(() => model.call('note', [1, 'hello']))).toEqual(paid(noteCost('hello')));
  expect(changes(() => model.call('note', [1, 'hello!!']))).toEqual(paid(200_000n));
  expect(changes(() => model.call('note', [1, 'goodbye']))).toEqual(paid(0n));
});

test('one nanoMAS too few is refused, however much the contract holds', async () => {
  const { model } = await funded();
  const cost = noteCost('hello');

  expect(() => model.call('note', [1, 'hello'], { coins: cost - 1n })).toThrow(
    `costs ${cost} nanoMAS and got ${cost - 1n}`,
  );
  model.call('note', [1, 'hello'], { coins: cost });
});

test("whoever removes an entry does not collect another's deposit", async () => {
  const { model, stranger, changes } = await funded();
  model.call('note', [1, 'hello'], { from: stranger });

  expect(changes(() => model.call('forget', [1]))).toEqual({
    ...paid(0n),
    contract: noteCost('hello'),
  });
});

test('writes, transfers and message fees by the SDK are billed too', async () => {
  const { model, stranger, changes } = await funded();

  expect(changes(() => model.call('writeBySdk', ['key', 'value']))).toEqual(paid(entryCost(3, 5)));
  expect(changes(() => model.call('sendBySdk', [stranger, MAS]))).toEqual(paid(MAS));
  expect(changes(() => model.call('addLater', [1n]))).toEqual(paid(1_000n));
});

test('payable, keep, pay and sponsor move what they say', async () => {
  const { model, changes } = await funded();
  const moved = (amount) => ({ caller: -amount, contract: amount, callee: 0n });

  expect(changes(() => model.call('deposit', [], { coins: 3n }))).toEqual(moved(3n));
  expect(changes(() => model.call('buy', [5n]))).toEqual(moved(5n));
  expect(changes(() => model.call('withdraw', [7n]))).toEqual(moved(-7n));
  expect(changes(() => model.call('sponsoredNote', [1, 'a', 9n]))).toEqual({
    ...paid(noteCost('a') - 9n),
    contract: -9n,
  });
  expect(changes(() => model.call('sponsoredNote', [2, 'a', MAS]))).toEqual({
    ...paid(0n),
    contract: -noteCost('a'),
  });
  expect(() => model.call('buy', [2n ** 64n - 1n])).toThrow('This call costs');
});

test('through a second contract, or the same one, the caller pays just for what is stored', async () => {
  const { model, other, changes } = await funded();

  for (const { address } of [other, model]) {
    expect(changes(() => model.call('noteAt', [address, 1, 'hi']))).toEqual(paid(noteCost('hi')));
  }
});

test('forwarded coins that come back as a deposit are not refunded as well', async () => {
  const { model, other, changes } = await funded();

  const result = changes(() =>
    model.call('forward', [other.address, 'bounce', new Uint8Array(), MAS]),
  );

  expect(result).toEqual({ caller: -MAS, contract: MAS, callee: 0n });
});

test('no chain of calls between two contracts takes MAS from either', async () => {
  const { chain, model, other, stranger, changes } = await funded();
  const coins = fc.constantFrom(0n, 1n, MAS / 100n, MAS, 2n * MAS);
  const leaf = fc.oneof(
    fc.tuple(fc.constant('note'), fc.tuple(fc.nat(2), fc.string())),
    fc.tuple(fc.constant('forget'), fc.tuple(fc.nat(2))),
    fc.tuple(fc.constant('sendBySdk'), fc.tuple(fc.constantFrom(stranger, model.address), coins)),
    fc.tuple(fc.constantFrom('deposit', 'bounce'), fc.constant([])),
  );
  const hops = fc.array(fc.tuple(fc.constantFrom(model.address, other.address), coins), {
    maxLength: 3,
  });
  let successes = 0;

  await fc.assert(
    fc.property(leaf, hops, coins, ([name, args], route, attached) => {
      const call = route.reduce(
        (inner, [to, amount]) =>
          encodeCall(model.abi, 'forward', [to, inner.name, inner.parameter, amount]),
        encodeCall(model.abi, name, args),
      );
      const { contract, callee } = changes(() => {
        const { error } = chain.tryCall(model.address, call.name, call.parameter, {
          coins: attached,
        });
        if (!error) successes++;
      });

      expect(contract).toBeGreaterThanOrEqual(0n);
      expect(callee).toBeGreaterThanOrEqual(0n);
    }),
    { seed: 4, numRuns: 500 },
  );
  expect(successes).toBeGreaterThan(150);
});
