import { z } from 'zod';

import { formatMas } from '../amount.ts';
import { fromKey, toKey } from '../bytes.ts';
import type { MassaChain } from '../chain.ts';
import { threadOf } from '../ids.ts';
import { slotAt } from '../slot.ts';
import { EMPTY_ENTRY, type LedgerEntry } from '../state/world.ts';
import { eachMethod, RpcError, wire, type Method } from './method.ts';

const MAX_KEYS_A_PAGE = 500;
const MAX_KEY_QUERIES = 50;

const key = wire.bytes.transform(toKey);
const keyQuery = z.object({
  address: wire.address,
  prefix: key,
  is_final: z.boolean(),
  start_key: key.nullish(),
  inclusive_start_key: z.boolean().nullish(),
  end_key: key.nullish(),
  inclusive_end_key: z.boolean().nullish(),
  count: wire.whole.nullish(),
});

export const ledgerMethods: Record<string, Method> = {
  get_addresses: eachMethod(wire.address, (chain, address) => {
    const [final = EMPTY_ENTRY, candidate = EMPTY_ENTRY] = [
      entryOf(chain, address, true),
      entryOf(chain, address, false),
    ];
    const credits = chain.timeline.head.credits
      .values()
      .filter((credit) => credit.address === address);
    return {
      address,
      thread: threadOf(address),
      final_balance: formatMas(final.balance),
      final_roll_count: Number(final.rolls),
      final_datastore_keys: Array.from(final.data.keys(), keyBytes),
      candidate_balance: formatMas(candidate.balance),
      candidate_roll_count: Number(candidate.rolls),
      candidate_datastore_keys: Array.from(candidate.data.keys(), keyBytes),
      deferred_credits: credits.map(({ slot, amount }) => ({
        slot: slotAt(slot),
        amount: formatMas(amount),
      })),
      next_block_draws: [],
      next_endorsement_draws: [],
      created_blocks: [],
      created_operations: [],
      created_endorsements: [],
      cycle_infos: [],
    };
  }),

  get_datastore_entries: eachMethod(z.object({ address: wire.address, key }), (chain, query) => {
    const valueOf = (isFinal: boolean) => {
      const value = entryOf(chain, query.address, isFinal)?.data.get(query.key);
      return value ? [...value] : null;
    };
    return { final_value: valueOf(true), candidate_value: valueOf(false) };
  }),

  get_addresses_datastore_keys: eachMethod(
    keyQuery,
    (chain, query) => ({
      address: query.address,
      is_final: query.is_final,
      keys: listKeys(chain, query),
    }),
    MAX_KEY_QUERIES,
  ),

  get_addresses_bytecode: eachMethod(
    z.object({ address: wire.address, is_final: z.boolean() }),
    (chain, { address, is_final }) => {
      const entry = entryOf(chain, address, is_final);
      if (!entry)
        throw new RpcError('internal', `Internal server error: Not found: Account ${address}`);
      return [...entry.bytecode];
    },
  ),
};

function entryOf(
  { timeline }: MassaChain,
  address: string,
  isFinal: boolean,
): LedgerEntry | undefined {
  return (isFinal ? timeline.final : timeline.head).ledger.get(address);
}

function keyBytes(name: string): number[] {
  return [...fromKey(name)];
}

function listKeys(chain: MassaChain, query: z.infer<typeof keyQuery>): number[][] {
  const { address, start_key: start, end_key: end } = query;
  const count = query.count ?? MAX_KEYS_A_PAGE;
  if (count > MAX_KEYS_A_PAGE) {
    throw new RpcError(
      'badRequest',
      `Bad request: max item count in datastore key query is ${MAX_KEYS_A_PAGE} but ${count} items were queried`,
    );
  }
  const entry = entryOf(chain, address, query.is_final);
  if (!entry) throw new RpcError('execution', `Execution error: Not found: Account ${address}`);

  const keys = [];
  for (const name of entry.data.keys(query.prefix, start ?? '')) {
    const isPastEnd =
      typeof end === 'string' && (query.inclusive_end_key === false ? name >= end : name > end);
    if (isPastEnd || keys.length === count) break;
    if (name !== start || query.inclusive_start_key !== false) keys.push(keyBytes(name));
  }
  return keys;
}
