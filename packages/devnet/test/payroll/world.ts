import { Address } from '@massalabs/massa-web3';
import { calls, type StreamTerms } from '@trestle/contracts-massa/router-pay';
import { streamTerms } from '@trestle/deploy';
import config from '@trestle/deploy/trestle.config';
import type { EncodedCall } from '@trestle/massa-codegen/client';
import { MAS, type MassaChain } from '@trestle/massa-vm';
import { getAddress, getBytes, id } from 'ethers';

import { loadNetwork, type Network } from '../../src/index.ts';

export const [HOUR, DAY, WEEK, MONTH] = [3600n, 86_400n, 604_800n, 2_592_000n];
export const [MASSA, ALPHA, BETA] = ['massa:77', '31337', '31338'];

export const tokens = (whole: number) => BigInt(whole) * 10n ** 18n;
/** Addresses that hold nothing, and that nobody has a key to. */
export const evmAddress = (name: string) => getAddress(id(name).slice(0, 42));
export const massaAddress = (name: string) =>
  Address.fromBytes(Uint8Array.of(0, 0, ...getBytes(id(name)))).toString();

export function timeOf(
  vm: MassaChain,
  { period, thread }: { period: number; thread: number },
): bigint {
  return BigInt(Math.floor((vm.genesisTimeMs + period * 16_000 + thread * 500) / 1000));
}

/** A hub on a local network. Account 0 is the employer, and account 1, Ada, the payee. */
export class Payroll {
  readonly net: Network<(typeof config)['input']>;
  readonly hub: Payroll['net']['massa']['routerPay'];
  readonly owner: string;
  readonly ada: string;
  readonly adaEvm: string;

  constructor(net: Payroll['net'], hub = net.massa.routerPay) {
    this.net = net;
    this.hub = hub;
    [this.owner = '', this.ada = ''] = net.vm.accounts.map(({ address }) => address);
    this.adaEvm = getAddress(net.chains.alpha.accounts[1]?.address ?? '');
  }

  static async load(pool = tokens(100_000)): Promise<Payroll> {
    const payroll = new Payroll(await loadNetwork(config));
    if (pool > 0n) await payroll.fund(pool);
    return payroll;
  }

  get now(): bigint {
    return BigInt(this.net.nowSec());
  }

  fund(amount: bigint) {
    return this.net.massa.token.transfer(this.hub.address, amount);
  }

  /** Calls the hub with no signature or simulation, which is quicker and tells the exact time. */
  run<Result>(call: EncodedCall<Result>, from = this.owner, coins = 5n * MAS) {
    const { value, slot } = this.net.vm.call(this.hub.address, call.name, call.parameter, {
      from,
      coins,
    });
    return { result: call.decode(value), time: timeOf(this.net.vm, slot) };
  }

  /** By default Ada's, at 100 tokens a day. She may also ask from both EVM chains. */
  create(terms: Partial<StreamTerms> = {}) {
    const whitelist = [ALPHA, BETA].map((chainId) => ({ chainId, address: this.adaEvm }));
    const { result, time } = this.run(
      calls.createStream(
        streamTerms({ recipient: this.ada, payPerMonth: tokens(3000), whitelist, ...terms }),
      ),
    );
    return { id: result, time };
  }

  /** Streams of 700 tokens a week that all fall due in the same second. Resolves to their start. */
  hire(count: number, chainIdOf: (index: number) => string): bigint {
    const startTime = this.now + HOUR;
    const staff = Array.from({ length: count }, (_, index) => {
      const [chainId, recipient] = [chainIdOf(index), massaAddress(`staff ${index}`)];
      const address = chainId === MASSA ? recipient : evmAddress(`staff ${index}`);
      return streamTerms({
        recipient,
        payPerMonth: tokens(3000),
        startTime,
        autoPay: { chainId, address, everySeconds: WEEK },
      });
    });
    while (staff.length > 0) this.run(calls.createStreams(staff.splice(0, 10)));
    return startTime;
  }

  withdraw(streamId: bigint, { chainId = '', to = '', max = 0n, from = this.ada } = {}) {
    return this.run(
      calls.withdrawSalary(streamId, to || (chainId ? this.adaEvm : this.ada), chainId, max),
      from,
    );
  }

  /** Ada asks on an EVM chain. Resolves to the amount, or to the hub's reason. */
  async ask(
    chain: 'alpha' | 'beta',
    streamId: bigint,
    { chainId = '', to = '', max = 0n, account = 1 } = {},
  ) {
    const { routerPay } = (await this.net.as(account))[chain];
    await routerPay.withdrawFund(chainId, to || (chainId ? this.adaEvm : this.ada), max, streamId);
    await this.net.settle();
    const requestId =
      (await routerPay.queryFilter(routerPay.filters.RouterPayRequest())).at(-1)?.args.requestId ??
      0n;
    const [refused] = await routerPay.queryFilter(routerPay.filters.RouterPayRefused(requestId));
    return refused?.args.reason ?? (await routerPay.requestOf(requestId)).amount;
  }

  balanceOn(chainId: string, address: string): Promise<bigint> {
    const { massa, alpha, beta } = this.net;
    return (chainId === ALPHA ? alpha : chainId === BETA ? beta : massa).token.balanceOf(address);
  }

  advanceTo(time: bigint) {
    return this.net.advance({ seconds: Number(time - this.now) });
  }

  async events(name: string) {
    return (await this.hub.contract.events())
      .filter((event) => event.name === name)
      .map(({ data }) => data);
  }
}
