import {
  ReactorExample__factory,
  type ReactorGateway,
  ReactorGateway__factory,
} from '@trestle/contracts-evm';
import * as example from '@trestle/contracts-massa/reactor-example';
import { bytecode as exampleCode } from '@trestle/contracts-massa/reactor-example.bytecode';
import { init, ReactorGatewayClient } from '@trestle/contracts-massa/reactor-gateway';
import { bytecode } from '@trestle/contracts-massa/reactor-gateway.bytecode';
import { InputError } from '@trestle/protocol';
import { computeAddress, dataSlice, getBytes, hexlify, SigningKey, ZeroHash } from 'ethers';
import { z } from 'zod';

import {
  type AppOptions,
  appOptions,
  defineApp,
  type Handle,
  type Task,
  withOptions,
} from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { absentFrom, chainsOf, type Config } from '../config.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';
import { refuseWellKnown } from '../engine/preflight.ts';
import { reporting } from '../fields.ts';
import type { Issue } from '../issues.ts';
import { localRandomnessKey } from '../local-keys.ts';
import { ensureRoute } from '../wiring.ts';
import { ensureFees, feeIssues, feeOptions, type ReactorFee } from './reactor-fees.ts';

export interface ReactorOptions<Chains extends string = string> extends Omit<
  DappOptions<Chains>,
  'ackGas' | 'confirmsDelivery'
> {
  /** Of two that cover a route and a token, the later counts. */
  fees?: readonly ReactorFee[];
  /** The public key that random numbers are proved with. It cannot be changed. Local chains have a well-known one. */
  randomnessKey?: string;
}

/** What the contracts refuse to exceed. */
const MAX_HANDLER_GAS = { evm: 6_500_000, massa: 2_800_000_000 };

const schema = dappOptions.omit({ ackGas: true, confirmsDelivery: true }).extend({
  fees: feeOptions,
  randomnessKey: z.string().transform(reporting(publicKeyOf)).optional(),
});

type Options = z.output<typeof schema>;

/** Reactor's `send` and `execute`, between chains that go by their names in the config. `gas` is for `execute`. */
export function reactor<const Chains extends string = string>(given: ReactorOptions<Chains> = {}) {
  return withOptions(schema, given, (options) =>
    defineDapp({
      ...options,
      kind: 'reactor',
      chains: given.chains,
      evm: evmContract(ReactorGateway__factory, {
        args: (on) => [on.gateway, on.deployer],
        configure: (on, self) => configure(on, self, options),
      }),
      massa: massaContract(ReactorGatewayClient, {
        bytecode,
        init: (on) => init(on.gateway, on.deployer),
        configure: (on, self) => configure(on, self, options),
      }),
      validate: (config, appName) => [
        ...gasIssues(config, options),
        ...feeIssues(config, appName, options.fees),
      ],
    }),
  );
}

/** Sends through the `reactor` that is named, and keeps what it receives. */
export function reactorExample<const Chains extends string = string>(
  given: AppOptions<Chains> & { reactor: string },
) {
  return withOptions(appOptions.extend({ reactor: z.string() }), given, ({ reactor: name }) => {
    const ensureReactor = (on: Task, self: { read: { reactor(): Promise<string> } }) =>
      on.ensure('reactor', { read: () => self.read.reactor(), expected: on.addressOf(name) });
    return defineApp({
      kind: 'reactor-example',
      chains: given.chains,
      needs: [name],
      evm: evmContract(ReactorExample__factory, {
        args: (on) => [on.addressOf(name), on.deployer],
        configure: ensureReactor,
      }),
      massa: massaContract(example.ReactorExampleClient, {
        bytecode: exampleCode,
        init: (on) => example.init(on.addressOf(name), on.deployer),
        configure: ensureReactor,
      }),
      validate: (config, appName) => absentFrom(config, appName, 'reactor', name, 'reactor'),
    });
  });
}

async function configure(
  on: Task,
  handle: Handle<ReactorGateway | ReactorGatewayClient>,
  options: Options,
): Promise<void> {
  // The two differ only in how they write bytes and the native coin.
  const self = handle as Handle<ReactorGatewayClient>;
  const { chain } = on;
  await ensureRandomnessKey(on, self, options);
  await on.ifDeployed(() => ensureRoute(on, self, options, chain));
  await on.ensure(`peer on ${chain.name}`, {
    read: () => self.read.ourContractOnChains(chain.id),
    expected: self.address,
    initial: '',
    write: self.write.setContractOnChain(chain.id, self.address),
  });

  // A name opens its chain to senders, so it comes after the fees.
  for (const destination of chainsOf(on.config, on.app)) {
    await ensureFees(on, self, destination, options.fees);
    await on.ensure(`name of chain ${destination.id}`, {
      read: () => self.read.chainNameOf(destination.id),
      expected: destination.name,
      initial: '',
      write: self.write.setChainName(destination.id, destination.name),
    });
  }
}

async function ensureRandomnessKey(
  on: Task,
  self: Handle<ReactorGatewayClient>,
  options: Options,
): Promise<void> {
  const isLocal = Object.values(on.config.chains).every(({ local }) => local);
  const publicKey =
    options.randomnessKey ??
    (isLocal ? SigningKey.computePublicKey(localRandomnessKey().secretKey) : undefined);
  if (publicKey === undefined) return;
  await refuseWellKnown(
    on.chain,
    'The randomness key of',
    computeAddress(publicKey).toLowerCase(),
    'evm',
  );

  const key = dataSlice(publicKey, 1, 33);
  await on.ensure('randomness key', {
    read: async () => hexlify(await self.read.randomnessKey()),
    expected: key,
    initial: ZeroHash,
    write(actual = ZeroHash) {
      if (actual === ZeroHash) return self.write.setRandomnessKey(getBytes(key));
      throw new InputError(
        `The randomness key of ${on.app} on ${on.chain.name} cannot be changed.`,
        {
          hint: 'Put the former key back in the config, or replace the contract.',
        },
      );
    },
  });
}

function gasIssues({ chains }: Config, { gas = {} }: Options): Issue[] {
  return Object.values(chains)
    .filter(({ name, kind }) => (gas[name] ?? 0) > MAX_HANDLER_GAS[kind])
    .map(({ name, kind }) => ({
      path: ['gas', name],
      message: `Give at most ${MAX_HANDLER_GAS[kind]}.`,
    }));
}

function publicKeyOf(text: string): string {
  const hex = text.trim().replace(/^(0x)?/i, '0x');
  try {
    // ethers would take 32 bytes for a secret key.
    if (getBytes(hex).length !== 32) return SigningKey.computePublicKey(hex);
  } catch {
    // Its message repeats the value.
  }
  throw new InputError('This is not a secp256k1 public key.', {
    hint: 'Give its 33, 64 or 65 bytes in hex, and never the secret key.',
  });
}
