import { formatMas } from '../amount.ts';
import {
  BLOCK_BYTES,
  MINIMAL_FEE,
  OPERATION_VALIDITY_PERIODS,
  PERIOD_MS,
  PERIODS_PER_CYCLE,
  ROLL_PRICE,
  THREADS,
} from '../constants.ts';
import { encodeId } from '../ids.ts';
import { slotAt } from '../slot.ts';
import type { Method } from './method.ts';

const NODE_ID = encodeId('N', new Uint8Array(32));

export const statusMethods: Record<string, Method> = {
  get_status({ timeline: { head, final, waiting }, chainId, genesisTimeMs, timeMs, slot }) {
    const cycle = Math.floor(slot.period / PERIODS_PER_CYCLE);
    const cycleMs = PERIODS_PER_CYCLE * PERIOD_MS;
    return {
      node_id: NODE_ID,
      node_ip: null,
      version: 'SAND.5.0',
      current_time: timeMs,
      current_cycle: cycle,
      current_cycle_time: genesisTimeMs + cycle * cycleMs,
      next_cycle_time: genesisTimeMs + (cycle + 1) * cycleMs,
      connected_nodes: {},
      last_slot: slot,
      next_slot: slotAt(head.slot + 1),
      consensus_stats: {
        start_timespan: genesisTimeMs,
        end_timespan: timeMs,
        final_block_count: 0,
        stale_block_count: 0,
        clique_count: 1,
      },
      pool_stats: [waiting.length, 0],
      network_stats: {
        in_connection_count: 0,
        out_connection_count: 0,
        known_peer_count: 0,
        banned_peer_count: 0,
        active_node_count: 0,
      },
      execution_stats: {
        time_window_start: genesisTimeMs,
        time_window_end: timeMs,
        final_block_count: 0,
        final_executed_operations_count: final.operations.size,
        active_cursor: slot,
        final_cursor: slotAt(final.slot),
      },
      config: {
        genesis_timestamp: genesisTimeMs,
        end_timestamp: null,
        thread_count: THREADS,
        t0: PERIOD_MS,
        delta_f0: 1_088,
        operation_validity_periods: OPERATION_VALIDITY_PERIODS,
        periods_per_cycle: PERIODS_PER_CYCLE,
        block_reward: '0.40001',
        roll_price: formatMas(ROLL_PRICE),
        max_block_size: BLOCK_BYTES,
      },
      chain_id: Number(chainId),
      minimal_fees: formatMas(MINIMAL_FEE),
      current_mip_version: 1,
    };
  },
};
