import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { readText } from '@trestle/deploy/read-text';
import { InputError, messageOf, printable, TrestleError } from '@trestle/protocol';
import { z } from 'zod';

import { filesIn } from '../plugin/static-files.ts';

/** What a plugin is made from. */
export interface PluginSource {
  /** Holds `manifest.json` and the logo. */
  folder: string;
  /** By default `main.ts` in the folder. It is bundled with all that it imports. */
  entry?: string;
  /** By default `web/` in the folder, if there is one. */
  web?: string;
  /** More files, as text by their path in the plugin. */
  texts?: Readonly<Record<string, string>>;
  /** False leaves Node out: the plugin then needs Node 24 on Station's PATH. */
  withNode?: boolean;
}

export type Entry = { mode: number } & ({ file: string } | { text: string });

export interface Contents {
  manifest: Manifest;
  /** Of the plugin's folder in Station, and of its executable. */
  name: string;
  /** Where Station serves it. */
  path: string;
  launcher: Entry;
  /** By path, apart from the launcher, whose name differs between the zip and the folder. */
  entries: Map<string, Entry>;
}

type Manifest = z.infer<typeof manifestSchema>;

const MAX_MANIFEST_BYTES = 64 * 1024;
const [PLAIN, EXECUTABLE] = [0o644, 0o755];

const words = z
  .string()
  .trim()
  .regex(
    /^[A-Za-z\d]+([ -][A-Za-z\d]+)*$/,
    'use letters from A to Z, digits, spaces and hyphens, since it becomes part of a URL',
  )
  .max(64);
const manifestSchema = z.looseObject({
  author: words,
  name: words,
  description: z.string().default(''),
  version: z.string(),
  logo: z.string().regex(/^\w[\w.-]*\.(svg|png|jpe?g|webp)$/i, 'name an image beside the manifest'),
  home: z.string().default(''),
  apispec: z.string().default(''),
});

// `exec`, because Station signals only its direct child. NODE_OPTIONS is meant for the user's own Node.
const LAUNCHER = `#!/bin/sh
case $0 in */*) here=\${0%/*} ;; *) here=. ;; esac
unset NODE_OPTIONS
[ -x "$here/runtime/node" ] && exec "$here/runtime/node" "$here/main.mjs" "$@"
case $(node --version 2>/dev/null) in
  v2[4-9].* | v[3-9][0-9].*) exec node "$here/main.mjs" "$@" ;;
esac
echo 'error: This plugin needs Node 24 or later on the PATH. Or pack it without --no-node.' >&2
exit 1
`;

const slugOf = (text: string) => text.toLowerCase().replaceAll(' ', '-');

export function readManifest(folder: string): Manifest {
  const file = join(folder, 'manifest.json');
  const hint = 'A plugin needs a manifest.json with author, name, version and logo.';
  const text = readText(file, MAX_MANIFEST_BYTES);
  if (text === undefined) throw new InputError(`There is no ${file}.`, { hint });
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw new InputError(`${file} is not JSON: ${printable(messageOf(cause))}`, { hint, cause });
  }
  const { data, error } = manifestSchema.safeParse(json);
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new InputError(`${file} is not a manifest. ${faults.join('; ')}.`, { hint });
}

/** Everything that goes into a plugin's folder. It writes nothing. */
export async function contentsOf(source: PluginSource): Promise<Contents> {
  if (process.platform === 'win32') {
    throw new TrestleError(
      'Station on Windows starts only .exe files, which Trestle does not make.',
      {
        hint: 'Run trestle explorer instead.',
      },
    );
  }
  const { folder, entry = join(folder, 'main.ts'), web = join(folder, 'web'), texts = {} } = source;
  const manifest = readManifest(folder);
  const logo = join(folder, manifest.logo);
  for (const file of [logo, entry]) {
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    throw new InputError(`There is no ${file}.`, {
      hint: 'A plugin needs its logo and a main.ts.',
    });
  }

  const entries = new Map<string, Entry>([
    ['manifest.json', { mode: PLAIN, text: `${JSON.stringify(manifest, null, 2)}\n` }],
    [manifest.logo, { mode: PLAIN, file: logo }],
    ['main.mjs', { mode: PLAIN, text: await bundle(entry) }],
  ]);
  for (const [path, file] of existsSync(web) ? filesIn(web) : [])
    entries.set(`web/${path}`, { mode: PLAIN, file });
  for (const [path, text] of Object.entries(texts)) entries.set(path, { mode: PLAIN, text });
  if (source.withNode !== false) {
    const node = realpathSync(process.execPath);
    const licence = join(dirname(node), '..', 'LICENSE');
    entries.set('runtime/node', { mode: EXECUTABLE, file: node });
    if (existsSync(licence)) entries.set('runtime/LICENSE', { mode: PLAIN, file: licence });
  }

  const [author, name] = [slugOf(manifest.author), slugOf(manifest.name)];
  const launcher = { mode: EXECUTABLE, text: LAUNCHER };
  return {
    manifest,
    name: `${author}-${name}`,
    path: `/plugin/${author}/${name}/`,
    launcher,
    entries,
  };
}

async function bundle(entry: string): Promise<string> {
  const { build } = await import('esbuild');
  try {
    const { outputFiles } = await build({
      entryPoints: [entry],
      bundle: true,
      write: false,
      platform: 'node',
      format: 'esm',
      target: 'node24',
      // Without whitespace it also loses the comments that name this machine's folders.
      minifyWhitespace: true,
      logLevel: 'silent',
      // CommonJS dependencies call require for Node's own modules.
      banner: {
        js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
      },
    });
    return outputFiles.map(({ text }) => text).join('');
  } catch (cause) {
    throw new InputError(`Cannot bundle ${entry}. ${messageOf(cause)}`, {
      hint: 'Correct it, and install what it imports.',
      cause,
    });
  }
}
