import { webPolicyOf } from '@trestle/devnet/reactor-options';
import type { Logger, Oracle, Store } from '@trestle/relayer';
import { reactorOracles } from '@trestle/relayer/reactor/oracles';

import { randomnessSecretOf } from './keys.ts';
import type { RelaySetup } from './setup.ts';

/** The oracles with which this validator serves Reactor gateways. */
export async function reactorOraclesOf(
  setup: RelaySetup,
  { secretKey, address }: { secretKey: string; address: string },
  store: Store,
  log: Logger,
): Promise<Record<string, Oracle>> {
  const { reactor } = setup.settings;
  const { operator } = reactor;
  return reactorOracles({
    secretKey,
    store,
    operator,
    operatorApi: operator === undefined ? undefined : setup.knownValidators().get(operator),
    randomnessSecret: address === operator ? await randomnessSecretOf(setup) : undefined,
    web: webPolicyOf(reactor, log),
    nowSec: () => Math.floor(Date.now() / 1000),
  });
}
