import { PlainToken__factory } from '@trestle/contracts-evm';
import { parseAmount } from '@trestle/protocol';
import { z } from 'zod';

import { type AppOptions, appOptions, defineApp, withOptions } from '../app.ts';
import { evmContract } from '../blueprint.ts';
import { amount, amountText, decimals as decimalsField } from '../fields.ts';
import { parseWith, within } from '../issues.ts';

export interface PlainTokenOptions<Chains extends string = string> extends AppOptions<Chains> {
  name: string;
  symbol: string;
  decimals: number;
  /** Whole tokens that the owner gets on each chain. */
  supply: string;
}

const schema = appOptions.extend({
  name: z.string().min(1).max(64),
  symbol: z.string().min(1).max(32),
  decimals: decimalsField,
  supply: amountText,
});

/** An ERC-20 of fixed supply on each EVM chain, to stand in for a stablecoin. It does not cross chains. */
export function plainToken<const Chains extends string = string>(given: PlainTokenOptions<Chains>) {
  return withOptions(schema, given, ({ name, symbol, decimals, supply }) =>
    defineApp({
      kind: 'plain-token',
      chains: given.chains,
      details: { symbol, decimals },
      evm: evmContract(PlainToken__factory, {
        args: (on) => [name, symbol, decimals, parseAmount(supply, decimals), on.owner],
        async configure(on, self) {
          await on.ensure('symbol', { read: () => self.read.symbol(), expected: symbol });
          await on.ensure('decimals', { read: () => self.read.decimals(), expected: decimals });
        },
      }),
      validate: () => within(['supply'], parseWith(amount(decimals), supply).issues ?? []),
    }),
  );
}
