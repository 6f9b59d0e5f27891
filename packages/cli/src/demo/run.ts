import { styleText } from 'node:util';

import config from '@trestle/deploy/trestle.config';
import { startNetwork } from '@trestle/devnet';
import { TrestleError } from '@trestle/protocol';

import type { Output } from '../output.ts';
import { payroll } from './payroll.ts';
import { reactorMessages } from './reactor.ts';
import { readCall } from './read.ts';
import { type StepResult, tell } from './story.ts';
import { createdToken } from './token-factory.ts';
import { refund, scheduledTransfers, supplyByChain, supplyUnchanged, transfers } from './tokens.ts';
import { treasuryRelease } from './treasury.ts';

export async function runDemo(output: Output): Promise<void> {
  output.progress(
    `Deploying to Massa and two EVM chains, alpha and beta, joined by ${config.valset.validators.length} validators…`,
  );
  await using net = await startNetwork(config);
  const story = [
    ...transfers,
    scheduledTransfers,
    refund,
    readCall,
    payroll,
    treasuryRelease,
    reactorMessages,
    createdToken,
    supplyUnchanged(await supplyByChain(net)),
  ];

  const steps: StepResult[] = [];
  for await (const step of tell(net, story)) {
    steps.push(step);
    if (output.json) output.progress(`${step.ok ? 'ok' : 'failed'}: ${step.name}`);
    else output.result(step, paragraphOf(step));
  }
  const failed = steps.filter(({ ok }) => !ok).length;
  output.result(
    { steps },
    failed
      ? ''
      : '\nEvery figure was read back from the chains. Next: trestle dev, or trestle new.',
  );
  if (failed)
    throw new TrestleError(`${failed} of ${steps.length} steps failed.`, {
      hint: 'Each says above what it found.',
    });
}

function paragraphOf({ name, ok, detail }: StepResult): string {
  const mark = ok ? styleText('green', '✔') : styleText('red', '✘');
  const lines = detail.match(/\S.{0,75}(?=\s|$)|\S+/g) ?? [];
  return ['', `${mark} ${styleText('bold', name)}`, ...lines.map((line) => `  ${line}`)].join('\n');
}
