import { MAS, MassaChain } from '@trestle/massa-vm';
import { providerFor } from '@trestle/massa-vm/provider';
import { beforeEach, describe, expect, test } from 'vitest';
import { bytecode as plantCode } from '../../generated/evolving-object.bytecode.ts';
import { EvolvingObjectClient, init as initPlant } from '../../generated/evolving-object.ts';
import { bytecode as jobCode } from '../../generated/periodic-job.bytecode.ts';
import { PeriodicJobClient, init as initJob } from '../../generated/periodic-job.ts';
import { bytecode as feedCode } from '../../generated/price-feed.bytecode.ts';
import { PriceFeedClient, init as initFeed } from '../../generated/price-feed.ts';
import { bytecode as watcherCode } from '../../generated/price-watcher.bytecode.ts';
import { PriceWatcherClient, init as initWatcher } from '../../generated/price-watcher.ts';

let chain, owner, stranger;

beforeEach(async () => {
  chain = new MassaChain({ accounts: 2 });
  [owner, stranger] = [await providerFor(chain, 0), await providerFor(chain, 1)];
});

const eventsOf = async ({ contract }, name) =>
  (await contract.events()).filter((event) => event.name === name).map(({ data }) => data);

describe('the periodic job', () => {
  const deploy = (funds = 10n * MAS) =>
    PeriodicJobClient.deploy(owner, jobCode, initJob(3600n, funds));

  test('ticks with nobody calling, through a flood of the message pool', async () => {
    const job = await deploy();
    chain.advance({ hours: 12, minutes: 30 });
    chain.flood();
    chain.advance({ hours: 12 });
    expect(await job.ticks()).toBe(24n);
    expect((await job.scheduleStatus()).health).toBe('Healthy');
  });

  test('is stopped, restarted and emptied by its owner alone', async () => {
    const job = await deploy();
    const asStranger = new PeriodicJobClient(stranger, job.address);
    await expect(asStranger.stop()).rejects.toThrow('not the owner');
    await expect(asStranger.start(1n)).rejects.toThrow('not the owner');
    await expect(asStranger.withdraw(stranger.address, 1n)).rejects.toThrow('not the owner');
    await expect(job.start(0n)).rejects.toThrow('at least 1 second');

    await job.start(600n);
    chain.advance({ minutes: 65 });
    await job.stop();
    chain.advance({ days: 1 });
    expect(await job.ticks()).toBe(6n);

    const before = chain.balanceOf(stranger.address);
    const { fundsNanoMas } = await job.scheduleStatus();
    await job.withdraw(stranger.address, fundsNanoMas);
    expect(chain.balanceOf(stranger.address) - before).toBe(fundsNanoMas);
  });

  test('catches up when a stranger refills it', async () => {
    const job = await deploy(MAS / 4n);
    chain.advance({ days: 2, minutes: 30 });
    expect((await job.scheduleStatus()).health).toBe('OutOfFunds');
    await new PeriodicJobClient(stranger, job.address).topUpSchedule(5n * MAS);
    chain.advance({ minutes: 1 });
    expect(await job.ticks()).toBe(48n);
  });
});

test('the price watcher reports each crossing of its threshold, and nothing else', async () => {
  const feed = await PriceFeedClient.deploy(owner, feedCode, initFeed(120n));
  const init = initWatcher(feed.address, 100n, 10n * MAS);
  const watcher = await PriceWatcherClient.deploy(owner, watcherCode, init);
  for (const price of [110n, 99n, 80n, 100n, 101n]) {
    await feed.setPrice(price);
    chain.advance({ seconds: 20 });
    expect(await watcher.isBelow()).toBe(price < 100n);
  }
  expect(await eventsOf(watcher, 'ThresholdCrossed')).toEqual([
    { price: 99n, isBelow: true },
    { price: 100n, isBelow: false },
  ]);
});

test('the evolving object passes each stage after twice as long, and then rests', async () => {
  const plant = await EvolvingObjectClient.deploy(owner, plantCode, initPlant(86_400, 5n * MAS));
  const stages = [];
  for (let day = 1; day <= 7; day++) {
    chain.advance({ days: 1 });
    stages.push(await plant.stage());
  }
  expect(stages).toEqual(['Sprout', 'Sprout', 'Sapling', 'Sapling', 'Sapling', 'Sapling', 'Tree']);

  chain.advance({ days: 1 });
  expect((await plant.scheduleStatus()).health).toBe('Idle');
  expect(chain.nextWorkTimeMs()).toBeUndefined();
});
