import { RouteToken__factory } from '@trestle/contracts-evm';
import { batches, defineConfig } from '@trestle/deploy';
import { localMassaKey } from '@trestle/deploy/local-keys';
import local from '@trestle/deploy/trestle.config';
import { describeRevert } from '@trestle/protocol';
import { getBytes, hexlify, toBigInt, ZeroAddress } from 'ethers';
import { beforeEach, expect, test } from 'vitest';

import { loadNetwork } from '../../src/index.ts';

const friend = (await localMassaKey(1)).address;
const config = defineConfig({ ...local.input, apps: { batches: batches({ senders: [friend] }) } });
const PAYEE = `0x${'51'.repeat(20)}`;

let net;
beforeEach(async () => {
  net = await loadNetwork(config);
});

/** A token on one chain, of which the hub's first account holds 100 through its batch account. */
async function fundedOn(name: 'alpha' | 'beta') {
  const executor = net[name].batches;
  const token = await new RouteToken__factory(executor.runner).deploy(
    'Test',
    'TEST',
    executor.runner,
  );
  const account = await executor.accountOf(
    net.chains.massa.id,
    net.chains.massa.accounts[0].address,
  );
  await (await token.mint(account, 100n)).wait();
  const pay = (amount: bigint) =>
    callTo(token.target, token.interface.encodeFunctionData('transfer', [PAYEE, amount]));
  return { pay, paid: () => token.balanceOf(PAYEE) };
}

function callTo(target, data = '0x', gasLimit = 80_000) {
  return { target, valueWei: 0n, gasLimit, data: getBytes(data) };
}

function batchTo(name: string, calls: object[], fields = {}) {
  return {
    destChainId: net.chains[name].id,
    atomic: true,
    expiresAtSec: BigInt(net.nowSec() + 600),
    calls,
    ...fields,
  };
}

async function run(list: object[], sender = net) {
  const { simulatedResult: ids } = await sender.massa.batches.sendBatches(list);
  await net.settle();
  return Promise.all(ids.map((id) => net.massa.batches.reportOf(id)));
}

const statusesOf = ({ state, results }) => [state, ...results.map(({ status }) => status)];

test('an address taken off the list of senders is revoked by the next deploy', async () => {
  const other = net.chains.massa.accounts[2].address;
  const withSenders = (senders) =>
    net.deploy(defineConfig({ ...local.input, apps: { batches: batches({ senders }) } }));
  const allowed = () => Promise.all([friend, other].map((one) => net.massa.batches.isSender(one)));

  await withSenders([other]);
  expect(await allowed()).toEqual([false, true]);
  await withSenders(undefined);
  expect(await allowed()).toEqual([false, false]);
});

test('one call on the hub runs batches on both kinds of EVM gateway, with a result for each call', async () => {
  const [alpha, beta] = [await fundedOn('alpha'), await fundedOn('beta')];

  const [loose, atomic] = await run([
    batchTo('alpha', [alpha.pay(60n), alpha.pay(60n), alpha.pay(5n)], { atomic: false }),
    batchTo('beta', [beta.pay(60n), beta.pay(60n), beta.pay(5n)]),
  ]);

  expect(statusesOf(loose)).toEqual(['Ran', 'Succeeded', 'Failed', 'Succeeded']);
  expect(toBigInt(loose.results[0].data)).toBe(1n);
  expect(describeRevert(hexlify(loose.results[1].data), RouteToken__factory.abi)).toMatch(
    /^ERC20InsufficientBalance\(.*, 40, 60\)$/,
  );
  expect(statusesOf(atomic)).toEqual(['Aborted', 'Undone', 'Failed', 'NotRun']);
  expect([await alpha.paid(), await beta.paid()]).toEqual([65n, 0n]);
});

test("another sender cannot spend the first one's assets", async () => {
  const alpha = await fundedOn('alpha');

  const [report] = await run([batchTo('alpha', [alpha.pay(1n)])], await net.as(1));

  expect(statusesOf(report)).toEqual(['Aborted', 'Failed']);
});

