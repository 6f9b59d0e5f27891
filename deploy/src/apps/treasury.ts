import { type TreasuryVault, TreasuryVault__factory } from '@trestle/contracts-evm';
import { init, TreasuryClient } from '@trestle/contracts-massa/treasury';
import { bytecode } from '@trestle/contracts-massa/treasury.bytecode';
import type { Duration } from '@trestle/protocol';
import { z } from 'zod';

import { type Handle, type Task, withOptions } from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { absentFrom, chainsOf, type Config, unknownChainsIn } from '../config.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';
import { address, amount, duration, name, NATIVE_DECIMALS } from '../fields.ts';
import type { Issue } from '../issues.ts';
import { keepScheduleFunded, type ScheduleOptions, scheduleOptions } from '../schedule.ts';

export interface TreasuryOptions<Chains extends string = string>
  extends Omit<DappOptions<Chains>, 'confirmsDelivery'>, ScheduleOptions {
  /** The `xerc20` that the hub holds. */
  token: string;
  /** The ERC-20 that the vaults hold: an application of the config, or its address by chain. */
  asset: string | Readonly<Record<string, string>>;
  /** How long each order waits, up to 30 days. By default none does. */
  timelock?: Duration;
  /** What a new vault starts with. After that only the hub's orders change them. */
  initialFees?: {
    /** Whole coins for each deposit and withdrawal, such as '0.001'. None by default. */
    gasFee?: string;
    /** The share of each deposit, such as '0.005' for half a percent. None by default. */
    serviceFee?: string;
    /** The chain's owner by default, as is the collector. */
    refundWallet?: string;
    serviceFeeCollector?: string;
  };
}

const MAX_TIMELOCK_SECONDS = 30 * 86_400;
const SERVICE_FEE_DECIMALS = 18;

const schema = dappOptions.omit({ confirmsDelivery: true }).extend({
  ...scheduleOptions,
  token: z.string(),
  asset: z.union([z.string(), z.record(name, z.string())], {
    error: "Name an application, or give the ERC-20's address by chain.",
  }),
  timelock: duration
    .refine((seconds) => seconds <= MAX_TIMELOCK_SECONDS, 'Give at most 30 days.')
    .default(0),
  initialFees: z
    .strictObject({
      gasFee: amount(NATIVE_DECIMALS.evm).default(0n),
      serviceFee: amount(SERVICE_FEE_DECIMALS)
        .refine(
          (fee) => fee < 10n ** BigInt(SERVICE_FEE_DECIMALS),
          "Give a share below 1, such as '0.005' for half a percent.",
        )
        .default(0n),
      refundWallet: address('evm').optional(),
      serviceFeeCollector: address('evm').optional(),
    })
    .prefault({}),
});

type Options = z.output<typeof schema>;

/** A hub on Massa that holds `token`, and commands a vault of `asset` on each EVM chain. */
export function treasury<const Chains extends string = string>(given: TreasuryOptions<Chains>) {
  return withOptions(schema, given, (options) => {
    const { token, asset, timelock, initialFees } = options;
    const assetOn = (on: Task) =>
      typeof asset === 'string' ? on.addressOf(asset) : address('evm').parse(asset[on.chain.name]);

    return defineDapp({
      ...options,
      kind: 'treasury',
      chains: given.chains,
      needs: typeof asset === 'string' ? [token, asset] : [token],
      evm: evmContract(TreasuryVault__factory, {
        args: (on) => [
          assetOn(on),
          on.addressOf(token),
          {
            ...initialFees,
            refundWallet: initialFees.refundWallet ?? on.owner,
            serviceFeeCollector: initialFees.serviceFeeCollector ?? on.owner,
          },
          on.gateway,
          on.deployer,
        ],
        async configure(on, self) {
          await on.ensure('asset', { read: () => self.read.asset(), expected: assetOn(on) });
          await on.ensure('token', {
            read: () => self.read.token(),
            expected: on.addressOf(token),
          });
          await ensureBound(on, self);
        },
      }),
      massa: massaContract(TreasuryClient, {
        bytecode,
        init: (on) => init(on.addressOf(token), BigInt(timelock), on.gateway, on.deployer),
        async configure(on, self) {
          await on.ensure('token', {
            read: () => self.read.token(),
            expected: on.addressOf(token),
          });
          await keepScheduleFunded(on, self, options);
          await on.ensure('timelock seconds', {
            // A shorter timelock waits out the present one, and ordering it again would restart the wait.
            read: async () =>
              (await self.read.pendingTimelock())?.amount ?? self.read.timelockSeconds(),
            expected: timelock,
            initial: BigInt(timelock),
            write: self.write.setTimelock(BigInt(timelock)),
          });
        },
      }),
      validate: (config, appName) => [
        ...hubIssues(config, appName),
        ...absentFrom(config, appName, 'token', token, 'xerc20'),
        ...assetIssues(config, appName, options),
      ],
    });
  });
}

async function ensureBound(on: Task, self: Handle<TreasuryVault>): Promise<void> {
  const [home] = chainsOf(on.config, on.app).filter(({ kind }) => kind === 'massa');
  if (!home) return;
  const hub = on.addressOf(on.app, home.name);
  await on.ensure('bound', {
    read: async () => (await self.read.hub()) !== '',
    expected: true,
    initial: false,
    write: self.write.bindHub(home.id),
  });
  await on.ensure('hub', {
    read: async () => (await self.read.hub()) || hub,
    expected: hub,
    hint: 'A vault is bound for good. With its own hub enrolled, release its reserve; then replace the vault too.',
  });
}

function hubIssues(config: Config, appName: string): Issue[] {
  const hubs = chainsOf(config, appName).filter(({ kind }) => kind === 'massa');
  if (hubs.length === 1) return [];
  return [{ path: ['chains'], message: 'A treasury has one hub. List exactly one Massa chain.' }];
}

function assetIssues(config: Config, appName: string, { asset, token }: Options): Issue[] {
  const issue = (message: string, ...path: string[]) => ({ path: ['asset', ...path], message });
  const vaultChains = chainsOf(config, appName).filter(({ kind }) => kind === 'evm');
  if (typeof asset !== 'string') {
    return [
      ...unknownChainsIn('asset', asset, vaultChains),
      ...vaultChains
        .filter((chain) => !address('evm').safeParse(asset[chain.name]).success)
        .map((chain) => issue(`Give the ERC-20's address on ${chain.name}.`, chain.name)),
    ];
  }
  if (asset === token)
    return [issue("A vault cannot hold the treasury's own token. Name another.")];
  return vaultChains
    .filter((chain) => !chainsOf(config, asset).includes(chain))
    .map((chain) => issue(`${asset} is not on ${chain.name}. Add that chain to it.`));
}
