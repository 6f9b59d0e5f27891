import { type Transaction, WouldFailError } from '@trestle/chains';
import { ContractError } from '@trestle/massa-codegen/client';
import { describeRevert, TrestleError } from '@trestle/protocol';

import { isEvmAbi, transactionOf } from '../call.ts';
import { controllerOf } from './ownership.ts';
import { recordOf, type Site } from './site.ts';
import type { Executor, Step } from './step.ts';
import { SiteTask } from './task.ts';

export type Prepared =
  | { transaction: Exclude<Transaction, { kind: 'execute' }>; signer?: undefined }
  /** The deployer may not sign it, and this account may. */
  | { signer: string };

/** Makes a step's transaction, having tried it read-only. Throws {@link StepWouldFail} if nobody could send it. */
export async function prepare(site: Site, step: Step, executor: Executor): Promise<Prepared> {
  const { action } = step;
  const { deployer } = recordOf(site);
  if (step.signer !== undefined && step.signer !== deployer) return { signer: step.signer };
  if ('kind' in action) return { transaction: action };
  try {
    const transaction = await transactionOf(action, site.node, deployer);
    if (site.node.kind === 'massa') return { transaction };
    const simulation = await site.node.simulate(transaction, deployer);
    if (simulation.success) return { transaction };
    throw new WouldFailError(site.chain.name, simulation);
  } catch (error) {
    if (!(error instanceof WouldFailError || error instanceof ContractError)) throw error;
    const [target = step.app] =
      Object.entries(recordOf(site).contracts).find(([, { address }]) => address === action.to) ??
      [];
    const controller = await controllerOf(new SiteTask(site, target, executor));
    // Exported, a step that is not safe to repeat could not be told from one still to do.
    if (controller !== deployer && !step.effect) return { signer: controller };
    throw new StepWouldFail(site, step, error, controller === deployer ? undefined : controller);
  }
}

export class StepWouldFail extends TrestleError {
  override name = 'StepWouldFail';

  constructor(site: Site, step: Step, cause: WouldFailError | ContractError, controller?: string) {
    const abi = 'abi' in step.action ? step.action.abi : site.placed.get(step.app)?.blueprint.abi;
    const decoded =
      cause instanceof WouldFailError && abi && isEvmAbi(abi)
        ? describeRevert(cause.data, abi)
        : undefined;
    super(`${step.app}: ${step.description} would fail: ${decoded ?? cause.reason}`, {
      hint: controller
        ? `The contract belongs to ${controller} now. Take this one-time step out of the config, and have the owner send it.`
        : 'It was not sent.',
      cause,
    });
  }
}
