import { RouterPay__factory } from '@trestle/contracts-evm';
import { init, RouterPayClient, type StreamTerms } from '@trestle/contracts-massa/router-pay';
import { bytecode } from '@trestle/contracts-massa/router-pay.bytecode';
import { ZeroAddress } from 'ethers';
import { z } from 'zod';

import { type Task, withOptions } from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { absentFrom, chainsOf, type Config } from '../config.ts';
import { type DappOptions, dappOptions, defineDapp } from '../dapp.ts';
import { address } from '../fields.ts';
import type { Issue } from '../issues.ts';
import { keepScheduleFunded, type ScheduleOptions, scheduleOptions } from '../schedule.ts';

export interface RouterPayOptions<Chains extends string = string>
  extends DappOptions<Chains>, ScheduleOptions {
  /** An `xerc20` of the config, or the address of any MRC20, which is then paid out on Massa alone. */
  token: string | { address: string };
}

export const ROUTER_PAY = 'router-pay';
const EVM_CHAIN_TYPE = 1n;

const schema = dappOptions.extend({
  ...scheduleOptions,
  token: z.union([z.string(), z.strictObject({ address: address('massa') })]),
});

/** A payroll: its hub on Massa, and on each EVM chain an upgradeable contract where payees ask and are paid. */
export function routerPay<const Chains extends string = string>(given: RouterPayOptions<Chains>) {
  return withOptions(schema, given, (options) => {
    const { token } = options;
    const tokenOn = (on: Task) => {
      if (typeof token === 'string') return on.addressOf(token);
      return on.chain.kind === 'massa' ? token.address : ZeroAddress;
    };
    const hubChainId = (on: Task) => hubsOf(on.config, on.app)[0]?.id ?? '';
    return defineDapp({
      ...options,
      kind: ROUTER_PAY,
      chains: given.chains,
      needs: typeof token === 'string' ? [token] : [],
      details: { token: typeof token === 'string' ? token : token.address },
      massa: massaContract(RouterPayClient, {
        bytecode,
        init: (on) => init(tokenOn(on), on.gateway, on.deployer),
        async configure(on, self) {
          await on.ensure('token', { read: () => self.read.token(), expected: tokenOn(on) });
          for (const { id, name, kind } of chainsOf(on.config, on.app)) {
            if (kind !== 'evm') continue;
            await on.ensure(`chain type of ${name}`, {
              read: () => self.read.chainTypeOf(id),
              expected: EVM_CHAIN_TYPE,
              initial: 0n,
              write: self.write.mapChainType(id, EVM_CHAIN_TYPE),
            });
          }
          await keepScheduleFunded(on, self, options);
          await on.watch('salary that the pool does not cover', {
            async read() {
              const { balance, totalDebt } = await self.read.poolStatus();
              return totalDebt > balance ? totalDebt - balance : 0n;
            },
            expected: 0n,
            hint: 'Send tokens to the hub.',
          });
        },
      }),
      evm: evmContract(RouterPay__factory, {
        args: () => [],
        initialize: (on, write) =>
          write.initialize(hubChainId(on), tokenOn(on), on.gateway, on.deployer),
        async configure(on, self) {
          await on.ensure('hub chain', {
            read: () => self.read.hubChainId(),
            expected: hubChainId(on),
          });
          await on.ensure('token', {
            read: () => self.read.token(),
            expected: tokenOn(on),
            initial: tokenOn(on),
            write: self.write.setToken(tokenOn(on)),
          });
        },
      }),
      validate(config, appName): Issue[] {
        if (hubsOf(config, appName).length !== 1) {
          return [
            { path: ['chains'], message: 'A payroll has one hub. List exactly one Massa chain.' },
          ];
        }
        return typeof token === 'string'
          ? absentFrom(config, appName, 'token', token, 'xerc20')
          : [];
      },
    });
  });
}

/**
 * The argument of `createStream`, with defaults: from now, with no end and no auto-pay.
 *
 * @example hub.createStream(streamTerms({ recipient, payPerMonth: 3000n * 10n ** 18n }))
 */
export function streamTerms(
  terms: Pick<StreamTerms, 'recipient' | 'payPerMonth'> & Partial<StreamTerms>,
): StreamTerms {
  return {
    startTime: 0n,
    endTime: 0n,
    whitelist: [],
    autoPay: null,
    remarks: '',
    reference: '',
    ...terms,
  };
}

function hubsOf(config: Config, appName: string) {
  return chainsOf(config, appName).filter(({ kind }) => kind === 'massa');
}
