import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import type { ArtifactManager } from 'hardhat/types/artifacts';

import type { Compilation, StandardJsonInput, StorageLayout } from '../compilation.ts';

interface BuildInfo {
  solcLongVersion: string;
  input: StandardJsonInput;
  output: {
    sources: Record<string, { ast: { nodes: { nodeType: string; absolutePath: string }[] } }>;
    contracts: Record<string, Record<string, { storageLayout: StorageLayout }>>;
  };
}

/** Writes one module per deployable contract, and an index that imports each only when asked. Returns their names. */
export async function writeCompilations(artifacts: ArtifactManager, to: string): Promise<string[]> {
  await mkdir(join(to, 'compilations'), { recursive: true });
  const builds = new Map<string, BuildInfo>();
  const sourceOf = new Map<string, string>();

  for (const qualifiedName of [...(await artifacts.getAllFullyQualifiedNames())].sort()) {
    const artifact = await artifacts.readArtifact(qualifiedName);
    const { contractName, buildInfoId, inputSourceName: sourceName } = artifact;
    const deployable = artifact.bytecode !== '0x' && artifact.abi.length > 0;
    if (!deployable || buildInfoId === undefined || sourceName === undefined) continue;

    const namesake = sourceOf.get(contractName);
    if (namesake !== undefined) {
      throw new Error(`${namesake} and ${sourceName} both define ${contractName}. Rename one.`);
    }
    sourceOf.set(contractName, sourceName);

    const build = builds.get(buildInfoId) ?? (await readBuildInfo(artifacts, buildInfoId));
    builds.set(buildInfoId, build);

    const compilation: Compilation = {
      contractName,
      sourceName,
      compilerVersion: build.solcLongVersion,
      deployedBytecode: artifact.deployedBytecode,
      immutableReferences: artifact.immutableReferences ?? {},
      linkReferences: artifact.linkReferences,
      deployedLinkReferences: artifact.deployedLinkReferences,
      storageLayout: build.output.contracts[sourceName]?.[contractName]?.storageLayout ?? {
        storage: [],
        types: null,
      },
      standardJsonInput: { ...build.input, sources: sourcesOf(sourceName, build) },
    };
    await writeFile(
      join(to, 'compilations', `${contractName}.ts`),
      `export default JSON.parse(${JSON.stringify(JSON.stringify(compilation))}) as unknown;\n`,
    );
  }

  const loaders = [...sourceOf.keys()].map(
    (name) => `  ${name}: () => import('./compilations/${name}.ts'),\n`,
  );
  await writeFile(join(to, 'compilations.ts'), `export const loaders = {\n${loaders.join('')}};\n`);
  return [...sourceOf.keys()].sort();
}

async function readBuildInfo(artifacts: ArtifactManager, id: string): Promise<BuildInfo> {
  const paths = [await artifacts.getBuildInfoPath(id), await artifacts.getBuildInfoOutputPath(id)];
  const halves = paths.map(async (path) => {
    if (path === undefined)
      throw new Error(`Build ${id} is incomplete. Delete artifacts/ and cache/.`);
    return JSON.parse(await readFile(path, 'utf8')) as object;
  });
  return Object.assign({}, ...(await Promise.all(halves))) as BuildInfo;
}

/** A file and all that it imports, without whatever else happened to be in the same build. */
function sourcesOf(root: string, { input, output }: BuildInfo): StandardJsonInput['sources'] {
  const needed = new Set([root]);
  for (const name of needed) {
    for (const node of output.sources[name]?.ast.nodes ?? []) {
      if (node.nodeType === 'ImportDirective') needed.add(node.absolutePath);
    }
  }
  return Object.fromEntries(Object.entries(input.sources).filter(([name]) => needed.has(name)));
}
