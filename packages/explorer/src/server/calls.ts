// The fates of scheduled calls. A real node keeps no record of them.
import { isEvmAbi, textOf } from '@trestle/deploy/call';
import { type Abi, decodeEvent } from '@trestle/massa-codegen/client';
import type { Frame, ScheduledCall as Recorded, Slot } from '@trestle/massa-vm';
import { SLOT_MS, THREADS } from '@trestle/massa-vm/constants';
import { describeTrace } from '@trestle/massa-vm/describe';
import { z } from 'zod';

import type { LocalViews, ScheduledCall } from '../api.ts';
import { HttpError } from '../plugin/serve.ts';
import { parse, position } from './input.ts';
import { contractsOf, type LocalControls, type Source } from './source.ts';

type Vm = LocalControls['vm'];

const PAGE_CALLS = 25;

const pageSchema = z.object({ fate: z.string().optional(), cursor: position.optional() });

/** Newest first. */
export function listCalls(source: Source, vm: Vm, query: unknown): LocalViews['calls'] {
  const { fate, cursor = Infinity } = parse(pageSchema, query);
  const [recorded, named] = [vm.messages(), namerOf(source)];
  const calls: ScheduledCall[] = [];
  for (let index = Math.min(cursor, recorded.length) - 1; index >= 0; index--) {
    const call = recorded[index];
    if (!call || (fate && call.fate !== fate)) continue;
    if (calls.length === PAGE_CALLS) return { calls, next: String(index + 1) };
    calls.push(viewOf(call, index, vm, named));
  }
  return { calls };
}

export function readCall(source: Source, vm: Vm, query: unknown): LocalViews['call'] {
  const { index } = parse(z.object({ index: position }), query);
  const [call, named] = [vm.messages()[index], namerOf(source)];
  if (!call)
    throw new HttpError(
      404,
      'There is no such scheduled call.',
      'The chain may have been restarted.',
    );
  const trace = call.trace
    ? named(describeTrace(withEventsDecoded(source, call.trace))).split('\n')
    : [];
  return { ...viewOf(call, index, vm, named), trace };
}

function withEventsDecoded(source: Source, trace: Frame): Frame {
  const abis = new Map(
    contractsOf(source).map(({ address, abi }) => [address, source.record.abis[abi]]),
  );
  const decoded = (frame: Frame): Frame => {
    const abi = abis.get(frame.address);
    const events = frame.events.map((data) =>
      abi && !isEvmAbi(abi) ? eventText(abi, data) : data,
    );
    return { ...frame, events, calls: frame.calls.map(decoded) };
  };
  return decoded(trace);
}

function eventText(abi: Abi, data: string): string {
  try {
    const event = decodeEvent(abi, data);
    return event ? `${event.name} ${textOf(event.data)}` : data;
  } catch {
    // The contract may have been upgraded since.
    return data;
  }
}

/** Gives a function that puts applications' names in place of their addresses. */
function namerOf(source: Source): (text: string) => string {
  const apps = new Map(contractsOf(source).map(({ address, app }) => [address, app]));
  return (text) =>
    text.replace(/\bAS[\dA-Za-z]{40,60}/g, (address) => apps.get(address) ?? address);
}

function viewOf(
  call: Recorded,
  index: number,
  vm: Vm,
  named: (text: string) => string,
): ScheduledCall {
  const secondOf = ({ period, thread }: Slot) =>
    (vm.genesisTimeMs + (period * THREADS + thread) * SLOT_MS) / 1000;
  return {
    index,
    id: call.id,
    kind: call.kind,
    sender: named(call.sender),
    target: named(call.target),
    function: call.function,
    fate: call.fate,
    scheduledSec: secondOf(call.emittedAt),
    dueSec: secondOf(call.start),
    expiresSec: secondOf(call.end),
    fateSec: secondOf(call.slot),
    feeNanoMas: call.fee,
    coinsNanoMas: call.coins,
    maxGas: call.maxGas,
    watches: call.trigger && named(call.trigger.address),
    error: call.error,
  };
}
