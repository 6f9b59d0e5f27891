import assert from 'node:assert/strict';

import { Args, U256 } from '@massalabs/massa-web3';

import { MAS, MassaChain, testAccount } from '../src/index.ts';
import { compile } from '../test/compile.ts';
import { encode, script } from '../test/script.ts';
import { bareHost } from './bare-host.ts';

const ROUNDS = 15;
const BATCH = 1_000;
const PERIODS_AN_HOUR = 225;

const [token, probe] = [
  await compile('token', { optimize: true }),
  await compile('probe', { optimize: true }),
];
const bob = testAccount(1).address;
const transferArgs = new Args().addString(bob).addU256(1n).serialize();

export default function run() {
  return [transferRate(), idleTime(), ...growth()];
}

/** Each job's best time in milliseconds, which a busy machine disturbs least. They take turns. */
function race(job: () => void, baselineJob: () => void): { value: number; baseline: number } {
  const time = (work: () => void) => {
    const startMs = performance.now();
    work();
    return performance.now() - startMs;
  };
  const rounds = Array.from({ length: ROUNDS }, () => [time(job), time(baselineJob)] as const);
  const best = (side: 0 | 1) => Math.min(...rounds.map((round) => round[side]));
  return { value: best(0), baseline: best(1) };
}

function repeat(action: () => unknown, count = BATCH): () => void {
  return () => {
    for (let done = 0; done < count; done++) action();
  };
}

function transferRate() {
  const chain = new MassaChain();
  const address = chain.deploy(token, { coins: MAS });
  const bare = bareHost(token, [testAccount(0).address, address]);
  bare('constructor', new Uint8Array());
  const { value, baseline } = race(
    repeat(() => chain.call(address, 'transfer', transferArgs)),
    repeat(() => bare('transfer', transferArgs)),
  );
  const balance = chain.read(address, 'balanceOf', new Args().addString(bob)).value;
  assert.equal(U256.fromBytes(balance), BigInt(ROUNDS * BATCH));
  const perSecond = (ms: number) => (BATCH * 1_000) / ms;
  return {
    name: 'massa-vm-calls',
    value: perSecond(value),
    baseline: perSecond(baseline),
    unit: 'transfers/s',
  };
}

function idleTime() {
  const ticking = (periods: number) => () => {
    const chain = new MassaChain();
    const address = chain.deploy(probe);
    chain.call(address, 'tick', encode(address, periods));
    chain.advance({ periods: periods * BATCH });
    assert.equal(chain.messages().filter(({ fate }) => fate === 'ran').length, BATCH);
  };
  return {
    name: 'massa-vm-idle',
    ...race(ticking(PERIODS_AN_HOUR), ticking(1)),
    unit: 'ms for 1,000 calls',
  };
}

/** The same jobs on contracts that store 100,000 entries and, as the baseline, 10,000. */
function growth() {
  const jobsWith = (entries: number) => {
    const chain = new MassaChain();
    const [ledger, lister] = [chain.deploy(token, { coins: MAS }), chain.deploy(probe)];
    for (let index = 0; index < entries; index++) {
      chain.setStorage(ledger, `BALANCEAU1${index}`, 'balance');
      chain.setStorage(lister, `${index}`.padStart(6, '0'), 'value');
    }
    assert.equal(chain.storageKeys(lister, '00500').length, 10);
    const listing = script(['get_keys', '00500']);
    return {
      calls: repeat(() => chain.call(ledger, 'transfer', transferArgs)),
      snapshots: repeat(() => {
        const id = chain.snapshot();
        chain.call(ledger, 'transfer', transferArgs);
        chain.revert(id);
      }),
      listings: repeat(() => chain.read(lister, 'run', listing)),
    };
  };
  const [large, small] = [jobsWith(100_000), jobsWith(10_000)];
  return (['calls', 'snapshots', 'listings'] as const).map((job) => ({
    name: `massa-vm-growth-${job}`,
    ...race(large[job], small[job]),
    unit: 'ms for 1,000',
  }));
}
