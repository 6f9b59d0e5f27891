import { Multiplication__factory, ReadCall__factory } from '@trestle/contracts-evm';
import { z } from 'zod';

import { defineApp, withOptions } from '../app.ts';
import { evmContract } from '../blueprint.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';

/** Reads any view function on another chain. */
export function readCall<const Chains extends string = string>(
  given: Omit<DappOptions<Chains>, 'securityModule' | 'confirmsDelivery'> = {},
) {
  return withOptions(
    dappOptions.omit({ securityModule: true, confirmsDelivery: true }),
    given,
    (options) =>
      defineDapp({
        ...options,
        kind: 'read-call',
        chains: given.chains,
        peers: false,
        evm: evmContract(ReadCall__factory, { args: (on) => [on.gateway, on.deployer] }),
      }),
  );
}

/** Something for `readCall` to read: it doubles a number. */
export function multiplication<const Chains extends string = string>(
  given: { chains?: readonly Chains[] } = {},
) {
  return withOptions(z.strictObject({ chains: dappOptions.shape.chains }), given, () =>
    defineApp({
      kind: 'multiplication',
      chains: given.chains,
      evm: evmContract(Multiplication__factory, { args: () => [] }),
    }),
  );
}
