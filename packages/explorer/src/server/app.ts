import { existsSync } from 'node:fs';
import { join } from 'node:path';

import { InputError, TrestleError } from '@trestle/protocol';

import { FILES } from '../files.ts';
import type { App, Handler } from '../plugin/serve.ts';
import { forwardedEndpoints } from './forward.ts';
import { endpointsOf } from './network-routes.ts';
import type { LocalControls, Source } from './source.ts';

export type ListedNetwork = { name: string } & (
  | {
      /** Called when the network is first looked at. */
      open: () => Source | Promise<Source>;
      controls?: LocalControls;
    }
  | { /** Of a running `trestle dev`. */ devUrl: string }
);

/**
 * The page and its routes, for `serve` or `runPlugin`. The page starts on the first network.
 *
 * @example await serve(explorerApp([{ name: 'testnet', open: () => source }]), { port: 4040 });
 */
export function explorerApp(networks: readonly ListedNetwork[], page = FILES.page): App {
  requirePage(page);

  const names = networks.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined)
    throw new InputError(`Two networks are named ${repeated}.`, {
      hint: 'Rename one, or leave it out.',
    });

  const routes: Record<string, Handler> = {
    'GET /api/networks': () => names.map((name) => ({ name })),
  };
  for (const network of networks) {
    const endpoints =
      'devUrl' in network
        ? forwardedEndpoints(network.devUrl)
        : endpointsOf(network.open, network.controls);
    for (const [endpoint, handler] of Object.entries(endpoints))
      routes[endpoint.replace(' ', ` /api/${network.name}/`)] = handler;
  }
  return { routes, files: { '/': page } };
}

export function requirePage(page: string): void {
  if (!existsSync(join(page, 'index.html')))
    throw new TrestleError("The explorer's page is not built.", { hint: 'Run npm run build.' });
}
