import { withDeadline } from '@trestle/chains';
import { messageOf, TrestleError } from '@trestle/protocol';
import type { z } from 'zod';

import { parseJson, readUpTo } from './http.ts';

export interface ClientOptions {
  /** Sent as a bearer token. */
  token?: string;
  timeoutMs?: number;
  /** Ends every request, at shutdown. */
  signal?: AbortSignal;
}

export type JsonClient = <Schema extends z.ZodType>(
  path: string,
  schema: Schema,
  body?: object,
) => Promise<z.output<Schema>>;

/** Calls a service that is not trusted: its answers are bounded in time and size, checked, and never redirect. */
export function jsonClient(
  baseUrl: string,
  maxBytes: number,
  { token, timeoutMs = 15_000, signal }: ClientOptions,
): JsonClient {
  const base = new URL(baseUrl.replace(/\/*$/, '/'));
  base.username = base.password = '';
  const headers = {
    'content-type': 'application/json',
    ...(token && { authorization: `Bearer ${token}` }),
  };

  return (path, schema, body) =>
    withDeadline(timeoutMs, signal, async (deadline) => {
      const sending = body && { method: 'POST', body: JSON.stringify(body) };
      const response = await fetch(new URL(path, base), {
        ...sending,
        headers,
        redirect: 'error',
        signal: deadline,
      });
      const text = response.body && (await readUpTo(response.body, maxBytes));
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const { success, data } = schema.safeParse(parseJson(text ?? ''));
      if (!success) throw new Error('its answer is malformed');
      return data;
    }).catch((error: unknown) => {
      const cause = error instanceof Error && error.cause ? error.cause : error;
      throw new TrestleError(`${base.host}: ${messageOf(cause)}`, {
        hint: 'Check that it is running at that URL.',
      });
    });
}
