import type { Network } from '../network.ts';
import type { Answer, Question } from '../policy.ts';

/** `soon`: time alone will bring the answer. */
export type Reply = Answer | { wait: string; soon?: boolean };

/** Answers the requests to one destination, whose id starts with `oracle:`, or the deliveries that consult it. */
export interface Oracle {
  /** False if asking has an effect: the first answer is then pinned, and the oracle not asked again. */
  repeatable: boolean;
  /** A failure is final and reaches the sender. For trouble that may pass, throw or wait. */
  answer(question: Question, network: Network): Promise<Reply>;
}
