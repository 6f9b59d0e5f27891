// Drives a payroll at random, and holds every payout, query and balance against the model.
import { abi, calls } from '@trestle/contracts-massa/router-pay';
import { abi as tokenAbi } from '@trestle/contracts-massa/xerc20';
import { decodeEvent } from '@trestle/massa-codegen/client';
import { MAS } from '@trestle/massa-vm';
import { id as keccakOfText } from 'ethers';
import { expect } from 'vitest';

import { Model, ModelStream } from './model.ts';
import {
  ALPHA,
  BETA,
  DAY,
  evmAddress,
  HOUR,
  MASSA,
  massaAddress,
  MONTH,
  Payroll,
  timeOf,
  tokens,
} from './world.ts';

const LAST_SECOND = 2n ** 33n - 1n;

class Run {
  model = new Model();
  seen = { auto: 0, asked: 0, returned: 0, short: 0 };
  #draws = 0;
  #events = [];
  /** Every request has a recipient of its own, by which its payout is known. */
  #limits = new Map<string, bigint>();
  #payouts = new Map<
    bigint,
    { to: { chainId: string; address: string }; amount: bigint; returned: boolean }
  >();
  pay: Payroll;
  seed: number;

  constructor(pay: Payroll, seed: number) {
    [this.pay, this.seed] = [pay, seed];
  }

  below(bound: bigint) {
    return BigInt(keccakOfText(`${this.seed} ${this.#draws++}`)) % bound;
  }

  pick(items) {
    return items[Number(this.below(BigInt(items.length)))];
  }

  amount() {
    return 1n + this.below(this.pick([100n, 10n ** 9n, tokens(3000), tokens(3000)]));
  }

  freshAccount(chainId = this.pick([MASSA, ALPHA, BETA])) {
    const name = `payee ${this.#draws++}`;
    return {
      chainId,
      address: chainId === MASSA ? massaAddress(name) : evmAddress(name).toLowerCase(),
    };
  }

  anyStream(): [bigint, ModelStream] {
    const id = this.below(BigInt(this.model.streams.length));
    return [id, this.model.streams[Number(id)]];
  }

  watch() {
    return this.pay.net.vm.onSlot(({ events }) =>
      this.#events.push(...events.filter(({ context }) => !context.is_error)),
    );
  }

  /** Brings the model up to date with what the chain did, checking each step. */
  follow() {
    const { model, pay } = this;
    for (const { data: text, context } of this.#events.splice(0)) {
      const { name, data } =
        decodeEvent(context.call_stack.at(-1) === pay.hub.address ? abi : tokenAbi, text) ?? {};
      const stream = model.streams[Number(data?.streamId)];
      if (name === 'SalaryPaid') this.#paid(stream, data, timeOf(pay.net.vm, context.slot));
      if (name === 'AutoPayDeferred') this.seen.short++;
      if (name === 'TransferRefunded')
        [model.pool, model.refunded] = [model.pool + data.amount, model.refunded + data.amount];
      if (name === 'PayoutReturned') {
        const payout = this.#payouts.get(data.payoutId);
        expect(payout).toMatchObject({ returned: false, amount: data.amount });
        payout.returned = stream.bounced = true;
        stream.paid -= payout.amount;
        model.refunded -= payout.amount;
        this.seen.returned++;
      }
    }
  }

