import { createHash } from 'node:crypto';

import config from '@trestle/deploy/trestle.config';
import { formatMessageId } from '@trestle/protocol';
import { encodeRecipient, TRANSFER_STATES } from '@trestle/protocol/transfer';
import { expect } from 'vitest';

import { loadNetwork } from '../../src/index.ts';
import { Model } from './model.ts';

const CHAINS = ['massa', 'alpha', 'beta'];
const ACCOUNTS = [0, 1, 2];
const MAX_UNDER_WAY = 8;

/** Each step's name, as often as it should be drawn. */
const DECK = Object.entries({
  send: 10,
  moveOne: 7,
  moveAll: 1,
  repeat: 2,
  reorg: 1,
  mint: 1,
  wait: 1,
  togglePause: 1,
  togglePeer: 1,
  toggleInbound: 1,
  toggleValidator: 1,
}).flatMap(([name, weight]) => Array(weight).fill(name));

/**
 * Takes `steps` seeded steps on the default network and on the model, comparing them after each.
 * Returns how often each outcome was met.
 */
export async function runModel({ seed, steps, afterMove = async () => undefined }) {
  const run = await Run.start(seed, afterMove);
  for (let step = 1; step <= steps; step++) {
    const name = run.pick(DECK);
    try {
      await run[name]();
      await run.compare();
    } catch (error) {
      error.message = `Seed ${seed}, step ${step} (${name}): ${error.message}`;
      throw error;
    }
  }
  await run.drain();
  return run.met;
}

class Run {
  met = {};
  #draws = 0;
  /** Chains that the last step may have changed in more than their supply. */
  #touched = new Set();

  static async start(seed, afterMove) {
    const net = await loadNetwork(config);
    const run = Object.assign(new Run(), { seed, afterMove, net });
    run.users = await Promise.all(ACCOUNTS.map((index) => net.as(index)));
    const balances = {};
    for (const chain of CHAINS) balances[chain] = await run.balancesOn(chain);
    run.model = new Model(balances);
    // What applications of the config hold. No step moves it.
    run.elsewhere = {};
    for (const chain of CHAINS)
      run.elsewhere[chain] = (await net[chain].token.totalSupply()) - run.model.supplyOn(chain);
    return run;
  }

