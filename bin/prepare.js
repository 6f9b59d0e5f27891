// npm runs this before it packs the kit or installs it from git, perhaps on Node 20.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { env } = process;

const isInstalledCopy = !existsSync(new URL('pnpm-workspace.yaml', root));
const isWorkspaceInstall =
  env.npm_config_user_agent?.startsWith('pnpm/') && env.npm_command !== 'pack';
// In a git clone npm runs this twice: after installing, with this variable, and again to pack.
const isFirstPass = env._PACOTE_NO_PREPARE_ !== undefined;

if (!(env.TRESTLE_PREPARING || isInstalledCopy || isWorkspaceInstall || isFirstPass)) {
  const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
  // These say how to install or pack the kit, and would misdirect npx.
  for (const name of ['global', 'prefix', 'dry_run', 'json'])
    Reflect.deleteProperty(env, `npm_config_${name}`);
  const steps = [
    ['install', '--frozen-lockfile', '--reporter=append-only', '--loglevel=error'],
    ['--silent', 'run', 'run:pack'],
  ];
  for (const step of steps) {
    const { status } = spawnSync('npx', ['-y', packageManager, ...step], {
      cwd: root,
      // With CI set, pnpm replaces the node_modules that npm made without asking.
      env: { ...env, TRESTLE_PREPARING: '1', CI: 'true' },
      // Stdout is npm's, for the tarball's name.
      stdio: ['ignore', 2, 2],
    });
    if (status !== 0) process.exit(status ?? 1);
  }
}
