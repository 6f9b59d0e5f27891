import { defineConfig } from '@trestle/deploy';
import { decideOn } from '@trestle/relayer';
import { formatEther } from 'ethers';
import { expect, test } from 'vitest';

import { approvalsOf } from '../../src/relayer-options.ts';
import {
  addressOf,
  deployProbe,
  load,
  messagesOf,
  MODE,
  newest,
  NOWHERE,
  received,
  transfer,
} from './world.ts';

async function spentOn(net, chain, app = 'token') {
  const dapps = await net.relayer.messages.dapps();
  return BigInt(
    dapps
      .find((dapp) => dapp.chain === 'beta' && dapp.app === app)
      .chains.find((one) => one.chain === chain).spent,
  );
}

test("an unapproved dapp's calls and reads wait as blocked, and move once it is approved", async () => {
  const net = await load();
  const probe = await deployProbe(net, 'alpha', { approved: false });
  await probe.contract.setDappMetadata('ada');
  await probe.send({ to: 'beta' });
  await probe.send({ to: 'beta', isReadCall: true });
  await net.settle();
  for (const { state, stuck, nextStep } of await messagesOf(net.relayer.messages)) {
    expect([state, stuck.detail]).toEqual([
      'blocked',
      `${probe.address} is not approved; its fee payer is "ada"`,
    ]);
    expect(nextStep).toContain(`trestle fee-payers approve ${probe.address} --chain alpha`);
  }

  await net.relayer.approve({ chain: 'alpha', dapp: probe.address, feePayer: 'ada' });
  await net.settle();
  expect(await probe.acked()).toHaveLength(2);
});

test('an approval lapses while the dapp names another fee payer, and naming an approved one earns none', async () => {
  const net = await load();
  const [probe, stranger] = [
    await deployProbe(net, 'alpha'),
    await deployProbe(net, 'alpha', { approved: false }),
  ];
  await net.relayer.approve({ chain: 'alpha', dapp: probe.address, feePayer: NOWHERE });
  await probe.contract.setDappMetadata('another');
  await stranger.contract.setDappMetadata(NOWHERE);
  for (const dapp of [probe, stranger]) await dapp.send({ to: 'beta' });
  await net.settle();
  expect(await probe.acked()).toEqual([]);

  await probe.contract.setDappMetadata(NOWHERE.toUpperCase().replace('X', 'x'));
  await net.settle();
  expect([(await probe.acked()).length, (await stranger.acked()).length]).toEqual([1, 0]);
});

test('a deployed dapp can be revoked', async () => {
  const net = await load();
  await decideOn(
    net.relayer.store,
    { chainId: '31337', dapp: addressOf(net.alpha.token) },
    'revoked',
  );
  await transfer(net, 'alpha', 'beta');
  await net.settle();
  expect((await newest(net.relayer.messages)).stuck.cause).toBe('not-approved');
});

test("a gas cap counts what is asked for, and on Router's Gateway what is needed", async () => {
  const net = await load();
  const [probe, target] = [await deployProbe(net, 'alpha'), await deployProbe(net, 'beta')];
  await target.contract.setMode(MODE.work);
  const cap = (gas) =>
    net.relayer.approve({ chain: 'alpha', dapp: probe.address, gasCaps: { beta: gas } });
  await cap(200_000);
  for (const destGasLimit of [900_000n, 100_000n])
    await probe.send({ to: 'beta', handler: target.address, destGasLimit });
  await net.settle();
  expect((await messagesOf(net.relayer.messages)).map(({ stuck }) => stuck?.cause)).toEqual([
    'gas-cap',
    'gas-cap',
  ]);

  await cap(2_000_000);
  await net.settle();
  expect(await target.payloads()).toHaveLength(2);
});

test("spending is what left the courier's account, and a budget is not passed", async () => {
  const net = await load();
  const { node, accounts } = net.chains.alpha;
  const before = await node.balanceOf(accounts[9].address);
  await transfer(net, 'beta', 'alpha', 1n);
  await net.settle();
  const costOfOne = await spentOn(net, 'alpha');
  expect(costOfOne).toBe(before - (await node.balanceOf(accounts[9].address)));

  const budget = (wei) =>
    net.relayer.approve({ dapp: 'token', budgets: { alpha: formatEther(wei) } });
  await budget(9n * costOfOne);
  for (let i = 0; i < 16; i++) await transfer(net, 'beta', 'alpha', 1n);
  await net.settle();
  const delivered = await received(net, 'alpha');
  expect(delivered > 1n && delivered < 17n).toBe(true);
  expect(await spentOn(net, 'alpha')).toBeLessThanOrEqual(9n * costOfOne);
  expect((await newest(net.relayer.messages)).stuck.cause).toBe('budget');

  await budget(1_000n * costOfOne);
  await net.settle();
  expect(await received(net, 'alpha')).toBe(17n);
  expect(await spentOn(net, 'alpha')).toBe(before - (await node.balanceOf(accounts[9].address)));
});

test('no budget stops the refund of a delivery that was paid for', async () => {
  const net = await load();
  await net.relayer.approve({ dapp: 'token', budgets: { beta: '0' } });
  net.faults.fail();
  await transfer(net, 'beta', 'alpha');
  await net.settle();
  expect((await newest(net.relayer.messages)).timeline.at(-1).event).toBe('refunded');
});

test.each([
  [{ aprove: [] }, 'Did you mean "approve"?'],
  [{ approve: [{ dapp: 'tokn' }] }, 'Did you mean "token"?'],
  [{ approve: [{ dapp: NOWHERE }] }, 'There is no deployed dapp'],
  [
    { approve: [{ dapp: 'token', budgets: { alpha: 0.5 } }] },
    'relayer.approve.0.budgets.alpha: Write an amount as text',
  ],
  [{ approve: [{ dapp: 'token', budgets: { gamma: '1' } }] }, '"gamma"'],
  [{ validatorUrls: { [NOWHERE]: 'localhost:7401' } }, 'starts with http'],
])('the config %j is refused', async (relayer, message) => {
  const net = await load();
  expect(() => approvalsOf(defineConfig({ ...net.config.input, relayer }), net.record)).toThrow(
    message,
  );
});
