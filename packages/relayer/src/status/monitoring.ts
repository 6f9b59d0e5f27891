import { setTimeout as sleep } from 'node:timers/promises';

import { formatAmount } from '@trestle/protocol';
import { Counter, Gauge, Registry } from 'prom-client';

import type { Courier } from '../courier/courier.ts';
import type { Route } from '../http.ts';
import { STATES } from '../message.ts';
import type { Service } from '../service.ts';
import { MessageQuery } from './query.ts';
import type { Health } from './schema.ts';

/** A dead node must not make the whole scrape time out. */
const BALANCE_PATIENCE_MS = 2_000;

export async function healthOf(service: Service): Promise<Health> {
  const catchingUp = [];
  for (const { key } of service.network.gateways) {
    if (!(await service.store.records.position(key))?.synced) catchingUp.push(key);
  }
  const troubles = service.troubles();
  return { ok: catchingUp.length + troubles.length === 0, catchingUp, troubles };
}

/** `/health` and `/metrics`. */
export function monitoringRoutes(service: Service, registry = new Registry()): Route[] {
  const { network } = service;
  gauge(registry, 'failing_tasks', 'Tasks whose last step failed.', ['chain'], (set) => {
    for (const id of network.chains.keys())
      set([network.nameOf(id)], service.troubles().filter(({ chainId }) => chainId === id).length);
  });
  gauge(registry, 'resident_memory_bytes', 'The memory of this process.', [], (set) =>
    set([], process.memoryUsage.rss()),
  );

  const health = async () => {
    const body = await healthOf(service);
    return { status: body.ok ? 200 : 503, body };
  };
  const metrics = async () => ({
    body: await registry.metrics(),
    contentType: registry.contentType,
  });
  return [
    { method: 'GET', path: '/health', handle: health },
    { method: 'GET', path: '/metrics', handle: metrics },
  ];
}

/** What a courier adds to {@link monitoringRoutes}. */
export function courierMetrics(courier: Courier): Registry {
  const { network, accounts, eventCounts, nowSec } = courier;
  const registry = new Registry();
  const query = new MessageQuery(courier);

  gauge(
    registry,
    'backlog_messages',
    'Unsettled messages, by the chain that they wait for.',
    ['chain', 'state'],
    async (set) => {
      for (const id of network.chains.keys()) {
        for (const state of STATES) if (state !== 'settled') set([network.nameOf(id), state], 0);
      }
      for (const { chainId, state, messages } of await query.backlog())
        set([network.nameOf(chainId), state], messages);
    },
  );
  // Anyone can send a message that stays blocked, which must not ring an alarm for ever.
  gauge(
    registry,
    'oldest_message_age_seconds',
    'The age of the oldest unsettled message that is not blocked.',
    ['chain'],
    async (set) => {
      const moving = (await query.backlog()).filter(({ state }) => state !== 'blocked');
      for (const id of network.chains.keys()) {
        const ages = moving
          .filter(({ chainId }) => chainId === id)
          .map(({ oldestSec }) => nowSec() - oldestSec);
        set([network.nameOf(id)], Math.max(0, ...ages));
      }
    },
  );
  gauge(
    registry,
    'courier_balance_coins',
    "The courier's balance. Absent while its node does not answer.",
    ['chain', 'address'],
    async (set) => {
      const reads = [...network.chains.values()].map(async ({ node }) => {
        const address = accounts.get(node.id)?.address;
        if (address === undefined) return;
        const late = sleep(BALANCE_PATIENCE_MS, undefined, { ref: false });
        const balance = await Promise.race([node.balanceOf(address).catch(() => undefined), late]);
        if (balance !== undefined)
          set([node.name, address], Number(formatAmount(balance, node.kind === 'evm' ? 18 : 9)));
      });
      await Promise.all(reads);
    },
  );
  new Counter({
    name: 'trestle_courier_events_total',
    help: 'Transactions sent, raised, expired and reverted, and false signatures.',
    labelNames: ['event'],
    registers: [registry],
    collect() {
      this.reset();
      for (const [event, count] of eventCounts) this.inc({ event }, count);
    },
  });
  return registry;
}

type SetValue = (labels: string[], value: number) => void;

function gauge(
  registry: Registry,
  name: string,
  help: string,
  labelNames: string[],
  measure: (set: SetValue) => Promise<void> | void,
): void {
  new Gauge({
    name: `trestle_${name}`,
    help,
    labelNames,
    registers: [registry],
    async collect() {
      const values: Parameters<SetValue>[] = [];
      await measure((...value) => values.push(value));
      this.reset();
      for (const [labels, value] of values) this.labels(...labels).set(value);
    },
  });
}
