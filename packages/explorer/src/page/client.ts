import { printable } from '@trestle/protocol/errors';
import useSWR, { mutate, type SWRResponse } from 'swr';

import type { Actions, Done, LocalViews, Views } from '../api.ts';
import { type Query, searchOf, useRoute } from './route.ts';

type All = Views & LocalViews;

export class Failure extends Error {
  /** 0 if the server did not answer. */
  readonly status: number;
  readonly hint: string | undefined;

  constructor(status: number, message: string, hint?: string) {
    super(message);
    this.status = status;
    this.hint = hint;
  }
}

export type Loading<Data> = SWRResponse<Data, Failure>;

const POLL_MS = 1_500;
/** These show one page until the next has come, so that the pager keeps its place and the keyboard's focus. */
const PAGED: (keyof All)[] = ['messages', 'calls', 'payroll'];

// React keeps markup out. This keeps out characters that hide text or reverse it.
const revive = (_: string, value: unknown) =>
  typeof value === 'string' ? printable(value) : value;

async function request<Data>(path: string, init?: RequestInit): Promise<Data> {
  let response: Response;
  let body: unknown;
  try {
    response = await fetch(`api/${path}`, init);
    body = JSON.parse(await response.text(), revive);
  } catch {
    throw new Failure(
      0,
      "The explorer's server does not answer.",
      'Start it again, and this page goes on by itself.',
    );
  }
  if (response.ok) return body as Data;
  const { error, hint } = body as { error: string; hint?: string };
  throw new Failure(response.status, error, hint);
}

/** Asks again and again while the page is visible, after a failure too. */
export function usePolled<Data>(path: string, keepPreviousData = false): Loading<Data> {
  return useSWR<Data, Failure>(path, (key: string) => request<Data>(key), {
    keepPreviousData,
    refreshInterval: POLL_MS,
    dedupingInterval: POLL_MS / 3,
    onErrorRetry: (_error, _key, _config, retry, options) =>
      void setTimeout(() => void retry(options), POLL_MS),
  });
}

export function useView<Name extends keyof All>(name: Name, query?: Query): Loading<All[Name]> {
  return usePolled(
    `${encodeURIComponent(useRoute().network)}/${name}${searchOf(query)}`,
    PAGED.includes(name),
  );
}

export async function act<Name extends keyof Actions>(
  network: string,
  name: Name,
  body: Actions[Name],
): Promise<Done> {
  const done = await request<Done>(`${encodeURIComponent(network)}/${name}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  void mutate(() => true);
  return done;
}
