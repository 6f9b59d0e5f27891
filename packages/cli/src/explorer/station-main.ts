// The program of the Station plugin. Packing bundles it, and puts the files that it reads beside it.
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

import { explorerApp } from '@trestle/explorer';
import { runPlugin } from '@trestle/explorer/plugin';

import { openNetworkFile } from './network-file.ts';

const DEV = 'trestle-dev';

const beside = (path: string) => join(import.meta.dirname, path);

await runPlugin(() => {
  const deployed = globSync('*.json', { cwd: beside('networks') })
    .sort()
    .map((file) => ({
      name: basename(file, '.json'),
      open: () => openNetworkFile(beside(`networks/${file}`)),
    }));
  const devUrl =
    process.env.TRESTLE_DEV_URL?.trim() || readFileSync(beside('dev-url.txt'), 'utf8').trim();
  const dev = deployed.some(({ name }) => name === DEV) ? [] : [{ name: DEV, devUrl }];
  return explorerApp([...deployed, ...dev], beside('web'));
});
