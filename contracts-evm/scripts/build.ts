import { join } from 'node:path';

import { buildSolidity } from '../src/build.ts';

try {
  await buildSolidity(join(import.meta.dirname, '../hardhat.config.ts'));
} catch (error) {
  // The compiler has already printed what is wrong and where.
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
