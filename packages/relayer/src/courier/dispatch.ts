import {
  FeeCapError,
  type Forecast,
  type GatewayState,
  NodeUnreachableError,
  type Transaction,
} from '@trestle/chains';
import { describeRevert, messageOf, powerOf } from '@trestle/protocol';

import type { Cause, Hindrance, Message, Trace } from '../message.ts';
import type { Gateway } from '../network.ts';
import { pauseCheck } from '../pauses.ts';
import { digestOf } from '../policy.ts';
import {
  describeObjections,
  gatherSignatures,
  isQuorum,
  objectionsTo,
  type Poll,
} from '../quorum.ts';
import type { Delay } from '../store/messages.ts';
import { backOff } from './backoff.ts';
import { batchOf, pack } from './batches.ts';
import type { Context } from './context.ts';
import { replan } from './intake.ts';
import { planOf, sendLane, type Work } from './plan.ts';
import { Purse } from './purse.ts';
import type { Sender } from './sender.ts';

const MAX_MESSAGES_PER_PASS = 240;
/** After this many tries, an answer that validators will not sign is asked for again. */
const MAX_TRIES_OF_ANSWER = 3;

/** One pass over the messages that are due on one chain. */
export class Dispatch {
  readonly #context: Context;
  readonly #chainId: string;
  readonly #sender: Sender;
  readonly #purse: Purse;
  readonly #delays: [Message, Delay][] = [];
  readonly #stale: string[] = [];
  #sent = false;

  constructor(context: Context, chainId: string, sender: Sender) {
    this.#context = context;
    this.#chainId = chainId;
    this.#sender = sender;
    this.#purse = new Purse(context.approvals, chainId);
  }

