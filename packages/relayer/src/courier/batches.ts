import type { Batch, GatewayLimits } from '@trestle/chains';

import { byteLength } from '../policy.ts';
import type { Work } from './plan.ts';

/** Cuts work for one gateway, in order, into batches within its limits. */
export function pack(work: readonly Work[], limits: GatewayLimits): Work[][] {
  const batches: Work[][] = [];
  let [gas, bytes] = [0n, 0];
  for (const one of work) {
    const { item } = one;
    const size = byteLength('payload' in item ? item.payload : item.data);
    const open = batches.at(-1);
    [gas, bytes] = [gas + item.gasLimit, bytes + size];
    if (
      open &&
      open.length < limits.maxBatchItems &&
      gas <= limits.maxBatchGas &&
      bytes <= limits.maxBatchBytes
    ) {
      open.push(one);
    } else {
      batches.push([one]);
      [gas, bytes] = [item.gasLimit, size];
    }
  }
  return batches;
}

/** The work is all of one step. */
export function batchOf(work: readonly Work[]): Exclude<Batch, { type: 'rotation' }> {
  const deliveries = work.flatMap((one) => (one.step === 'deliver' ? one.item : []));
  if (deliveries.length > 0) return { type: 'deliveries', items: deliveries };
  return { type: 'acks', items: work.flatMap((one) => (one.step === 'deliver' ? [] : one.item)) };
}
