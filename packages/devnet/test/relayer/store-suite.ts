import { setTimeout as sleep } from 'node:timers/promises';

import { MessageQuery, Store } from '@trestle/relayer';
import { migrate, MIGRATIONS } from '@trestle/relayer/store/migrations';
import { expect, test } from 'vitest';

import { openStore, startRig } from './rig.ts';
import { deployProbe, load, messagesOf, received, recipientOn, ROUTES, transfer } from './world.ts';

/** `fresh()` gives the location of a new, empty database, and `connect` opens one with no migration. */
export function describeStore({ fresh, connect }) {
  const open = async (location) => openStore({ location: location ?? (await fresh()) });

  test('it carries, refunds and accounts, and then finds each message', async () => {
    const net = await load();
    const rig = await startRig(net, { store: await open() });
    await net.beta.token.setRateLimits('31337', 1_000n, 0n, 60);
    for (const [from, to] of ROUTES) await transfer(net, from, to);
    const probe = await deployProbe(net, 'beta', { approved: false });
    await probe.contract.setDappMetadata('a\0b');
    const { hash } = await probe.send({ destChainId: "\0'; DROP TABLE messages; --" });
    await rig.run();
    await rig.wait(40);

    const ids = async (search) => (await rig.query.search(search)).messages.map(({ id }) => id);
    expect((await rig.query.summary()).counts).toMatchObject({ settled: 6, blocked: 1, queued: 0 });
    expect(await ids({ result: 'failed' })).toEqual(await ids({ from: 'alpha', to: '31338' }));
    expect(await ids({ text: hash.toUpperCase().slice(2) })).toEqual(
      await ids({ state: 'blocked' }),
    );
    expect(await ids({ text: recipientOn(net, 'massa') })).toHaveLength(2);
    expect(await ids({ text: "\0'%", to: '\0' })).toEqual([]);
    expect(await rig.query.backlog()).toMatchObject([
      { chainId: '31338', state: 'blocked', messages: 1 },
    ]);
    const dapps = await rig.query.dapps();
    expect(dapps.find(({ address }) => address === probe.address)).toMatchObject({
      approved: false,
      feePayer: 'a\0b',
      blockedMessages: 1,
    });
    expect(
      dapps.find(({ app, chain }) => app === 'token' && chain === 'alpha').chains,
    ).toHaveLength(3);

    const paged = [];
    for (let cursor, first = true; first || cursor; first = false) {
      const page = await rig.query.search({ limit: 3, cursor });
      paged.push(...page.messages.map(({ id }) => id));
      cursor = page.next;
    }
    expect([paged, new Set(paged).size]).toEqual([await ids({}), 7]);
  });

  test('a courier that died between its journal and its broadcast is finished by another, with another key', async () => {
    const net = await load();
    const location = await fresh();
    const rig = await startRig(net);
    const intercept = (_, method, __, forward) =>
      method === 'eth_sendRawTransaction' ? Promise.reject(new Error('killed')) : forward();
    const dying = await rig.startCourier({ store: await open(location), intercept });
    await transfer(net, 'beta', 'alpha');
    await rig.run([dying]);
    await dying.store.close();

    rig.courier = await rig.startCourier({ store: await open(location), keyIndex: 8 });
    await rig.run();
    await rig.run();
    const { node, accounts } = net.chains.alpha;
    expect([
      await received(net, 'alpha'),
      await node.nonceOf(accounts[8].address, 'latest'),
    ]).toEqual([5n, 0]);
    expect(await rig.courier.store.flights.on('31337')).toEqual([]);
  });

  test('a lost database is rebuilt from the chains, and only what is undone is sent', async () => {
    const net = await load();
    net.faults.fail({ from: 'beta' });
    net.faults.holdAcks({ to: 'massa' });
    net.faults.hold({ from: 'massa', to: 'alpha' });
    for (const [from, to] of ROUTES) await transfer(net, from, to);
    await net.settle();

    const rig = await startRig(net, { store: await open() });
    await rig.run();
    expect((await messagesOf(rig.query)).map(({ state }) => state)).toEqual(
      Array(6).fill('settled'),
    );
    expect(rig.courier.eventCounts.get('sent')).toBe(2);
  });

  test('a pin outlives its process, and of two rival pins one wins', async () => {
    const location = await fresh();
    const [one, other] = [await open(location), await open(location)];
    const pin = (store, data) => store.pins.pin('answer', '1:1', { success: true, data });
    const won = await Promise.all([pin(one, '0x01'), pin(other, '0x02')]);
    await Promise.all([one.close(), other.close()]);

    const again = await open(location);
    expect(won.toSorted()).toEqual([false, true]);
    expect([await pin(again, '0x01'), await pin(again, '0x02')]).toEqual(won);
  });

  test('transactions take turns, keep 256-bit amounts, and leave nothing if they fail', async () => {
    const store = await open();
    const key = { chainId: '1', dapp: 'a' };
    const charge = (fails) =>
      store.transaction(async ({ feePayers }) => {
        await feePayers.charge(key, '2', 2n ** 200n);
        await sleep(1);
        if (fails) throw new Error('no');
      });
    await Promise.allSettled(Array.from({ length: 20 }, (_, index) => charge(index % 2)));
    expect((await store.feePayers.load(key)).spent).toEqual({ 2: 10n * 2n ** 200n });
  });

  test('a lock has one holder, and is free again after a failure', async () => {
    const store = await open();
    expect(
      await store.tryWithLock('a', async () => [
        await store.tryWithLock('a', async () => 1),
        await store.tryWithLock('b', async () => 2),
      ]),
    ).toEqual([undefined, 2]);
    await expect(store.tryWithLock('a', () => Promise.reject(new Error('no')))).rejects.toThrow(
      'no',
    );
    expect(await store.tryWithLock('a', async () => 3)).toBe(3);
  });

  test('migrations keep the data and run whole or not at all, and a newer or foreign database is refused', async () => {
    const location = await fresh();
    await (
      await open(location)
    ).troubles.save({ task: 't', chainId: '1', error: 'e', sinceSec: 1 });
    await expect(Store.open({ location, owner: 'validator' })).rejects.toThrow(
      'belongs to the test, not the validator',
    );

    const database = await connect(location);
    const addColumn = 'ALTER TABLE troubles ADD COLUMN extra TEXT';
    await expect(
      migrate(database, 'test', [...MIGRATIONS, [addColumn, 'NONSENSE']]),
    ).rejects.toThrow('NONSENSE');
    await migrate(database, 'test', [...MIGRATIONS, [addColumn]]);
    expect(await database.query('SELECT task, extra FROM troubles')).toEqual([
      { task: 't', extra: null },
    ]);
    await database.close();
    await expect(open(location)).rejects.toThrow(`has version ${MIGRATIONS.length + 1}`);
  });

  test('a snapshot puts everything back', async () => {
    const net = await load();
    const rig = await startRig(net, { store: await open() });
    await transfer(net, 'beta', 'alpha');
    await rig.run();
    const [before, restore] = [await messagesOf(rig.query), await rig.courier.store.snapshot()];
    await transfer(net, 'beta', 'alpha');
    await rig.run();
    await restore();
    expect(await messagesOf(new MessageQuery(rig.courier))).toMatchObject([
      { id: before[0].id, timeline: before[0].timeline },
    ]);
  });
}
