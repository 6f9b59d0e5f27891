import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { openSqlite } from '@trestle/relayer/store/sqlite';
import { afterAll, expect, test } from 'vitest';

import { openStore } from './rig.ts';
import { describeStore } from './store-suite.ts';

const folder = mkdtempSync(join(tmpdir(), 'trestle-store-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
const fresh = () => join(folder, `${files++}.sqlite`);

describeStore({ fresh, connect: (location) => openSqlite(location, false) });

test('a second service on one file is refused until the first has ended', async () => {
  const options = { location: fresh(), exclusive: true };
  const first = await openStore(options);
  await expect(openStore(options)).rejects.toThrow('Another process is serving');
  await first.close();
  await expect(openStore(options)).resolves.toBeDefined();
});

test('a file that is no database is named', async () => {
  const location = fresh();
  writeFileSync(location, 'name,amount\n'.repeat(100));
  await expect(openStore({ location })).rejects.toThrow(`Cannot open the database ${location}`);
});
