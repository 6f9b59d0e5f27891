import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

import hardhatTypechain from '@nomicfoundation/hardhat-typechain';
import { createHardhatRuntimeEnvironment, importUserConfig } from 'hardhat/hre';

import { writeCompilations } from './generate/compilations.ts';
import { writeTypings } from './generate/typings.ts';

/**
 * Compiles the Hardhat project of `configFile`, writes typings and compiler records to `generated/`
 * beside it, and returns the names of its deployable contracts. Hardhat reports on the console.
 */
export async function buildSolidity(configFile: string, { force = false } = {}): Promise<string[]> {
  const projectDir = dirname(configFile);
  const rawTypings = join(projectDir, 'cache/typechain');
  await rm(rawTypings, { recursive: true, force: true });

  const config = await importUserConfig(configFile);
  const plugins = (config.plugins ?? []).filter(({ id }) => id !== hardhatTypechain.id);
  const hre = await createHardhatRuntimeEnvironment(
    { ...config, plugins: [...plugins, hardhatTypechain], typechain: { outDir: rawTypings } },
    { config: configFile },
    projectDir,
  );
  await hre.tasks.getTask('build').run({ noTests: true, force });

  // The folder may also hold the clients of Massa contracts.
  const generated = join(projectDir, 'generated');
  for (const stale of ['typechain', 'compilations']) {
    await rm(join(generated, stale), { recursive: true, force: true });
  }
  await writeTypings(rawTypings, join(generated, 'typechain'));
  return writeCompilations(hre.artifacts, generated);
}
