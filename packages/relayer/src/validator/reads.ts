import type { Chain, EvmChain, MassaChain, Point } from '@trestle/chains';
import { decodeMassaRead } from '@trestle/protocol/read';
import { hexlify, ZeroAddress } from 'ethers';

import type { Gateway } from '../network.ts';
import { byteLength, failure, type Question } from '../policy.ts';
import type { Oracle, Reply } from './oracle.ts';

const NO_CODE = failure('the contract to read has no code');
/** Massa's node reports its own overload and limits where it reports a call's failure. */
const MASSA_NODE_TROUBLE =
  /^readonly call failed: (Channel error|Cache error|Given gas is above|Runtime error: too many queued)/;
const MAX_REASON_LENGTH = 500;

/** Reads the contracts on a gateway's chain. A node's trouble is thrown, and so is never signed as a failure. */
export function readerOf({ node, port }: Gateway): Oracle {
  return {
    repeatable: true,
    answer: (question) =>
      node.kind === 'evm' ? readEvm(node, question) : readMassa(node, port.address, question),
  };
}

/** At the last block at or before the request's time. Only a later, final block settles which that is. */
async function readEvm(
  node: EvmChain,
  { request, handler, payload, gasLimit }: Question,
): Promise<Reply> {
  const { final } = await node.head();
  if (final.timeSec <= request.timeSec) return untilFinal(node);

  const height = await lastHeightBy(node, request.timeSec, final);
  if ((await node.codeAt(handler, height)) === '0x') return NO_CODE;
  const gas = 21_000n + 40n * BigInt(byteLength(payload)) + gasLimit;
  const { success, data } = await node.simulate(
    { kind: 'call', to: handler, data: payload, gasLimit: gas },
    ZeroAddress,
    height,
  );
  return { success, data };
}

/** Massa's node reads only its latest state, so what counts is that a quorum sees the same. */
async function readMassa(
  node: MassaChain,
  caller: string,
  { request, handler, payload, gasLimit }: Question,
): Promise<Reply> {
  if ((await node.head()).final.timeSec <= request.timeSec) return untilFinal(node);

  const read = decodeMassaRead(payload);
  if (!read || (await node.codeAt(handler, { final: true })) === '0x') return NO_CODE;
  const call = {
    kind: 'call',
    to: handler,
    method: read.functionName,
    data: hexlify(read.args),
    gasLimit,
  } as const;
  const simulation = await node.simulate(call, caller);
  if (simulation.success) return { success: true, data: simulation.data };
  const reason = simulation.reason.slice(0, MAX_REASON_LENGTH).toWellFormed();
  return MASSA_NODE_TROUBLE.test(reason) ? { wait: reason } : failure(reason);
}

function untilFinal(node: Chain): Reply {
  return { wait: `${node.name} is not final yet past the time of the request`, soon: true };
}

/** Steps back in doubling strides, since the block is nearly always a recent one. */
async function lastHeightBy(node: EvmChain, timeSec: number, later: Point): Promise<number> {
  const isLater = async (height: number) => (await node.block(height)).timeSec > timeSec;
  let after = later.height;
  let by = Math.max(0, after - 1);
  for (let stride = 2; by > 0 && (await isLater(by)); stride *= 2)
    [after, by] = [by, Math.max(0, by - stride)];
  while (after - by > 1) {
    const middle = Math.floor((by + after) / 2);
    if (await isLater(middle)) after = middle;
    else by = middle;
  }
  return by;
}
