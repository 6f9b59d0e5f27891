import { formatAmount, InputError, printable } from '@trestle/protocol';

import type { Handle, Observation, Setting, Task } from '../app.ts';
import { type Call, callsTo, describeCall, textOf } from '../call.ts';
import { GATEWAY } from '../config.ts';
import { NATIVE_DECIMALS } from '../fields.ts';
import { recordOf, type Site } from './site.ts';
import { type Executor, type Finding, NotDeployed, type Step, unlessNotDeployed } from './step.ts';

export class SiteTask implements Task {
  readonly app: string;
  readonly site: Site;
  readonly #executor: Executor;
  readonly #isBeingReplaced: (chain: string, app: string) => boolean;

  constructor(
    site: Site,
    app: string,
    executor: Executor,
    isBeingReplaced: (chain: string, app: string) => boolean = () => false,
  ) {
    this.site = site;
    this.app = app;
    this.#executor = executor;
    this.#isBeingReplaced = isBeingReplaced;
  }

  get chain() {
    return this.site.chain;
  }

  get config() {
    return this.site.run.config;
  }

  get node() {
    return this.site.node;
  }

  get record() {
    return recordOf(this.site);
  }

  get deployer() {
    return recordOf(this.site).deployer;
  }

  get owner() {
    return this.chain.owner ?? this.deployer;
  }

  get gateway() {
    return this.addressOf(GATEWAY);
  }

  get otherChainIds() {
    const known = [
      ...Object.values(this.config.chains),
      ...Object.values(this.site.run.record.chains),
    ];
    return [...new Set(known.map(({ id }) => id))].filter((id) => id !== this.chain.id);
  }

  get generation() {
    const { retired } = recordOf(this.site);
    return (
      retired.filter(({ app }) => app === this.app).length +
      Number(this.#isBeingReplaced(this.chain.name, this.app))
    );
  }

  addressOf(app: string, chainName = this.chain.name): string {
    const { sites, record } = this.site.run;
    if (!sites.find(({ chain }) => chain.name === chainName)?.placed.has(app)) {
      throw new InputError(
        `${this.app} on ${this.chain.name} needs ${app} on ${chainName}, which the config does not put there.`,
        {
          hint: `Change where ${app} or ${this.app} lives.`,
        },
      );
    }
    const address = record.chains[chainName]?.contracts[app]?.address;
    if (address === undefined || this.#isBeingReplaced(chainName, app))
      throw new NotDeployed(`${chainName}.${app}`);
    return address;
  }

  contract<Client>(app: string): Handle<Client> {
    const address = this.addressOf(app);
    const blueprint = this.site.placed.get(app)?.blueprint;
    if (!blueprint) throw new NotDeployed(app);
    const { node, run } = this.site;
    let client: Client | undefined;
    return {
      address,
      write: callsTo(address, blueprint.abi),
      get read() {
        if (run.planned.has(address)) throw new NotDeployed(app);
        return (client ??= blueprint.connect(address, node.provider) as Client);
      },
    };
  }

  async ensure<Value>(field: string, setting: Setting<Value>): Promise<void> {
    const { write } = setting;
    let actual = setting.initial;
    try {
      actual = await setting.read();
    } catch (error) {
      if (!(error instanceof NotDeployed)) throw error;
      if (!write) return;
    }
    if (actual !== undefined && holds(setting, actual)) return;
    const step = async () =>
      this.stepOf(field, (typeof write === 'function' ? await write(actual) : write) as Call);
    await this.#executor.resolve(this.site, this.#findingOf(field, setting, actual), write && step);
  }

  async watch<Value>(field: string, observation: Observation<Value>): Promise<void> {
    if (this.#executor.watches) await this.ensure(field, { ...observation, write: undefined });
  }

  async once(step: string, call: Call): Promise<void> {
    if (recordOf(this.site).contracts[this.app]?.done.includes(step)) return;
    const effect = { type: 'done', app: this.app, step } as const;
    await this.resolve(step, { expected: 'done', actual: 'not done' }, () => ({
      ...this.stepOf(step, call),
      effect,
    }));
  }

  async keepFunded({ minimum, target }: { minimum: bigint; target: bigint }): Promise<void> {
    const to = this.addressOf(this.app);
    const balance = this.site.run.planned.has(to) ? 0n : await this.node.balanceOf(to);
    if (balance >= minimum) return;
    const coins = (amount: bigint) =>
      `${formatAmount(amount, NATIVE_DECIMALS[this.chain.kind])} ${this.chain.coin}`;
    const value = target - balance;
    await this.resolve(
      'balance',
      { expected: `at least ${coins(minimum)}`, actual: coins(balance) },
      () => ({
        app: this.app,
        field: 'balance',
        description: `top up to ${coins(target)}`,
        action: { kind: 'transfer', to, value },
      }),
    );
  }

  ifDeployed(work: () => Promise<void>): Promise<void> {
    return unlessNotDeployed(work);
  }

  /** Reports a difference that the engine itself has found. */
  resolve(
    field: string,
    difference: Pick<Finding, 'expected' | 'actual' | 'hint'>,
    step?: () => Step | Promise<Step>,
  ): Promise<void> {
    return this.#executor.resolve(
      this.site,
      { chain: this.chain.name, contract: this.app, field, ...difference },
      step,
    );
  }

  stepOf(field: string, call: Call): Step {
    return { app: this.app, field, description: describeCall(call), action: call };
  }

  #findingOf<Value>(
    field: string,
    { expected, show = textOf, hint }: Observation<Value>,
    actual: Value | undefined,
  ): Finding {
    return {
      chain: this.chain.name,
      contract: this.app,
      field,
      expected: printable(textOf(expected)) || 'none',
      actual: (actual !== undefined && printable(show(actual))) || 'none',
      ...(hint && { hint }),
    };
  }
}

function holds<Value>({ accept, expected }: Observation<Value>, actual: Value): boolean {
  return accept ? accept(actual) : textOf(actual) === textOf(expected);
}
