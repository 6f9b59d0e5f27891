import { z } from 'zod';

import { type ClientOptions, jsonClient } from '../http-client.ts';
import { parseInput, problem, type Route } from '../http.ts';
import type { StatusSource } from './query.ts';
import {
  dappSchema,
  healthSchema,
  messageSchema,
  pageSchema,
  searchSchema,
  summarySchema,
} from './schema.ts';

const MAX_RESPONSE_BYTES = 64 * 1024 * 1024;

const idSchema = z.object({ id: z.string().max(200).describe('Such as 31337:5 or massa:77:5.') });
const dappsSchema = z.object({ dapps: z.array(dappSchema) });

/** The read-only status API, with its own description at `/openapi.json`. */
export function statusRoutes(query: StatusSource): Route[] {
  const get = (path: string, handle: Route['handle']): Route => ({ method: 'GET', path, handle });
  return [
    get('/v1/messages', async (input) => ({
      body: await query.search(parseInput(searchSchema, input)),
    })),
    get('/v1/messages/{id}', async (input) => {
      const message = await query.get(parseInput(idSchema, input).id);
      return message
        ? { body: message }
        : problem(404, 'No such message is final on its source chain.');
    }),
    get('/v1/summary', async () => ({ body: await query.summary() })),
    get('/v1/dapps', async () => ({ body: { dapps: await query.dapps() } })),
    get('/openapi.json', () => ({ body: openApiDescription() })),
  ];
}

/** The status API at `url`. */
export function remoteQuery(url: string, options: ClientOptions = {}): StatusSource {
  const call = jsonClient(url, MAX_RESPONSE_BYTES, options);
  return {
    get: (id) =>
      call(`v1/messages/${encodeURIComponent(id)}`, messageSchema).catch((error: unknown) => {
        if (error instanceof Error && error.message.endsWith('HTTP 404')) return undefined;
        throw error;
      }),
    summary: () => call('v1/summary', summarySchema),
    dapps: async () => (await call('v1/dapps', dappsSchema)).dapps,
    search(search = {}) {
      const fields = Object.entries(search).flatMap(([name, value]): [string, string][] =>
        value === undefined ? [] : [[name, String(value)]],
      );
      return call(`v1/messages?${new URLSearchParams(fields).toString()}`, pageSchema);
    },
  };
}

/** Made from the schemas that type the answers, so the two cannot drift apart. */
export function openApiDescription(): object {
  const schemaOf = (schema: z.ZodType) => ({
    ...z.toJSONSchema(schema, { io: 'input' }),
    $schema: undefined,
  });
  const json = (description: string, schema: z.ZodType) => ({
    description,
    content: { 'application/json': { schema: schemaOf(schema) } },
  });
  const error = (description: string) => json(description, z.object({ error: z.string() }));
  const parameters = (where: 'query' | 'path', { shape }: z.ZodObject) =>
    Object.entries<z.ZodType>(shape).map(([name, schema]) => ({
      name,
      in: where,
      required: where === 'path',
      schema: schemaOf(schema),
    }));
  const get = (operationId: string, summary: string, responses: object, more?: object) => ({
    get: { operationId, summary, responses, ...more },
  });

  return {
    openapi: '3.1.0',
    info: {
      title: 'Trestle status API',
      version: '1',
      description: 'Read-only. Later releases may add fields and enum values.',
    },
    paths: {
      '/v1/messages': get(
        'searchMessages',
        'Messages, newest first',
        { 200: json('One page', pageSchema), 400: error('A parameter is not valid') },
        { parameters: parameters('query', searchSchema) },
      ),
      '/v1/messages/{id}': get(
        'getMessage',
        'One message, with its failure diagnosed',
        { 200: json('The message', messageSchema), 404: error('Unknown, or not final yet') },
        { parameters: parameters('path', idSchema) },
      ),
      '/v1/summary': get('getSummary', 'Counts by state, and failing tasks', {
        200: json('The summary', summarySchema),
      }),
      '/v1/dapps': get('listDapps', 'Approvals, limits and spending', {
        200: json('The dapps', dappsSchema),
      }),
      '/health': get('getHealth', 'Whether this process is doing its work', {
        200: json('It is', healthSchema),
        503: json('It is catching up, or a task is failing', healthSchema),
      }),
      '/metrics': get('getMetrics', 'Prometheus metrics', {
        200: { description: 'The text format', content: { 'text/plain': {} } },
      }),
    },
  };
}
