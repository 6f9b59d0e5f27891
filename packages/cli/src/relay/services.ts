import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

import type { Account } from '@trestle/chains';
import type { DeploymentRecord } from '@trestle/deploy/record';
import { approvalsOf, directoryOf } from '@trestle/devnet/relayer-options';
import { messageOf } from '@trestle/protocol';
import {
  Courier,
  type Logger,
  MessageQuery,
  type Route,
  serve,
  statusRoutes,
  Store,
  Validator,
  validatorRoutes,
} from '@trestle/relayer';
import { jsonLog } from '@trestle/relayer/json-log';
import { keepHeapSmall } from '@trestle/relayer/memory';
import type { Service } from '@trestle/relayer/service';
import { courierMetrics, monitoringRoutes } from '@trestle/relayer/status/monitoring';

import type { Output } from '../output.ts';
import { requireRecord } from '../project.ts';
import { untilStopped } from '../shutdown.ts';
import { courierAccountOn, validatorKeyOf } from './keys.ts';
import { reactorOraclesOf } from './reactor.ts';
import { type RelayFlags, RelaySetup } from './setup.ts';

export interface ServiceFlags extends RelayFlags {
  port: number;
  host: string;
}

interface Built {
  service: Service;
  routes: Route[];
  /** Joins the URL in the line that says it is ready. */
  identity: object;
}

/** How long a step may take to end by itself at shutdown, before its requests are cut off. */
const GRACE_MS = 5_000;
const MIN_RECORD_POLL_MS = 1_000;

export async function runValidator(flags: ServiceFlags, output: Output): Promise<void> {
  using setup = await RelaySetup.load(flags);
  const { config } = setup.project;
  const { secretKey, address } = await validatorKeyOf(setup);
  const log = jsonLog('validator');
  if (!config.valset.validators.includes(address))
    log.warn({ address }, "not among the config's validators");

  const location = setup.databaseFor(`validator-${address}`);
  await using store = await Store.open({
    location,
    owner: `validator ${address} of ${config.network}`,
    exclusive: true,
  });
  const oracles = await reactorOraclesOf(setup, { secretKey, address }, store, log);
  await operate(setup, flags, output, log, (record) => {
    const service = new Validator({
      network: setup.network(record),
      store,
      log,
      secretKey,
      approvedValset: config.valset,
      oracles,
    });
    return {
      service,
      routes: [...validatorRoutes(service, setup.token), ...monitoringRoutes(service)],
      identity: { address },
    };
  });
}

export async function runCourier(flags: ServiceFlags, output: Output): Promise<void> {
  using setup = await RelaySetup.load(flags);
  const validators = setup.validators();
  const log = jsonLog('courier');

  await using store = await setup.openCouriersStore({ exclusive: true });
  await operate(setup, flags, output, log, async (record) => {
    const network = setup.network(record);
    const accounts = new Map<string, Account>();
    for (const [id, { node }] of network.chains)
      accounts.set(id, await courierAccountOn(setup, node));
    const approvals = approvalsOf(setup.project.config, record);
    const service = new Courier({
      network,
      store,
      log,
      validators,
      accounts,
      approvals,
      stuckAfterSec: setup.settings.stuckAfter,
    });
    return {
      service,
      routes: [
        ...statusRoutes(new MessageQuery(service, directoryOf(record))),
        ...monitoringRoutes(service, courierMetrics(service)),
      ],
      identity: {
        accounts: Object.fromEntries(
          [...accounts].map(([id, { address }]) => [network.nameOf(id), address]),
        ),
      },
    };
  });
}

/** Runs a service until a signal, and builds it anew whenever a deploy changes the record. */
async function operate(
  setup: RelaySetup,
  flags: ServiceFlags,
  output: Output,
  log: Logger,
  build: (record: DeploymentRecord) => Promise<Built> | Built,
): Promise<void> {
  keepHeapSmall();
  const { pollMs } = setup.settings;
  let { record } = setup;
  let built = await build(record);
  const routes = [...built.routes];
  await using server = await serve(routes, flags, log);

  const stopper = new AbortController();
  void untilStopped().then(() => stopper.abort());
  built.service.start(pollMs);
  log.info({ url: server.url, ...built.identity }, 'started');
  output.result({ url: server.url, ...built.identity }, `Listening on ${server.url}`);

  const { signal } = stopper;
  const stopping: Promise<void>[] = [];
  for (
    let lastError = '';
    await sleep(Math.max(pollMs, MIN_RECORD_POLL_MS), true, { signal }).catch(() => false);
  ) {
    try {
      const latest = requireRecord(setup.project);
      if (isDeepStrictEqual(latest, record)) continue;
      const next = await build(latest);
      // Locks keep the old tasks' last steps apart from the new ones.
      stopping.push(built.service.stop());
      [record, built] = [latest, next];
      routes.splice(0, routes.length, ...built.routes);
      built.service.start(pollMs);
      log.info({}, 'loaded a new record');
    } catch (error) {
      if (messageOf(error) !== lastError)
        log.warn({ error: messageOf(error) }, 'keeping the record that was loaded before');
      lastError = messageOf(error);
    }
  }

  const cutOff = setTimeout(() => setup[Symbol.dispose](), GRACE_MS);
  await Promise.all([...stopping, built.service.stop()]);
  clearTimeout(cutOff);
  log.info({}, 'stopped');
}
