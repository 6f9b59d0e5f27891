import { basename, dirname } from 'node:path';

import type { Network } from '@trestle/devnet';
import { messageOf, TrestleError } from '@trestle/protocol';
import { watch } from 'chokidar';

import { contractSetsOf } from '../build-project.ts';
import { KIT_ROOT } from '../kit-root.ts';
import type { ProjectOptions } from '../options.ts';
import { type Output, table } from '../output.ts';
import { configFileOf, loadProject } from '../project.ts';
import { Builder, OUTPUT_FOLDERS } from '../watch/builder.ts';
import { addressesOf, saveRecord } from './records.ts';

const SOURCE = /(\.(m?[jt]s|sol)|asconfig\.json)$/;
const NOT_SOURCES = [...OUTPUT_FOLDERS, 'node_modules', 'test', 'vendor'];
/** An editor may save in several steps, or several files at once. */
const QUIET_MS = 100;

/** Keeps a running network's contracts the same as the project's sources. */
export interface Watcher extends Disposable {
  /** If a save has been built since the last call, deploys what it changed. Gives the network as it now is. */
  redeploy(net: Network): Promise<Network>;
}

/** Builds the project, and again after each save. Undefined if it has no contracts of its own. */
export async function watchProject(
  options: ProjectOptions,
  output: Output,
): Promise<Watcher | undefined> {
  const root = contractSetsOf(dirname(configFileOf(options)))?.root;
  // The kit's own contracts are already loaded in this process, and cannot be swapped.
  if (root === undefined || root === KIT_ROOT) return undefined;

  using onFailure = new DisposableStack();
  const builder = onFailure.use(new Builder(root));
  let timer: NodeJS.Timeout | undefined;
  let saves = 0;
  let isBuilt = false;

  function report(error: unknown): void {
    const hint = error instanceof TrestleError && error.hint ? `\n${error.hint}` : '';
    output.progress(`error: ${messageOf(error)}${hint}\nThe deployed contracts keep running.`);
  }
  function onSaved(file: string): void {
    const save = ++saves;
    isBuilt = false;
    builder.noteChange(file);
    clearTimeout(timer);
    timer = setTimeout(() => {
      output.progress(`${basename(file)} changed. Building…`);
      builder.build().then(() => (isBuilt = save === saves), report);
    }, QUIET_MS);
  }

  const isIgnored = (path: string) =>
    path !== root &&
    (basename(path).startsWith('.') ||
      (NOT_SOURCES.includes(basename(path)) &&
        !/[\\/](assembly|contracts)[\\/]/.test(path.slice(root.length))));
  const files = watch(root, { ignored: isIgnored, ignoreInitial: true })
    .on('all', (_event, file) => void (SOURCE.test(file) && onSaved(file)))
    .on('error', report);
  onFailure.defer(() => void files.close());
  onFailure.defer(() => clearTimeout(timer));

  output.progress('Building…');
  await builder.build();
  const resources = onFailure.move();

  return {
    async redeploy(net) {
      if (!isBuilt) return net;
      isBuilt = false;
      try {
        const project = await loadProject(options, { fresh: true });
        const before = addressesOf(net);
        const next = await net.deploy(project.config, {
          replace: Object.keys(project.config.apps),
        });
        saveRecord(project, next.record);
        const moved = [...addressesOf(next)].filter(
          ([name, address]) => before.get(name) !== address,
        );
        output.progress(
          moved.length > 0
            ? `Redeployed:\n${table(moved)}`
            : 'Deployed the config. No contract has changed.',
        );
        return next;
      } catch (error) {
        report(error);
        return net;
      }
    },
    [Symbol.dispose]: () => resources.dispose(),
  };
}
