import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../../../..');

/** Runs the command in a process of its own, which ends with the test at the latest. */
export function startTrestle(args, { cwd = ROOT, env = {} } = {}) {
  const child = spawn(process.execPath, [join(ROOT, 'bin/trestle.js'), ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    child[name].on('data', (chunk) => (output[name] += chunk));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  const firstLine = once(createInterface(child.stdout), 'line');
  return {
    child,
    ended,
    /** The line that a server prints with `--json`. */
    async ready() {
      const [line] = await Promise.race([firstLine, ended.then(() => [])]);
      if (line === undefined) throw new Error(`trestle ${args[0]} ended early: ${output.stderr}`);
      return JSON.parse(line);
    },
  };
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'trestle test '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
