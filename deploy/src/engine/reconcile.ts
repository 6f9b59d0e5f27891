import { InputError } from '@trestle/protocol';

import { GATEWAY } from '../config.ts';
import { unknownName } from '../issues.ts';
import type { RecordedContract } from '../record.ts';
import { adoptGateway, create, labelsOf } from './create.ts';
import { partOf } from './evm-code.ts';
import { handOver } from './ownership.ts';
import type { Placed } from './placement.ts';
import { onEachSite, recordOf, type Run, type Site } from './site.ts';
import { type Executor, unlessNotDeployed } from './step.ts';
import { storageOf } from './storage-layout.ts';
import { SiteTask } from './task.ts';
import { isUpgradeable, upgrade, validateUpgrade } from './upgrade.ts';

/** Each names an application (`token`) or one of its contracts (`alpha.token`), and acts only where the build has changed. */
export interface CodeRequests {
  /** Keep the address and storage, and change the code. */
  upgrade?: readonly string[];
  /** Deploy a new contract, which starts empty, and point everything at it. */
  replace?: readonly string[];
}

/** A deployed contract that differs from the local build. */
export interface Changed {
  chain: string;
  contract: string;
  upgradeable: boolean;
}

const names = (selectors: readonly string[] | undefined, site: Site, app: string) =>
  selectors?.some((selector) => selector === app || selector === `${site.chain.name}.${app}`) ??
  false;

function changedContract(site: Site, app: string): RecordedContract | undefined {
  const recorded = site.run.record.chains[site.chain.name]?.contracts[app];
  const adopted = app === GATEWAY && site.chain.gateway?.address !== undefined;
  return adopted || recorded?.buildHash === site.placed.get(app)?.blueprint.buildHash
    ? undefined
    : recorded;
}

/** Changed contracts that no request deals with. */
export function changedIn(run: Run, { upgrade, replace }: CodeRequests): Changed[] {
  return run.sites.flatMap((site) =>
    [...site.placed.keys()].flatMap((app) => {
      const recorded = changedContract(site, app);
      if (!recorded || names(upgrade, site, app) || names(replace, site, app)) return [];
      return { chain: site.chain.name, contract: app, upgradeable: isUpgradeable(site, recorded) };
    }),
  );
}

export async function validateRequests(run: Run, requests: CodeRequests): Promise<void> {
  const known = run.sites.flatMap(({ chain, placed }) =>
    [...placed.keys()].flatMap((app) => [app, `${chain.name}.${app}`]),
  );
  for (const selector of [...(requests.upgrade ?? []), ...(requests.replace ?? [])]) {
    if (!known.includes(selector))
      throw new InputError(unknownName('contract', selector, [...new Set(known)]));
  }
  for (const site of run.sites) {
    for (const [app, { blueprint }] of site.placed) {
      const name = `${site.chain.name}.${app}`;
      const recorded = changedContract(site, app);
      if (!recorded) continue;
      const replaced = names(requests.replace, site, app);
      if (names(requests.upgrade, site, app)) {
        if (replaced)
          throw new InputError(`${name} cannot be both upgraded and replaced.`, {
            hint: 'Ask for one of the two.',
          });
        await validateUpgrade(site, app, recorded, blueprint);
      }
      if (app !== GATEWAY) continue;
      const kind = site.chain.gateway?.kind;
      if (replaced && kind === 'router') {
        throw new InputError(
          `${name} cannot be replaced with Router's Gateway, whose request ids would repeat.`,
          {
            hint: "Use gateway: 'trestle'.",
          },
        );
      }
      if (!replaced && kind !== recordOf(site).gateway?.kind) {
        throw new InputError(
          `${name} was deployed as another kind of gateway than the config's '${kind}'.`,
          {
            hint: `Restore the config, or ask for --replace ${name}.`,
          },
        );
      }
    }
  }
}

/** Brings the chains to the config: contracts, then settings, then ownership. */
export async function reconcile(
  run: Run,
  executor: Executor,
  requests: CodeRequests,
): Promise<void> {
  const isBeingReplaced = (chainName: string, app: string) =>
    run.sites.some(
      (site) =>
        site.chain.name === chainName &&
        names(requests.replace, site, app) &&
        changedContract(site, app),
    );
  const everywhere = (work: (task: SiteTask, placed: Placed) => Promise<void>) =>
    onEachSite(run, (site) =>
      executor.pass(site, async () => {
        for (const [app, placed] of site.placed) {
          await unlessNotDeployed(() =>
            work(new SiteTask(site, app, executor, isBeingReplaced), placed),
          );
        }
      }),
    );
  const isWanted = (site: Site, app: string) =>
    !recordOf(site).contracts[app] || isBeingReplaced(site.chain.name, app);

  await onEachSite(run, adoptGateway);
  // In waves: no address goes into a constructor, or to another chain, before it is final.
  for (let before = -1; before !== (before = countDeployed(run));) {
    await everywhere(async (task, placed) => {
      const { site, app } = task;
      if (isWanted(site, app)) await create(task, placed);
      else if (
        placed.blueprint.kind === 'evm' &&
        names(requests.upgrade, site, app) &&
        changedContract(site, app)
      ) {
        await partOf(task, placed.blueprint, true);
      }
    });
  }
  const stuck = run.sites.flatMap((site) =>
    site.failure
      ? []
      : [...site.placed.keys()]
          .filter((app) => isWanted(site, app))
          .map((app) => `${site.chain.name}.${app}`),
  );
  if (stuck.length > 0 && !run.sites.some(({ failure }) => failure)) {
    throw new InputError(
      `These contracts each need another's address to be created: ${stuck.join(', ')}.`,
      {
        hint: 'Pass one of the addresses in configure instead.',
      },
    );
  }

  await everywhere(async (task, placed) => {
    const { site, app } = task;
    const changed = changedContract(site, app);
    if (changed && isUpgradeable(site, changed)) {
      await unlessNotDeployed(() =>
        upgrade(task, changed, placed.blueprint, names(requests.upgrade, site, app)),
      );
    }
    await relabel(task, placed);
    // The new code may have settings that the old lacks, so they wait until the upgrade is seen.
    if (!(changedContract(site, app) && names(requests.upgrade, site, app)))
      await configure(task, placed);
  });

  // A chain that failed will need enrolling on the others, so the deployer keeps them all until then.
  if (!run.sites.some(({ failure }) => failure)) await everywhere(handOver);
}

export async function configure(task: SiteTask, { blueprint }: Placed): Promise<void> {
  await blueprint.configure?.(task, task.contract(task.app));
}

async function relabel({ site, app }: SiteTask, placed: Placed): Promise<void> {
  const recorded = recordOf(site).contracts[app];
  if (!recorded || changedContract(site, app)) return;
  Object.assign(recorded, labelsOf(app, placed));
  if (recorded.implementation && !recorded.storage && placed.blueprint.kind === 'evm') {
    const compilation = await placed.blueprint.compilation();
    recorded.storage = compilation && storageOf(compilation);
  }
}

function countDeployed({ record }: Run): number {
  return Object.values(record.chains).reduce(
    (count, { contracts, parts, retired }) =>
      count + Object.keys({ ...contracts, ...parts }).length + retired.length,
    0,
  );
}
