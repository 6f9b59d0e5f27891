import { TrestleError } from '@trestle/protocol';

import type { Network, RelayedChain } from '../network.ts';
import type { Question } from '../policy.ts';
import type { Oracle, Reply } from '../validator/oracle.ts';
import { decodeReactorMessage, type ReactorMessage } from './envelope.ts';
import { Operator, type OperatorOptions } from './operator.ts';
import { ORACLES } from './rules.ts';
import { prove, randomnessKeyOf } from './vrf.ts';
import { WebOracle, type WebOracleOptions } from './web-oracle.ts';

export interface ReactorOracleOptions extends OperatorOptions, WebOracleOptions {
  /** The secret behind the Reactors' `randomnessKey`. Only the operator needs it. */
  randomnessSecret?: string;
}

/** One validator's oracles for `web_message` and `generate_random_numbers`. */
export function reactorOracles(options: ReactorOracleOptions): Record<string, Oracle> {
  const { randomnessSecret } = options;
  const operator = new Operator(options);
  const web = new WebOracle(options, operator);

  return {
    [ORACLES.web_message]: oracleOf((question, message, network) =>
      web.answer(question, message, () => ageSecOf(network, question)),
    ),
    // It never gives up: a failure that the operator could bring about would be a second throw of the dice.
    [ORACLES.generate_random_numbers]: oracleOf((question, { id, randomnessKey }) =>
      operator.answer(question, id, () => {
        if (randomnessSecret && randomnessKeyOf(randomnessSecret) === randomnessKey)
          return prove(randomnessSecret, id);
        throw new TrestleError(`it does not hold the randomness key ${randomnessKey}`);
      }),
    ),
  };
}

function oracleOf(
  answer: (question: Question, message: ReactorMessage, network: Network) => Promise<Reply>,
): Oracle {
  return {
    repeatable: true,
    async answer(question, network) {
      const message = decodeReactorMessage(question.request.srcChainId, question.payload);
      return message
        ? answer(question, message, network)
        : { wait: "the request is not a Reactor's" };
    },
  };
}

/** By the source chain's own clock, which is the same for every validator and need not be this machine's. */
async function ageSecOf({ chains }: Network, { request }: Question): Promise<number> {
  const { node } = chains.get(request.srcChainId) as RelayedChain;
  return (await node.head()).latest.timeSec - request.timeSec;
}
