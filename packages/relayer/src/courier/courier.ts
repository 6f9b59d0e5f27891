import type { Account } from '@trestle/chains';

import type { Message } from '../message.ts';
import { scanTask } from '../scanner.ts';
import { Service, type ServiceOptions, type Task } from '../service.ts';
import type { Approval } from '../store/fee-payers.ts';
import type { Validators } from '../validator/api.ts';
import { collectAnswers } from './answers.ts';
import { Approvals } from './approvals.ts';
import type { Context, CourierEvent } from './context.ts';
import { Dispatch } from './dispatch.ts';
import { takeIn } from './intake.ts';
import { answerLane, sendLane } from './plan.ts';
import { Sender } from './sender.ts';

export interface CourierOptions extends ServiceOptions {
  validators: Validators;
  /** By chain id. It sends nothing on a chain without one, and with none at all only watches. */
  accounts: ReadonlyMap<string, Account>;
  /** The dapps to pay for, besides those approved in the store. */
  approvals?: readonly Approval[];
  /** How long an EVM transaction may stay out of a block before its fee is raised. By default 60. */
  stuckAfterSec?: number;
  /** Lets a test network keep a message from its next transaction. */
  holds?: (message: Message) => boolean;
}

/** Carries messages between gateways. It is trusted with nothing: all it can lose is its own coins. */
export class Courier extends Service {
  readonly accounts: ReadonlyMap<string, Account>;
  readonly approvals: Approvals;
  /** Since this process started. */
  readonly eventCounts = new Map<CourierEvent, number>();
  protected readonly tasks: readonly Task[];
  #woken = false;

  constructor(options: CourierOptions) {
    super(options);
    const { network, store, log, nowSec } = this;
    const { validators, accounts, stuckAfterSec = 60, holds = () => false } = options;
    const approvals = new Approvals(store, options.approvals ?? []);
    const count = (event: CourierEvent) =>
      void this.eventCounts.set(event, (this.eventCounts.get(event) ?? 0) + 1);
    const context: Context = {
      network,
      store,
      validators,
      approvals,
      log,
      nowSec,
      stuckAfterSec,
      holds,
      count,
    };
    this.accounts = accounts;
    this.approvals = approvals;

    const scans = network.gateways.map((gateway) =>
      scanTask(network, gateway, store, (tables, records) =>
        takeIn(network, tables, gateway.node.id, records, nowSec()),
      ),
    );
    const lanes = [...network.chains].flatMap(([chainId, chain]): Task[] => {
      const account = accounts.get(chainId);
      if (!account) return [];
      const sender = new Sender(context, chain, account);
      const send = async () => {
        const followed = await sender.follow();
        return (await new Dispatch(context, chainId, sender).run()) || followed;
      };
      return [
        this.#laneTask(answerLane(chainId), chainId, () => collectAnswers(context, chainId)),
        this.#laneTask(sendLane(chainId), chainId, send),
      ];
    });
    this.tasks = [...scans, ...lanes];
  }

  #laneTask(name: string, chainId: string, pass: () => Promise<boolean>): Task {
    const { network, store } = this;
    const run = async () => {
      // This config may approve more dapps, or know more chains, than the one that blocked them.
      if (!this.#woken) await store.transaction(({ messages }) => messages.wake(['blocked']));
      this.#woken = true;
      // While a lost database is being rebuilt, most of what looks undone on this chain is done.
      for (const { key } of network.gatewaysOn(chainId)) {
        if (!(await store.records.position(key))?.synced) return false;
      }
      return pass();
    };
    return { name, chainId, run };
  }
}
