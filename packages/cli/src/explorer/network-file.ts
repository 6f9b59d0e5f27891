// `networks/<name>.json` in the Station plugin: a deployed network, without the project that deployed it.
import { type Config, type ConfigInput, defineConfig } from '@trestle/deploy/config';
import { readText } from '@trestle/deploy/read-text';
import { type DeploymentRecord, parseRecord } from '@trestle/deploy/record';
import { relayerSettingsOf } from '@trestle/devnet/relayer-options';
import { peerLinksOf, type Source } from '@trestle/explorer';
import { InputError } from '@trestle/protocol';
import { z } from 'zod';

import { openDeployed } from './deployed.ts';

const VERSION = 1;
const MAX_BYTES = 64 * 1024 * 1024;

const place = z.object({ chain: z.string(), app: z.string() });
const fileSchema = z.object({
  version: z.literal(VERSION),
  // `defineConfig` and `parseRecord` check these two.
  config: z.custom<ConfigInput>((config) => typeof config === 'object' && config !== null),
  record: z.unknown(),
  peerLinks: z.array(z.tuple([place, place])),
});

/** It names no key, and a URL that the config takes from the environment stays there. */
export function networkFileOf(config: Config, record: DeploymentRecord): string {
  const { statusUrl, pollMs } = relayerSettingsOf(config);
  const chains = Object.values(config.chains).map(
    ({ name, id, rpc, kind, finality }) =>
      // The record says where the gateways are.
      [
        name,
        { id, rpc, finality: kind === 'evm' ? finality : undefined, gateway: 'none' },
      ] as const,
  );
  const file: z.infer<typeof fileSchema> = {
    version: VERSION,
    config: {
      network: config.network,
      chains: Object.fromEntries(chains),
      relayer: { statusUrl, pollMs },
    },
    record,
    peerLinks: peerLinksOf(config),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

export async function openNetworkFile(path: string): Promise<Source & AsyncDisposable> {
  const { config, record, peerLinks } = readNetworkFile(path);
  const source = await openDeployed({
    config: defineConfig(config),
    record: parseRecord(record, path),
  });
  return { ...source, peerLinks };
}

function readNetworkFile(path: string): z.infer<typeof fileSchema> {
  const text = readText(path, MAX_BYTES) ?? '';
  try {
    return fileSchema.parse(JSON.parse(text));
  } catch (cause) {
    throw new InputError(`${path} is not a network file of version ${VERSION}.`, {
      hint: 'Write it again with trestle station install --config.',
      cause,
    });
  }
}
