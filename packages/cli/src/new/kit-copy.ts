import { execFile } from 'node:child_process';
import { existsSync, mkdtempDisposableSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

import { InputError, messageOf, quoted, TrestleError } from '@trestle/protocol/errors';

import kit from '../../../../package.json' with { type: 'json' };
import { KIT_ROOT } from '../kit-root.ts';

const VENDORED = `vendor/trestle-kit-${kit.version}.tgz`;

/** How a project depends on the kit. */
export interface KitSource {
  spec: string;
  /** For a kit that the project holds itself, so that it builds on any machine. */
  copy?: { path: string; read(): Promise<Buffer> };
}

/** @param given A git URL or a tarball. By default the kit that is running. */
export function kitSource(given: string | undefined): KitSource {
  const vendored = (read: () => Promise<Buffer>) => ({
    spec: `file:${VENDORED}`,
    copy: { path: VENDORED, read },
  });
  if (given === undefined) return vendored(packRunningKit);
  if (/^(git(\+\w+)?|github|gitlab|bitbucket|https?):/.test(given)) return { spec: given };

  const tarball = resolve(given.replace(/^file:/, ''));
  if (/\.t(ar\.)?gz$/i.test(tarball) && existsSync(tarball)) {
    return vendored(() => Promise.resolve(readFileSync(tarball)));
  }
  throw new InputError(`${quoted(given)} is neither a git URL nor a tarball that exists.`, {
    hint: 'Give --kit a URL such as git+https://…#<commit>, or the .tgz of `npm pack`.',
  });
}

async function packRunningKit(): Promise<Buffer> {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'trestle-kit-'));
  try {
    await promisify(execFile)('npm', ['pack', '--loglevel=error', '--ignore-scripts=false'], {
      cwd: KIT_ROOT,
      env: { ...process.env, npm_config_pack_destination: folder.path },
      shell: process.platform === 'win32',
    });
    const [tarball = ''] = readdirSync(folder.path);
    return readFileSync(join(folder.path, tarball));
  } catch (cause) {
    throw new TrestleError(`The kit in ${KIT_ROOT} could not be packed: ${messageOf(cause)}`, {
      hint: 'Check that `npm pack` works there, or name a tarball or git URL with --kit.',
      cause,
    });
  }
}
