import type { ReactorGatewayClient } from '@trestle/contracts-massa/reactor-gateway';
import { InputError, messageOf, normalizeAddress, parseAmount } from '@trestle/protocol';
import { ZeroAddress } from 'ethers';
import { z } from 'zod';

import type { Handle, Task } from '../app.ts';
import type { ChainConfig } from '../chain-config.ts';
import { chainsOf, type Config } from '../config.ts';
import { amountText, decimals, NATIVE_DECIMALS } from '../fields.ts';
import { type Issue, unknownName } from '../issues.ts';

/** The flat price of a message. */
export interface ReactorFee {
  /** The chain where it is paid. */
  from: string;
  /** By default, every destination. */
  to?: string;
  /** In whole coins or tokens. '0' stops a token from being accepted. */
  amount: string;
  /** An `xerc20` of the config, or any token's address. By default, the native coin. */
  token?: string;
  /** Needed with an address. */
  decimals?: number;
}

export const feeOptions = z
  .array(
    z.strictObject({
      from: z.string(),
      to: z.string().optional(),
      amount: amountText,
      token: z.string().optional(),
      decimals: decimals.optional(),
    }),
  )
  .default([]);

export async function ensureFees(
  on: Task,
  self: Handle<ReactorGatewayClient>,
  destination: ChainConfig,
  fees: readonly ReactorFee[],
): Promise<void> {
  const { chain, config } = on;
  const byToken = new Map<string | undefined, bigint>([[undefined, 0n]]);
  for (const fee of feesOn(fees, chain, destination)) {
    const { token, amount } = priceOf(config, chain, fee);
    byToken.set(token, amount);
  }

  for (const [token, amount] of byToken) {
    await on.ifDeployed(() => {
      const nativeCoin = chain.kind === 'evm' ? ZeroAddress : null;
      const address =
        token && Object.hasOwn(config.apps, token) ? on.addressOf(token) : (token ?? nativeCoin);
      return on.ensure(`fee to ${destination.name} in ${token ?? chain.coin}`, {
        read: () => self.read.feeOf(address, destination.id),
        expected: amount,
        initial: 0n,
        write: self.write.setFee(address, destination.id, amount),
      });
    });
  }
}

export function feeIssues(config: Config, appName: string, fees: readonly ReactorFee[]): Issue[] {
  const homes = chainsOf(config, appName);
  const names = homes.map(({ name }) => name);
  const malformed = fees.flatMap((fee, index): Issue[] => {
    const issue = (message: string) => [{ path: ['fees', index], message }];
    const chain = homes.find(({ name }) => name === fee.from);
    if (!chain) return issue(unknownName('chain', fee.from, names));
    if (fee.to !== undefined && !names.includes(fee.to))
      return issue(unknownName('chain', fee.to, names));
    try {
      priceOf(config, chain, fee);
      return [];
    } catch (error) {
      return issue(
        [messageOf(error), error instanceof InputError ? error.hint : ''].join(' ').trim(),
      );
    }
  });

  const unpriced = homes.flatMap((from) => {
    const free = homes.filter(
      (to) => !feesOn(fees, from, to).some(({ token }) => token === undefined),
    );
    if (from.local || free.length === 0) return [];
    const message = `Anyone could send from ${from.name} to ${free.map(({ name }) => name).join(' and ')} at your courier's cost. Add { from: '${from.name}', amount: '…' }, with '0' if that is meant.`;
    return { path: ['fees'], message };
  });
  return [...malformed, ...unpriced];
}

function feesOn(
  fees: readonly ReactorFee[],
  source: ChainConfig,
  destination: ChainConfig,
): ReactorFee[] {
  return fees.filter(
    ({ from, to = destination.name }) => from === source.name && to === destination.name,
  );
}

/** `token` is an application's name, a normalised address, or undefined for the native coin. */
function priceOf(
  config: Config,
  chain: ChainConfig,
  fee: ReactorFee,
): { token?: string; amount: bigint } {
  const { token, amount } = fee;
  if (token === undefined) return { amount: parseAmount(amount, NATIVE_DECIMALS[chain.kind]) };
  if (Object.hasOwn(config.apps, token)) {
    const app = config.apps[token];
    if (app?.kind === 'xerc20' && chainsOf(config, token).includes(chain)) {
      return { token, amount: parseAmount(amount, Number(app.details?.decimals)) };
    }
    throw new InputError(`${token} is not an xerc20 on ${chain.name}.`, {
      hint: "Name one, or give a token's address.",
    });
  }
  const address = normalizeAddress(chain.kind, token);
  if (fee.decimals === undefined)
    throw new InputError("Give the token's decimals with its address.");
  return { token: address, amount: parseAmount(amount, fee.decimals) };
}
