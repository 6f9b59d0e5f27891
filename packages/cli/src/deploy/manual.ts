import type { Call } from '@trestle/deploy';
import { describeCall } from '@trestle/deploy/call';
import { isVariableName } from '@trestle/deploy/chain-config';
import { NATIVE_DECIMALS } from '@trestle/deploy/fields';
import { parseCall, query, type Sent, submit, usagesOf } from '@trestle/deploy/manual/methods';
import { type Target, targetNamed } from '@trestle/deploy/manual/target';
import { planTransfer, type TransferRequest } from '@trestle/deploy/manual/transfer';
import { formatAmount, InputError, printable, TrestleError } from '@trestle/protocol';
import type { Command } from 'commander';

import { confirm } from '../confirm.ts';
import type { ProjectOptions } from '../options.ts';
import { outputOf } from '../output.ts';
import { loadProject, requireRecord } from '../project.ts';

interface Flags extends ProjectOptions, Omit<TransferRequest, 'amount'> {
  value?: string;
  keyEnv?: string;
  yes?: boolean;
}

/** The project, its record, and a way to send with the key and consent that the flags give. */
export async function start(command: Command) {
  const flags = command.opts<Flags>();
  if (flags.keyEnv !== undefined && !isVariableName(flags.keyEnv)) {
    throw new InputError(
      '--key-env takes the name of an environment variable, in capitals, not its value.',
    );
  }
  const project = await loadProject(flags);
  const output = outputOf(command);
  const deployed = { config: project.config, record: requireRecord(project) };

  const keyOf = (chain: Target['chain']) =>
    project.keys(flags.keyEnv ? { ...chain, key: { env: flags.keyEnv } } : chain);

  async function sendAll(
    target: Target,
    calls: readonly Call[],
    description: string,
  ): Promise<Sent | undefined> {
    const { chain } = target;
    const secretKey = await keyOf(chain);
    if (!chain.local && !flags.yes && !(await confirm(`Send ${description}?`)))
      throw new TrestleError('Cancelled. Nothing was sent.');
    let last: Sent | undefined;
    for (const call of calls)
      last = await submit(target, call, secretKey, (id) =>
        output.progress(`${chain.name}: sending ${id}`),
      );
    return last;
  }
  return { flags, deployed, output, keyOf, sendAll };
}

/** Gives no call, and lists the methods, if none is named. */
async function startCall(command: Command, reads: boolean) {
  const started = await start(command);
  const [name, method, texts] = command.processedArgs as [string, string | undefined, string[]];
  const target = await targetNamed(started.deployed, name);
  const call =
    method === undefined
      ? undefined
      : parseCall(target, method, texts, { reads, value: started.flags.value });
  if (!call) {
    const methods = usagesOf(target, reads);
    started.output.result({ methods }, methods.join('\n'));
  }
  return { ...started, target, call };
}

export async function runQuery(command: Command): Promise<void> {
  const { target, call, output } = await startCall(command, true);
  if (!call) return;
  const result = await query(target, call);
  const lines = typeof result === 'string' ? [result] : JSON.stringify(result, null, 2).split('\n');
  output.result({ result }, lines.map(printable).join('\n'));
}

export async function runCall(command: Command): Promise<void> {
  const { target, call, output, sendAll } = await startCall(command, false);
  if (!call) return;
  const { kind, coin } = target.chain;
  const paid =
    call.value > 0n ? ` with ${formatAmount(call.value, NATIVE_DECIMALS[kind])} ${coin}` : '';
  const description = `${describeCall(call)}${paid} to ${target.name}`;
  const sent = await sendAll(target, [call], description);
  output.result(sent, `Sent ${description} in ${sent?.transaction}.`);
}

export async function runSend(command: Command): Promise<void> {
  const { flags, deployed, output, sendAll } = await start(command);
  const [words] = command.processedArgs as [string[]];
  // Joined, "5 100" would pass for 5,100, when it is more likely a slip.
  if (words.slice(1).some((word) => /^[\d.,]/.test(word))) {
    throw new InputError('Give one amount.', {
      hint: 'Write it without spaces, and the address after --recipient.',
    });
  }
  const { target, calls, amount, recipient, description } = await planTransfer(deployed, {
    ...flags,
    amount: words.join(' '),
  });
  const sent = await sendAll(target, calls, description);
  output.result({ ...sent, amount, recipient }, `Sent ${description} in ${sent?.transaction}.`);
}
