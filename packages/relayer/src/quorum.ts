import type { GatewayState } from '@trestle/chains';
import { messageOf, powerOf, recoverSigner } from '@trestle/protocol';

import type { Refusal, SignRequest, ValidatorApi, Validators } from './validator/api.ts';

/** What the validators said about one batch. */
export interface Poll {
  /** Verified. */
  signatures: Map<string, string>;
  /** Of every other validator, if the signatures are too few. No answer, or a false one, refuses the whole batch. */
  refusals: Map<string, Refusal[]>;
  /** Those whose signature did not verify. */
  forgers: string[];
}

const MAX_REASON_LENGTH = 200;

export function isQuorum(
  { valset, powerThreshold }: GatewayState,
  addresses: Iterable<string>,
): boolean {
  return powerOf(valset, addresses) > powerThreshold;
}

/**
 * Asks a gateway's validators at once, and stops listening when `hear` returns true, so that a slow
 * one delays nothing. It hears an Error for each that cannot be asked.
 */
export async function canvass<Response>(
  validators: Validators,
  { valset }: GatewayState,
  ask: (validator: ValidatorApi) => Promise<Response>,
  hear: (address: string, response: Response | Error) => boolean,
): Promise<void> {
  const enough = Promise.withResolvers<undefined>();
  let listening = true;
  const everyone = valset.validators.map(async (address) => {
    const validator = validators.get(address);
    const response = validator
      ? await ask(validator).catch((error: unknown) => new Error(messageOf(error)))
      : new Error('the config has no URL for it');
    if (!listening || !hear(address, response)) return;
    listening = false;
    enough.resolve(undefined);
  });
  await Promise.race([enough.promise, Promise.all(everyone)]);
}

export async function gatherSignatures(
  validators: Validators,
  state: GatewayState,
  request: SignRequest,
  hash: string,
): Promise<Poll> {
  const poll: Poll = { signatures: new Map(), refusals: new Map(), forgers: [] };
  await canvass(
    validators,
    state,
    (validator) => validator.sign(request),
    (address, response) => {
      if (response instanceof Error) poll.refusals.set(address, [{ reason: response.message }]);
      else if ('refusals' in response) poll.refusals.set(address, response.refusals);
      else if (recoverSigner(hash, response.signature) === address)
        poll.signatures.set(address, response.signature);
      else {
        poll.forgers.push(address);
        poll.refusals.set(address, [{ reason: 'its signature is false' }]);
      }
      return isQuorum(state, poll.signatures.keys());
    },
  );
  return poll;
}

/** Each validator's objection to one message, or with no `id` to the whole batch. */
export function objectionsTo({ refusals }: Poll, id?: string): Map<string, Refusal> {
  return new Map(
    [...refusals].flatMap(([address, list]) => {
      const refusal = list.find((one) => one.id === undefined || one.id === id);
      return refusal ? [[address, refusal] as const] : [];
    }),
  );
}

/** @example '0x7e5f4552, 0x2b5ad5c4: it has not seen the request as final' */
export function describeObjections(
  objections: Iterable<readonly [string, { reason: string }]>,
): string {
  return [...Map.groupBy(objections, ([, { reason }]) => reason.slice(0, MAX_REASON_LENGTH))]
    .map(
      ([reason, group]) =>
        `${group
          .map(([address]) => address.slice(0, 10))
          .sort()
          .join(', ')}: ${reason}`,
    )
    .sort()
    .join('; ');
}
