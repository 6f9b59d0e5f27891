// Builds only the contracts named on the command line: `pnpm build:only counter`.
import { buildContracts } from '@trestle/massa-codegen/build';
import { CompileError } from '@trestle/massa-codegen/compile';

try {
  for (const { name, sizeBytes, warnings } of await buildContracts('.', process.argv.slice(2))) {
    console.log(`${name}: ${sizeBytes} bytes\n${warnings}`.trim());
  }
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
