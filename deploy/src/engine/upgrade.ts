import type { Abi as MassaAbi } from '@trestle/massa-codegen/client';
import { InputError } from '@trestle/protocol';

import type { Blueprint } from '../blueprint.ts';
import { type Call, callsTo, dataOf, hasMethod } from '../call.ts';
import { abiOf, type RecordedBuild, type RecordedContract } from '../record.ts';
import { buildOf } from './effect.ts';
import { implementationOf, partOf, requireCompilation } from './evm-code.ts';
import { codeHashAt, type Site } from './site.ts';
import { storageConflicts, storageOf } from './storage-layout.ts';
import type { SiteTask } from './task.ts';

export function isUpgradeable(site: Site, recorded: RecordedContract): boolean {
  return site.chain.kind === 'evm'
    ? recorded.implementation !== undefined
    : hasMethod(abiOf(site.run.record, recorded), 'upgrade');
}

/** Refuses an upgrade that would misread the contract's storage. */
export async function validateUpgrade(
  site: Site,
  app: string,
  recorded: RecordedContract,
  blueprint: Blueprint,
): Promise<void> {
  const name = `${site.chain.name}.${app}`;
  const refuse = (reason: string, hint: string) =>
    new InputError(`${name} cannot be upgraded: ${reason}.`, { hint });
  if (!isUpgradeable(site, recorded)) {
    throw refuse(
      'it was deployed as fixed code',
      `--replace ${name} deploys a new one, which starts empty.`,
    );
  }
  if (blueprint.kind === 'massa') {
    const current = abiOf(site.run.record, recorded) as MassaAbi;
    if (current.name !== blueprint.abi.name) {
      throw refuse(
        `it is ${current.name}, and the build is ${blueprint.abi.name}`,
        "Keep the contract's name.",
      );
    }
    if (blueprint.abi.version <= current.version) {
      throw refuse(
        `it has version ${current.version}, and the build has ${blueprint.abi.version}`,
        'Raise the version in @contract.',
      );
    }
    return;
  }
  const next = storageOf(await requireCompilation(blueprint, 'check an upgrade'));
  if (!recorded.storage) {
    throw refuse(
      'its storage layout was not recorded',
      'Restore the deployed source, give its task a compilation, and deploy once to record it.',
    );
  }
  const conflicts = storageConflicts(recorded.storage, next);
  if (conflicts.length > 0) {
    throw refuse(
      `its storage layout has changed (${conflicts.join('; ')})`,
      'Only add variables, after those that exist.',
    );
  }
}

/**
 * Moves a changed contract to the local build if `requested`, and records a move that has happened,
 * whoever signed it.
 */
export async function upgrade(
  task: SiteTask,
  recorded: RecordedContract,
  blueprint: Blueprint,
  requested: boolean,
): Promise<void> {
  const { address } = recorded;
  const { node, run } = task.site;
  const abi = abiOf(run.record, recorded);
  const callOf = (method: string, ...args: unknown[]): Call => ({
    to: address,
    abi,
    method,
    args,
    value: 0n,
  });
  const moveTo = async (
    done: boolean,
    call: () => Call,
    build: Partial<RecordedBuild & { codeHash: string }>,
  ) => {
    if (done) {
      Object.assign(recorded, buildOf(blueprint), build);
      run.record.abis[recorded.abi] = blueprint.abi;
    } else if (requested) {
      await task.resolve(
        'code',
        { expected: blueprint.buildHash, actual: recorded.buildHash },
        () => task.stepOf('code', call()),
      );
    }
  };

  if (blueprint.kind === 'massa') {
    const migration = () => blueprint.migrate?.(task).parameter ?? new Uint8Array();
    const done = (await codeHashAt(node, address)) === blueprint.buildHash;
    await moveTo(done, () => callOf('upgrade', blueprint.bytecode, migration()), {
      codeHash: blueprint.buildHash,
    });
  } else if (node.kind === 'evm') {
    const { libraries, ...implementation } = await partOf(task, blueprint, false);
    const call = () => {
      const migration = blueprint.migrate?.(task, callsTo(address, blueprint.abi));
      // OpenZeppelin 4's upgradeToAndCall makes its call even with no data.
      if (!migration && hasMethod(abi, 'upgradeTo'))
        return callOf('upgradeTo', implementation.address);
      return callOf(
        'upgradeToAndCall',
        implementation.address,
        migration ? dataOf(migration) : '0x',
      );
    };
    const compilation = await blueprint.compilation();
    const done = (await implementationOf(node, address)) === implementation.address;
    await moveTo(done, call, {
      implementation,
      libraries,
      storage: compilation && storageOf(compilation),
    });
  }
}
