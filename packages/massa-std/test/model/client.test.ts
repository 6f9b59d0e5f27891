import {
  ContractError,
  OperationTimeoutError,
  deployContract,
  encodeCall,
  untypedClient,
} from '@trestle/massa-codegen/client';
import { MAS } from '@trestle/massa-vm';
import { providerFor } from '@trestle/massa-vm/provider';
import { expect, test } from 'vitest';

import { deployModels, noteCost } from './setup.ts';

/** A provider with some methods replaced. */
const altered = (provider, methods) => Object.assign(Object.create(provider), methods);

test('it finds the coins for storage by itself, up to the largest input', async () => {
  const { chain, model, owner } = await deployModels();
  const client = await model.client();

  for (const [id, text] of ['hi', 'a'.repeat(2000)].entries()) {
    const before = chain.balanceOf(owner);
    await client.note(id, text, { fee: MAS });
    expect(before - chain.balanceOf(owner)).toBe(noteCost(text) + MAS);
  }
});

test('it finds the coins that a second contract needs', async () => {
  const { chain, model, other } = await deployModels();

  await (await model.client()).noteAt(other.address, 1, 'a'.repeat(1500));

  expect(chain.storageKeys(other.address, Buffer.from('\0\x05notes'))).toHaveLength(1);
});

test('a payable method gets the value and no more; any other refuses one', async () => {
  const { chain, model } = await deployModels();
  const client = await model.client();

  await client.deposit({ value: 5n * MAS });

  expect(chain.balanceOf(model.address)).toBe(5n * MAS);
  await expect(client.add(1n, { value: 1n })).rejects.toThrow('add is not payable');
});

test('a call that would fail is not sent, and its error has the reason and the place', async () => {
  const { chain, model, owner } = await deployModels();
  const before = chain.balanceOf(owner);

  const error = await (await model.client()).deliver(1n).catch((thrown) => thrown);

  expect(error).toBeInstanceOf(ContractError);
  expect(error).toMatchObject({ reason: 'Only the gateway can call this', operationId: undefined });
  expect(error.location).toMatch(/frame\.ts:\d+$/);
  expect(chain.balanceOf(owner)).toBe(before);
});

test('a sender who cannot pay for the storage is told so', async () => {
  const { chain, model, owner } = await deployModels();
  chain.setBalance(model.address, MAS);
  chain.setBalance(owner, MAS / 20n);

  await expect((await model.client()).note(1, 'a'.repeat(2000))).rejects.toThrow(
    'Fund the account',
  );
});

test('a call that fails on the chain has the reason and the operation id', async () => {
  const { model } = await deployModels();

  const sent = (await model.client()).deliver(1n, { coins: 0n, maxGas: 100_000_000n });

  await expect(sent).rejects.toMatchObject({
    reason: 'Only the gateway can call this',
    operationId: expect.stringMatching(/^O1/),
  });
});

test('equal calls made at once are all executed', async () => {
  const { model } = await deployModels();
  const client = await model.client();

  const receipts = await Promise.all([1, 2, 3, 4].map(() => client.add(1n)));

  expect(new Set(receipts.map(({ operationId }) => operationId)).size).toBe(4);
  expect(await client.tally()).toBe(4n);
});

test('equal deploys stay apart on a wallet that sets the gas itself', async () => {
  const { chain, compiled, gateway } = await deployModels();
  const provider = await providerFor(chain);
  const wallet = altered(provider, {
    executeSC: (params) => provider.executeSC({ ...params, maxGas: 1_000_000_000n }),
  });
  const init = encodeCall(compiled.abi, 'constructor', [gateway]);

  const [first, second] = await Promise.all(
    [1, 2].map(() => deployContract(wallet, compiled.bytecode, init)),
  );

  expect(first).not.toBe(second);
});

test('a status look-up that fails is tried again, and giving up names the operation', async () => {
  const { chain, model } = await deployModels();
  const provider = await providerFor(chain);
  let failuresLeft = 2;
  const flaky = altered(provider, {
    callSC: (params) => provider.callSC(params),
    async getOperationStatus(id) {
      if (failuresLeft-- > 0) throw new Error('unexpected status');
      return provider.getOperationStatus(id);
    },
  });
  const client = untypedClient(flaky, model.address, model.abi);

  await client.add(1n);
  failuresLeft = Infinity;
  const error = await client.add(1n, { timeoutMs: 0 }).catch((thrown) => thrown);

  expect(error).toBeInstanceOf(OperationTimeoutError);
  expect(error).toMatchObject({
    operationId: expect.stringMatching(/^O1/),
    cause: { message: 'unexpected status' },
  });
  expect(model.query('tally')).toBe(2n);
});

test("a callee's events are not taken for the contract's own", async () => {
  const { model, other } = await deployModels();
  const { parameter } = encodeCall(model.abi, 'announce', [1, 'theirs']);
  const client = await model.client();

  const { events } = await client.forward(other.address, 'announce', parameter, 0n);

  expect(events).toEqual([]);
  expect(await client.contract.events()).toEqual([]);
  expect(await (await other.client()).contract.events()).toMatchObject([
    { data: { text: 'theirs' } },
  ]);
});

test.each([
  ['add', [-1n], 'Argument amount must be an integer from 0 to'],
  ['add', [1.5], 'but is 1.5'],
  ['add', [], 'add(amount) takes 1 argument(s), but got 0'],
  ['note', [1, '\ud800'], 'Argument text must be Unicode text'],
  ['note', [1, 'a'.repeat(2001)], 'its limit is 2008'],
  ['greetingAt', ['0x00'], 'Argument other must be a Massa address'],
  ['announceStruct', [{ x: 1 }, [], 0n], 'Argument point.label must be'],
  [
    'announceStruct',
    [{ x: 1, label: '' }, ['Pink'], 0n],
    'colours[0] must be one of Red, Green, Blue',
  ],
  ['ad', [], 'model has no method "ad"'],
])('a bad call of %s is refused before anything is sent (%#)', async (name, args, message) => {
  const { model } = await deployModels();

  expect(() => encodeCall(model.abi, name, args)).toThrow(message);
});
