import { calls, type Progress, storage } from '@trestle/contracts-massa/gateway';

import { type Transaction, WouldFailError } from '../chain.ts';
import { FEE_PER_MEGAGAS, type MassaGatewayClient, OVERHEAD_GAS } from './massa-client.ts';

/** How long the gateway's messages stay valid: four periods. */
const ROUND_SECONDS = 64;
/** Each round that a job has waited multiplies its fee by 4, up to this many times. */
const MAX_FEE_RAISES = 5;
/** For a retry's receipt, in nanoMAS. */
const RECEIPT_COINS = 50_000_000n;

/** The transaction that moves a job on, unless it has ended, may still run by itself, or would fail again. */
export async function nudgeJob(
  gateway: MassaGatewayClient,
  { stage, reference: ticket }: Progress,
  from: string,
): Promise<Transaction | undefined> {
  if (stage === 'Done') return undefined;
  try {
    return await (stage === 'Pending' ? push : retryAck)(gateway, ticket, from);
  } catch (error) {
    if (error instanceof WouldFailError) return undefined;
    throw error;
  }
}

async function push(gateway: MassaGatewayClient, ticket: bigint, from: string) {
  const [[job], { latest }] = await Promise.all([
    gateway.load([storage.jobs_pending(ticket)]),
    gateway.chain.head(),
  ]);
  const item = job?.delivery ?? job?.ack;
  if (!job || !item) return undefined;
  const roundsWaited = Math.floor((latest.timeSec - Number(job.acceptedAtSec)) / ROUND_SECONDS);
  if (roundsWaited < 1) return undefined;

  const fee = FEE_PER_MEGAGAS * 4n ** BigInt(Math.min(roundsWaited, MAX_FEE_RAISES));
  const call = calls.push([ticket], fee);
  return gateway.transaction(call, await gateway.quote(call, [item], fee), from);
}

async function retryAck(gateway: MassaGatewayClient, ticket: bigint, from: string) {
  const [job] = await gateway.load([storage.jobs_retryable(ticket)]);
  if (!job?.ack) return undefined;

  // The dapp may have aborted for want of coins, which the owner can since have raised.
  const current = await gateway.query(calls.handlerCoins());
  const coins = (current > job.handlerCoins ? current : job.handlerCoins) + RECEIPT_COINS;
  return gateway.transaction(
    calls.retryAck(job.ack.requestId),
    coins,
    from,
    job.ack.gasLimit + OVERHEAD_GAS,
  );
}
