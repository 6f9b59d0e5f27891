import type { Account, Chain } from '@trestle/chains';
import type { ChainConfig, KeySource } from '@trestle/deploy/chain-config';
import {
  isWellKnown,
  localEvmKey,
  localMassaKey,
  localRandomnessKey,
} from '@trestle/deploy/local-keys';
import { type ChainKind, InputError } from '@trestle/protocol';
import { validatorAddressOf } from '@trestle/relayer/validator/validator';

import type { RelaySetup } from './setup.ts';

const DEFAULT_VARIABLES = {
  validator: 'TRESTLE_VALIDATOR_KEY',
  evm: 'TRESTLE_COURIER_EVM_KEY',
  massa: 'TRESTLE_COURIER_MASSA_KEY',
  randomness: 'TRESTLE_RANDOMNESS_KEY',
};
/** The last that local chains fund, so that it shares no nonces with the deployer. */
const LOCAL_COURIER_INDEX = 9;

type Role = keyof typeof DEFAULT_VARIABLES;

export async function validatorKeyOf(
  setup: RelaySetup,
): Promise<{ secretKey: string; address: string }> {
  const secretKey = await load(setup, 'validator', setup.chains[0] as ChainConfig);
  const address = validatorAddressOf(secretKey);
  await refuseWellKnown('evm', address, setup.chains);
  return { secretKey, address };
}

/** Undefined if none is given: a network need not offer random numbers. */
export async function randomnessSecretOf(setup: RelaySetup): Promise<string | undefined> {
  if (!setup.settings.keys.randomness && process.env[DEFAULT_VARIABLES.randomness] === undefined) {
    return setup.chains.every(({ local }) => local) ? localRandomnessKey().secretKey : undefined;
  }
  const secretKey = await load(setup, 'randomness', setup.chains[0] as ChainConfig);
  await refuseWellKnown('evm', validatorAddressOf(secretKey, 'The randomness key'), setup.chains);
  return secretKey;
}

export async function courierAccountOn(setup: RelaySetup, node: Chain): Promise<Account> {
  const chain = setup.chainNamed(node.name);
  const { kind } = chain;
  if (
    chain.local &&
    !setup.settings.keys[kind] &&
    process.env[DEFAULT_VARIABLES[kind]] === undefined
  ) {
    const { secretKey } =
      kind === 'evm' ? localEvmKey(LOCAL_COURIER_INDEX) : await localMassaKey(LOCAL_COURIER_INDEX);
    return node.account(secretKey);
  }
  const account = await node.account(await load(setup, kind, chain));
  await refuseWellKnown(kind, account.address, [chain]);
  return account;
}

function load({ settings, project }: RelaySetup, role: Role, chain: ChainConfig): Promise<string> {
  const key: KeySource = settings.keys[role] ?? { env: DEFAULT_VARIABLES[role] };
  const variable = 'env' in key ? key.env : key.passwordEnv;
  if (process.env[variable] === undefined || ('env' in key && process.env[variable] === '')) {
    const holder = {
      validator: 'validator',
      randomness: 'Reactor operator',
      evm: 'courier',
      massa: 'courier',
    }[role];
    throw new InputError(`${variable} is not set.`, {
      hint: `Set it to the ${holder}'s ${'env' in key ? 'secret key' : 'password'}, or change relayer.keys.${role} in the config.`,
    });
  }
  return project.keys({ ...chain, key });
}

async function refuseWellKnown(
  kind: ChainKind,
  address: string,
  chains: readonly ChainConfig[],
): Promise<void> {
  const real = chains.find(({ local }) => !local);
  if (!real || !(await isWellKnown(kind, address))) return;
  throw new InputError(
    `Everyone knows the key of ${address}, and ${real.name} is not a local chain.`,
    { hint: 'Use a key of your own.' },
  );
}
