#!/usr/bin/env node
// Plain JavaScript, because it must start on Node 20. It hands over to the Node that we install.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';

const COMMANDS_WITH_EVM = ['build', 'demo', 'dev'];

const args = process.argv.slice(2);
const isCheckout = existsSync(new URL('../packages/cli/src/main.ts', import.meta.url));

if (Number.parseInt(process.versions.node) >= 24) await run();
else await handOver();

async function run() {
  const main = new URL(
    isCheckout ? '../packages/cli/src/main.ts' : '../dist/packages/cli/src/main.js',
    import.meta.url,
  );
  if (!existsSync(main)) {
    fail(
      'This copy of Trestle was never built.',
      'Install it again without --ignore-scripts, or from the tarball of `npm pack`.',
    );
  }
  const command = args.find((arg) => !arg.startsWith('-'));
  const asksForHelp = args.includes('--help') || args.includes('-h');
  if (!isCheckout && !asksForHelp && COMMANDS_WITH_EVM.includes(command)) {
    (await import('./evm-engine.js')).ensureEvmEngine();
  }
  module.enableCompileCache();
  await import(main.href);
}

async function handOver() {
  const { spawn } = await import('node:child_process');
  const child = spawn(bundledNode(), [fileURLToPath(import.meta.url), ...args], {
    stdio: 'inherit',
  });
  process.on('SIGTERM', () => child.kill('SIGTERM'));
  // A terminal sends Ctrl+C to both processes, and a second one would cut the shutdown short.
  process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
  child.on('exit', (code) => process.exit(code ?? 1));
}

function bundledNode() {
  const platform = `${process.platform}-${process.arch}`;
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
  const folders = module.createRequire(import.meta.url).resolve.paths(name) ?? [];
  return (
    folders.map((folder) => `${folder}/${name}/bin/node`).find(existsSync) ??
    fail(
      'Trestle needs Node 24.',
      `${isCheckout ? 'Run `npm run build` to install it' : 'Install again with optional dependencies'}, or use Node 24 yourself.`,
    )
  );
}

function fail(message, hint) {
  process.stderr.write(`error: ${message}\n${hint}\n`);
  process.exit(1);
}
