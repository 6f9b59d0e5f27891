import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

import { expect, onTestFinished, test } from 'vitest';

import { register } from '../src/plugin/register.ts';

/** Answers with each status in turn, and then with the last. For 0 it drops the connection. */
async function stationThatAnswers(...statuses) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const status = statuses[requests.length] ?? statuses.at(-1);
    requests.push({ method, url, origin: headers.origin, body: await json(request) });
    if (status === 0) response.destroy();
    else response.writeHead(status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const stationUrl = `http://127.0.0.1:${server.address().port}`;
  return { requests, plugin: { stationUrl, id: '42', url: 'http://127.0.0.1:1234' } };
}

test('it tries again until Station listens and knows the id', async () => {
  const { requests, plugin } = await stationThatAnswers(0, 404, 503, 204);
  await register(plugin);
  const body = { id: '42', url: 'http://127.0.0.1:1234' };
  expect(requests).toEqual(
    Array(4).fill({ method: 'POST', url: '/plugin-manager/register', origin: 'localhost', body }),
  );
});

test('a refusal that time does not cure ends it at once', async () => {
  const { requests, plugin } = await stationThatAnswers(400);
  await expect(register(plugin)).rejects.toThrow('registered already');
  expect(requests).toHaveLength(1);
});

test('it gives up in the end, and says why', async () => {
  const { plugin } = await stationThatAnswers(404);
  await expect(register(plugin, 150)).rejects.toThrow('it knows no plugin with the id 42');
});
