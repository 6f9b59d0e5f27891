import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, test } from 'vitest';

import { sh, start } from '../../bench/host.ts';
import { TEMPLATES } from '../../src/new/templates.ts';
import { bareProject, borrowInstall, firstProject, OUTSIDE, tarball } from './installs.ts';
import { blocksOf, Reader } from './reader.ts';

const PASSED = /Tests +\d+ passed \(\d+\)/;

async function projectOf(template, name = template) {
  const dir = join(OUTSIDE, `my ${name}`);
  await sh(`npx trestle new "$DIR" --template ${template} --kit "$KIT"`, await bareProject(), {
    DIR: dir,
    KIT: await tarball(),
  });
  return borrowInstall(dir);
}

function edit(file, from, to) {
  const text = readFileSync(file, 'utf8');
  expect(text).toContain(from);
  writeFileSync(file, text.replace(from, to));
}

describe('templates', () => {
  test('npm test passes at once in a project that an installed kit made', async () => {
    expect((await firstProject()).output).toMatch(PASSED);
  });

  test.concurrent.for(Object.keys(TEMPLATES))(
    "%s passes its tests and its type check, and its README's commands work",
    async (template, { expect }) => {
      const dir = await projectOf(template);
      expect(await sh('npm test', dir)).toMatch(PASSED);
      await sh('npx tsc', dir);

      await using reader = new Reader(dir);
      await reader.run('npm run dev');
      for (const block of blocksOf(join(dir, 'README.md'))) await reader.follow(block);
    },
  );

  test('trestle dev redeploys a saved contract of either language, and outlives one that does not compile', async () => {
    const dir = await projectOf('dapp', 'edited dapp');
    const [massa, evm] = [
      join(dir, 'assembly/contracts/greeter.ts'),
      join(dir, 'contracts/Greeter.sol'),
    ];
    await using reader = new Reader(dir);
    await reader.run('npm run dev');

    edit(massa, "loadOr('')", 'loadOr(nothing)');
    await reader.dev.next(/Cannot find name 'nothing'[^]*keep running/);
    edit(massa, 'loadOr(nothing)', "loadOr('Nobody yet')");
    expect(await reader.dev.next(/Redeployed:\nmassa.greeter .*\n/)).not.toContain('alpha.greeter');
    await reader.run('npx trestle query massa.greeter greeting # Nobody yet');

    edit(evm, 'string(payload)', 'string.concat(string(payload), " again")');
    await reader.dev.next(/Redeployed:\nalpha.greeter/);
    await reader.run('npx trestle call massa.greeter greet 31337 Hello');
    await reader.run('npx trestle query alpha.greeter greeting # Hello again');
  });

  test('npm run watch tests each saved version of a contract', async () => {
    const dir = await projectOf('scheduler', 'watched scheduler');
    const file = join(dir, 'assembly/contracts/ticker.ts');
    await using watcher = start('npm run watch', dir);
    await watcher.next(PASSED);

    edit(file, '+ 1 +', '+ 2 +');
    await watcher.next(/expected 48n to be 24n[^]*Tests +\d+ failed/);
    edit(file, '+ 2 +', '+ one +');
    await watcher.next(/Cannot find name 'one'[^]*Test Files +1 failed/);
    edit(file, '+ one +', '+ 1 +');
    await watcher.next(PASSED);
  });
});
