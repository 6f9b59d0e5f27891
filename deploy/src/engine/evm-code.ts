import type { EvmChain } from '@trestle/chains';
import { ERC1967Proxy__factory } from '@trestle/contracts-evm';
import type { Compilation, LinkReferences } from '@trestle/contracts-evm/compilation';
import { InputError } from '@trestle/protocol';
import { concat, dataSlice, keccak256 } from 'ethers';

import { type EvmBlueprint, evmContract } from '../blueprint.ts';
import { interfaceOf } from '../call.ts';
import { recordOf } from './site.ts';
import { NotDeployed } from './step.ts';
import type { SiteTask } from './task.ts';

/** ERC-1967: keccak256("eip1967.proxy.implementation") - 1. */
const IMPLEMENTATION_SLOT = '0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc';

export const proxyBlueprint = (implementation: string, initialization: string) =>
  evmContract(ERC1967Proxy__factory, { args: () => [implementation, initialization] });

export async function implementationOf(node: EvmChain, proxy: string): Promise<string> {
  return dataSlice(await node.provider.getStorage(proxy, IMPLEMENTATION_SLOT), 12);
}

export async function requireCompilation(
  blueprint: EvmBlueprint,
  purpose: string,
): Promise<Compilation> {
  const compilation = await blueprint.compilation();
  if (compilation) return compilation;
  throw new InputError(`${blueprint.name}'s compiler output is needed to ${purpose}.`, {
    hint: `Give its task compilation: () => loadCompilation('${blueprint.name}'), and build again.`,
  });
}

/** Writes library addresses, given by name, over their placeholders. */
export function link(
  code: string,
  references: LinkReferences,
  libraries: Readonly<Record<string, string>>,
): string {
  let linked = code;
  for (const [name, ranges] of Object.values(references).flatMap((inFile) =>
    Object.entries(inFile),
  )) {
    const address = libraries[name];
    if (!address)
      throw new InputError(`The library ${name} is not given.`, {
        hint: "Add its factory to the task's libraries.",
      });
    for (const { start, length } of ranges) {
      linked =
        linked.slice(0, 2 + start * 2) + address.slice(2) + linked.slice(2 + (start + length) * 2);
    }
  }
  return linked;
}

/** How to create a contract itself. With `deployParts`, libraries that it lacks are deployed first. */
export async function creationOf(task: SiteTask, blueprint: EvmBlueprint, deployParts: boolean) {
  const libraries: Record<string, string> = {};
  for (const library of blueprint.libraries) {
    libraries[library.name] = (await partOf(task, library, deployParts)).address;
  }
  const code = blueprint.bytecode.includes('__$')
    ? link(
        blueprint.bytecode,
        (await requireCompilation(blueprint, 'link it')).linkReferences,
        libraries,
      )
    : blueprint.bytecode;
  const contract = interfaceOf(blueprint.abi);
  const args = blueprint.args(task);
  const arity = contract.deploy.inputs.length;
  const { value } = (args[arity] ?? {}) as { value?: bigint };
  return {
    creation: {
      kind: 'deploy',
      code,
      data: contract.encodeDeploy(args.slice(0, arity)),
      value,
    } as const,
    libraries: blueprint.libraries.length > 0 ? libraries : undefined,
  };
}

/** A library or an implementation. It is known by its creation code, so each build of it is deployed once. */
export async function partOf(task: SiteTask, blueprint: EvmBlueprint, deployParts: boolean) {
  const { creation, libraries } = await creationOf(task, blueprint, deployParts);
  const key = `${task.app}/${blueprint.name}-${keccak256(concat([creation.code, creation.data])).slice(2, 18)}`;
  const { parts } = recordOf(task.site);
  if (!parts[key] && deployParts) {
    await task.resolve(blueprint.name, { expected: 'deployed', actual: 'missing' }, () => ({
      app: task.app,
      field: blueprint.name,
      description: `deploy ${blueprint.name}`,
      action: creation,
      effect: { type: 'part', key, constructorArguments: creation.data },
    }));
  }
  const part = parts[key];
  if (!part) throw new NotDeployed(key);
  return { address: part.address, codeHash: part.codeHash, libraries };
}
