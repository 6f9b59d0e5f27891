import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { expect, test, vi } from 'vitest';

import { autosave } from '../src/autosave.ts';
import { MAS, MassaChain } from '../src/index.ts';
import { createRpc } from '../src/rpc.ts';
import { booking, message, say, setUp } from './probe.ts';

/** Users hold such files: never regenerate this one. A new version gets a file of its own. */
const versionOne = readFileSync(join(import.meta.dirname, 'fixtures/state-v1.json'), 'utf8');

test('a loaded chain goes on exactly as the saved one does', () => {
  const { chain, b, run } = setUp({ chainId: 5, accounts: 2 });
  run(
    ['set_data', Uint8Array.of(0, 255), 'v'],
    booking(b, [say('booked')]),
    message(b, [['create_sc', ''], say('$')], { start: [60, 0], gas: 800e6 }),
  );
  const loaded = new MassaChain({}, chain.save());
  for (const each of [chain, loaded]) each.advance({ hours: 1 });
  expect(loaded.events()).toHaveLength(2);
  expect(JSON.parse(loaded.save())).toEqual(JSON.parse(chain.save()));
});

test('a file of version 1 opens, and its message, deferred call and roll sale complete', async () => {
  const chain = new MassaChain({}, versionOne);
  const [{ target }] = chain.messages();
  chain.advance({ days: 1 });
  expect([chain.chainId, chain.balanceOf(target), chain.storage(target, 'k')]).toEqual([
    78n,
    5n,
    Uint8Array.of(118),
  ]);
  expect(chain.events().map(({ data }) => data)).toEqual(['woke', 'woke', 'woke']);
  expect(chain.balanceOf(chain.accounts[1].address)).toBe(999_900n * MAS - MAS / 50n);
  const id = chain.events()[0].context.origin_operation_id;
  expect(await createRpc(chain).request('get_operations', [[id]])).toMatchObject([
    { op_exec_status: true, is_operation_final: true },
  ]);
});

test('a formatter may indent the file and reorder its keys', () => {
  const reversed = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const text = JSON.stringify(JSON.parse(versionOne), reversed, '\t').replaceAll('\n', '\r\n');
  expect(new MassaChain({}, text).messages()).toEqual(new MassaChain({}, versionOne).messages());
});

test.each([
  ['not complete JSON', versionOne.slice(0, 500)],
  ['not a saved Massa chain', '{}'],
  ['not a saved Massa chain', 'null'],
  ['Upgrade Trestle', JSON.stringify({ ...JSON.parse(versionOne), version: 2 })],
  ['edited or damaged', versionOne.replace('woke', 'wake')],
])('a bad file is refused: %s', (reason, text) => {
  expect(() => new MassaChain({}, text)).toThrow(reason);
});

test('autosave writes at the start, after a change and at the end', ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'massa-vm-'));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => {
    vi.useRealTimers();
    rmSync(folder, { recursive: true });
  });
  const [chain, path] = [new MassaChain(), join(folder, 'chain.json')];
  const savedPeriod = () => new MassaChain({}, readFileSync(path, 'utf8')).slot.period;
  const stop = autosave(chain, path, (error) => expect.unreachable(String(error)));
  chain.advance({ periods: 1 });
  expect(savedPeriod()).toBe(1);
  vi.advanceTimersByTime(2_000);
  chain.advance({ periods: 1 });
  expect(savedPeriod()).toBe(2);
  stop();
  expect([savedPeriod(), readdirSync(folder)]).toEqual([3, ['chain.json']]);
});
