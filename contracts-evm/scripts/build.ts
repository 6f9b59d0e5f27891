import { rm } from 'node:fs/promises';

import hardhatTypechain from '@nomicfoundation/hardhat-typechain';
import { createHardhatRuntimeEnvironment } from 'hardhat/hre';

import config from '../hardhat.config.ts';
import { writeCompilations } from './compilations.ts';
import { writeTypings } from './typings.ts';

const rawTypings = 'cache/typechain';
await rm(rawTypings, { recursive: true, force: true });

const hre = await createHardhatRuntimeEnvironment({
  ...config,
  plugins: [...(config.plugins ?? []), hardhatTypechain],
  typechain: { outDir: rawTypings },
});

try {
  await hre.tasks.getTask('build').run({ noTests: true });
} catch (error) {
  // The compiler has already printed what is wrong and where.
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

await rm('generated', { recursive: true, force: true });
await writeTypings(rawTypings, 'generated/typechain');
await writeCompilations(hre.artifacts, 'generated');
