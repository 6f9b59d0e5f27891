import { bytecode as tokenBytecode } from '@trestle/contracts-massa/factory-token.bytecode';
import { init, TokenFactoryClient } from '@trestle/contracts-massa/token-factory';
import { bytecode } from '@trestle/contracts-massa/token-factory.bytecode';
import { hexlify, sha256 } from 'ethers';

import { type AppOptions, appOptions, defineApp, withOptions } from '../app.ts';
import { MAS, massaContract } from '../blueprint.ts';
import { chainsOf } from '../config.ts';
import { amount, NATIVE_DECIMALS } from '../fields.ts';

export interface TokenFactoryOptions<Chains extends string = string> extends AppOptions<Chains> {
  /** Whole MAS for each token, on top of its storage. 1 by default. */
  creationFee?: string;
}

const STORAGE_NANO_MAS_PER_BYTE = 100_000n;

const schema = appOptions.extend({
  creationFee: amount(NATIVE_DECIMALS.massa)
    .refine((fee) => fee < 2n ** 64n, 'This is more MAS than an amount can hold. Lower it.')
    .default(MAS),
});

/** Lets anyone create an XERC20 on Massa, for a fee. */
export function tokenFactory<const Chains extends string = string>(
  given: TokenFactoryOptions<Chains> = {},
) {
  return withOptions(schema, given, ({ creationFee }) =>
    defineApp({
      kind: 'token-factory',
      chains: given.chains,
      massa: massaContract(TokenFactoryClient, {
        bytecode,
        init: (on) => init(tokenBytecode, creationFee, on.gateway, on.deployer),
        coins: MAS + BigInt(tokenBytecode.length) * STORAGE_NANO_MAS_PER_BYTE,
        async configure(on, self) {
          const expected = { creationFeeNanoMas: creationFee, gateway: on.gateway };
          await on.ensure('params', {
            async read() {
              const { creationFeeNanoMas, gateway } = await self.read.params();
              return { creationFeeNanoMas, gateway };
            },
            expected,
            initial: expected,
            write: self.write.setParams(creationFee, on.gateway),
          });
          await on.watch('token code', {
            read: async () => hexlify((await self.read.params()).tokenChecksum),
            expected: sha256(tokenBytecode),
            hint: 'A factory keeps its token code for good. To create tokens of this build, deploy another factory.',
          });
        },
      }),
      validate: (config, appName) =>
        chainsOf(config, appName)
          .filter(({ gateway }) => !gateway)
          .map(({ name }) => ({
            path: ['chains'],
            message: `${name} has no gateway for the tokens to use. Give it one.`,
          })),
    }),
  );
}
