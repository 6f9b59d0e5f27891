import type { Account } from '@trestle/chains';
import type { Config } from '@trestle/deploy/config';
import { localRandomnessKey, localValidatorKey } from '@trestle/deploy/local-keys';
import type { DeploymentRecord } from '@trestle/deploy/record';
import { InputError, TrestleError } from '@trestle/protocol';
import {
  Courier,
  decideOn,
  type Logger,
  MessageQuery,
  Network,
  type NetworkRules,
  type Oracle,
  rotateValidators,
  Store,
  Validator,
  type ValidatorApi,
} from '@trestle/relayer';
import { reactorOracles } from '@trestle/relayer/reactor/oracles';
import { unfinalizedRecords } from '@trestle/relayer/scanner';

import { Faults } from './faults.ts';
import type { LocalChain } from './local-chains.ts';
import { webPolicyOf } from './reactor-options.ts';
import {
  type ApprovalInput,
  approvalsOf,
  directoryOf,
  networkOf,
  parseApproval,
  relayerSettingsOf,
} from './relayer-options.ts';

interface Deployed {
  config: Config;
  record: DeploymentRecord;
}

export interface LocalRelayerOptions extends Deployed, Pick<NetworkRules, 'deliversEarly'> {
  /** By name. The courier pays from each one's last account. */
  chains: Readonly<Record<string, LocalChain>>;
  nowSec: () => number;
  /** Gives one validator's oracles, by destination. */
  oracles?: (validatorIndex: number) => Record<string, Oracle>;
  log?: Logger;
}

/** How many of the well-known validators a local config can choose from. */
const LOCAL_VALIDATORS = 10;
/** How soon Massa is looked at again while something on it is not final. */
const FINALITY_POLL_SECONDS = 8;

/** The production validators and courier in this process, moved by hand. It holds no socket or timer. */
export class LocalRelayer {
  /** The courier's. */
  readonly store: Store;
  readonly faults: Faults;
  readonly #options: LocalRelayerOptions;
  /** By address. One that has left the config stays, since gateways obey it until they are rotated. */
  readonly #stores = new Map<string, Store>();
  /** A courier goes on at a quorum, and leaves the other validators' calls running. */
  readonly #calls = new Set<Promise<unknown>>();
  #deployed: Deployed;
  #validators: Validator[] = [];
  #courier: Courier;
  #messages?: MessageQuery;

