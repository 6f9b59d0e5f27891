import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

import config from '@trestle/deploy/trestle.config';
import { loadNetwork } from '@trestle/devnet';
import { describe, expect, test } from 'vitest';

import { ROOT } from '../support/trestle.ts';
import { OUTSIDE } from './installs.ts';
import { blocksOf, Reader } from './reader.ts';

const commandsOf = (blocks) =>
  blocks
    .filter(({ language }) => language === 'sh')
    .flatMap(({ text }) => text.trim().split('\n'))
    .map((line) => line.replace(/\s+# .*/, ''));

describe('the manual', () => {
  const tutorial = () => blocksOf(join(ROOT, 'docs/tutorial.md'));
  const readme = () => blocksOf(join(ROOT, 'README.md'));

  test('the tutorial works as written', async () => {
    // It starts in the checkout and makes its project beside it, so a stand-in keeps that out of the way.
    const checkout = join(OUTSIDE, 'tutorial/trestle');
    mkdirSync(checkout, { recursive: true });
    symlinkSync(join(ROOT, 'bin'), join(checkout, 'bin'));

    await using reader = new Reader(checkout);
    expect(tutorial().length).toBeGreaterThan(5);
    for (const block of tutorial()) await reader.follow(block);
  });

  test("the README's commands work, or are ones that the tutorial runs", async () => {
    // At the root, `npm test` is the suite itself.
    const covered = new Set(commandsOf(tutorial()));
    const others = commandsOf(readme()).filter((command) => !covered.has(command));
    expect(others).toContain('npm run demo');
    for (const command of others) await new Reader(ROOT).run(command);
  });

  test("the README's code runs", async () => {
    const AsyncFunction = (async () => {}).constructor;
    const examples = readme().filter(({ language }) => language === 'ts');
    expect(examples).not.toEqual([]);
    for (const { text } of examples)
      await AsyncFunction('loadNetwork', 'config', 'expect', text)(loadNetwork, config, expect);
  });
});