  /** True if anything was sent, or more may be due. */
  async run(): Promise<boolean> {
    const { network, store, nowSec } = this.#context;
    const batchItems = network.gatewaysOn(this.#chainId).at(-1)?.port.limits.maxBatchItems ?? 1;
    const limit = Math.min(MAX_MESSAGES_PER_PASS, this.#sender.room * batchItems);
    const due = limit > 0 ? await store.messages.due(sendLane(this.#chainId), nowSec(), limit) : [];
    try {
      const work: Work[] = [];
      for (const message of due) work.push(...(await this.#admit(message)));
      for (const [gateway, forGateway] of Map.groupBy(work, (one) => one.gateway))
        await this.#serve(gateway, forGateway);
    } finally {
      await this.#save();
    }
    const hasMore = due.length === limit && this.#delays.length > 0;
    return this.#sent || hasMore || this.#stale.length > 0;
  }

  async #admit(message: Message): Promise<Work[]> {
    const plan = planOf(this.#context.network, message);
    if (plan.step !== message.step || plan.lane !== message.lane) {
      this.#stale.push(message.id);
    } else if (!('item' in plan)) {
      this.#block(message, {
        cause: 'unknown-destination',
        detail: 'the record has no gateway on its way',
      });
    } else if (this.#context.holds(message)) {
      this.#block(message, { cause: 'held', detail: 'a fault of the local network holds it' });
    } else {
      return this.#affordable([{ ...plan, message }]);
    }
    return [];
  }

  async #serve(gateway: Gateway, work: Work[]): Promise<void> {
    const state = await gateway.port.state();
    if (state.paused)
      return this.#wait(work, 'paused', `the gateway on ${gateway.node.name} is paused`);

    for (const ofOneStep of Map.groupBy(work, ({ step }) => step).values()) {
      const absent = await this.#tendAccepted(gateway, ofOneStep);
      for (const batch of pack(await this.#unpaused(gateway, absent), gateway.port.limits))
        await this.#submit(gateway, state, await this.#affordable(batch));
    }
  }

  async #unpaused(gateway: Gateway, work: Work[]): Promise<Work[]> {
    const whyPaused = pauseCheck(this.#context.network.rules, gateway);
    const unpaused: Work[] = [];
    for (const one of work) {
      const reason = one.step === 'deliver' ? await whyPaused(one.item) : undefined;
      if (reason) this.#wait([one], 'paused', reason);
      else unpaused.push(one);
    }
    return unpaused;
  }

  /** Deals with what the gateway has accepted before, and gives the rest. A first try finds out by simulation. */
  async #tendAccepted({ port }: Gateway, work: Work[]): Promise<Work[]> {
    const tried = work.filter(({ step, message }) => step === 'retry' || message.attempts > 0);
    if (tried.length === 0) return work;
    const { type, items } = batchOf(tried);
    const states = await (type === 'acks' ? port.ackStates(items) : port.deliveryStates(items));

    const accepted = new Set<Work>();
    for (const [index, one] of tried.entries()) {
      if (states[index] === 'absent' && one.step !== 'retry') continue;
      accepted.add(one);
      const isStuck =
        states[index] === 'pending' || (states[index] === 'retryable' && one.step === 'retry');
      if (isStuck) await this.#nudge(one);
      else this.#awaitRecord([one]);
    }
    return work.filter((one) => !accepted.has(one));
  }

  async #nudge(work: Work): Promise<void> {
    if (this.#sender.room <= 0) return;
    const subject = work.step === 'deliver' ? { delivery: work.item } : { ack: work.item };
    const transaction = await work.gateway.port
      .nudge(subject, this.#sender.account.address)
      .catch(reasonOf);
    if (typeof transaction === 'object') {
      const refusal = await this.#launch(transaction, [work]);
      if (typeof refusal === 'string') this.#wait([work], 'reverted', refusal);
    } else if (transaction !== undefined) this.#wait([work], 'reverted', transaction);
    else if (work.step === 'retry')
      this.#wait([work], 'ack-fails', "the sender's iAck fails, and the gateway keeps the ack");
    else this.#wait([work], 'finality', 'the gateway has accepted it, and runs it in a later slot');
  }

  /** Sends what it can of a batch. A part that is taken out is put off, and the rest is signed again. */
  async #submit(gateway: Gateway, state: GatewayState, work: Work[]): Promise<void> {
    if (work.length === 0 || this.#sender.room <= 0) return;
    const again = (part: Work[]) => this.#submit(gateway, state, part);
    // Halving finds the one message that spoils a batch.
    const inHalves = async (reason: string, cause: Cause = 'reverted') => {
      if (work.length === 1) return this.#wait(work, cause, reason);
      await again(work.slice(0, work.length >> 1));
      await again(work.slice(work.length >> 1));
    };

    const batch = batchOf(work);
    const hash = await Promise.try(() => ({ value: gateway.port.hash(batch) })).catch(reasonOf);
    if (typeof hash === 'string') return inHalves(hash);
    const poll = await this.#gather(gateway, state, work, hash.value);
    if (!isQuorum(state, poll.signatures.keys())) {
      const rest = await this.#withoutDisputed(state, work, poll);
      return rest.length < work.length
        ? again(rest)
        : inHalves('validators do not agree', 'no-quorum');
    }

    const { signatures } = poll;
    const submission = await gateway.port
      .prepare(batch, state.valset, signatures, this.#sender.account.address)
      .catch(reasonOf);
    if (typeof submission === 'string') return inHalves(submission);
    if (!submission.ready) {
      if (submission.cause === 'reverted') return inHalves(submission.reason);
      return this.#wait(
        work,
        submission.cause === 'paused' ? 'paused' : 'finality',
        submission.reason,
      );
    }
    const worthSending = work.filter((one, index) =>
      this.#isWorthSending(one, submission.forecasts[index]),
    );
    if (worthSending.length < work.length) return again(worthSending);

    const signing = { signers: signatures.size, validators: state.valset.validators.length };
    const refusal = await this.#launch(submission.transaction, work, signing);
    if (refusal !== undefined)
      await (typeof refusal === 'string' ? inHalves(refusal) : again(refusal));
  }

  async #gather({ key }: Gateway, state: GatewayState, work: Work[], hash: string): Promise<Poll> {
    const { validators, log, count } = this.#context;
    const items = work.map(({ message, item }) => ({ id: message.id, digest: digestOf(item) }));
    const poll = await gatherSignatures(
      validators,
      state,
      { type: batchOf(work).type, gateway: key, items },
      hash,
    );
    for (const validator of poll.forgers) {
      count('false-signature');
      log.warn({ validator }, 'false signature');
    }
    return poll;
  }

  /** Puts off the messages that no quorum would sign even alone. */
  async #withoutDisputed(state: GatewayState, work: Work[], poll: Poll): Promise<Work[]> {
    const { network, store, nowSec } = this.#context;
    const { validators } = state.valset;
    const rest: Work[] = [];
    await store.transaction(async ({ messages }) => {
      for (const one of work) {
        const { id, answer, attempts, receipt } = one.message;
        const objections = objectionsTo(poll, id);
        const willing = validators.filter((address) => !objections.has(address));
        if (isQuorum(state, willing)) {
          rest.push(one);
          continue;
        }
        this.#wait([one], 'no-quorum', describeObjections(objections));
        await messages.saveTrace(one.step, [id], {
          signers: willing.length,
          validators: validators.length,
          timeSec: nowSec(),
        });

        // So much power that no quorum can do without it is committed to another gateway.
        for (const { key } of network.gatewaysOn(this.#chainId)) {
          const others = validators.filter((address) => objections.get(address)?.gateway !== key);
          if (powerOf(state.valset, others) <= state.powerThreshold)
            await messages.saveGateway(id, key);
        }
        if (answer && !receipt && attempts >= MAX_TRIES_OF_ANSWER) {
          await messages.saveAnswer(id, undefined);
          this.#stale.push(id);
        }
      }
    });
    return rest;
  }

  #isWorthSending(work: Work, forecast: Forecast | undefined): boolean {
    if (forecast?.result === 'already-done') {
      this.#awaitRecord([work]);
    } else if (forecast?.result === 'deferred') {
      this.#wait(
        [work],
        'deferred',
        forecast.reason ?? 'the security module asks for a later retry',
      );
    } else if (
      forecast?.result === 'fails' &&
      work.step === 'ack' &&
      work.gateway.port.kind === 'router'
    ) {
      // Router's Gateway would spend it, and with it the refund.
      this.#wait(
        [work],
        'ack-fails',
        `the sender's iAck would fail: ${describeRevert(forecast.data) ?? 'no reason given'}`,
      );
    } else {
      return true;
    }
    return false;
  }

  /** If nothing was sent, gives the node's refusal, or the part of the work that is within its limits. */
  async #launch(
    transaction: Transaction,
    work: Work[],
    signing?: Pick<Trace, 'signers' | 'validators'>,
  ): Promise<string | Work[] | undefined> {
    const shares = work.map(({ message: { id, position }, item }) => ({
      id,
      position,
      srcChainId: item.srcChainId,
      dapp: item.sender,
      weight: item.gasLimit,
    }));
    const draft = await this.#sender.draft(transaction, (work[0] as Work).step, shares);
    draft.isNudge = !signing;
    const objections = await this.#purse.objectionsTo(
      draft,
      work,
      this.#sender.flights,
      signing?.validators ?? 0,
    );
    if (objections.size === 0) {
      const refusal = await this.#sender.launch(draft, signing);
      this.#sent ||= refusal === undefined;
      return refusal;
    }
    return work.filter((one) => {
      const hindrance = objections.get(one.message.id);
      if (!hindrance) return true;
      this.#purse.markExhausted(one, hindrance);
      this.#block(one.message, hindrance);
      return false;
    });
  }

  async #affordable(work: Work[]): Promise<Work[]> {
    const affordable: Work[] = [];
    for (const one of work) {
      const hindrance = await this.#purse.objectionTo(one);
      if (hindrance) this.#block(one.message, hindrance);
      else affordable.push(one);
    }
    return affordable;
  }

  #awaitRecord(work: Work[]): void {
    this.#wait(work, 'finality', 'the gateway has not finally recorded it yet');
  }

  #wait(work: Work[], cause: Cause, detail: string): void {
    for (const { message } of work)
      this.#delays.push([
        message,
        backOff(cause, detail, message.attempts, this.#context.nowSec()),
      ]);
  }

  #block(message: Message, hindrance: Hindrance): void {
    this.#delays.push([message, { state: 'blocked', hindrance }]);
  }

  async #save(): Promise<void> {
    const { network, store, log, nowSec } = this.#context;
    if (this.#delays.length + this.#stale.length === 0) return;
    await store.transaction(async (tables) => {
      for (const [message, delay] of this.#delays) await tables.messages.delay(message, delay);
      await this.#purse.standings.unblockChanged(tables);
      await replan(network, tables, this.#stale, nowSec());
    });
    for (const [message, { state, hindrance }] of this.#delays) {
      const isNews = state !== 'confirming' && hindrance?.cause !== message.hindrance?.cause;
      if (isNews) log.info({ id: message.id, step: message.step, ...hindrance }, state);
    }
  }
}

/** An error that one message may have caused. What stops every message fails the pass instead. */
function reasonOf(error: unknown): string {
  if (error instanceof NodeUnreachableError || error instanceof FeeCapError) throw error;
  return messageOf(error).slice(0, 500);
}
