import type { GatewayRecord } from '@trestle/chains';
import { TrestleError } from '@trestle/protocol';

import { asEarly } from './early.ts';
import type { Gateway, Network } from './network.ts';
import type { Task } from './service.ts';
import type { Store, Tables } from './store/store.ts';

/** Runs in the transaction that stores the records. */
export type OnRecords = (tables: Tables, records: readonly GatewayRecord[]) => Promise<void>;

/** Copies what one gateway has finally recorded into the store, a page at a time. */
export function scanTask(
  network: Network,
  gateway: Gateway,
  store: Store,
  onRecords?: OnRecords,
): Task {
  const { node, port, key } = gateway;
  let isRightChain = false;

  const keep = async (tables: Tables, records: GatewayRecord[]) => {
    const added = await tables.records.add(gateway, records);
    await onRecords?.(tables, added);
    return added.length > 0;
  };

  return {
    name: `scan ${key}`,
    chainId: node.id,
    async run() {
      const before = await store.records.position(key);
      if (!isRightChain) await requireRightChain(gateway, before?.height ?? 0);
      isRightChain = true;

      const page = await port.scan({ cursor: before?.cursor });
      const records = page.records.map((record) => asEarly(network.rules, record) ?? record);
      const synced = page.caughtUp || before?.synced === true;
      if (page.cursor !== before?.cursor || synced !== before.synced) {
        await store.transaction(async (tables) => {
          // Another courier got there first, after this one had lost its lock.
          if ((await tables.records.position(key))?.cursor !== before?.cursor) return;
          await keep(tables, records);
          const height = records.at(-1)?.height ?? before?.height ?? 0;
          await tables.records.savePosition(key, { cursor: page.cursor, synced, height });
        });
      }
      if (!page.caughtUp) return page.cursor !== before?.cursor;
      if (!network.rules.deliversEarly) return records.length > 0;

      const recent = await unfinalizedRecords(gateway, page.cursor);
      const early = recent.flatMap((record) => asEarly(network.rules, record) ?? []);
      const isNews = early.length > 0 && (await store.transaction((tables) => keep(tables, early)));
      return isNews || records.length > 0;
    },
  };
}

/** What a gateway has recorded after `cursor`, final or not. */
export async function unfinalizedRecords(
  { port }: Gateway,
  cursor: string | undefined,
): Promise<GatewayRecord[]> {
  const records: GatewayRecord[] = [];
  for (;;) {
    const page = await port.scan({ cursor, unfinalized: true });
    records.push(...page.records);
    if (page.caughtUp || page.cursor === cursor) return records;
    cursor = page.cursor;
  }
}

async function requireRightChain({ node }: Gateway, knownHeight: number): Promise<void> {
  const id = await node.fetchId();
  if (id !== node.id) {
    throw new TrestleError(`The node for ${node.name} is on chain ${id}, not ${node.id}.`, {
      hint: 'Correct its URL in the config.',
    });
  }
  const { height } = (await node.head()).latest;
  if (height < knownHeight) {
    throw new TrestleError(
      `The node for ${node.name} is at height ${height}, and the database has read ${knownHeight}.`,
      {
        hint: 'Let the node catch up. If it is a local chain that was started afresh, delete the database.',
      },
    );
  }
}
