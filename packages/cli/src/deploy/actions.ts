import { check, deploy, type Plan, plan, verify } from '@trestle/deploy';
import { obstaclesTo } from '@trestle/deploy/deploy';
import { exportedFile } from '@trestle/deploy/exported';
import type { Command } from 'commander';

import { confirm } from '../confirm.ts';
import type { ProjectOptions } from '../options.ts';
import { outputOf } from '../output.ts';
import { loadProject, requireRecord } from '../project.ts';
import { replaceFiles } from './files.ts';
import { deploymentText, findingsText, planText, verdictsText } from './text.ts';

interface Flags extends ProjectOptions {
  upgrade?: string[];
  replace?: string[];
  yes?: boolean;
}

async function start(command: Command) {
  const flags = command.opts<Flags>();
  const project = await loadProject(flags);
  const { config, store, keys } = project;
  const options = { store, keys, upgrade: flags.upgrade, replace: flags.replace };
  return { flags, project, config, options, output: outputOf(command) };
}

export async function runPlan(command: Command): Promise<void> {
  const { config, options, output } = await start(command);
  const planned = await plan(config, options);
  const obstacles = obstaclesTo(planned);
  output.result({ ...planned, obstacles }, [planText(planned), ...obstacles].join('\n'));
  if (obstacles.length > 0 || planned.failures.length > 0) process.exitCode = 1;
}

export async function runDeploy(command: Command): Promise<void> {
  const { flags, project, config, options, output } = await start(command);
  const deployment = await deploy(config, {
    ...options,
    onProgress: ({ chain, message }) => output.progress(`${chain}: ${message}`),
    confirm(planned: Plan) {
      if (planned.chains.every(({ local, steps }) => local || steps.every(({ signer }) => signer)))
        return true;
      output.progress(planText(planned));
      return flags.yes ?? confirm('Send these transactions?');
    },
  });
  const { sent, contracts, changed } = deployment;
  const batches = deployment.exported.map((batch) => exportedFile(config.network, batch));
  const exported = replaceFiles(project, 'to-sign', batches);
  output.result({ sent, contracts, changed, exported }, deploymentText(deployment, exported));
}

export async function runCheck(command: Command): Promise<void> {
  const { config, options, output } = await start(command);
  const findings = await check(config, options);
  output.result({ ok: findings.length === 0, findings }, findingsText(findings));
  if (findings.length > 0) process.exitCode = 1;
}

export async function runVerify(command: Command): Promise<void> {
  const { project, config, options, output } = await start(command);
  requireRecord(project);
  const { verdicts, failures } = await verify(config, options);
  const inputs = verdicts.flatMap(({ chain, app, contract, explorer }) =>
    explorer
      ? { name: `${config.network}.${chain}.${app}.${contract}.json`, content: explorer.input }
      : [],
  );
  const files = replaceFiles(project, 'verify', inputs);
  let written = 0;
  const contracts = verdicts.map(({ explorer, ...verdict }) => ({
    ...verdict,
    ...(explorer && { explorer: { ...explorer, input: files[written++] } }),
  }));
  const ok = failures.length === 0 && verdicts.every(({ result }) => result === 'match');
  output.result({ ok, contracts, failures }, verdictsText(verdicts, failures, files));
  if (!ok) process.exitCode = 1;
}
