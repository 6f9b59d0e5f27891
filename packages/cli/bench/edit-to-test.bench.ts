import { mkdtempDisposableSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import kit from '../../../package.json' with { type: 'json' };
import { KIT_ROOT } from '../src/kit-root.ts';
import * as counters from './counters.ts';
import { sh, start, writeFiles } from './host.ts';

const ROUNDS = 7;
const AS_PECT_VERSION = '8.1.0';

/**
 * From saving a contract to its test's result in `npm run watch`, against one as-pect run. The
 * first row has the very same source in both; the second has it as a class, called through its client.
 */
export default async function editToTest() {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'trestle-edit-'));
  const [ours, theirs] = [join(folder.path, 'ours'), join(folder.path, 'theirs')];
  await sh('node "$BIN" new ours --template scheduler', folder.path, {
    BIN: join(KIT_ROOT, 'bin/trestle.js'),
  });
  await sh('npm install --prefer-offline', ours);
  for (const own of ['assembly/contracts', 'test']) rmSync(join(ours, own), { recursive: true });
  await installAsPect(theirs);

  return [
    await compare('edit-to-test', ours, theirs, counters.plainCounter, counters.plainTest),
    await compare('edit-to-test-class', ours, theirs, counters.classCounter, counters.classTest),
  ];
}

async function installAsPect(dir: string): Promise<void> {
  const {
    assemblyscript,
    '@massalabs/massa-as-sdk': sdk,
    '@massalabs/as-types': types,
  } = kit.dependencies;
  const dependencies = {
    '@as-pect/cli': AS_PECT_VERSION,
    '@massalabs/massa-as-sdk': sdk,
    '@massalabs/as-types': types,
    assemblyscript,
  };
  writeFiles(dir, {
    ...counters.asPectProject,
    'package.json': { type: 'module', dependencies, overrides: { assemblyscript } },
  });
  await sh('npm install --prefer-offline', dir);
}

/** The two take turns, so that both meet the same load. */
async function compare(
  name: string,
  ours: string,
  theirs: string,
  contract: (step: number) => string,
  test: string,
) {
  const save = (step: number) =>
    writeFiles(ours, { 'assembly/contracts/counter.ts': contract(step) });
  save(1);
  writeFiles(ours, { 'test/counter.test.ts': test });
  await using watcher = start('npm run watch', ours);
  const result = (step: number) =>
    watcher.next(new RegExp(`counted ${2 * step}\\n[^]*?Tests +1 passed`));
  await result(1);

  const [edits, runs]: [number[], number[]] = [[], []];
  for (let step = 2; step < 2 + ROUNDS; step++) {
    // On the same Node as ours, and with no npm in between.
    runs.push(
      await secondsOf(() =>
        sh('"$NODE" node_modules/.bin/asp --summary', theirs, { NODE: process.execPath }),
      ),
    );
    edits.push(await secondsOf(() => (save(step), result(step))));
  }
  return { name, value: median(edits), baseline: median(runs), unit: 's' };
}

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const startMs = performance.now();
  await work();
  return (performance.now() - startMs) / 1000;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
