import { DelayModule__factory, ExpiryModule__factory } from '@trestle/contracts-evm';
import * as delaying from '@trestle/contracts-massa/delay-module';
import { bytecode as delayingCode } from '@trestle/contracts-massa/delay-module.bytecode';
import * as expiring from '@trestle/contracts-massa/expiry-module';
import { bytecode as expiringCode } from '@trestle/contracts-massa/expiry-module.bytecode';
import type { Duration } from '@trestle/protocol';

import {
  type AppOptions,
  appOptions,
  defineApp,
  type Handle,
  type Task,
  withOptions,
} from '../app.ts';
import { evmContract, massaContract } from '../blueprint.ts';
import { duration } from '../fields.ts';

const seconds = duration
  .refine((count) => count > 0, 'Give a duration above zero.')
  .transform(BigInt);

/** Holds each message for `delay`, during which its owner may veto it. Name it as a dapp's `securityModule`. */
export function delayModule<const Chains extends string = string>(
  given: AppOptions<Chains> & { delay: Duration },
) {
  return withOptions(appOptions.extend({ delay: seconds }), given, ({ delay }) => {
    function configure(on: Task, handle: Handle<unknown>): Promise<void> {
      const self = handle as Handle<delaying.DelayModuleClient>;
      return on.ensure('delay', {
        read: () => self.read.delaySeconds(),
        expected: delay,
        initial: delay,
        write: self.write.setDelay(delay),
      });
    }
    return defineApp({
      kind: 'delay-module',
      chains: given.chains,
      evm: evmContract(DelayModule__factory, { args: (on) => [on.deployer, delay], configure }),
      massa: massaContract(delaying.DelayModuleClient, {
        bytecode: delayingCode,
        init: (on) => delaying.init(on.deployer, delay),
        configure,
      }),
    });
  });
}

/** Fails each message older than `lifetime`. Name it as a dapp's `securityModule`. */
export function expiryModule<const Chains extends string = string>(
  given: AppOptions<Chains> & { lifetime: Duration },
) {
  return withOptions(appOptions.extend({ lifetime: seconds }), given, ({ lifetime }) => {
    const configure = (on: Task, self: { read: { lifetimeSeconds(): Promise<bigint> } }) =>
      on.ensure('lifetime', { read: () => self.read.lifetimeSeconds(), expected: lifetime });
    return defineApp({
      kind: 'expiry-module',
      chains: given.chains,
      evm: evmContract(ExpiryModule__factory, { args: () => [lifetime], configure }),
      massa: massaContract(expiring.ExpiryModuleClient, {
        bytecode: expiringCode,
        init: () => expiring.init(lifetime),
        configure,
      }),
    });
  });
}
