import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const PATIENCE_MS = 180_000;

/** A user's shell: the oldest Node on the PATH, and nothing that this workspace's scripts have set. */
export const HOST_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(VITEST|NODE_(ENV|PATH)$|TEST$|INIT_CWD|npm_(?!config_)|npm_config_(user_agent|local_prefix|loglevel))/.test(
          name,
        ),
    ),
  ),
  PATH: hostPath(),
  NO_COLOR: '1',
};

function hostPath(): string {
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((dir) => !dir.includes('node_modules'));
  const majorIn = (dir: string) =>
    Number.parseInt(
      spawnSync(join(dir, 'node'), ['-p', 'process.versions.node']).stdout.toString(),
    );
  const oldest = folders
    .filter((dir) => existsSync(join(dir, 'node')) && majorIn(dir) >= 20)
    .sort((a, b) => majorIn(a) - majorIn(b));
  return [...oldest.slice(0, 1), ...folders].join(delimiter);
}

/** Runs a shell command to its end and gives its stdout. It rejects with all that a failing one printed. */
export function sh(command: string, cwd: string, env: NodeJS.ProcessEnv = {}): Promise<string> {
  const options = { cwd, env: { ...HOST_ENV, ...env }, maxBuffer: 2 ** 26 };
  return new Promise((resolve, reject) => {
    execFile('sh', ['-c', command], options, (error, stdout, stderr) =>
      error
        ? reject(new Error(`${command} failed in ${cwd}:\n${stdout}\n${stderr}`))
        : resolve(stdout),
    ).stdin?.end();
  });
}

export interface Running extends AsyncDisposable {
  /** Waits for output that matches, after the last match, and gives it with all that came before. */
  next(pattern: RegExp): Promise<string>;
}

/** Starts a command that runs until it is stopped, in a process group of its own. */
export function start(command: string, cwd: string): Running {
  const child = spawn('sh', ['-c', `exec ${command} 2>&1`], { cwd, env: HOST_ENV, detached: true });
  const closed = once(child, 'close');
  let unread = '';
  child.stdout.on(
    'data',
    (chunk: Buffer) => (unread += stripVTControlCharacters(chunk.toString())),
  );
  return {
    async next(pattern) {
      const signal = AbortSignal.timeout(PATIENCE_MS);
      for (;;) {
        const match = pattern.exec(unread);
        if (match) {
          const read = unread.slice(0, match.index + match[0].length);
          unread = unread.slice(read.length);
          return read;
        }
        const more = once(child.stdout, 'data', { signal }).catch(() => false);
        if (!(await Promise.race([more, closed.then(() => false)]))) {
          throw new Error(`${command} never printed ${pattern}:\n${unread}`);
        }
      }
    },
    async [Symbol.asyncDispose]() {
      if (child.pid && child.exitCode === null && child.signalCode === null)
        process.kill(-child.pid, 'SIGTERM');
      await closed;
    },
  };
}

export function writeFiles(dir: string, files: Record<string, string | object>): void {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(
      join(dir, path),
      typeof contents === 'string' ? contents : JSON.stringify(contents),
    );
  }
}
