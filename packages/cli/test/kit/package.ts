import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { describe, expect, test } from 'vitest';

import kit from '../../../../package.json' with { type: 'json' };
import { sh, writeFiles } from '../../bench/host.ts';
import { ROOT } from '../support/trestle.ts';
import { bareProject, borrowInstall, emptyProjectWith, OUTSIDE, tarball } from './installs.ts';

// Fetched here, so that every other install of the workspace is spared them.
const PUBLINT = 'publint@0.3.25';
const ATTW = '@arethetypeswrong/cli@0.18.5';

const MODULES = Object.entries(kit.exports)
  .filter(([, target]) => target.endsWith('.js'))
  .map(([subpath]) => subpath.replace('*', 'xerc20'));

async function expectDemoToPass(dir) {
  // By its path, so that it starts on the host's Node.
  const { steps } = JSON.parse(await sh('node_modules/.bin/trestle demo --json', dir));
  expect(steps.length).toBeGreaterThan(3);
  expect(steps.filter(({ ok }) => !ok)).toEqual([]);
}

describe('the package', () => {
  test('installs from its tarball, and runs the demo', async () => {
    await expectDemoToPass(await bareProject());
  });

  test('installs from a git URL of the last commit, and runs the demo', async () => {
    const env = { TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(ROOT, '.turbo/cache') };
    await expectDemoToPass(await emptyProjectWith('from git', `git+${pathToFileURL(ROOT)}`, env));
  });

  test('passes publint and attw', async () => {
    const env = { TARBALL: await tarball() };
    expect(await sh(`npx -y ${PUBLINT} run --strict "$TARBALL"`, OUTSIDE, env)).toContain(
      'All good',
    );
    const attw = `npx -y ${ATTW} "$TARBALL" --profile esm-only --entrypoints ${MODULES.join(' ')}`;
    expect(await sh(attw, OUTSIDE, env)).toContain('(ESM)');
  });

  test('exports what it did before, and has typings for it', async () => {
    const dir = await borrowInstall(join(OUTSIDE, 'exports'));
    const names = MODULES.map((subpath) => kit.name + subpath.slice(1));
    writeFiles(dir, {
      'list.js': `
        const lines = [];
        for (const name of ${JSON.stringify(names)})
          for (const key of Object.keys(await import(name))) lines.push(name + ' ' + key);
        console.log(lines.filter((line) => !line.includes('/clients/')).join('\\n'));`,
      'typed.ts': `
        import { xerc20 } from '@trestle/kit';
        import type { XERC20Client } from '@trestle/kit/clients/massa/xerc20';
        import type { XERC20 } from '@trestle/kit/clients/evm';
        import { MassaChain } from '@trestle/kit/massa';
        // @ts-expect-error A token needs a symbol.
        xerc20({ name: 'Token' });
        // @ts-expect-error An amount is a bigint.
        export const massa = (token: XERC20Client) => token.transfer('AU', 1);
        // @ts-expect-error There is no such function.
        export const evm = (token: XERC20) => token.steal();
        // @ts-expect-error Nor this one.
        new MassaChain().rewind();`,
    });
    const promised = readFileSync(join(import.meta.dirname, 'exports.txt'), 'utf8');
    expect(await sh('node_modules/.bin/node list.js', dir)).toBe(promised);
    await sh(
      'npx tsc typed.ts --noEmit --strict --module nodenext --target esnext --types node --skipLibCheck',
      dir,
    );
  });

  test('a page that imports clients bundles no compiler or chain', async () => {
    const dir = await bareProject();
    writeFiles(dir, {
      'page.js': `
        export { XERC20Client } from '@trestle/kit/clients/massa/xerc20';
        export { XERC20__factory } from '@trestle/kit/clients/evm';
        export * from '@trestle/kit/client';
        export { encodeRecipient } from '@trestle/kit/protocol';`,
    });
    // massa-web3 requires `crypto`, on a path that only Node takes.
    await sh(
      'npx esbuild page.js --bundle --platform=browser --external:crypto --outfile=out.js --metafile=meta.json',
      dir,
    );
    const inputs = Object.keys(JSON.parse(readFileSync(join(dir, 'meta.json'), 'utf8')).inputs);
    expect(inputs).toContainEqual(expect.stringContaining('generated/xerc20.js'));
    const heavy =
      /assemblyscript|binaryen|solc|hardhat|nomicfoundation|massa-vm|devnet|relayer|\.bytecode\.js|codegen\/src\/(?!client)/;
    expect(inputs.filter((file) => heavy.test(file))).toEqual([]);
  });

  test('trestle --help loads no package but its argument parser', async () => {
    const dir = await bareProject();
    writeFiles(dir, {
      'spy.js': `
        import { registerHooks } from 'node:module';
        registerHooks({ load: (url, context, next) => (console.log('loaded', url), next(url, context)) });`,
    });
    const output = await sh(
      'node_modules/.bin/node --import ./spy.js node_modules/.bin/trestle --help',
      dir,
    );
    const loaded = [
      ...output.matchAll(
        /^loaded .*node_modules\/(?:@trestle\/kit\/dist\/)?((?:packages\/|@[^/]+\/)?[^/\n]+)/gm,
      ),
    ];
    expect(new Set(loaded.map(([, name]) => name))).toEqual(
      new Set(['@trestle/kit', 'packages/cli', 'packages/protocol', 'commander']),
    );
  });
});
