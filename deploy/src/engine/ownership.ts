import { ZeroHash } from 'ethers';

import type { Handle } from '../app.ts';
import { hasMethod, textOf } from '../call.ts';
import { recordOf } from './site.ts';
import { unlessPlanned } from './step.ts';
import type { SiteTask } from './task.ts';

interface Ownable {
  owner(): Promise<string>;
  pendingOwner(): Promise<string | null>;
  transferOwnership(to: string): Promise<unknown>;
  acceptOwnership(): Promise<unknown>;
}

interface WithRoles {
  hasRole(role: string, account: string): Promise<boolean>;
  grantRole(role: string, account: string): Promise<unknown>;
  renounceRole(role: string, account: string): Promise<unknown>;
}

const ADMIN_ROLE = ZeroHash;

function offers(task: SiteTask, ...methods: string[]): boolean {
  const abi = task.site.placed.get(task.app)?.blueprint.abi ?? [];
  return methods.every((method) => hasMethod(abi, method));
}

/** Who may change the task's contract now. */
export async function controllerOf(task: SiteTask): Promise<string> {
  const self = task.contract<Ownable & WithRoles>(task.app);
  if (offers(task, 'owner'))
    return textOf(await unlessPlanned(task.deployer, () => self.read.owner()));
  if (!offers(task, 'hasRole')) return task.deployer;
  return (await unlessPlanned(true, () => self.read.hasRole(ADMIN_ROLE, task.deployer)))
    ? task.deployer
    : task.owner;
}

/** Gives the contract to its final owner, in whichever way its ABI offers. */
export async function handOver(task: SiteTask): Promise<void> {
  // Someone else's contract is not ours to give.
  if (recordOf(task.site).contracts[task.app]?.transaction === undefined) return;
  if (offers(task, 'owner', 'transferOwnership'))
    await transferOwnership(task, task.contract(task.app));
  else if (offers(task, 'hasRole', 'grantRole', 'renounceRole'))
    await transferRole(task, task.contract(task.app));
}

/** A hand-over in one step cannot be undone, so a mistyped owner, or a Safe that is only on other chains, is refused. */
async function isOwnerKnown(task: SiteTask): Promise<boolean> {
  const { node, chain, owner } = task;
  if (chain.local || node.kind !== 'evm') return true;
  if ((await node.codeAt(owner)) !== '0x' || (await node.nonceOf(owner, 'latest')) > 0) return true;
  await task.resolve('new owner', {
    expected: owner,
    actual: 'an address with no code that has never sent a transaction here',
    hint: 'This hand-over cannot be undone. Deploy the Safe on this chain, or send any transaction from that address, first.',
  });
  return false;
}

async function transferOwnership(task: SiteTask, self: Handle<Ownable>): Promise<void> {
  const { owner } = task;
  const current = await controllerOf(task);
  const twoStep = offers(task, 'pendingOwner', 'acceptOwnership');
  if (current === owner) {
    if (!twoStep) return;
    return task.watch('pending owner', {
      read: async () => textOf((await self.read.pendingOwner()) ?? '').replace(/^0x0+$/, ''),
      expected: '',
      hint: 'That address can take the contract. Cancel the transfer, or name it as the owner in the config.',
    });
  }
  if (!task.chain.owner) {
    const read = () => Promise.resolve(current);
    return task.watch('owner', {
      read,
      expected: owner,
      hint: 'If this is intended, name it as the owner in the config.',
    });
  }
  if (!twoStep && !(await isOwnerKnown(task))) return;
  const difference = { expected: owner, actual: current };
  const offered =
    twoStep && textOf(await unlessPlanned(null, () => self.read.pendingOwner())) === owner;
  if (!offered)
    await task.resolve('owner', difference, () =>
      task.stepOf('owner', self.write.transferOwnership(owner)),
    );
  if (!twoStep) return;
  await task.resolve(
    'owner',
    { ...difference, hint: 'The new owner must call acceptOwnership().' },
    () => ({
      ...task.stepOf('acceptance', self.write.acceptOwnership()),
      signer: owner,
    }),
  );
}

async function transferRole(task: SiteTask, self: Handle<WithRoles>): Promise<void> {
  const { owner, deployer } = task;
  if (owner !== deployer && (await controllerOf(task)) === deployer && !(await isOwnerKnown(task)))
    return;
  await task.ensure('owner is admin', {
    read: () => self.read.hasRole(ADMIN_ROLE, owner),
    expected: true,
    initial: owner === deployer,
    write: self.write.grantRole(ADMIN_ROLE, owner),
  });
  if (owner === deployer) return;
  await task.ensure('deployer is admin', {
    read: () => self.read.hasRole(ADMIN_ROLE, deployer),
    expected: false,
    write: self.write.renounceRole(ADMIN_ROLE, deployer),
  });
}
