import { InputError } from '@trestle/protocol';
import { hexlify, ZeroAddress } from 'ethers';

import type { Blueprint } from '../blueprint.ts';
import { callsTo, dataOf } from '../call.ts';
import { REQUEST_IDS_PER_GATEWAY } from '../apps/gateway.ts';
import { GATEWAY } from '../config.ts';
import type { Effect } from '../journal.ts';
import type { RecordedBuild } from '../record.ts';
import { applyEffect, buildOf } from './effect.ts';
import { creationOf, partOf, proxyBlueprint } from './evm-code.ts';
import type { Placed } from './placement.ts';
import { codeHashAt, recordOf, type Site } from './site.ts';
import type { Step } from './step.ts';
import { storageOf } from './storage-layout.ts';
import type { SiteTask } from './task.ts';

/** Deploys an application's contract, after whatever parts it needs. */
export async function create(task: SiteTask, placed: Placed): Promise<void> {
  const { blueprint } = placed;
  const { action, build } = await prepare(task, blueprint);
  const kind = task.app === GATEWAY ? task.chain.gateway?.kind : undefined;
  // The final height, as a reorg could move the gateway to a block before today's latest.
  const gateway = kind && { kind, startHeight: (await task.node.head()).final.height };
  const constructorArguments = blueprint.kind === 'evm' ? action.data : undefined;
  await task.resolve('contract', { expected: blueprint.name, actual: 'missing' }, () => ({
    app: task.app,
    field: 'contract',
    description: `deploy ${build.implementation ? 'a proxy for ' : ''}${blueprint.name}`,
    action,
    effect: contractEffect(task.app, placed, { ...build, constructorArguments }, gateway),
  }));
}

/** Records the gateway that the config names by address. */
export async function adoptGateway(site: Site): Promise<void> {
  const { kind, address, startHeight = 0 } = site.chain.gateway ?? {};
  const placed = site.placed.get(GATEWAY);
  if (!kind || !address || !placed || recordOf(site).gateway?.address === address) return;
  const codeHash = await codeHashAt(site.node, address);
  if (!codeHash) {
    throw new InputError(`There is no contract at ${address} on ${site.chain.name}.`, {
      hint: `Correct chains.${site.chain.name}.gateway.address in the config.`,
    });
  }
  await requireFreshIds(site, placed, address);
  const { timeSec } = (await site.node.head()).latest;
  applyEffect(site, contractEffect(GATEWAY, placed, {}, { kind, startHeight }), {
    address,
    codeHash,
    timeSec,
  });
}

/** A request is known by its chain and id, so one under an id that was used before would never be relayed. */
async function requireFreshIds(site: Site, { blueprint }: Placed, address: string): Promise<void> {
  const { gateway, retiredGateways } = recordOf(site);
  if (!gateway) return;
  const generation = BigInt(retiredGateways.length + 1);
  if (site.chain.gateway?.kind !== 'router') {
    const next = blueprint.connect(address, site.node.provider) as {
      nextRequestId(): Promise<bigint>;
    };
    if ((await next.nextRequestId()) / REQUEST_IDS_PER_GATEWAY === generation) return;
  }
  throw new InputError(
    `${address} cannot follow ${gateway.address} as the gateway on ${site.chain.name}: its request ids would repeat.`,
    {
      hint: `Restore the config, or name a Trestle gateway whose first request id is ${generation * REQUEST_IDS_PER_GATEWAY + 1n}.`,
    },
  );
}

/** What the record says of an application and not of its code, and so follows the config. */
export function labelsOf(appName: string, { app }: Placed) {
  return {
    kind: app.kind,
    details: app.details ?? {},
    feePayer: app.dapp && (app.dapp.feePayer ?? appName),
  };
}

function contractEffect(
  app: string,
  placed: Placed,
  made: Partial<RecordedBuild> & { constructorArguments?: string },
  gateway: Extract<Effect, { type: 'contract' }>['gateway'],
): Effect {
  const contract = { ...buildOf(placed.blueprint), ...labelsOf(app, placed), ...made, done: [] };
  return { type: 'contract', app, contract, abi: placed.blueprint.abi, gateway };
}

async function prepare(
  task: SiteTask,
  blueprint: Blueprint,
): Promise<{ action: Extract<Step['action'], { kind: 'deploy' }>; build: Partial<RecordedBuild> }> {
  if (blueprint.kind === 'massa') {
    const data = hexlify(blueprint.init(task).parameter);
    return {
      action: { kind: 'deploy', code: hexlify(blueprint.bytecode), data, value: blueprint.coins },
      build: {},
    };
  }
  if (!blueprint.initialize) {
    const { creation, libraries } = await creationOf(task, blueprint, true);
    return { action: creation, build: { libraries } };
  }
  const { libraries, ...implementation } = await partOf(task, blueprint, true);
  // The proxy initialises itself as it is created, so nobody can get in first.
  const initialization = dataOf(blueprint.initialize(task, callsTo(ZeroAddress, blueprint.abi)));
  const { creation } = await creationOf(
    task,
    proxyBlueprint(implementation.address, initialization),
    true,
  );
  const compilation = await blueprint.compilation();
  return {
    action: creation,
    build: { libraries, implementation, storage: compilation && storageOf(compilation) },
  };
}
