import type config from '@trestle/deploy/trestle.config';
import type { Network } from '@trestle/devnet';
import { messageOf, TrestleError } from '@trestle/protocol';

export type DemoNetwork = Network<(typeof config)['input']>;

/** One scene. It acts, reads the outcome back from the chains, and throws if that is not as promised. */
export interface Step {
  name: string;
  /** Resolves to what happened, in a sentence or two. */
  run(net: DemoNetwork): Promise<string>;
}

export interface StepResult {
  name: string;
  ok: boolean;
  detail: string;
}

/** A failed step does not end the story: the later ones still say what works. */
export async function* tell(net: DemoNetwork, steps: readonly Step[]): AsyncGenerator<StepResult> {
  for (const step of steps) {
    yield await step.run(net).then(
      (detail) => ({ name: step.name, ok: true, detail }),
      (error: unknown) => ({ name: step.name, ok: false, detail: messageOf(error) }),
    );
  }
}

export function confirm<Value>(what: string, actual: Value, expected: Value): void {
  if (actual !== expected)
    throw new TrestleError(`${what} is ${String(actual)}, not ${String(expected)}.`);
}

/** An account that no other step uses. */
export function addressOf(
  net: DemoNetwork,
  chain: keyof DemoNetwork['chains'],
  index: number,
): string {
  const account = net.chains[chain].accounts[index];
  if (!account) throw new TrestleError(`${chain} has no account ${index}.`);
  return account.address;
}
