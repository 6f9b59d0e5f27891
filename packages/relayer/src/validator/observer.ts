import { messageOf, quoted } from '@trestle/protocol';

import type { Network } from '../network.ts';
import { type Answer, byteLength, failure, type Question } from '../policy.ts';
import type { Store } from '../store/store.ts';
import type { Oracle, Reply } from './oracle.ts';
import { readerOf } from './reads.ts';

const MAX_ANSWER_BYTES = 4_096;
const MAX_REMEMBERED_QUESTIONS = 2_000;
const MAX_REMEMBERED_ANSWERS = 4;
/** A slow node or oracle delays the other questions of a request by no more than this. */
const PATIENCE_MS = 5_000;

/** Finds a validator's answers, and remembers the recent ones so that it can sign them a moment later. */
export class Observer {
  readonly #network: Network;
  readonly #store: Store;
  readonly #oracles: ReadonlyMap<string, Oracle>;
  readonly #asking = new Map<string, Promise<Reply>>();
  readonly #seen = new Map<string, Answer[]>();

  constructor(network: Network, store: Store, oracles: Readonly<Record<string, Oracle>>) {
    this.#network = network;
    this.#store = store;
    this.#oracles = new Map(Object.entries(oracles));
  }

  seen(id: string): readonly Answer[] {
    return this.#seen.get(id) ?? [];
  }

  /** The pinned answer, if there is one, or a fresh one. */
  async ask(id: string, question: Question): Promise<Reply> {
    const asking =
      this.#asking.get(id) ??
      this.#find(id, question)
        .catch((error: unknown) => ({ wait: messageOf(error).slice(0, 500) }))
        .finally(() => this.#asking.delete(id));
    this.#asking.set(id, asking);

    const late = Promise.withResolvers<Reply>();
    const timer = setTimeout(
      () => late.resolve(this.seen(id).at(-1) ?? { wait: 'the answer is slow to come' }),
      PATIENCE_MS,
    );
    return Promise.race([asking, late.promise]).finally(() => clearTimeout(timer));
  }

  async #find(id: string, question: Question): Promise<Reply> {
    const pinned = (await this.#store.pins.load('answer', [id])).get(id);
    if (pinned) return pinned;

    const { request } = question;
    const name = question.oracle ?? request.destChainId;
    const destination = question.oracle ? undefined : this.#network.destinationOf(request);
    const oracle = destination ? readerOf(destination) : this.#oracles.get(name);
    if (!oracle) return { wait: `this validator has no oracle ${quoted(name)}` };
    const reply = await oracle.answer(question, this.#network);
    if ('wait' in reply) return reply;

    const answer =
      byteLength(reply.data) > MAX_ANSWER_BYTES
        ? failure(`the answer is longer than ${MAX_ANSWER_BYTES} bytes`)
        : { success: reply.success, data: reply.data.toLowerCase() };
    if (!oracle.repeatable) await this.#store.pins.pin('answer', id, answer);
    this.#remember(id, answer);
    return answer;
  }

  #remember(id: string, answer: Answer): void {
    const others = this.seen(id).filter(
      ({ success, data }) => success !== answer.success || data !== answer.data,
    );
    this.#seen.delete(id);
    this.#seen.set(id, [...others, answer].slice(-MAX_REMEMBERED_ANSWERS));
    const [oldest = id] = this.#seen.keys();
    if (this.#seen.size > MAX_REMEMBERED_QUESTIONS) this.#seen.delete(oldest);
  }
}
