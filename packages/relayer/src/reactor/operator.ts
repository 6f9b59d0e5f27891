import { formatMessageId, messageOf } from '@trestle/protocol';
import { computeAddress, SigningKey } from 'ethers';

import type { Question } from '../policy.ts';
import type { ValidatorApi } from '../validator/api.ts';
import type { Reply } from '../validator/oracle.ts';
import { isSealedBy, sealed } from './seal.ts';

export interface OperatorOptions {
  /** This validator's key. */
  secretKey: string;
  /** The address of the one validator that makes POSTs and proves random numbers. */
  operator?: string;
  /** How this validator reaches that one. */
  operatorApi?: Pick<ValidatorApi, 'answer'>;
}

/** What only one validator can do. That one does it and signs the result; the others ask it and check the signature. */
export class Operator {
  readonly address: string | undefined;
  readonly #api: OperatorOptions['operatorApi'];
  /** Only on the operator itself. */
  readonly #key: SigningKey | undefined;

  constructor({ secretKey, operator, operatorApi }: OperatorOptions) {
    this.address = operator;
    this.#api = operatorApi;
    if (computeAddress(secretKey).toLowerCase() === operator) this.#key = new SigningKey(secretKey);
  }

  /** @param work Runs on the operator alone, and gives the result or throws the reason to wait. */
  async answer(
    { request }: Question,
    messageId: string,
    work: () => Promise<string> | string,
  ): Promise<Reply> {
    try {
      if (this.#key) return sealed(this.#key, messageId, await work());
      if (this.address === undefined)
        return { wait: 'the config names no relayer.reactor.operator' };
      if (!this.#api) return { wait: "the config has no URL for the Reactor's operator" };

      const [reply] = (await this.#api.answer({ ids: [formatMessageId(request)] })).replies;
      if (!reply || 'wait' in reply)
        return { wait: `the operator has no answer: ${reply?.wait.slice(0, 200)}` };
      if (isSealedBy(this.address, messageId, reply)) return { success: true, data: reply.data };
      return { wait: 'the answer is not signed by the operator' };
    } catch (error) {
      return { wait: `the operator has no answer: ${messageOf(error).slice(0, 200)}` };
    }
  }
}
