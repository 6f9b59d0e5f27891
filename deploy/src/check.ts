import { messageOf, printable } from '@trestle/protocol';

import { type Config, GATEWAY } from './config.ts';
import { implementationOf } from './engine/evm-code.ts';
import { handOver } from './engine/ownership.ts';
import { configure } from './engine/reconcile.ts';
import {
  codeHashAt,
  confirmChainIds,
  failuresOf,
  onEachSite,
  type RunOptions,
  startRun,
} from './engine/site.ts';
import { type Executor, type Finding, unlessNotDeployed } from './engine/step.ts';
import { SiteTask } from './engine/task.ts';
import type { RecordedContract } from './record.ts';

const RUN_DEPLOY = 'Run trestle deploy.';

/** Every difference between the config and the chains; none if all is well. It needs no key and sends nothing. */
export async function check(config: Config, options: RunOptions): Promise<Finding[]> {
  const run = startRun(config, options);
  const findings = new Map<string, Finding>();
  const executor: Executor = {
    watches: true,
    pass: (_, work) => work(),
    resolve(_, finding, step) {
      const id = JSON.stringify([finding.chain, finding.contract, finding.field]);
      if (!findings.has(id)) findings.set(id, { ...(step && { hint: RUN_DEPLOY }), ...finding });
      return Promise.resolve();
    },
  };

  await confirmChainIds(run);
  await onEachSite(run, async (site) => {
    for (const [app, placed] of site.placed) {
      const task = new SiteTask(site, app, executor);
      const recorded = run.record.chains[site.chain.name]?.contracts[app];
      if (!recorded) {
        await task.resolve('contract', {
          expected: placed.blueprint.name,
          actual: 'not deployed',
          hint: RUN_DEPLOY,
        });
        continue;
      }
      try {
        if (!(await checkCode(task, recorded))) continue;
        await unlessNotDeployed(() => configure(task, placed));
        await handOver(task);
      } catch (error) {
        await task.resolve('state', { expected: 'readable', actual: printable(messageOf(error)) });
      }
    }
  });

  const unreachable = failuresOf(run).map(({ chain, message, hint }) => ({
    chain,
    contract: '',
    field: 'node',
    expected: 'an answer',
    actual: message,
    hint,
  }));
  const order = Object.keys(config.chains);
  return [...unreachable, ...findings.values()].sort(
    (a, b) => order.indexOf(a.chain) - order.indexOf(b.chain),
  );
}

/** Gives whether there is a contract to look further into. */
async function checkCode(
  task: SiteTask,
  { address, codeHash, implementation }: RecordedContract,
): Promise<boolean> {
  const { node, chain } = task;
  const hint = 'If this was an upgrade of yours, trestle deploy records it.';
  const actual = await codeHashAt(node, address);
  if (actual !== codeHash)
    await task.resolve('code', {
      expected: codeHash,
      actual: actual ?? 'none',
      hint: actual && hint,
    });
  if (actual && implementation && node.kind === 'evm') {
    await task.watch('implementation', {
      read: () => implementationOf(node, address),
      expected: implementation.address,
      hint,
    });
  }
  const named = task.app === GATEWAY ? chain.gateway?.address : undefined;
  if (named && named !== address)
    await task.resolve('address', { expected: named, actual: address, hint: RUN_DEPLOY });
  return actual !== undefined;
}
