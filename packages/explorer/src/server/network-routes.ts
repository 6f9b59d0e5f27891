import { InputError, messageOf, quoted, TrestleError } from '@trestle/protocol';
import { searchSchema } from '@trestle/relayer/status/schema';

import type { Actions, LocalViews, Views } from '../api.ts';
import { type Handler, HttpError } from '../plugin/serve.ts';
import { LocalActions } from './actions.ts';
import { Cache } from './cache.ts';
import { listCalls, readCall } from './calls.ts';
import { findMessage } from './find-message.ts';
import { parse } from './input.ts';
import { decode } from './payload.ts';
import { readPayroll } from './payroll.ts';
import { readSchedules } from './schedules.ts';
import type { LocalControls, Source } from './source.ts';
import { readSupplies, tokensOf } from './supplies.ts';
import { readTopology } from './topology.ts';

export type Endpoint = `GET ${keyof Views | keyof LocalViews}` | `POST ${keyof Actions}`;
export type Endpoints = Partial<Record<Endpoint, Handler>>;

type Query = Record<string, string>;

/** How long a read is shared. A public node's requests are rationed, and a local one's cost the relayer time. */
const LIFE_MS = {
  local: { messages: 200, chain: 800, drift: 5_000 },
  deployed: { messages: 1_000, chain: 10_000, drift: 60_000 },
};

/** One network's endpoints. Without `controls`, none of them changes anything. */
export function endpointsOf(
  open: () => Source | Promise<Source>,
  controls?: LocalControls,
): Endpoints {
  const cache = new Cache();
  const lifeMs = LIFE_MS[controls ? 'local' : 'deployed'];
  const actions = controls && new LocalActions(controls);
  let opened: Promise<Source> | undefined;
  const withSource = async <Result>(
    work: (source: Source) => Result | Promise<Result>,
    status: number,
  ) => {
    try {
      opened ??= Promise.resolve().then(open);
      opened.catch(() => (opened = undefined));
      return await work(await opened);
    } catch (error) {
      if (error instanceof HttpError) throw error;
      const hint = error instanceof TrestleError ? error.hint : undefined;
      throw new HttpError(error instanceof InputError ? 400 : status, messageOf(error), hint);
    }
  };

  type All = Views & LocalViews;
  const view = <Name extends keyof All>(
    name: Name,
    life: keyof typeof lifeMs,
    read: (source: Source, query: Query) => All[Name] | Promise<All[Name]>,
  ): Endpoints => ({
    [`GET ${name}`]: (({ query }) =>
      cache.get(`${name}?${query.toString()}`, lifeMs[life], () =>
        withSource((source) => read(source, Object.fromEntries(query)), 502),
      )) satisfies Handler,
  });

  const views = {
    ...view('overview', 'messages', async (source) => ({
      nowSec: await source.nowSec(),
      chains: Object.values(source.config.chains).map(({ name, id }) => ({ name, id })),
      tokens: tokensOf(source),
      notice: source.notice,
      local: actions && { deliveries: actions.mode },
    })),
    ...view('summary', 'chain', ({ messages }) => messages.summary()),
    ...view('messages', 'messages', ({ messages }, query) =>
      messages.search(parse(searchSchema, query)),
    ),
    ...view('message', 'messages', readMessage),
    ...view('schedules', 'chain', readSchedules),
    ...view('topology', 'drift', readTopology),
    ...view('supplies', 'chain', readSupplies),
    ...view('payroll', 'chain', readPayroll),
  };
  if (!actions) return views;

  // One at a time, since they sign with the same accounts.
  let turn: Promise<unknown> = Promise.resolve();
  const action =
    (name: keyof Actions): Handler =>
    ({ body }) => {
      const done = turn
        .then(() => withSource((source) => actions[name](source, body), 409))
        .finally(() => cache.clear());
      turn = done.catch(() => undefined);
      return done;
    };
  return {
    ...views,
    ...view('calls', 'chain', (source, query) => listCalls(source, controls.vm, query)),
    ...view('call', 'chain', (source, query) => readCall(source, controls.vm, query)),
    'POST advance': action('advance'),
    'POST deliveries': action('deliveries'),
    'POST release': action('release'),
    'POST transfer': action('transfer'),
    'POST withdraw': action('withdraw'),
  };
}

async function readMessage(source: Source, { id = '' }: Query): Promise<Views['message']> {
  const message = (await findMessage(source, id)) && (await source.messages.get(id));
  if (message) return { ...message, decoded: decode(source, message) };
  throw new HttpError(
    404,
    `There is no message ${quoted(id)} yet.`,
    'A message appears here once it is final on its source chain.',
  );
}
