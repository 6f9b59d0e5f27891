import type { Cause } from '../message.ts';
import type { MessageView } from './schema.ts';

type Advice = (message: MessageView) => string;

const approve = ({ from }: MessageView) =>
  `trestle fee-payers approve ${from.address} --chain ${from.chain}`;
const chainOfStep = ({ step, from, to }: MessageView) => (step === 'deliver' ? to : from).chain;

const WHEN_STUCK: Record<Cause, Advice> = {
  'unknown-destination': () =>
    'If that chain is yours, deploy a gateway on it, and restart validators and couriers with that config.',
  'not-approved': (message) => `To pay for this dapp's messages, run: ${approve(message)}`,
  'gas-cap': (message) =>
    `To raise the cap, run: ${approve(message)} --gas-cap ${chainOfStep(message)}=<gas>`,
  budget: (message) =>
    `To raise the budget, run: ${approve(message)} --budget ${chainOfStep(message)}=<coins>`,
  held: () => 'Release it with faults.release().',
  'no-quorum': () => 'Look at /health of the validators named. It is tried again by itself.',
  'no-answer': () =>
    'Look at the nodes and oracles of the validators named. It is asked again by itself.',
  paused: (message) =>
    `Unpause that contract on ${chainOfStep(message)}. It then goes on by itself.`,
  deferred: () => 'Wait: it is tried again until its security module decides.',
  reverted: () => "Cure that cause, and check the courier's balance. It is tried again by itself.",
  'ack-fails': () =>
    "Mend what makes the sender's iAck fail. The ack is not lost, and is tried again by itself.",
  'fee-cap': (message) =>
    `Wait for fees to fall, or raise chains.${chainOfStep(message)}.feeCap and restart the courier.`,
  finality: () => 'Wait for the chain.',
  node: () => "Look at the courier's /health and its log.",
};

/** What a person should do about a message. Undefined if it has ended well. */
export function nextStepFor(message: MessageView): string | undefined {
  const { state, stuck, failure, timeline, to } = message;
  if (stuck) return WHEN_STUCK[stuck.cause](message);
  if (state === 'submitted')
    return `Wait for its transaction on ${chainOfStep(message)} to be final.`;
  if (state !== 'settled')
    return 'A courier takes it next. If none is running, start trestle relay.';

  const last = timeline.at(-1)?.event;
  if (last === 'ack-failed')
    return "The sender's iAck failed, and Router's Gateway keeps no ack. Settle it in the dapp by hand.";
  if (!failure) return undefined;
  const told =
    last === 'refunded'
      ? 'It was refunded.'
      : last === 'acknowledged'
        ? 'The sender was told.'
        : 'The sender asked for no ack.';
  if (failure.kind === 'refused') return `${told} Correct the request, and send it again.`;
  if (failure.kind === 'out-of-gas')
    return `${told} Raise the gas limit for ${to.chain}, and send it again.`;
  return `${told} A failure is final: cure its cause, and send it again.`;
}
