import { randomUUID } from 'node:crypto';

import type { Answer, Question } from '../policy.ts';
import type { Store } from '../store/store.ts';
import type { Reply } from '../validator/oracle.ts';
import type { ReactorMessage } from './envelope.ts';
import type { Operator } from './operator.ts';
import { unsealed } from './seal.ts';
import { fetchWithin, type WebPolicy } from './web-client.ts';
import { decodeWebRequest, encodeWebResult, WebRefusal, type WebRequest } from './web-request.ts';

export interface WebOracleOptions {
  web: WebPolicy;
  store: Store;
  nowSec: () => number;
}

interface Fetched {
  firstSec: number;
  lastSec: number;
  answer: Answer;
}

/** However often a validator is asked, it repeats a GET no sooner than this. */
const REFETCH_SECONDS = 5;
/** A GET that is still asked about this long after it was first made has found no quorum. */
const AGREEMENT_SECONDS = 120;
/** From the time of the request's block. It covers finality, and keeps a new database from repeating old POSTs. */
const POST_WINDOW_SECONDS = 3_600;
const MAX_REMEMBERED_GETS = 2_000;

const NO_AGREEMENT = new WebRefusal('validators did not agree on a response');
const POST_UNKNOWN = new WebRefusal(
  "the POST's outcome is unknown: it was made once or not at all",
);

const refused = (refusal: WebRefusal) => unsealed(encodeWebResult(refusal));

/** Every validator makes a GET itself. A POST is made by the operator alone. */
export class WebOracle {
  readonly #options: WebOracleOptions;
  readonly #operator: Operator;
  readonly #gets = new Map<string, Fetched>();
  readonly #posts = new Map<string, Promise<string>>();

  constructor(options: WebOracleOptions, operator: Operator) {
    this.#options = options;
    this.#operator = operator;
  }

  async answer(
    question: Question,
    { id, payload, sourceAddress }: ReactorMessage,
    ageSec: () => Promise<number>,
  ): Promise<Reply> {
    const sender = `${question.request.srcChainId}/${sourceAddress}`;
    let request: WebRequest;
    try {
      request = decodeWebRequest(payload);
    } catch (error) {
      if (error instanceof WebRefusal) return refused(error);
      throw error;
    }
    if (request.method === 'GET') return this.#get(id, request, sender);
    if (this.#operator.address === undefined)
      return refused(new WebRefusal('the network has no operator to make a POST'));

    const isLate = (await ageSec()) > POST_WINDOW_SECONDS;
    const reply = await this.#operator.answer(question, id, () => {
      // A reorg can make two requests of one message, and both may be asked about at once.
      const posting =
        this.#posts.get(id) ??
        this.#post(id, request, sender, isLate).finally(() => this.#posts.delete(id));
      this.#posts.set(id, posting);
      return posting;
    });
    return 'wait' in reply && isLate ? refused(POST_UNKNOWN) : reply;
  }

  async #get(id: string, request: WebRequest, sender: string): Promise<Answer> {
    const { web, nowSec } = this.#options;
    const before = this.#gets.get(id);
    const firstSec = before?.firstSec ?? nowSec();
    if (nowSec() >= firstSec + AGREEMENT_SECONDS) return refused(NO_AGREEMENT);
    if (before && nowSec() < before.lastSec + REFETCH_SECONDS) return before.answer;

    const answer = unsealed(encodeWebResult(await fetchWithin(web, request, sender)));
    this.#gets.set(id, { firstSec, lastSec: nowSec(), answer });
    const [oldest = id] = this.#gets.keys();
    if (this.#gets.size > MAX_REMEMBERED_GETS) this.#gets.delete(oldest);
    return answer;
  }

  async #post(id: string, request: WebRequest, sender: string, isLate: boolean): Promise<string> {
    const { web, store } = this.#options;
    const kept = (await store.pins.load('response', [id])).get(id);
    if (kept) return kept;
    // The mark reaches the disk first, so a crash can lose the response but cannot repeat the POST.
    if (isLate || !(await store.pins.pin('attempt', id, randomUUID())))
      return encodeWebResult(POST_UNKNOWN);

    const headers = new Map([['idempotency-key', id], ...request.headers]);
    const result = encodeWebResult(await fetchWithin(web, { ...request, headers }, sender));
    await store.pins.pin('response', id, result);
    return result;
  }
}
