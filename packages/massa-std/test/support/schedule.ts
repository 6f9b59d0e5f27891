import { MAS, MassaChain } from '@trestle/massa-vm';
import { compileFixture } from './fixture.ts';

export const [MINUTE, HOUR, DAY] = [60n, 3600n, 86_400n];
/** MAS that the contract holds for others, and that the schedule must never touch. */
export const CUSTODY = 7n * MAS;

export const deployScheduled = await compileFixture('scheduled');

/** A new chain with a funded schedule and no jobs. Times are seconds from `start`. */
export function startSchedule(funds = 100n * MAS) {
  const chain = new MassaChain({ accounts: 3 });
  const contract = deployScheduled(chain);
  chain.setBalance(contract.address, CUSTODY);
  if (funds > 0n) contract.topUpSchedule(funds);

  const now = () => BigInt(Math.floor(chain.timeMs / 1000));
  const start = now();
  const runs = () =>
    contract.events('Ran').map(({ tag, dueAt, missed, atMs }) => ({
      tag,
      due: dueAt - start,
      missed,
      lateSeconds: Number(atMs / 1000n - dueAt),
    }));
  return {
    chain,
    contract,
    stranger: contract.as(chain.accounts[1].address),
    start,
    now,
    runs,
    tags: () => runs().map(({ tag }) => tag),
    health: () => contract.scheduleStatus().health,
    /** Adds jobs tagged from `tag` on, and returns the id of the last. */
    add: ({ tag = 0, count = 1, at, every = 0n, timing = 'BestEffort' }) =>
      contract.add(tag, count, start + at, every, timing),
    advanceTo: (seconds) => chain.advanceTo(Number(start + seconds) * 1000),
    /** The messages in the network's pool. */
    pooled: () =>
      chain
        .messages()
        .filter(({ kind }) => kind === 'message')
        .filter(({ fate }) => ['pending', 'waiting-for-trigger', 'passed-over'].includes(fate)),
  };
}
