import { z } from 'zod';

import { type Handler, HttpError } from '../plugin/serve.ts';
import type { Endpoint, Endpoints } from './network-routes.ts';

/** A record, so that the compiler finds an endpoint that is missing. */
const TIMEOUTS_SEC: Record<Endpoint, number> = {
  'GET overview': 10,
  'GET summary': 30,
  'GET messages': 30,
  'GET message': 30,
  'GET schedules': 30,
  'GET topology': 60,
  'GET supplies': 30,
  'GET payroll': 30,
  'GET calls': 30,
  'GET call': 30,
  'POST advance': 600,
  'POST deliveries': 600,
  'POST release': 600,
  'POST transfer': 600,
  'POST withdraw': 600,
};

const networksSchema = z.tuple([z.object({ name: z.string() })]);
const failureSchema = z.object({ error: z.string(), hint: z.string().optional() });

/** Passes everything on to the explorer of the `trestle dev` at `url`. */
export function forwardedEndpoints(url: string): Endpoints {
  const ask = async (path: string, timeoutSec: number, init?: RequestInit): Promise<unknown> => {
    const signal = AbortSignal.timeout(timeoutSec * 1000);
    const response = await fetch(new URL(`api/${path}`, url), {
      ...init,
      redirect: 'error',
      signal,
    });
    const body: unknown = await response.json();
    if (response.ok) return body;
    const { error, hint } = failureSchema.parse(body);
    throw new HttpError(response.status, error, hint);
  };

  const forward =
    (endpoint: string, timeoutSec: number): Handler =>
    async ({ query, body }) => {
      const [method, path] = endpoint.split(' ');
      try {
        // Asked each time, since another project's `trestle dev` may have taken the port.
        const [{ name }] = networksSchema.parse(await ask('networks', timeoutSec));
        const headers = { 'content-type': 'application/json' };
        const target = `${encodeURIComponent(name)}/${path}?${query.toString()}`;
        return await ask(target, timeoutSec, {
          method,
          headers,
          body: method === 'GET' ? undefined : JSON.stringify(body),
        });
      } catch (error) {
        if (error instanceof HttpError) throw error;
        throw new HttpError(
          502,
          `No local network answers at ${url}.`,
          'Run trestle dev in your project.',
        );
      }
    };
  return Object.fromEntries(
    Object.entries(TIMEOUTS_SEC).map(([endpoint, timeoutSec]) => [
      endpoint,
      forward(endpoint, timeoutSec),
    ]),
  );
}
