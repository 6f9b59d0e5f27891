import { z } from 'zod';

import { slotsIn } from '../input.ts';
import { method, wire, type Method } from './method.ts';

const count = z.int().min(0);
/** One request may keep the server busy for only so many slots that have work in them. */
const MAX_BUSY_SLOTS = 100_000;
/** A node finalises a block after this many more, at best. */
const FINALITY_SLOTS = 65;

/** What a node does not have. */
export const controlMethods: Record<string, Method> = {
  trestle_mine: method(
    z
      .strictObject({ periods: count.optional(), slots: count.optional() })
      .refine(
        ({ periods, slots }) => (periods ?? slots) !== undefined,
        'expected {periods} or {slots}',
      ),
    (chain, duration) => {
      const { timeline } = chain;
      const slots = slotsIn(duration);
      timeline.advanceTo(timeline.head.slot + slots, MAX_BUSY_SLOTS);
      if (slots >= FINALITY_SLOTS) timeline.finalize();
      return chain.slot;
    },
  ),

  trestle_snapshot: (chain) => chain.snapshot(),

  trestle_revert: method(
    z.union(
      [count, z.object({ id: count }).transform(({ id }) => id)],
      'expected the id of a snapshot',
    ),
    (chain, id) => {
      chain.revert(id);
      return true;
    },
  ),

  trestle_setBalance: method(
    z.object({ address: wire.address, balance: wire.amount }),
    (chain, { address, balance }) => {
      chain.setBalance(address, balance);
      return true;
    },
  ),

  trestle_messages: (chain) => chain.messages(),
};
