import { init, ScheduledSenderClient } from '@trestle/contracts-massa/scheduled-sender';
import { bytecode } from '@trestle/contracts-massa/scheduled-sender.bytecode';
import { z } from 'zod';

import { type AppOptions, appOptions, defineApp, withOptions } from '../app.ts';
import { massaContract } from '../blueprint.ts';
import { absentFrom } from '../config.ts';
import { keepScheduleFunded, type ScheduleOptions, scheduleOptions } from '../schedule.ts';

const schema = appOptions.extend({ ...scheduleOptions, token: z.string() });

/** Sends the `xerc20` named by `token` from Massa in instalments, once its owner calls `start`. */
export function scheduledSender<const Chains extends string = string>(
  given: AppOptions<Chains> & ScheduleOptions & { token: string },
) {
  return withOptions(schema, given, ({ token, ...schedule }) =>
    defineApp({
      kind: 'scheduled-sender',
      chains: given.chains,
      needs: [token],
      massa: massaContract(ScheduledSenderClient, {
        bytecode,
        init: (on) => init(on.addressOf(token), on.deployer),
        async configure(on, self) {
          await on.ensure('token', {
            read: () => self.read.token(),
            expected: on.addressOf(token),
          });
          await keepScheduleFunded(on, self, schedule);
        },
      }),
      validate: (config, appName) => absentFrom(config, appName, 'token', token, 'xerc20'),
    }),
  );
}
