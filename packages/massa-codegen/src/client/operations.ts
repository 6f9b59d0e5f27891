import {
  MAX_GAS_CALL,
  OperationStatus,
  type Provider,
  type PublicProvider,
} from '@massalabs/massa-web3';
import { ContractError, OperationTimeoutError } from './errors.ts';

export type SigningProvider = Provider;
export type AnyProvider = Provider | PublicProvider;
export type NodeEvent = Awaited<ReturnType<PublicProvider['getEvents']>>[number];

export interface OperationOptions {
  /** nanoMAS for a `@payable` method to keep, on top of what the call costs. */
  value?: bigint;
  /** Exactly the nanoMAS to attach, in place of the estimate and `value`. */
  coins?: bigint;
  fee?: bigint;
  maxGas?: bigint;
  timeoutMs?: number;
}

/** An operation expires after ten periods of 16 s, and finality takes about 40 s more. */
const DEFAULT_TIMEOUT_MS = 240_000;
const MAX_POLL_INTERVAL_MS = 500;
const NONCE_RANGE = 2 ** 18;

let nonce = Math.floor(Math.random() * NONCE_RANGE);

/**
 * Massa has no nonce: two equal calls in one period are one operation. Gas has no price, so a
 * counter added to the limit tells them apart for free. It starts at random for other processes' sake.
 */
export function uniqueGasLimit(maxGas: bigint): bigint {
  nonce = (nonce + 1) % NONCE_RANGE;
  const highest = MAX_GAS_CALL - BigInt(NONCE_RANGE);
  return (maxGas > highest && maxGas <= MAX_GAS_CALL ? highest : maxGas) + BigInt(nonce);
}

/** Waits for an operation to run and returns its events. Throws if it failed. */
export async function waitForEvents(
  provider: PublicProvider,
  operationId: string,
  {
    method,
    isFinal,
    timeoutMs = DEFAULT_TIMEOUT_MS,
  }: { method: string; isFinal: boolean; timeoutMs?: number },
): Promise<NodeEvent[]> {
  const wanted = isFinal ? OperationStatus.Success : OperationStatus.SpeculativeSuccess;
  const deadline = Date.now() + timeoutMs;
  let cause: unknown;
  for (let pauseMs = 10; ; pauseMs = Math.min(2 * pauseMs, MAX_POLL_INTERVAL_MS)) {
    // The operation is out, so a failed look is no reason to give up. Bearby's throws while it waits.
    const outcome = await lookUp(provider, operationId, wanted).catch((error: unknown) => {
      cause = error;
    });
    if (outcome?.hasFailed) {
      const reason = outcome.events.at(-1)?.data ?? 'the node kept no reason';
      throw new ContractError(method, reason, operationId);
    }
    if (outcome) return outcome.events;
    if (Date.now() >= deadline) throw new OperationTimeoutError(operationId, timeoutMs, cause);
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  }
}

async function lookUp(provider: PublicProvider, operationId: string, wanted: OperationStatus) {
  const status = await provider.getOperationStatus(operationId);
  if (status < wanted) return undefined;
  const events = await provider.getEvents({ operationId });
  return {
    hasFailed: status === OperationStatus.Error || status === OperationStatus.SpeculativeError,
    // The node's event cache can answer with events that do not match the filter.
    events: events.filter((event) => event.context.origin_operation_id === operationId),
  };
}
