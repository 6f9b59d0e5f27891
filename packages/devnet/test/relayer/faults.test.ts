import { expect, test } from 'vitest';

import { deployProbe, eventsOf, load, messagesOf, newest, received, transfer } from './world.ts';

test('a hold keeps back what it names until it is released', async () => {
  const net = await load();
  net.faults.hold({ to: 'massa' });
  await transfer(net, 'alpha', 'massa');
  await transfer(net, 'alpha', 'beta');
  await net.settle();
  expect([await received(net, 'massa'), await received(net, 'beta')]).toEqual([0n, 5n]);

  await net.faults.release();
  await net.settle();
  expect(await received(net, 'massa')).toBe(5n);
});

test('a release with a filter leaves the others held, and a later hold meets them again', async () => {
  const net = await load();
  const balances = async () => [await received(net, 'massa'), await received(net, 'beta')];
  net.faults.hold();
  await transfer(net, 'alpha', 'massa');
  await transfer(net, 'alpha', 'beta');
  await net.settle();
  await net.faults.release({ to: 'beta' });
  await net.settle();
  expect(await balances()).toEqual([0n, 5n]);

  net.faults.hold();
  await transfer(net, 'alpha', 'beta');
  await net.settle();
  expect(await balances()).toEqual([0n, 5n]);
});

test('a held ack keeps a refund back', async () => {
  const net = await load();
  net.faults.fail({ from: 'alpha' });
  net.faults.holdAcks();
  await transfer(net, 'alpha', 'beta');
  await net.settle();
  expect(eventsOf(await newest(net.relayer.messages)).at(-1)).toBe('failed');

  await net.faults.release();
  await net.settle();
  expect(eventsOf(await newest(net.relayer.messages)).at(-1)).toBe('refunded');
});

test('deliveries can be reversed, or put in any order', async () => {
  const net = await load();
  const [probe, target] = [await deployProbe(net, 'beta'), await deployProbe(net, 'alpha')];
  const send = async (...payloads) => {
    for (const payload of payloads)
      await probe.send({ to: 'alpha', handler: target.address, payload, ackType: 0 });
  };
  await send('0x01', '0x02', '0x03');
  await net.faults.reorder();
  net.faults.hold();
  await send('0x04', '0x05', '0x06');
  await net.settle();
  const [fourth, fifth, sixth] = (await messagesOf(net.relayer.messages))
    .slice(3)
    .map(({ id }) => id);
  await net.faults.reorder([fifth, fourth, sixth]);

  expect(await target.payloads()).toEqual(['0x03', '0x02', '0x01', '0x05', '0x04', '0x06']);
  await expect(net.faults.reorder([fifth])).rejects.toThrow('is waiting for its delivery');
});

test.each(['massa', 'alpha'])(
  'a repeated delivery reaches the gateway on %s, and mints nothing',
  async (to) => {
    const net = await load();
    await expect(net.faults.repeat()).rejects.toThrow('Nothing has been submitted');
    await transfer(net, 'beta', to);
    await net.settle();
    const { node, accounts } = net.chains[to];
    const before = await node.balanceOf(accounts[8].address);
    await net.faults.repeat();
    await net.settle();
    expect(await node.balanceOf(accounts[8].address)).toBeLessThan(before);
    expect(await received(net, to)).toBe(5n);
  },
);

test.each(['massa', 'alpha'])(
  'a transfer that a reorg of %s drops is never delivered',
  async (from) => {
    const net = await load();
    await net.faults.reorg(from, async () => {
      await transfer(net, from, 'beta', 100n);
      await net.settle();
    });
    await transfer(net, from, 'beta', 1n);
    await net.settle();
    expect(await received(net, 'beta')).toBe(1n);
  },
);

test('a delivery that a reorg drops is made again', async () => {
  const net = await load();
  await transfer(net, 'alpha', 'beta');
  await net.faults.reorg('beta', async () => {
    await net.settle();
    expect(await received(net, 'beta')).toBe(5n);
  });
  expect(await received(net, 'beta')).toBe(0n);
  await net.settle();
  expect([await received(net, 'beta'), (await newest(net.relayer.messages)).state]).toEqual([
    5n,
    'settled',
  ]);
});

test('one stopped validator of three is borne, and two stop everything until one is back', async () => {
  const net = await load();
  net.faults.stopValidator(0);
  await transfer(net, 'alpha', 'beta');
  await net.settle();
  net.faults.stopValidator(1);
  await transfer(net, 'alpha', 'beta');
  await net.settle();
  const { stuck, timeline } = await newest(net.relayer.messages);
  expect([await received(net, 'beta'), stuck.cause]).toEqual([5n, 'no-quorum']);
  expect(timeline.at(-1)).toMatchObject({ event: 'signed', signers: 1, validators: 3 });

  await net.faults.startValidator(0);
  await net.settle();
  expect(await received(net, 'beta')).toBe(10n);
});

test('a snapshot takes back chains, relayer and faults together, any number of times', async () => {
  const net = await load();
  net.faults.hold();
  await transfer(net, 'alpha', 'massa');
  await net.settle();
  const restore = await net.snapshot();

  for (const fails of [true, false]) {
    await net.faults.clear();
    if (fails) net.faults.fail();
    await net.settle();
    expect(await received(net, 'massa')).toBe(fails ? 0n : 5n);
    await restore();
    await net.settle();
    expect([
      await received(net, 'massa'),
      (await newest(net.relayer.messages)).stuck.cause,
    ]).toEqual([0n, 'held']);
  }
});

test('a fault names what it cannot find', async () => {
  const { faults } = await load();
  expect(() => faults.hold({ to: 'alpah' })).toThrow('Did you mean "alpha"?');
  expect(() => faults.stopValidator(3)).toThrow('There is no validator 3.');
});
