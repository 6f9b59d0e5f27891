import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, globSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import pg from 'pg';

/** PostgreSQL refuses to run as root. */
const NOBODY = { uid: 65_534, gid: 65_534 };

/** A throwaway server on loopback, from Debian's folder or else the PATH. */
export async function startPostgres() {
  const binaries = globSync('/usr/lib/postgresql/*/bin').sort().at(-1) ?? '';
  const folder = mkdtempSync(join(tmpdir(), 'trestle-postgres-'));
  const user = process.getuid?.() === 0 ? NOBODY : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, stdio: 'ignore' };
  execFileSync(
    join(binaries, 'initdb'),
    ['-D', folder, '-U', 'trestle', '-A', 'trust', '-E', 'UTF8', '--no-sync', '--no-locale'],
    options,
  );

  const port = await freePort();
  const server = spawn(
    join(binaries, 'postgres'),
    ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', folder, '-F'],
    options,
  );
  const ended = once(server, 'exit');
  const urlOf = (database) => `postgres://trestle@127.0.0.1:${port}/${database}`;
  const admin = new pg.Pool({ connectionString: urlOf('postgres'), max: 1 });
  // `end` resolves before its socket has closed, so the server's farewell can still reach it.
  admin.on('error', () => undefined);
  while (!(await admin.query('SELECT 1').catch(() => false))) {
    if (server.exitCode !== null) throw new Error('PostgreSQL did not start.');
    await sleep(100);
  }

  let databases = 0;
  return {
    admin,
    /** The URL of a new, empty database. */
    async fresh() {
      const name = `test_${databases++}`;
      await admin.query(`CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    async stop() {
      await admin.end();
      server.kill('SIGINT');
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}
