#!/usr/bin/env node
// Plain JavaScript, because it must start on Node 20. It hands over to the Node that we install.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const main = new URL('../packages/cli/src/main.ts', import.meta.url);

if (Number.parseInt(process.versions.node) >= 24) {
  await import(main.href);
} else {
  const { spawn } = await import('node:child_process');
  const child = spawn(bundledNode(), [fileURLToPath(main), ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}

function bundledNode() {
  const platform = `${process.platform}-${process.arch}`;
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const node = folders.map((folder) => `${folder}/${name}/bin/node`).find(existsSync);
  if (node) return node;
  process.stderr.write(
    'error: Trestle needs Node 24.\nRun `npm run build` to install it, or use Node 24 yourself.\n',
  );
  process.exit(1);
}