  constructor(options: LocalRelayerOptions, store: Store) {
    this.#options = options;
    this.#deployed = options;
    this.store = store;
    this.#courier = new Courier({
      network: new Network([]),
      store,
      validators: new Map(),
      accounts: new Map(),
    });
    this.faults = new Faults({
      chains: options.chains,
      store,
      validatorCount: () => this.#deployed.config.valset.validators.length,
      tick: () => this.tick(),
    });
  }

  /** Replaced by `reconfigure` and by a return to a snapshot. */
  get courier(): Courier {
    return this.#courier;
  }

  /** @example const { messages } = await net.relayer.messages.search({ text: transactionHash }); */
  get messages(): MessageQuery {
    return (this.#messages ??= new MessageQuery(this.#courier, directoryOf(this.#deployed.record)));
  }

  /** One step of every validator and of the courier. True if anything moved. It never moves the clock. */
  async tick(): Promise<boolean> {
    if (this.faults.hooks.isSuspended()) return false;
    const services = [
      ...this.#validators.filter((validator) => !this.#isStopped(validator)),
      this.#courier,
    ];
    let moved = false;
    for (const service of services) moved = (await service.tick()) || moved;
    await Promise.allSettled(this.#calls);

    // A service would log it and go on. In a test that would only show as a message that never arrives.
    const [trouble] = services.flatMap((service) => service.troubles());
    if (!trouble) return moved;
    throw new TrestleError(`The relayer cannot ${trouble.task}: ${trouble.error}`, {
      hint: trouble.hint,
    });
  }

  /** When a message is next due, or may have become final. Undefined if none waits for time. */
  async nextWorkSec(): Promise<number | undefined> {
    if (this.faults.hooks.isSuspended()) return undefined;
    const dueSec = await this.store.messages.nextDueSec(['queued', 'confirming', 'waiting']);
    for (const gateway of this.#courier.network.gateways.filter(
      ({ node }) => node.kind === 'massa',
    )) {
      const unfinalized = await unfinalizedRecords(
        gateway,
        (await this.store.records.position(gateway.key))?.cursor,
      );
      if (unfinalized.length + (await this.store.flights.on(gateway.node.id)).length === 0)
        continue;
      return Math.min(dueSec ?? Infinity, this.#options.nowSec() + FINALITY_POLL_SECONDS);
    }
    return dueSec;
  }

  /** Ends every back-off, so that the next tick sees an unpaused gateway or a mended dapp. */
  retryNow(): Promise<void> {
    return this.store.messages.wake(['waiting']);
  }

  /**
   * Approves a dapp that the config did not deploy, or sets limits on one that it did.
   *
   * @example await net.relayer.approve({ chain: 'alpha', dapp: address, budgets: { beta: '0.1' } });
   */
  async approve(input: ApprovalInput): Promise<void> {
    const { config, record } = this.#deployed;
    for (const approval of parseApproval(config, record, input))
      await decideOn(this.store, approval, approval);
  }

  /** Moves every gateway to the config's validators, as `trestle rotate` does. */
  async rotate(): Promise<void> {
    while (await this.tick());
    const accounts = await this.#accounts(0);
    await rotateValidators({
      network: this.#courier.network,
      validators: this.#endpoints(),
      next: this.#deployed.config.valset,
      accountOn: ({ id }) => Promise.resolve(accounts.get(id) as Account),
    });
  }

  /** Starts every service again from another config and record. What they have stored is kept. */
  async reconfigure({ config, record }: Deployed): Promise<void> {
    const { chains, nowSec, log, oracles, deliversEarly } = this.#options;
    const { hooks } = this.faults;
    const nodes = Object.fromEntries(
      Object.values(chains).map((chain) => [chain.name, hooks.nodeOf(chain)]),
    );
    const network = networkOf(config, record, nodes, {
      amendDelivery: hooks.amendDelivery,
      ...(deliversEarly && { deliversEarly }),
    });
    const approvals = approvalsOf(config, record);
    const { reactor } = relayerSettingsOf(config);
    const forReactor = {
      nowSec,
      web: webPolicyOf(reactor, log),
      randomnessSecret: localRandomnessKey().secretKey,
      operator: reactor.operator,
      operatorApi: {
        answer: (request) =>
          (this.#endpoints().get(reactor.operator ?? '') as ValidatorApi).answer(request),
      } satisfies Pick<ValidatorApi, 'answer'>,
    };

    for (const address of config.valset.validators) {
      localValidatorIndexOf(address);
      if (!this.#stores.has(address))
        this.#stores.set(address, await Store.open({ owner: `validator ${address}` }));
    }
    this.#deployed = { config, record };
    this.#messages = undefined;
    this.#validators = [...this.#stores].map(([address, store]) => {
      const index = localValidatorIndexOf(address);
      const { secretKey } = localValidatorKey(index);
      return new Validator({
        network,
        store,
        nowSec,
        log,
        secretKey,
        approvedValset: config.valset,
        oracles: { ...reactorOracles({ ...forReactor, secretKey, store }), ...oracles?.(index) },
      });
    });
    const [validators, accounts] = [this.#endpoints(), await this.#accounts(-1)];
    this.#courier = new Courier({
      network,
      store: this.store,
      nowSec,
      log,
      validators,
      accounts,
      approvals,
      holds: hooks.holds,
    });
  }

  /** Gives a function that returns the stores and the faults to this state, any number of times. */
  async snapshot(): Promise<() => Promise<void>> {
    const [deployed, stores] = [this.#deployed, new Map(this.#stores)];
    const restoreFaults = this.faults.hooks.snapshot();
    const restorers = await Promise.all(
      [this.store, ...stores.values()].map((store) => store.snapshot()),
    );
    return async () => {
      restoreFaults();
      for (const restore of restorers) await restore();
      for (const [address, store] of this.#stores) {
        if (stores.has(address)) continue;
        this.#stores.delete(address);
        await store.close();
      }
      await this.reconfigure(deployed);
    };
  }

  async close(): Promise<void> {
    await Promise.all([this.store, ...this.#stores.values()].map((store) => store.close()));
  }

  async #accounts(index: number): Promise<Map<string, Account>> {
    const accounts = new Map<string, Account>();
    for (const { id, node, accounts: keys } of Object.values(this.#options.chains)) {
      accounts.set(
        id,
        this.faults.hooks.recording(await node.account(keys.at(index)?.secretKey ?? '')),
      );
    }
    return accounts;
  }

  #endpoints(): Map<string, ValidatorApi> {
    return new Map(
      this.#validators.map((validator): [string, ValidatorApi] => {
        const call = <T>(run: () => Promise<T>) => {
          if (this.#isStopped(validator)) return Promise.reject(new TrestleError('it is stopped'));
          const running = run().finally(() => this.#calls.delete(running));
          this.#calls.add(running);
          return running;
        };
        return [
          validator.address,
          {
            sign: (request) => call(() => validator.sign(request)),
            answer: (request) => call(() => validator.answer(request)),
            info: () => call(() => validator.info()),
          },
        ];
      }),
    );
  }

  #isStopped({ address }: Validator): boolean {
    return this.faults.hooks.isStopped(this.#deployed.config.valset.validators.indexOf(address));
  }
}

export async function startLocalRelayer(options: LocalRelayerOptions): Promise<LocalRelayer> {
  const relayer = new LocalRelayer(
    options,
    await Store.open({ owner: `couriers of ${options.config.network}` }),
  );
  await relayer.reconfigure(options);
  return relayer;
}

function localValidatorIndexOf(address: string): number {
  for (let index = 0; index < LOCAL_VALIDATORS; index++)
    if (localValidatorKey(index).address === address) return index;
  throw new InputError(`The local network has no key for the validator ${address}.`, {
    hint: `Use localValidators(n) in a local config, with n at most ${LOCAL_VALIDATORS}.`,
  });
}
