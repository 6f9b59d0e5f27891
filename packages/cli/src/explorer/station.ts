import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

import { FILES } from '@trestle/explorer/files';
import { requirePage } from '@trestle/explorer/server/app';
import { type Contents, contentsOf } from '@trestle/explorer/station/contents';
import { install, pluginsFolder } from '@trestle/explorer/station/install';
import { pack } from '@trestle/explorer/station/pack';
import { InputError } from '@trestle/protocol';

import type { Output } from '../output.ts';
import { loadProject, requireRecord } from '../project.ts';
import { networkFileOf } from './network-file.ts';

export interface StationOptions {
  plugin?: string;
  config?: string[];
  deployments?: string;
  devUrl: string;
  node: boolean;
}

const EXPLORER_ENTRY = fileURLToPath(
  new URL(`station-main${extname(import.meta.filename)}`, import.meta.url),
);

export async function packPlugin(
  options: StationOptions & { out: string },
  output: Output,
): Promise<void> {
  const zip = await pack(await contentsFor(options), resolve(options.out));
  output.result({ zip }, `Wrote ${zip}\nStation installs it from a URL. Keep the file's name.`);
}

export async function installPlugin(
  options: StationOptions & { plugins?: string },
  output: Output,
): Promise<void> {
  const contents = await contentsFor(options);
  const folder = install(contents, resolve(options.plugins ?? pluginsFolder()));
  const url = `https://station.massa${contents.path}`;
  output.result({ folder, url }, `Installed in ${folder}\nRestart Massa Station, and open ${url}`);
}

async function contentsFor(options: StationOptions): Promise<Contents> {
  const { plugin, config: configs = [], deployments, devUrl, node: withNode } = options;
  if (plugin !== undefined) return contentsOf({ folder: resolve(plugin), withNode });

  requirePage(FILES.page);
  const texts: Record<string, string> = { 'dev-url.txt': `${devUrl}\n` };
  for (const config of configs) {
    const project = await loadProject({ config, deployments });
    const path = `networks/${project.config.network}.json`;
    if (path in texts)
      throw new InputError(`Two configs name the network ${project.config.network}.`, {
        hint: 'Give one of them.',
      });
    texts[path] = networkFileOf(project.config, requireRecord(project));
  }
  return contentsOf({
    folder: FILES.station,
    entry: EXPLORER_ENTRY,
    web: FILES.page,
    texts,
    withNode,
  });
}
