import { spawn } from 'node:child_process';
import { once } from 'node:events';

import { openPostgres } from '@trestle/relayer/store/postgres';
import { afterAll, expect, onTestFinished, test } from 'vitest';

import { startPostgres } from './postgres-server.ts';
import { openStore, startRig } from './rig.ts';
import { describeStore } from './store-suite.ts';
import { load, messagesOf, NAMES, received, ROUTES, transfer } from './world.ts';

const postgres = await startPostgres();
afterAll(() => postgres.stop());

describeStore({ fresh: postgres.fresh, connect: openPostgres });

test.each([
  ['keys of their own', [7, 8, 9]],
  ['one key', [9, 9, 9]],
])('three couriers with %s share the work, and send nothing twice', async (_, keys) => {
  const net = await load();
  const location = await postgres.fresh();
  const rig = await startRig(net);
  const couriers = await Promise.all(
    keys.map(async (keyIndex) =>
      rig.startCourier({ keyIndex, store: await openStore({ location }) }),
    ),
  );
  [rig.courier] = couriers;
  for (let round = 0; round < 4; round++) {
    for (const [from, to] of ROUTES) await transfer(net, from, to);
    await rig.wait(40, couriers);
  }
  await rig.wait(40, couriers);

  const messages = await messagesOf(rig.query);
  for (const chain of NAMES) expect(await received(net, chain)).toBe(40n);
  const transactions = new Set(
    messages.map(
      ({ timeline }) => timeline.find(({ event }) => event === 'submitted').transactionId,
    ),
  );
  const sent = couriers.map(({ eventCounts }) => eventCounts.get('sent') ?? 0);
  expect(sent.reduce((sum, count) => sum + count)).toBe(transactions.size);
  expect(couriers.flatMap((courier) => courier.troubles())).toEqual([]);
});

test("a lock is PostgreSQL's, passes on when its holder's session dies, and that holder can connect again", async () => {
  const location = await postgres.fresh();
  const [holder, other] = [await openStore({ location }), await openStore({ location })];
  const take = (store) => store.tryWithLock('work', async () => 'taken').catch(() => undefined);

  await holder.tryWithLock('work', async () => {
    expect(await take(other)).toBeUndefined();
    await postgres.admin.query(
      `SELECT pg_terminate_backend(pid) FROM pg_locks WHERE locktype = 'advisory'`,
    );
    await expect.poll(() => take(other), { timeout: 30_000 }).toBe('taken');
  });
  await expect.poll(() => take(holder), { timeout: 30_000 }).toBe('taken');
});

test('a server that ends every session, as a restart does, costs only the open transaction', async () => {
  const database = await openPostgres(await postgres.fresh());
  onTestFinished(() => database.close());
  await database.query('CREATE TABLE notes (text TEXT)');
  await database.tryWithLock('work', () => database.query("INSERT INTO notes VALUES ('kept')"));

  const interrupted = database.transaction(async (sql) => {
    await sql.query("INSERT INTO notes VALUES ('lost')");
    // Leaves an idle connection in the pool, beside the lock's and this one.
    await database.query('SELECT 1');
    await postgres.admin.query(
      `SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE application_name = 'trestle'`,
    );
  });
  await expect(interrupted).rejects.toThrow(/connection/i);

  const read = () =>
    database.tryWithLock('work', () => database.query('SELECT text FROM notes')).catch(String);
  await expect.poll(read, { timeout: 30_000 }).toEqual([{ text: 'kept' }]);
});

test('the lock of a frozen courier passes on', async () => {
  const location = await postgres.fresh();
  const script = `
    import { openPostgres } from '@trestle/relayer/store/postgres';
    const database = await openPostgres(process.argv[1]);
    await database.tryWithLock('work', () => new Promise(() => console.log('held')));`;
  const holder = spawn(process.execPath, ['--input-type=module', '-e', script, location]);
  onTestFinished(() => void holder.kill('SIGKILL'));
  await once(holder.stdout, 'data');
  holder.kill('SIGSTOP');

  const other = await openStore({ location });
  const take = () => other.tryWithLock('work', async () => 'taken');
  expect(await take()).toBeUndefined();
  await expect.poll(take, { timeout: 120_000, interval: 500 }).toBe('taken');
});

test('a database that is not there is named by its host, without the password', async () => {
  const location = (await postgres.fresh())
    .replace('trestle@', 'trestle:hunter2@')
    .replace(/test_\d+$/, 'absent');
  const error = await openStore({ location }).catch((thrown) => thrown);
  expect(error.message).toMatch(
    /^Cannot use PostgreSQL at 127\.0\.0\.1:\d+: database "absent" does not exist/,
  );
  expect(error.message).not.toContain('hunter2');
});
