import type { App } from '../app.ts';
import { GATEWAYS } from '../apps/gateway.ts';
import type { Blueprint } from '../blueprint.ts';
import type { ChainConfig } from '../chain-config.ts';
import { type Config, GATEWAY, livesOn } from '../config.ts';

export interface Placed {
  app: App;
  blueprint: Blueprint;
}

/** What belongs on a chain, by application name: the gateway first, and each after those that it needs. */
export function blueprintsOn(config: Config, chain: ChainConfig): Map<string, Placed> {
  const apps = {
    ...(chain.gateway && { [GATEWAY]: GATEWAYS[chain.gateway.kind] }),
    ...config.apps,
  };
  const placed = new Map<string, Placed>();
  for (const [name, app] of Object.entries(apps)) {
    const blueprint = app[chain.kind];
    if (blueprint && livesOn(app, chain)) placed.set(name, { app, blueprint });
  }
  return placed;
}