  async send() {
    if (this.model.underWay.length >= MAX_UNDER_WAY) return this.moveOne();
    const transfer = this.#anyTransfer();
    if (!this.model.accepts(transfer)) {
      await expect(this.#submit(transfer)).rejects.toThrow(/revert|XERC20|MRC20|Pausable|Dapp/i);
      return this.#count('refused');
    }
    this.model.send({ ...transfer, ...(await this.#submit(transfer)) });
  }

  /** Any one transfer takes its next leg, so deliveries and refunds come late and out of order. */
  async moveOne() {
    if (this.model.underWay.length === 0) return this.send();
    const transfer = this.pick(this.model.underWay);
    await this.#move([transfer], { sabotaged: this.#below(6) === 0 });
  }

  async moveAll() {
    await this.#move([...this.model.underWay], { sabotaged: false });
  }

  async repeat() {
    const submitted = [...this.model.ended, ...this.model.underWay.filter(({ failed }) => failed)];
    if (submitted.length === 0) return;
    const transfer = this.pick(submitted);
    await this.net.faults.repeat(transfer.messageId);
    await this.#move([], { sabotaged: false });
    this.#touched.add(transfer.from).add(transfer.to);
    this.#count('repeated');
  }

  /** A transfer that the relayer could see, on a branch that is then dropped. */
  async reorg() {
    const transfer = this.#anyTransfer();
    if (!this.model.accepts(transfer)) return;
    await this.#holdAllBut([]);
    await this.net.faults.reorg(transfer.from, async () => {
      await this.#submit(transfer);
      await this.net.relayer.tick();
    });
    this.#count('reorganised');
  }

  async mint() {
    const [chain, account] = [this.pick(CHAINS), this.pick(ACCOUNTS)];
    // Past 2^88 the Solidity token stores a transfer another way.
    const amount = 1n << BigInt(this.#below(91));
    await this.net[chain].token.mint(this.#address(chain, account), amount);
    this.model.mint(chain, account, amount);
    this.#touched.add(chain);
  }

  async wait() {
    await this.#holdAllBut([]);
    await this.net.advance({ minutes: this.#below(90) });
  }

  async togglePause() {
    await this.#toggle(this.model.paused, this.pick(CHAINS), (chain, on) =>
      on ? this.net[chain].token.pause() : this.net[chain].token.unpause(),
    );
  }

  async togglePeer() {
    await this.#toggle(this.model.unenrolled, this.#anyRoute().join('>'), (route, on) => {
      const [chain, other] = route.split('>');
      const peer = on ? '' : this.net.record.chains[other].contracts.token.address;
      return this.net[chain].token.setContractOnChain(this.net.chains[other].id, peer);
    });
  }

  async toggleInbound() {
    await this.#toggle(this.model.closed, this.#anyRoute().join('>'), (route, on) => {
      const [chain, other] = route.split('>');
      const limits = on ? [1n << 95n, 0n, 1] : [0n, 0n, 0];
      return this.net[chain].token.setRateLimits(this.net.chains[other].id, ...limits);
    });
  }

  async toggleValidator() {
    const { stoppedValidators: stopped } = this.model;
    const index = this.#below(3);
    if (!stopped.delete(index)) stopped.add(index);
    if (stopped.size > 1 && this.#below(2) === 0) stopped.clear();
  }

  async compare() {
    const { model, net } = this;
    let supply = 0n;
    for (const chain of CHAINS) {
      const own = (await net[chain].token.totalSupply()) - this.elsewhere[chain];
      expect(own, `the supply on ${chain}`).toBe(model.supplyOn(chain));
      supply += own;
    }
    expect(supply + model.inFlight, 'supply plus transfers in flight').toBe(model.minted);
    for (const chain of this.#touched) {
      expect(await this.balancesOn(chain), `the balances on ${chain}`).toEqual(
        model.balances[chain],
      );
    }
    this.#touched.clear();
  }

  /** With a quorum back and whatever else left as it is, every transfer ends. */
  async drain() {
    this.model.stoppedValidators.clear();
    await this.moveAll();
    await this.moveAll();
    expect(this.model.underWay).toEqual([]);
    this.#touched = new Set(CHAINS);
    await this.compare();
  }

  balancesOn(chain) {
    return Promise.all(
      ACCOUNTS.map((index) => this.net[chain].token.balanceOf(this.#address(chain, index))),
    );
  }

  pick(items) {
    return items[this.#below(items.length)];
  }

  async #move(transfers, { sabotaged }) {
    const { model, net } = this;
    await this.#holdAllBut(transfers);
    if (sabotaged)
      for (const { messageId: id } of transfers.filter(({ failed }) => !failed))
        net.faults.fail({ id });
    await net.settle();

    for (const transfer of transfers) {
      const refunds = model.hasQuorum && transfer.failed;
      if (refunds) model.refund(transfer);
      else if (model.hasQuorum) model.deliver(transfer, { sabotaged });
      const outcome = !model.hasQuorum
        ? 'stalled'
        : refunds
          ? 'refunded'
          : transfer.failed
            ? 'failed'
            : 'delivered';
      this.#count(outcome);
      this.#touched.add(transfer.from).add(transfer.to);
      await this.afterMove(net, transfer, outcome);

      const { state } = await net[transfer.from].token.transferOf(transfer.id);
      expect(TRANSFER_STATES[state] ?? state, `the state of ${transfer.messageId}`).toBe(
        refunds ? 'Refunded' : 'Sent',
      );
    }
  }

  /** Lets each of `moving` take one leg, and nothing else any. */
  async #holdAllBut(moving) {
    const { faults } = this.net;
    await faults.clear();
    for (const index of this.model.stoppedValidators) faults.stopValidator(index);
    for (const transfer of this.model.underWay) {
      const id = transfer.messageId;
      if (!moving.includes(transfer)) faults.hold({ id });
      if (!moving.includes(transfer) || !transfer.failed) faults.holdAcks({ id });
    }
  }

  async #submit({ from, to, sender, recipient, amount }) {
    const [destination, address] = [this.net.chains[to].id, this.#address(to, recipient)];
    const { token } = this.users[sender][from];
    this.#touched.add(from);
    let id;
    if (from === 'massa') {
      const { events } = await token.transferCrossChain(amount, destination, address);
      id = events.find(({ name }) => name === 'TransferSent').data.id;
    } else {
      const sent = await token.transferCrossChain(
        amount,
        destination,
        encodeRecipient(destination, address),
      );
      id = (await sent.wait()).logs.find(({ eventName }) => eventName === 'TransferSent').args.id;
    }
    return {
      id,
      messageId: formatMessageId({ srcChainId: this.net.chains[from].id, requestId: id }),
    };
  }

  #anyTransfer() {
    const [from, to] = this.#anyRoute();
    const holders = ACCOUNTS.filter((account) => this.model.balances[from][account] > 1_000n);
    const sender = this.pick(holders.length > 0 ? holders : ACCOUNTS);
    const balance = this.model.balances[from][sender];
    const share = (balance * BigInt(1 + this.#below(500))) / 1000n;
    const amount = this.pick([0n, 1n, balance, balance + 1n, ...Array(16).fill(share)]);
    return { from, to, sender, recipient: this.pick(ACCOUNTS), amount };
  }

  #anyRoute() {
    const from = this.pick(CHAINS);
    return [from, this.pick(CHAINS.filter((chain) => chain !== from))];
  }

  /** Undoes a setting more often than it makes one, so that most transfers still get through. */
  async #toggle(settings, candidate, apply) {
    const key = settings.size > 0 && this.#below(8) > 0 ? this.pick([...settings]) : candidate;
    const on = !settings.delete(key);
    if (on) settings.add(key);
    await apply(key, on);
  }

  #address(chain, index) {
    return this.net.chains[chain].accounts[index].address;
  }

  #count(outcome) {
    this.met[outcome] = (this.met[outcome] ?? 0) + 1;
  }

  #below(bound) {
    return (
      createHash('sha256').update(`${this.seed} ${this.#draws++}`).digest().readUInt32BE() % bound
    );
  }
}
