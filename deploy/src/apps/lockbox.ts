import { XERC20__factory, XERC20Lockbox__factory } from '@trestle/contracts-evm';
import type { EvmChain } from '@trestle/chains';
import { z } from 'zod';

import { type Task, withOptions } from '../app.ts';
import { evmContract } from '../blueprint.ts';
import type { Config } from '../config.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';
import { address, decimals as decimalsField } from '../fields.ts';
import { ensureLimits, limitIssues, type LimitOptions, limitOptions } from './rate-limits.ts';

export interface LockboxOptions<Chain extends string = string>
  extends Omit<DappOptions, 'chains'>, LimitOptions {
  /** The EVM chain that the token lives on. */
  chain: Chain;
  /** The ERC-20's address. */
  token: string;
  /** The ERC-20's decimals. */
  decimals: number;
  /** The `xerc20` that stands for it on the other chains. */
  peer: string;
}

const schema = dappOptions.omit({ chains: true }).extend({
  ...limitOptions,
  chain: z.string(),
  token: address('evm'),
  decimals: decimalsField,
  peer: z.string(),
});

/** The lockboxes that name `token` as their peer. A valid config has at most one. */
export function lockboxesOf({ apps }: Config, token: string): string[] {
  return Object.entries(apps)
    .filter(([, { kind, dapp }]) => kind === 'lockbox' && (dapp?.peers || []).includes(token))
    .map(([name]) => name);
}

/** Takes an ERC-20 that already exists to other chains. */
export function lockbox<const Chain extends string = string>(given: LockboxOptions<Chain>) {
  return withOptions(schema, given, (options) => {
    const { token, decimals, peer } = options;
    const sharedDecimals = ({ config }: Pick<Task, 'config'>) =>
      Number(config.apps[peer]?.details?.decimals);
    return defineDapp({
      ...options,
      kind: 'lockbox',
      chains: [given.chain],
      peers: [peer],
      details: { token, decimals },
      evm: evmContract(XERC20Lockbox__factory, {
        args: (on) => [token, sharedDecimals(on), on.gateway, on.deployer],
        async configure(on, self) {
          const locked = XERC20__factory.connect(token, (on.node as EvmChain).provider);
          await on.ensure('token', { read: () => self.read.token(), expected: token });
          await on.ensure('decimals', {
            read: () => locked.decimals(),
            expected: decimals,
            hint: "Give the token's own decimals.",
          });
          await on.ensure('shared decimals', {
            read: () => self.read.sharedDecimals(),
            expected: sharedDecimals(on),
          });
        },
      }),
      configureRoute: (on, self, remote) => ensureLimits(on, self, remote, options, decimals),
      validate(config, appName) {
        if (config.apps[peer]?.kind !== 'xerc20')
          return [{ path: ['peer'], message: `${peer} is not an xerc20. Name one.` }];
        const [first] = lockboxesOf(config, peer);
        if (first !== appName) {
          const message = `${first} backs ${peer} already, and either could be emptied through the other. Give each lockbox an xerc20 of its own.`;
          return [{ path: ['peer'], message }];
        }
        if (sharedDecimals({ config }) > decimals) {
          return [
            {
              path: ['peer'],
              message: `${peer} has more decimals than the token. Give it at most ${decimals}.`,
            },
          ];
        }
        return limitIssues(config, options, decimals);
      },
    });
  });
}