test('a batch that is held up past its expiry makes no call', async () => {
  const alpha = await fundedOn('alpha');
  await net.alpha.gateway.pause();
  const {
    simulatedResult: [id],
  } = await net.massa.batches.sendBatches([batchTo('alpha', [alpha.pay(1n)])]);
  await net.advance({ seconds: 700 });
  expect((await net.massa.batches.reportOf(id)).state).toBe('Pending');

  await net.alpha.gateway.unpause();
  await net.settle();

  expect(statusesOf(await net.massa.batches.reportOf(id))).toEqual(['Expired', 'NotRun']);
  expect(await alpha.paid()).toBe(0n);
});

test('a batch that the executor refuses is reported with the reason', async () => {
  await net.alpha.batches.pause();

  const [report] = await run([batchTo('alpha', [callTo(PAYEE)])]);

  expect(report.state).toBe('Failed');
  expect(describeRevert(hexlify(report.reason), net.alpha.batches.interface.fragments)).toBe(
    'DappPaused()',
  );
});

test('the most batches, with the most calls and the longest results, all come back', async () => {
  const { target, interface: abi } = net.alpha.batches;
  const talkative = callTo(
    target,
    abi.encodeFunctionData('getRequestMetadata', [1, 1, 1, 1, 1, 1, true, 'x'.repeat(200)]),
  );
  const longest = batchTo('alpha', Array(10).fill(talkative));

  const reports = await run([longest, ...Array(7).fill(batchTo('alpha', [talkative]))]);

  expect(reports.map(({ state }) => state)).toEqual(Array(8).fill('Ran'));
  expect(reports[0].results.map(({ truncated, data }) => [truncated, data.length])).toEqual(
    Array(10).fill([true, 192]),
  );
});

test.for([1, 10])(
  'the gas that the hub allows for %i calls is enough, even if they burn all of it',
  async (count) => {
    const burner = `0x${'fe'.repeat(20)}`;
    await net.chains.alpha.rpc.request('hardhat_setCode', [burner, '0xfe']);
    const gasLimit = Math.floor((((2_000_000 - 150_000) / count - 50_000) * 30) / 31);
    const burning = (gas: number) => [
      batchTo(
        'alpha',
        Array(count).fill(callTo(burner, hexlify(new Uint8Array(12_000 / count)), gas)),
        { atomic: false },
      ),
    ];

    await expect(run(burning(gasLimit + 2))).rejects.toThrow('its route gives 2000000');
    expect(statusesOf((await run(burning(gasLimit)))[0])).toEqual([
      'Ran',
      ...Array(count).fill('Failed'),
    ]);
  },
);

test('a bad batch, or a stranger, sends nothing', async () => {
  const good = batchTo('alpha', [callTo(PAYEE)]);
  const nextRequestId = await net.massa.gateway.nextRequestId();

  for (const [fields, message] of [
    [{ calls: [] }, '1 to 10 calls'],
    [{ calls: Array(11).fill(callTo(PAYEE)) }, '1 to 10 calls'],
    [{ calls: [callTo('0x51')] }, '0x and 40 hex digits'],
    // From EIP-55, with its last digit changed.
    [{ calls: [callTo('0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAee')] }, 'checksum is wrong'],
    [{ calls: [callTo(ZeroAddress)] }, 'zero address'],
    [{ expiresAtSec: 1n }, 'expired already'],
    [{ destChainId: 'massa:77' }, 'go to EVM chains'],
    [{ destChainId: '10' }, 'no peer'],
  ]) {
    await expect(run([good, { ...good, ...fields }])).rejects.toThrow(message);
  }
  await expect(run(Array(9).fill(good))).rejects.toThrow('1 to 8 batches');
  const stranger = await net.as(2);
  await expect(run([good], stranger)).rejects.toThrow('see setSender');
  await expect(stranger.massa.batches.setSender(friend, false)).rejects.toThrow('owner');
  expect(await net.massa.gateway.nextRequestId()).toBe(nextRequestId);
});
