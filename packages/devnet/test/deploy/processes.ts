import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

import defaultConfig from '@trestle/deploy/trestle.config';
import { onTestFinished } from 'vitest';

const TRESTLE = join(import.meta.dirname, '../../../../bin/trestle.js');

/** Runs a Node program, and ends it with the test. */
export function startProgram(file: string, ...args: string[]) {
  const child = spawn(process.execPath, [file, ...args]);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const lineLike = (pattern: RegExp) =>
    new Promise<string>((resolve, reject) => {
      createInterface(child.stdout).on('line', (line) => pattern.test(line) && resolve(line));
      void ended.then(({ stderr }) => reject(new Error(`It ended early: ${stderr}`)));
    });
  return { child, ended, lineLike };
}

export const startTrestle = (...args: string[]) => startProgram(TRESTLE, ...args);

/** A folder with the default config, pointed at `urls`. */
export function createProject(
  urls: Record<string, string>,
  changes = {},
  appNames = Object.keys(defaultConfig.apps),
) {
  const folder = mkdtempSync(join(tmpdir(), 'trestle '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const configFile = join(folder, 'trestle.config.ts');
  writeFileSync(
    configFile,
    `import { defineConfig } from '@trestle/deploy';
     import local from '@trestle/deploy/trestle.config';
     const chains = Object.entries(${JSON.stringify(urls)}).map(([name, rpc]) => [name, { ...local.input.chains[name], rpc }]);
     const apps = Object.fromEntries(${JSON.stringify(appNames)}.map((name) => [name, local.input.apps[name]]));
     export default defineConfig({ ...local.input, apps, chains: Object.fromEntries(chains), ...${JSON.stringify(changes)} });`,
  );
  return {
    deployments: join(folder, 'deployments'),
    start: (...args: string[]) => startTrestle(...args, '--config', configFile, '--json'),
  };
}
