import { type XERC20, XERC20__factory } from '@trestle/contracts-evm';
import { init, XERC20Client } from '@trestle/contracts-massa/xerc20';
import { bytecode } from '@trestle/contracts-massa/xerc20.bytecode';
import { parseAmount } from '@trestle/protocol';
import { z } from 'zod';

import { type App, type Handle, type Task, withOptions } from '../app.ts';
import { evmContract, type EvmContractSpec, type EvmFactory, massaContract } from '../blueprint.ts';
import type { ChainConfig } from '../chain-config.ts';
import { chainsOf, unknownChainsIn } from '../config.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';
import { unlessPlanned } from '../engine/step.ts';
import {
  address,
  amount,
  amountText,
  decimals as decimalsField,
  name as chainName,
} from '../fields.ts';
import { type Issue, parseWith, within } from '../issues.ts';
import { peersOf } from '../wiring.ts';
import { lockboxesOf } from './lockbox.ts';
import { ensureLimits, limitIssues, type LimitOptions, limitOptions } from './rate-limits.ts';

export interface Xerc20Options<Chains extends string = string>
  extends DappOptions<Chains>, LimitOptions {
  name: string;
  symbol: string;
  /** 18 by default. */
  decimals?: number;
  /** The most that the owner can ever mint on each chain, in whole tokens. By default no limit, unless a lockbox backs it. */
  cap?: string;
  /** By chain: whole tokens minted once, to the final owner unless `to` is given. */
  initialSupply?: Readonly<Record<string, string | { amount: string; to: string }>>;
}

/** A team's own contracts, which extend Trestle's and keep their constructors. */
export interface Xerc20Contracts<Evm, Massa> {
  evm?: { factory: EvmFactory<Evm> } & Pick<EvmContractSpec<Evm, []>, 'compilation'>;
  massa?: { client: new (provider: never, address: string) => Massa; bytecode: Uint8Array };
}

interface Token {
  name(): Promise<string>;
  symbol(): Promise<string>;
  decimals(): Promise<bigint | number>;
  cap(): Promise<bigint>;
  minted(): Promise<bigint>;
  ourContractOnChains(chainId: string): Promise<string>;
  mint(to: string, amount: bigint): Promise<unknown>;
}

/** A cap of zero means no cap, so one smallest unit is the nearest to forbidding a mint. */
const LOWEST_CAP = 1n;

const supply = z.preprocess(
  (given) => (typeof given === 'object' ? given : { amount: given }),
  z.strictObject({ amount: amountText, to: z.string().optional() }),
);
const schema = dappOptions.extend({
  ...limitOptions,
  name: z.string().min(1).max(64),
  symbol: z.string().min(1).max(32),
  decimals: decimalsField.default(18),
  cap: amountText.optional(),
  initialSupply: z.record(chainName, supply).default({}),
});

/** A token that is burned on one chain and minted on another. */
export function xerc20<const Chains extends string = string, Evm = XERC20, Massa = XERC20Client>(
  given: Xerc20Options<Chains>,
  own: Xerc20Contracts<Evm, Massa> = {},
): NoInfer<App<Evm, Massa, Chains>> {
  const factory = (own.evm?.factory ?? XERC20__factory) as typeof XERC20__factory;
  const client = (own.massa?.client ?? XERC20Client) as typeof XERC20Client;
  const app: App<unknown, unknown, Chains> = withOptions(schema, given, (options) => {
    const { name, symbol, decimals, initialSupply } = options;
    const cap = ({ config, app }: Task) => {
      if (options.cap !== undefined) return parseAmount(options.cap, decimals);
      return lockboxesOf(config, app).length > 0 ? LOWEST_CAP : 0n;
    };

    async function configure(on: Task, handle: Handle<unknown>): Promise<void> {
      const self = handle as Handle<Token>;
      await on.ensure('name', { read: () => self.read.name(), expected: name });
      await on.ensure('symbol', { read: () => self.read.symbol(), expected: symbol });
      await on.ensure('decimals', { read: () => self.read.decimals(), expected: decimals });
      await on.ensure('cap', {
        read: () => self.read.cap(),
        expected: cap(on),
        // A cap never changes, and a lockbox may have come or gone since.
        accept: (actual) => (options.cap === undefined ? actual <= LOWEST_CAP : actual === cap(on)),
      });
      const minted = initialSupply[on.chain.name];
      if (minted)
        await on.once(
          'initial supply',
          self.write.mint(minted.to ?? on.owner, parseAmount(minted.amount, decimals)),
        );
    }

    return defineDapp({
      ...options,
      kind: 'xerc20',
      chains: given.chains,
      details: { symbol, decimals },
      evm: evmContract(factory, {
        compilation: own.evm?.compilation,
        args: (on) => [name, symbol, decimals, cap(on), on.gateway, on.deployer],
        configure,
      }),
      massa: massaContract(client, {
        bytecode: own.massa?.bytecode ?? bytecode,
        init: (on) => init(name, symbol, decimals, cap(on), on.gateway, on.deployer),
        configure,
      }),
      async configureRoute(on, self, remote) {
        await ensureBacked(on, self as Handle<unknown> as Handle<Token>, remote);
        await ensureLimits(on, self, remote, options, decimals);
      },
      validate(config, appName): Issue[] {
        const homes = chainsOf(config, appName);
        const positive = amount(decimals).refine(
          (value) => value > 0n,
          'Give an amount above zero, or leave this out.',
        );
        const capped = parseWith(positive.optional(), options.cap);
        if (capped.issues) return within(['cap'], capped.issues);
        const mintable = positive.refine(
          (value) => value <= (capped.value ?? value),
          'This is more than the cap. Lower it, or raise the cap.',
        );
        if (lockboxesOf(config, appName).length > 0 && Object.keys(initialSupply).length > 0) {
          return [
            {
              path: ['initialSupply'],
              message:
                'A lockbox backs this token, and could not pay for what is minted here. Remove this.',
            },
          ];
        }
        return [
          ...limitIssues(config, options, decimals),
          ...unknownChainsIn('initialSupply', initialSupply, homes),
          ...homes.flatMap((chain) => {
            const minted = z
              .object({ amount: mintable, to: address(chain.kind).optional() })
              .optional();
            return within(
              ['initialSupply', chain.name],
              parseWith(minted, initialSupply[chain.name]).issues ?? [],
            );
          }),
        ];
      },
    });
  });
  return app as App<Evm, Massa, Chains>;
}

/** Refuses to join a minted token to a lockbox. Once they are joined, only `check` objects, so a deploy can still limit the harm. */
async function ensureBacked(on: Task, self: Handle<Token>, remote: ChainConfig): Promise<void> {
  const [peer = ''] = peersOf(on.config, on.app, remote);
  if (!lockboxesOf(on.config, on.app).includes(peer)) return;
  const enrolled = await unlessPlanned('', () => self.read.ourContractOnChains(remote.id));
  await on[enrolled === '' ? 'ensure' : 'watch']('minted', {
    read: () => self.read.minted(),
    expected: 0n,
    hint: `What the owner minted could take what others lock in ${peer}. Give the lockbox a new xerc20.`,
  });
}
