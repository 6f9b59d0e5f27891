// Behaves as Massa Station does towards its plugins, on a port and in a folder of the test's own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { json, text } from 'node:stream/consumers';

import { onTestFinished } from 'vitest';

const ID = '4217';

/** Unpacks a zip as Station's installer does, and gives the plugin's folder. */
export function unpack(zip, plugins) {
  const stem = basename(zip, '.zip');
  const [name] = stem.split('_');
  const folder = join(plugins, name);
  execFileSync('unzip', ['-q', zip, '-d', folder]);
  renameSync(join(folder, stem), join(folder, name));
  return folder;
}

/** With no shell, from another folder, and with no PATH unless `env` gives one. */
function launch(folder, args, env) {
  const child = spawn(join(folder, basename(folder)), args, {
    cwd: '/',
    env: { PATH: folder, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]).then(
    ([[code], stderr]) => ({ code, stderr }),
  );
  const firstLine = once(createInterface(child.stdout), 'line');
  const ready = async () => {
    const first = await Promise.race([firstLine, ended]);
    if (!Array.isArray(first)) throw new Error(`The plugin ended early: ${first.stderr}`);
    return JSON.parse(first[0]);
  };
  return { child, ended, ready };
}

/** Its first two answers to a registration are 404, as when Station has not noted the id yet. */
export async function startStation(folder) {
  const { author, name } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  const prefix = `/plugin/${author}/${name}`.toLowerCase().replaceAll(' ', '-');
  const registrations = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    if (method === 'POST' && url === '/plugin-manager/register') {
      const count = registrations.push(await json(request));
      return response.writeHead(count > 2 && registrations.at(-1).id === ID ? 204 : 404).end();
    }
    if (
      !headers.host.startsWith('station.massa') ||
      !url.startsWith(`${prefix}/`) ||
      registrations.length < 3
    )
      return response.writeHead(404).end();
    // The prefix goes, the Host stays, and the answer is not rewritten.
    const onward = forward(
      registrations.at(-1).url,
      { method, headers, path: url.slice(prefix.length) },
      (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request
      .pipe(onward)
      .on('error', () =>
        response.headersSent ? response.destroy() : response.writeHead(502).end(),
      );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  const { port } = server.address();
  return {
    registrations,
    /** The tests' Chromium takes this name to be 127.0.0.1. */
    pluginUrl: `http://station.massa:${port}${prefix}/`,
    launch: (env = {}, args = [ID]) =>
      launch(folder, args, { MASSA_STATION_URL: `http://127.0.0.1:${port}`, ...env }),
  };
}
