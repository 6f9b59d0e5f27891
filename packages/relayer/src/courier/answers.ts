import type { GatewayState } from '@trestle/chains';

import type { Message } from '../message.ts';
import type { Answer } from '../policy.ts';
import { canvass, describeObjections, isQuorum } from '../quorum.ts';
import type { Delay } from '../store/messages.ts';
import { type AnswerResponse, MAX_ITEMS } from '../validator/api.ts';
import { dappOf, Standings, whyUnapproved } from './approvals.ts';
import { backOff } from './backoff.ts';
import type { Context } from './context.ts';
import { replan } from './intake.ts';
import { answerLane } from './plan.ts';

type Reply = AnswerResponse['replies'][number];
/** By validator. */
type Replies = Map<string, Reply>;

/** Asks validators about one chain's reads and oracle requests, and keeps each answer that a quorum gives. */
export async function collectAnswers(context: Context, srcChainId: string): Promise<boolean> {
  const { network, store, approvals, nowSec } = context;
  const due = await store.messages.due(answerLane(srcChainId), nowSec(), MAX_ITEMS);
  if (due.length === 0) return false;

  const standings = new Standings(approvals);
  const verdicts = new Map<Message, Answer | Delay>();
  for (const message of due) {
    const hindrance = whyUnapproved(await standings.of(dappOf(message)));
    if (hindrance) verdicts.set(message, { state: 'blocked', hindrance });
  }
  for (const [source, messages] of Map.groupBy(
    due.filter((message) => !verdicts.has(message)),
    (message) => message.source,
  )) {
    const state = await network.gateway(source)?.port.state();
    if (!state) continue;
    const replies = await askAbout(context, state, messages);
    for (const [message, theirs] of replies)
      verdicts.set(message, agreedIn(state, theirs) ?? delayFor(state, message, theirs, nowSec()));
  }

  await store.transaction(async (tables) => {
    for (const [message, verdict] of verdicts) {
      await ('state' in verdict
        ? tables.messages.delay(message, verdict)
        : tables.messages.saveAnswer(message.id, verdict));
    }
    await standings.unblockChanged(tables);
    await replan(
      network,
      tables,
      due.map(({ id }) => id),
      nowSec(),
    );
  });
  return due.length === MAX_ITEMS || [...verdicts.values()].some((verdict) => 'success' in verdict);
}

async function askAbout(
  { validators }: Context,
  state: GatewayState,
  messages: Message[],
): Promise<Map<Message, Replies>> {
  const replies = new Map(
    messages.map((message): [Message, Replies] => [message, new Map<string, Reply>()]),
  );
  await canvass(
    validators,
    state,
    (validator) => validator.answer({ ids: messages.map(({ id }) => id) }),
    (address, response) => {
      for (const [{ id }, theirs] of replies) {
        const reply =
          response instanceof Error
            ? { id, wait: response.message }
            : response.replies.find((one) => one.id === id);
        theirs.set(address, reply ?? { id, wait: 'it gave no reply' });
      }
      return [...replies.values()].every((theirs) => agreedIn(state, theirs));
    },
  );
  return replies;
}

function agreedIn(state: GatewayState, replies: Replies): Answer | undefined {
  const answers = [...replies].flatMap(([address, reply]) =>
    'wait' in reply ? [] : { address, ...reply },
  );
  const [agreed] =
    [...Map.groupBy(answers, ({ success, data }) => `${success} ${data}`).values()].find((group) =>
      isQuorum(
        state,
        group.map(({ address }) => address),
      ),
    ) ?? [];
  return agreed && { success: agreed.success, data: agreed.data };
}

function delayFor(
  state: GatewayState,
  { attempts }: Message,
  replies: Replies,
  nowSec: number,
): Delay {
  const waits = [...replies].flatMap(([address, reply]) =>
    'wait' in reply ? { address, ...reply } : [],
  );
  const stalled = new Set(waits.filter(({ soon }) => !soon).map(({ address }) => address));
  const isComing =
    waits.length > stalled.size &&
    isQuorum(
      state,
      [...replies.keys()].filter((address) => !stalled.has(address)),
    );
  const detail = describeObjections(
    waits.map(({ address, wait }) => [address, { reason: wait }] as const),
  );
  return backOff(
    isComing ? 'finality' : 'no-answer',
    detail || 'validators see different answers',
    attempts,
    nowSec,
  );
}
