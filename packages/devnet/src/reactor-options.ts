import type { Config } from '@trestle/deploy/config';
import { address, name, reporting } from '@trestle/deploy/fields';
import type { DeploymentRecord } from '@trestle/deploy/record';
import { InputError } from '@trestle/protocol';
import type { Logger } from '@trestle/relayer';
import { originOf } from '@trestle/relayer/reactor/reach';
import { type Secret, SECRET_PLACES } from '@trestle/relayer/reactor/secrets';
import type { WebPolicy } from '@trestle/relayer/reactor/web-client';
import { z } from 'zod';

/** `relayer.reactor` of a config, checked. See docs/reactor.md. */
export type ReactorSettings = z.output<ReturnType<typeof reactorSchema>>;

const origin = z.string().transform(reporting(originOf));

export function reactorSchema(config: Config) {
  const chains = Object.values(config.chains);
  const senders = z
    .strictObject(
      Object.fromEntries(
        chains.map((chain) => [chain.name, z.array(address(chain.kind)).optional()]),
      ),
    )
    .transform((byName) =>
      chains.flatMap((chain) =>
        (byName[chain.name] ?? []).map((sender) => `${chain.id}/${sender}`),
      ),
    );
  const secret = z.strictObject({
    env: z
      .string()
      .regex(
        /^[A-Z_][A-Z\d_]*$/,
        'Name an environment variable, in capitals. Never write the secret here.',
      ),
    host: origin,
    in: z.array(z.enum(SECRET_PLACES)).min(1).default(['header']),
    senders: senders.optional(),
  });
  const { validators } = config.valset;
  // Elsewhere a rotation would silently change the operator, and the new one could repeat a POST.
  const usualOperator = chains.every(({ local }) => local) ? validators[0] : undefined;

  return z
    .strictObject({
      operator: address('evm')
        .refine((given) => validators.includes(given), "Name one of the config's validators.")
        .optional()
        .transform((given) => given ?? usualOperator),
      allow: z.array(origin).default([]),
      secrets: z.record(name.regex(/^\w+$/, 'Use letters, digits and _.'), secret).default({}),
      timeoutMs: z.int().min(10).max(30_000).default(10_000),
    })
    .superRefine(({ allow, secrets }, context) => {
      for (const [key, { host }] of Object.entries(secrets)) {
        if (allow.includes(host)) continue;
        context.addIssue({
          code: 'custom',
          path: ['secrets', key, 'host'],
          message: 'Add this host to allow.',
        });
      }
    })
    .prefault({});
}

/** Reads the secrets from the environment. One that is not set is left out, since only the operator needs a POST's. */
export function webPolicyOf(
  { allow, secrets, timeoutMs }: ReactorSettings,
  log?: Logger,
): WebPolicy {
  const found = new Map<string, Secret>();
  for (const [key, { env, host, in: places, senders }] of Object.entries(secrets)) {
    const value = process.env[env]?.trim();
    if (!value) {
      log?.warn(
        { secret: key, variable: env },
        'not set, so requests that name it are refused here',
      );
    } else if (/^[ -~]{8,2048}$/.test(value)) {
      found.set(key, { value, origin: host, places, senders });
    } else {
      throw new InputError(`${env} cannot be used as the secret ${key}.`, {
        hint: 'A secret is 8 to 2,048 printable ASCII characters.',
      });
    }
  }
  return { allow, secrets: found, timeoutMs };
}

/** Replaced ones included: their messages may still be under way. */
export function reactorsOf(record: DeploymentRecord): { chainId: string; address: string }[] {
  return Object.values(record.chains).flatMap(({ id, contracts, retired }) =>
    [...retired, ...Object.values(contracts)]
      .filter(({ kind }) => kind === 'reactor')
      .map((contract) => ({ chainId: id, address: contract.address })),
  );
}