  #paid(stream: ModelStream, { payoutId, to, amount }, time: bigint) {
    const limit = this.#limits.get(to.address);
    this.#limits.delete(to.address);
    expect(amount).toBe(
      limit === undefined
        ? this.model.onPayday(stream, time)
        : this.model.onRequest(stream, time, limit),
    );
    this.seen[limit === undefined ? 'auto' : 'asked']++;
    this.#payouts.set(payoutId, { to, amount, returned: false });
    stream.paid += amount;
    if (limit === undefined) stream.bounced = false;
    this.model.pool -= amount;
  }

  create() {
    const startTime = this.pick([0n, this.pay.now + HOUR + this.below(5n * DAY)]);
    const endTime = this.pick([0n, (startTime || this.pay.now) + HOUR + this.below(MONTH)]);
    const autoPay = {
      ...this.freshAccount(),
      everySeconds: this.pick([0n, DAY + this.below(5n * DAY)]),
    };
    const terms = { payPerMonth: this.amount(), startTime, endTime, autoPay };
    const { time } = this.pay.create(terms);
    this.model.reserve(time);
    this.model.streams.push(new ModelStream(terms, time));
  }

  change() {
    const [id, stream] = this.anyStream();
    if (stream.isOver(this.pay.now + 60n)) return this.create();
    const [perMonth, end] = [
      this.amount(),
      this.pick([
        0n,
        stream.start + this.pay.now - stream.rates[0].from + HOUR + this.below(MONTH),
      ]),
    ];
    const [call, changes] = this.pick([
      [(stream.paused ? calls.resumeStream : calls.pauseStream)(id), { paused: !stream.paused }],
      [calls.changeRate(id, perMonth), { perMonth }],
      [calls.setEndTime(id, end), { end }],
    ]);
    const { time } = this.pay.run(call);
    this.model.reserve(time);
    stream.change(time, changes);
  }

  cancel([id, stream] = this.anyStream()) {
    if (stream.cancelledAt) return;
    const { time } = this.pay.run(calls.cancelStream(id, ''));
    stream.change(time, { cancelledAt: time });
  }

  async deposit(amount = this.amount()) {
    await this.pay.fund(amount);
    this.model.pool += amount;
  }

  withdraw(
    [id, stream] = this.anyStream(),
    { chainId, address } = this.freshAccount(),
    max = this.pick([0n, this.amount()]),
  ) {
    this.#limits.set(address, max);
    try {
      this.pay.withdraw(id, { chainId, to: address, max });
    } catch (error) {
      expect(error.message).toMatch(/nothing is owed|the pool is empty/);
      expect(this.model.onRequest(stream, this.pay.now, max)).toBe(0n);
    }
  }

  async ask() {
    const [[id], { chainId, address }, max] = [
      this.anyStream(),
      this.freshAccount(),
      this.pick([0n, this.amount()]),
    ];
    this.#limits.set(address, max);
    await (
      await this.pay.net.as(1)
    )[this.pick(['alpha', 'beta'])].routerPay.withdrawFund(chainId, address, max, id);
  }

  takeSurplus() {
    const { pay, model } = this;
    expect(() => pay.run(calls.withdrawFunds(pay.owner, model.surplus(pay.now) + 1n))).toThrow(
      'earned salary',
    );
    const amount = model.surplus(pay.now + 60n);
    if (amount > 0n) model.reserve(pay.run(calls.withdrawFunds(pay.owner, amount)).time);
    model.pool -= amount;
  }

  async disturb() {
    const { faults } = this.pay.net;
    await faults.clear();
    this.pick([() => faults.hold(), () => faults.holdAcks(), () => undefined])();
    if (this.below(3n) > 0n) faults.fail({ to: this.pick(['alpha', 'beta']) });
  }

  async wait() {
    await this.pay.net.advance({ seconds: Number(this.below(4n * DAY)) });
  }

  async compare() {
    const { model, pay } = this;
    const { asOf, runsDryAt, ...pool } = await pay.hub.poolStatus();
    expect(pool).toMatchObject({
      balance: model.pool,
      totalDebt: model.debt(asOf),
      surplus: model.surplus(asOf),
    });
    if (runsDryAt !== null) expect(model.debt(runsDryAt)).toBeGreaterThan(model.pool);
    if (runsDryAt !== asOf)
      expect(model.debt(runsDryAt ? runsDryAt - 1n : LAST_SECOND)).toBeLessThanOrEqual(model.pool);
    for (const { id, owed, paid } of await pay.hub.streams(0n, 50)) {
      const stream = model.streams[Number(id)];
      expect({ id, owed, paid }).toEqual({ id, owed: stream.owed(asOf), paid: stream.paid });
    }
  }

  /** With a full pool and a sound network, auto-pay catches up, and then every unit earned reaches someone. */
  async windUp() {
    const { model, pay } = this;
    await pay.net.faults.clear();
    await this.deposit(tokens(500_000));
    await pay.net.advance({ days: 2 });
    this.follow();
    for (const stream of model.streams.filter(({ bounced }) => !bounced))
      expect(stream.owed(stream.payday(pay.now - HOUR))).toBe(0n);

    const entries = model.streams.map((stream, id) => [BigInt(id), stream]);
    for (const entry of entries) {
      this.cancel(entry);
      await pay.net.advance({ minutes: 1 });
      this.follow();
      this.withdraw(entry, this.freshAccount(MASSA), 0n);
      this.follow();
    }
    await this.compare();
    expect(model.debt(pay.now)).toBe(0n);

    const byAddress = Map.groupBy(this.#payouts.values(), ({ to }) => to.address);
    for (const [address, payouts] of byAddress) {
      const kept = payouts.reduce(
        (sum, { amount, returned }) => (returned ? sum : sum + amount),
        0n,
      );
      expect(await pay.balanceOn(payouts[0].to.chainId, address)).toBe(kept);
    }
  }
}

const STEPS =
  'create change change change cancel deposit deposit withdraw withdraw ask takeSurplus disturb disturb wait wait wait'.split(
    ' ',
  );

export async function runAgainstModel(seed: number, steps: number) {
  const run = new Run(await Payroll.load(0n), seed);
  run.pay.run(calls.topUpSchedule(500n * MAS), run.pay.owner, 501n * MAS);
  const stop = run.watch();
  try {
    for (let step = 0; step < steps; step++) {
      await run[step < 4 ? 'create' : run.pick(STEPS)]();
      run.follow();
      // What a step set off runs now, so that the next step does not share its slot.
      await run.pay.net.advance({ seconds: 20 });
      run.follow();
      await run.compare();
    }
    await run.windUp();
  } finally {
    stop();
  }
  expect(Object.entries(run.seen).filter(([, count]) => count === 0)).toEqual([]);
}
