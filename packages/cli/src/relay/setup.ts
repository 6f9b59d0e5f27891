import { setMaxListeners } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { type Chain, connectChain, httpRpc } from '@trestle/chains';
import { type ChainConfig, isHttpUrl } from '@trestle/deploy/chain-config';
import { unknownName } from '@trestle/deploy/issues';
import { rpcUrlsOf } from '@trestle/deploy/network';
import type { DeploymentRecord } from '@trestle/deploy/record';
import {
  approvalsOf,
  networkOf,
  type RelayerSettings,
  relayerSettingsOf,
} from '@trestle/devnet/relayer-options';
import { InputError, normalizeAddress } from '@trestle/protocol';
import { Courier, type Network, remoteValidator, Store, type Validators } from '@trestle/relayer';
import { isPostgresUrl } from '@trestle/relayer/store/store';

import type { ProjectOptions } from '../options.ts';
import { loadProject, type Project, requireRecord } from '../project.ts';

export type Pair = [name: string, value: string];

export interface RelayFlags extends ProjectOptions {
  rpc?: Pair[];
  validator?: Pair[];
  database?: string;
}

/** Joins a project's config and record with the flags that every relay command shares. */
export class RelaySetup implements Disposable {
  readonly project: Project;
  readonly settings: RelayerSettings;
  readonly chains: ChainConfig[];
  /** As it was at the start. */
  readonly record: DeploymentRecord;
  /** The secret that validators ask of couriers, if there is one. */
  readonly token = process.env.TRESTLE_VALIDATOR_TOKEN?.trim() || undefined;
  readonly #flags: RelayFlags;
  readonly #requests = new AbortController();

  private constructor(project: Project, flags: RelayFlags) {
    this.project = project;
    this.settings = relayerSettingsOf(project.config);
    this.chains = Object.values(project.config.chains);
    this.record = requireRecord(project);
    this.#flags = flags;
    setMaxListeners(0, this.#requests.signal);
    for (const [name, url] of flags.rpc ?? []) {
      this.chainNamed(name);
      requireUrl(`--rpc ${name}`, url);
    }
  }

  static async load(flags: RelayFlags): Promise<RelaySetup> {
    return new RelaySetup(await loadProject(flags), flags);
  }

  chainNamed(name: string): ChainConfig {
    const chain = this.chains.find((one) => one.name === name);
    if (chain) return chain;
    throw new InputError(unknownName('chain', name, Object.keys(this.project.config.chains)));
  }

  network(record = this.record): Network {
    const { config } = this.project;
    const relayed = this.chains.filter(({ name }) => record.chains[name]?.gateway);
    if (relayed.length === 0)
      throw new InputError(`The record of ${config.network} has no gateway.`, {
        hint: 'Run trestle deploy.',
      });
    return networkOf(
      config,
      record,
      Object.fromEntries(relayed.map((chain) => [chain.name, this.#connect(chain)])),
    );
  }

  /** Every chain by name. */
  nodes(): Record<string, Chain> {
    return Object.fromEntries(this.chains.map((chain) => [chain.name, this.#connect(chain)]));
  }

  validators(): Validators {
    const validators = this.knownValidators();
    if (validators.size > 0) return validators;
    throw new InputError('No validator has a URL.', {
      hint: "Add relayer: { validatorUrls: { '0x…': 'https://…' } } to the config, or give --validator <address=url>.",
    });
  }

  /** Those that have a URL, which may be none. */
  knownValidators(): Validators {
    const given = (this.#flags.validator ?? []).map(([address, url]): Pair => [
      normalizeAddress('evm', address),
      requireUrl('--validator', url),
    ]);
    const urls = [...Object.entries(this.settings.validatorUrls), ...given];
    const options = { token: this.token, signal: this.#requests.signal };
    return new Map(urls.map(([address, url]) => [address, remoteValidator(url, options)]));
  }

  /** `--database`, or else a file of that name beside the config. */
  databaseFor(name: string): string {
    const { configFile, config } = this.project;
    return (
      this.#flags.database ??
      join(dirname(configFile), '.trestle', config.network, `${name}.sqlite`)
    );
  }

  get couriersDatabase(): string {
    return (
      this.#flags.database ??
      (process.env.TRESTLE_DATABASE_URL?.trim() || this.databaseFor('couriers'))
    );
  }

  get hasCouriersDatabase(): boolean {
    return isPostgresUrl(this.couriersDatabase) || existsSync(this.couriersDatabase);
  }

  openCouriersStore({ location = this.couriersDatabase, exclusive = false } = {}): Promise<Store> {
    return Store.open({ location, owner: `couriers of ${this.project.config.network}`, exclusive });
  }

  /** A courier with no key, which can read the chains and the store and send nothing. */
  watcher(store: Store): Courier {
    const approvals = approvalsOf(this.project.config, this.record);
    return new Courier({
      network: this.network(),
      store,
      approvals,
      validators: new Map(),
      accounts: new Map(),
    });
  }

  /** Ends every request to a node or a validator. */
  [Symbol.dispose](): void {
    this.#requests.abort();
  }

  #connect(chain: ChainConfig): Chain {
    const { name, id, finality } = chain;
    const given = (this.#flags.rpc ?? []).flatMap(([chainName, url]) =>
      chainName === name ? url : [],
    );
    const rpc = httpRpc(given.length > 0 ? given : rpcUrlsOf(chain), {
      chainId: id,
      timeoutMs: this.settings.rpcTimeoutMs,
      signal: this.#requests.signal,
    });
    return connectChain({ name, id, finality, rpc });
  }
}

function requireUrl(flag: string, url: string): string {
  // The value is not repeated: it may hold an API key.
  if (!isHttpUrl(url))
    throw new InputError(`${flag} is not given a URL that starts with http:// or https://.`);
  return url;
}
