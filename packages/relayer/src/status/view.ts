import type { Origin } from '@trestle/chains';
import {
  decodeRequestMetadata,
  decodeRequestPacket,
  describeRevert,
  isChainId,
} from '@trestle/protocol';
import { decodeTransferPayload } from '@trestle/protocol/transfer';
import type { InterfaceAbi } from 'ethers';

import { answerLane } from '../courier/plan.ts';
import type { Message, Trace } from '../message.ts';
import type { Network } from '../network.ts';
import {
  endOf,
  failure,
  type Handling,
  handlingOf,
  ORACLE_PREFIX,
  shortChainId,
} from '../policy.ts';
import type { Trouble } from '../service.ts';
import { nextStepFor } from './advice.ts';
import { MASSA_ABORT } from './diagnose.ts';
import type { Failure, MessageView, TimelineEvent } from './schema.ts';

/** Names the deployed contracts, and gives the ABIs that decode their errors. */
export type Directory = (
  chainId: string,
  address: string,
) => { app: string; abi?: InterfaceAbi } | undefined;

export interface ViewContext {
  network: Network;
  directory: Directory;
  troubles: readonly Trouble[];
}

const MAX_TEXT_LENGTH = 1_000;

export function partyOf(
  { network, directory }: Omit<ViewContext, 'troubles'>,
  chainId: string,
  address?: string,
): MessageView['from'] {
  return {
    chainId,
    chain: network.nameOf(chainId),
    address,
    app: address && directory(chainId, address)?.app,
  };
}

/** A message as people and the status API see it. `diagnosis` replaces what its own data says of a failure. */
export function viewOf(context: ViewContext, message: Message, diagnosis?: Failure): MessageView {
  const { id, request, step, state, result } = message;
  const handling = handlingOf(context.network, request);
  const target = targetOf(message, handling);
  const answer = endOf(handling, message);
  const kind = kindOf(message, handling);
  const transfer =
    kind === 'call' && isChainId(request.destChainId)
      ? decodeTransferPayload(request.destChainId, target.payload)
      : undefined;

  const view: MessageView = {
    id,
    kind,
    from: partyOf(context, request.srcChainId, request.sender),
    to: partyOf(
      context,
      shortChainId(request.destChainId),
      target.handler?.slice(0, MAX_TEXT_LENGTH),
    ),
    sentSec: request.timeSec,
    payload: target.payload,
    gasLimit: target.gasLimit?.toString(),
    routeAmount: String(request.routeAmount),
    transfer: transfer && {
      amount: String(transfer.amount),
      decimals: transfer.decimals,
      recipient: transfer.recipient,
    },
    step,
    state,
    result,
    returned: answer?.success ? answer.data : undefined,
    failure: diagnosis ?? failureOf(context, message, handling, target.handler),
    stuck: stuckOf(context, message),
    timeline: timelineOf(
      context,
      message,
      transfer !== undefined || isRefusedTransfer(context, message, handling),
    ),
  };
  return { ...view, nextStep: nextStepFor(view) };
}

function targetOf(
  { request }: Message,
  handling: Handling,
): { handler?: string; payload: string; gasLimit?: bigint } {
  if (handling.type === 'answer') return handling.question;
  const packet = decodeRequestPacket(request.packet);
  if (handling.type === 'refuse' || !packet)
    return { handler: packet?.handler, payload: request.packet };
  const handler = packet.handler.startsWith('0x') ? packet.handler.toLowerCase() : packet.handler;
  return {
    ...packet,
    handler,
    gasLimit: handling.type === 'deliver' ? handling.delivery.gasLimit : undefined,
  };
}

function kindOf({ request }: Message, handling: Handling): MessageView['kind'] {
  if (handling.type === 'refuse') return 'invalid';
  if (request.destChainId.startsWith(ORACLE_PREFIX)) return 'oracle';
  return decodeRequestMetadata(request.metadata)?.isReadCall ? 'read' : 'call';
}

function isRefusedTransfer(
  { network }: ViewContext,
  { request, source }: Message,
  handling: Handling,
): boolean {
  return (
    handling.type === 'refuse' &&
    request.routeAmount > 0n &&
    network.gateway(source)?.port.kind !== 'router'
  );
}

function failureOf(
  { directory }: ViewContext,
  message: Message,
  handling: Handling,
  handler = '',
): Failure | undefined {
  const answer = endOf(handling, message);
  if (!answer && handling.type === 'refuse')
    return { kind: 'refused', text: handling.reason, data: failure(handling.reason).data };
  if (!answer || answer.success) return undefined;

  const { data } = answer;
  const text = describeRevert(data, directory(message.request.destChainId, handler)?.abi);
  if (text === undefined)
    return { kind: 'no-reason', text: 'it ran out of gas, or reverted with no reason', data };
  const kind = MASSA_ABORT.test(text) ? 'no-reason' : 'revert';
  return { kind, text: text.slice(0, MAX_TEXT_LENGTH), data };
}

function stuckOf(
  { troubles }: ViewContext,
  { state, step, lane, request, hindrance, dueSec }: Message,
): MessageView['stuck'] {
  if (state === 'settled') return undefined;
  const chainId = step === 'deliver' ? request.destChainId : request.srcChainId;
  const trouble = troubles.find(
    (one) => one.chainId === chainId && (one.task === lane || one.task !== answerLane(chainId)),
  );
  if (trouble && state !== 'blocked')
    return { cause: 'node', detail: [trouble.error, trouble.hint].join(' ').trim() };
  return hindrance && { ...hindrance, retrySec: dueSec || undefined };
}

function timelineOf({ network }: ViewContext, message: Message, refunds: boolean): TimelineEvent[] {
  const { request, outcome, receipt, answer, result } = message;
  const [source, destination] = [
    network.nameOf(request.srcChainId),
    network.nameOf(shortChainId(request.destChainId)),
  ];
  const on = (chain: string, { timeSec, transactionId }: Origin) => ({
    timeSec,
    chain,
    transactionId: transactionId || undefined,
  });
  const attempt = (
    prefix: '' | 'ack-',
    chain: string,
    trace: Trace | undefined,
    landed: Origin | undefined,
  ): TimelineEvent[] => {
    // An attempt that found no quorum is history once another courier has done the step.
    if (!trace || (landed && !trace.transactionId)) return [];
    const { timeSec, transactionId, signers, validators } = trace;
    const signed = { event: `${prefix}signed`, timeSec, signers, validators } as const;
    return transactionId
      ? [signed, { event: `${prefix}submitted`, timeSec, chain, transactionId }]
      : [signed];
  };

  const events: TimelineEvent[] = [{ event: 'sent', ...on(source, request) }];
  // A rebuilt database saw it long after it had ended.
  const seenInTime = message.seenSec <= ((outcome ?? receipt)?.timeSec ?? Infinity);
  events.push({ event: 'final', timeSec: seenInTime ? message.seenSec : undefined, chain: source });
  events.push(...attempt('', destination, message.deliveryTrace, outcome));
  if (outcome)
    events.push({ event: outcome.success ? 'delivered' : 'failed', ...on(destination, outcome) });
  else if (answer)
    events.push({ event: answer.success ? 'answered' : 'failed', chain: destination });
  else if (result === 'refused') events.push({ event: 'refused' });
  events.push(...attempt('ack-', source, message.ackTrace, receipt));
  if (receipt) {
    const handled =
      refunds && (result === 'failed' || result === 'refused') ? 'refunded' : 'acknowledged';
    events.push({ event: receipt.handled ? handled : 'ack-failed', ...on(source, receipt) });
  }
  return events;
}
