import { Multiplication__factory, ReadCall__factory } from '@trestle/contracts-evm';
import * as doubler from '@trestle/contracts-massa/multiplication';
import { bytecode as doublerCode } from '@trestle/contracts-massa/multiplication.bytecode';
import * as reader from '@trestle/contracts-massa/read-call';
import { bytecode as readerCode } from '@trestle/contracts-massa/read-call.bytecode';

import { type AppOptions, appOptions, defineApp, withOptions } from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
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
        massa: massaContract(reader.ReadCallClient, {
          bytecode: readerCode,
          init: (on) => reader.init(on.gateway, on.deployer),
        }),
      }),
  );
}

/** Something for `readCall` to read: it doubles a number. */
export function multiplication<const Chains extends string = string>(
  given: AppOptions<Chains> = {},
) {
  return withOptions(appOptions, given, () =>
    defineApp({
      kind: 'multiplication',
      chains: given.chains,
      evm: evmContract(Multiplication__factory, { args: () => [] }),
      massa: massaContract(doubler.MultiplicationClient, {
        bytecode: doublerCode,
        init: () => doubler.init(),
      }),
    }),
  );
}
