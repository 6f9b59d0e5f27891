// Builds the contracts that have changed, or only those named: `pnpm build counter`.
import { CompileError, buildContracts } from '@trestle/massa-codegen/build';

try {
  await buildContracts('.', {
    only: process.argv.slice(2),
    onBuilt: ({ name, sizeBytes, warnings, isCached }) =>
      console.log(
        `${name}: ${sizeBytes} bytes${isCached ? ', unchanged' : ''}\n${warnings}`.trim(),
      ),
  });
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
