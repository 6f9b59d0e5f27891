import { Account, Address, OperationManager, OperationType } from '@massalabs/massa-web3';
import { expect, test } from 'vitest';

import { MAS, MassaChain, testAccount } from '../src/index.ts';
import { providerFor } from '../src/provider.ts';
import { createRpc } from '../src/rpc.ts';
import { advanceTo, probe, setUp } from './probe.ts';
import { script } from './script.ts';

const FEE = MAS / 100n;
const START = 1_000_000n * MAS;
const [alice, bob] = [testAccount(0), testAccount(1)];
const { privateKey } = await Account.fromPrivateKey(alice.secretKey);

/** A transfer of 1 MAS, unless `details` says otherwise, serialised and signed by massa-web3. */
async function signed(details = {}, chainId = 77n) {
  const operation = {
    type: OperationType.Transaction,
    fee: FEE,
    expirePeriod: 9,
    amount: MAS,
    recipientAddress: Address.fromString(bob.address),
    ...details,
  };
  return {
    serialized_content: [...OperationManager.serialize(operation)],
    creator_public_key: alice.publicKey,
    signature: String(await new OperationManager(privateKey).sign(chainId, operation)),
  };
}

function start() {
  const chain = new MassaChain();
  const rpc = createRpc(chain);
  const dropped = [];
  chain.onSlot((report) => dropped.push(...report.dropped.map(({ reason }) => reason)));
  return { chain, dropped, ask: (method, ...items) => rpc.request(method, [items]) };
}

test("a transfer takes its fee, runs in its sender's thread, and runs once however often it is sent", async () => {
  const { chain, ask } = start();
  const operation = await signed();
  const [id] = await ask('send_operations', operation, operation);
  expect(await ask('send_operations', operation)).toEqual([id]);
  expect([chain.balanceOf(alice.address), chain.balanceOf(bob.address), chain.slot.thread]).toEqual(
    [START - MAS - FEE, START + MAS, alice.thread],
  );
  expect(await ask('get_operations', id)).toMatchObject([
    {
      op_exec_status: true,
      in_pool: false,
      operation: { content: { fee: '0.01', op: { Transaction: { amount: '1' } } } },
    },
  ]);
});

const call = {
  type: OperationType.CallSmartContractFunction,
  maxGas: 1n,
  coins: 0n,
  address: bob.address,
  func: 'f',
  parameter: [],
};
const execute = {
  type: OperationType.ExecuteSmartContractBytecode,
  maxGas: 1n,
  maxCoins: 0n,
  contractDataBinary: [],
};
const entries = (count, keyBytes) =>
  new Map(Array.from({ length: count }, (_, i) => [Buffer.alloc(keyBytes, i), []]));
const withContent = async (change) => {
  const operation = await signed();
  return { ...operation, serialized_content: change(operation.serialized_content) };
};

test.each([
  ['fee is too low', -32000, () => signed({ fee: FEE - 1n })],
  ['expire_period is lower', -32016, () => signed({ expirePeriod: 0 })],
  ['signed for chain id 77', -32013, () => signed({}, 78n)],
  ['end too soon', -32013, () => withContent((bytes) => bytes.slice(0, -1))],
  ['data left', -32013, () => withContent((bytes) => [...bytes, 0])],
  ['no operation type 5', -32013, () => withContent(() => [1, 1, 5])],
  ['limit of 4294167295', -32016, () => signed({ ...call, maxGas: 4_294_167_296n })],
  ['limit of 3980167295', -32016, () => signed({ ...execute, maxGas: 3_980_167_296n })],
  ['a block holds 300000', -32016, () => signed({ ...call, parameter: new Uint8Array(300_000) })],
  ['function name has 256 bytes', -32013, () => signed({ ...call, func: 'f'.repeat(256) })],
  ['129 entries', -32013, () => signed({ ...execute, datastore: entries(129, 1) })],
  ['key has 256 bytes', -32013, () => signed({ ...execute, datastore: entries(1, 256) })],
  [
    'value has 500001 bytes',
    -32013,
    () => withContent(() => [1, 1, 3, 1, 0, 0, 1, 1, 0, 0xa1, 0xc2, 0x1e]),
  ],
])('one bad operation rejects its list: %s', async (text, code, build) => {
  const { chain, ask } = start();
  await expect(ask('send_operations', await signed(), await build())).rejects.toMatchObject({
    code,
    message: expect.stringContaining(text),
  });
  expect(chain.balanceOf(bob.address)).toBe(START);
});

test('an operation that cannot be paid for is accepted, then dropped with a reason', async () => {
  const { chain, dropped, ask } = start();
  const [id] = await ask('send_operations', await signed({ amount: START }));
  expect([await ask('get_operations', id), chain.balanceOf(alice.address)]).toEqual([[], START]);
  expect(dropped).toEqual([expect.stringContaining('MAS')]);
});

test('a block holds only so much gas, and what expires while it waits never runs', async () => {
  const { dropped, ask } = start();
  const full = (coins) => signed({ ...call, maxGas: 4_294_167_295n, expirePeriod: 2, coins });
  const ids = await ask('send_operations', await full(1n), await full(2n));
  expect(await ask('get_operations', ...ids)).toMatchObject([{ id: ids[0] }]);
  expect(dropped).toEqual([expect.stringContaining('expired')]);
});

test('rolls cost 100 MAS, and a sale is paid at the end of the third cycle after', async () => {
  const { chain, ask } = start();
  const provider = await providerFor(chain);
  await provider.buyRolls(3n);
  await provider.sellRolls(2n);
  await provider.sellRolls(2n);
  expect(await ask('get_addresses', alice.address)).toMatchObject([
    {
      final_roll_count: 1,
      final_balance: '999699.97',
      deferred_credits: [{ slot: { period: 511, thread: 31 }, amount: '200' }],
    },
  ]);
  advanceTo(chain, 511, 31);
  expect(chain.balanceOf(alice.address)).toBe(START - 100n * MAS - 3n * FEE);
});

test('an ExecuteSC spends no more than its max coins, and a failure still pays the fee', () => {
  const { chain, user } = setUp();
  const before = chain.balanceOf(user);
  const spend = (maxCoins) => () =>
    chain.execute(probe, {
      maxCoins,
      fee: FEE,
      datastore: [['script', script(['transfer_coins', bob.address, 5])]],
    });
  expect(spend(4n)).toAbortWith('0.000000001 MAS more than it allows');
  spend(5n)();
  expect(chain.balanceOf(user)).toBe(before - 2n * FEE - 5n);
});
