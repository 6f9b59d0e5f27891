import { NATIVE_DECIMALS } from '@trestle/deploy/fields';
import { directoryOf, parseApproval } from '@trestle/devnet/relayer-options';
import { formatAmount, InputError, parseAmount, printable } from '@trestle/protocol';
import {
  type Approval,
  type Courier,
  type DappView,
  decideOn,
  MessageQuery,
} from '@trestle/relayer';

import { type Output, table } from '../output.ts';
import { type Pair, type RelayFlags, RelaySetup } from './setup.ts';

export interface FeePayerOptions extends RelayFlags {
  chain?: string;
  feePayer?: string;
  budget?: Pair[];
  gasCap?: Pair[];
}

/** By chain id. Undefined lifts a limit. */
type Changes = Map<string, bigint | undefined>;

export function listFeePayers(options: FeePayerOptions, output: Output): Promise<void> {
  return withStore(options, output, undefined, () => () => Promise.resolve());
}

export function approveDapp(dapp: string, options: FeePayerOptions, output: Output): Promise<void> {
  return withStore(options, output, dapp, (setup) => {
    const budgets = changesOf(setup, options.budget, (kind) => NATIVE_DECIMALS[kind]);
    const gasCaps = changesOf(setup, options.gasCap, () => 0);
    return async ({ approvals, store }, { chainId, dapp: address, feePayer }) => {
      const key = { chainId, dapp: address };
      const { approval, named } = await approvals.standingOf(key);
      await decideOn(store, key, {
        ...key,
        feePayer: options.feePayer ?? named ?? feePayer,
        budgets: amended(approval?.budgets, budgets),
        gasCaps: amended(approval?.gasCaps, gasCaps),
      });
    };
  });
}

export function revokeDapp(dapp: string, options: FeePayerOptions, output: Output): Promise<void> {
  return withStore(
    options,
    output,
    dapp,
    () => (courier, key) => decideOn(courier.store, key, 'revoked'),
  );
}

/** Checks all input, applies a change to the dapp on each of its chains, and shows the result. */
async function withStore(
  options: FeePayerOptions,
  output: Output,
  dapp: string | undefined,
  prepare: (setup: RelaySetup) => (courier: Courier, target: Approval) => Promise<void>,
): Promise<void> {
  using setup = await RelaySetup.load(options);
  const { project, record } = setup;
  const targets =
    dapp === undefined
      ? undefined
      : parseApproval(project.config, record, { dapp: dapp.trim(), chain: options.chain });
  const change = prepare(setup);
  if (!setup.hasCouriersDatabase) {
    throw new InputError(`There is no couriers' database at ${setup.couriersDatabase}.`, {
      hint: 'Give the --database that trestle relay uses, or list the dapp under relayer.approve in the config.',
    });
  }

  await using store = await setup.openCouriersStore();
  const courier = setup.watcher(store);
  for (const target of targets ?? []) await change(courier, target);
  const dapps = (await new MessageQuery(courier, directoryOf(record)).dapps()).filter(
    ({ chainId, address }) =>
      targets?.some((target) => target.chainId === chainId && target.dapp === address) ?? true,
  );
  const head = ['chain', 'dapp', 'fee payer', 'approved', 'blocked', 'spent'];
  output.result({ dapps }, table([head, ...dapps.map((view) => rowOf(setup, view))]));
}

function rowOf(
  setup: RelaySetup,
  { chain, address = '', app, feePayer = '', approved, blockedMessages, chains }: DappView,
): string[] {
  const spending = chains.map(({ chain: name, spent, budget, gasCap }) => {
    const known = setup.chains.find((one) => one.name === name);
    const coins = (amount: string) =>
      known ? formatAmount(BigInt(amount), NATIVE_DECIMALS[known.kind]) : amount;
    return `${name} ${coins(spent)}${budget ? ` of ${coins(budget)}` : ''} ${known?.coin ?? ''}${gasCap ? ` (gas cap ${gasCap})` : ''}`;
  });
  return [
    chain,
    app ?? address,
    printable(feePayer.slice(0, 64)),
    approved ? 'yes' : 'no',
    String(blockedMessages),
    spending.join(', '),
  ];
}

function changesOf(
  setup: RelaySetup,
  pairs: Pair[] = [],
  decimalsOf: (kind: 'evm' | 'massa') => number,
): Changes {
  return new Map(
    pairs.map(([name, value]) => {
      const { id, kind } = setup.chainNamed(name);
      return [
        id,
        value.toLowerCase() === 'none' ? undefined : parseAmount(value, decimalsOf(kind)),
      ];
    }),
  );
}

function amended(limits: Record<string, bigint> = {}, changes: Changes): Record<string, bigint> {
  const entries = [...new Map([...Object.entries(limits), ...changes])];
  return Object.fromEntries(
    entries.filter((entry): entry is [string, bigint] => entry[1] !== undefined),
  );
}
