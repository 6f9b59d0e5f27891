import { dirname } from 'node:path';

import type { ChainFailure, Deployment, Finding, Plan, Verdict } from '@trestle/deploy';
import { NATIVE_DECIMALS } from '@trestle/deploy/fields';
import { formatAmount, printable } from '@trestle/protocol';

import { table } from '../output.ts';

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const indent = (text: string) => text.replace(/^/gm, '  ');
const failureText = ({ chain, message, hint = '' }: ChainFailure) =>
  printable(`${chain}: ${message} ${hint}`.trim());

function changedText({ chain, contract, upgradeable }: Plan['changed'][number]): string {
  const name = `${chain}.${contract}`;
  const advice = upgradeable
    ? `--upgrade ${name} moves it to the build`
    : `--replace ${name} deploys a new one, which starts empty`;
  return `${name} differs from the local build and is left as it is. ${advice}.`;
}

export function planText({ chains, changed, failures, inFlight }: Plan): string {
  const sections = chains.map(({ chain, id, kind, coin, deployer, balance, cost, steps }) => {
    const coins = (amount: bigint) => `${formatAmount(amount, NATIVE_DECIMALS[kind])} ${coin}`;
    if (steps.length === 0) return `${chain} (${id}): nothing to do`;
    const rows = steps.map((step) => [
      step.contract,
      step.signer ? `for ${step.signer}` : coins(step.cost),
      step.description,
    ]);
    return `${chain} (${id}): ${count(steps.length, 'step')}, about ${coins(cost)}; ${deployer} has ${coins(balance)}\n${indent(table(rows))}`;
  });
  const open = `${count(inFlight, 'transaction')} of an interrupted deploy may have done some of this. Nothing will be sent twice.`;
  return [
    ...sections,
    ...changed.map(changedText),
    ...(inFlight > 0 ? [open] : []),
    ...failures.map(failureText),
  ].join('\n');
}

export function deploymentText(
  { sent, contracts, changed, exported }: Deployment,
  files: readonly string[],
): string {
  const rows = Object.entries(contracts).flatMap(([chain, apps]) =>
    Object.entries(apps).map(([app, address]) => [`${chain}.${app}`, address]),
  );
  return [
    table(rows),
    sent === 0 ? 'Nothing to send.' : `Sent ${count(sent, 'transaction')}.`,
    ...changed.map(changedText),
    ...exported.map(
      ({ chain, signer, calls }, index) =>
        `${chain}: ${count(calls.length, 'call')} for ${signer} to sign, in ${files[index]}`,
    ),
  ].join('\n');
}

export function findingsText(findings: readonly Finding[]): string {
  if (findings.length === 0) return 'The chains match the config.';
  const lines = findings.map(({ chain, contract, field, expected, actual, hint }) =>
    [
      `${chain}${contract && '.'}${contract}: ${field}`,
      `  expected ${expected}`,
      `  actual   ${actual}`,
      ...(hint ? [`  ${hint}`] : []),
    ].join('\n'),
  );
  return [...lines, `${count(findings.length, 'difference')}.`].join('\n');
}

export function verdictsText(
  verdicts: readonly Verdict[],
  failures: readonly ChainFailure[],
  [file]: readonly string[],
): string {
  return [
    table(
      verdicts.map(({ chain, app, contract, address = '', result }) => [
        `${chain}.${app}`,
        contract,
        address,
        result,
      ]),
    ),
    ...failures.map(failureText),
    ...(file
      ? [
          `Standard JSON input for block explorers is in ${dirname(file)}. --json adds the constructor arguments.`,
        ]
      : []),
  ].join('\n');
}
