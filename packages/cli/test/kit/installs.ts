import { existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { sh, writeFiles } from '../../bench/host.ts';
import { ROOT } from '../support/trestle.ts';

/** Outside the checkout, with spaces in its path. */
export const OUTSIDE = realpathSync(mkdtempSync(join(tmpdir(), 'trestle kit ')));

function once(make) {
  let made;
  return () => (made ??= make());
}

export const tarball = once(async () => {
  const name = await sh('npm pack --silent --pack-destination "$TO"', ROOT, { TO: OUTSIDE });
  return join(OUTSIDE, name.trim());
});

export async function emptyProjectWith(name, spec, env = {}) {
  const dir = join(OUTSIDE, name);
  writeFiles(dir, { 'package.json': { private: true, type: 'module' } });
  await sh('npm install --prefer-offline "$SPEC"', dir, { SPEC: spec, ...env });
  return dir;
}

/** A project that has installed the tarball and nothing else. */
export const bareProject = once(async () => emptyProjectWith('bare', await tarball()));

/** A project made by an installed kit. Its first `npm test` installs, and other projects borrow that. */
export const firstProject = once(async () => {
  await sh('npx trestle new ../first --template dapp', await bareProject());
  const dir = join(OUTSIDE, 'first');
  return { dir, output: await sh('npm test', dir, { npm_config_prefer_offline: 'true' }) };
});

export async function borrowInstall(dir) {
  const { dir: first } = await firstProject();
  mkdirSync(dir, { recursive: true });
  if (!existsSync(join(dir, 'node_modules')))
    symlinkSync(join(first, 'node_modules'), join(dir, 'node_modules'));
  return dir;
}
