import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';

import { onTestFinished } from 'vitest';

import { temporaryFolder } from '../support/trestle.ts';

/** A JSON server on loopback. `reply(body, path)` gives `[status, body]`, or nothing to drop the connection. */
export async function startJsonServer(reply) {
  const server = createServer(async (request, response) => {
    const answer = await json(request)
      .then((body) => reply(body, request.url))
      .catch(() => undefined);
    if (answer) response.writeHead(answer[0]).end(JSON.stringify(answer[1]));
    else response.destroy();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A project folder for a running network. `write` saves its config, and `flags` point a command at it. */
export function stageProject(record) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'deployments'));
  const writeRecord = (latest) =>
    writeFileSync(join(folder, 'deployments', `${latest.network}.json`), JSON.stringify(latest));
  writeRecord(record);
  const file = join(folder, 'trestle.config.ts');
  return {
    folder,
    flags: ['--config', file, '--json'],
    writeRecord,
    write: (input) =>
      writeFileSync(
        file,
        `import { defineConfig } from '@trestle/deploy';\nexport default defineConfig(${JSON.stringify({ network: record.network, ...input })});\n`,
      ),
  };
}
