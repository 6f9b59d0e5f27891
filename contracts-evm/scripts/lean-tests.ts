import type { SolidityHooks } from 'hardhat/types/hooks';

const TEST_SOURCE = /^project\/test\//;

/**
 * Makes the tests' build compile the tests alone, with no optimizer, which is most of its time.
 * Tests get the contracts as they ship from `deploy` in test/support/Test.sol.
 */
export default async (): Promise<Partial<SolidityHooks>> => ({
  async invokeSolc(context, compiler, input, config, next) {
    const tests = Object.keys(input.sources).filter((name) => TEST_SOURCE.test(name));
    const everything = input.settings.outputSelection['*'];
    if (tests.length === 0 || !everything) return next(context, compiler, input, config);

    const settings = {
      ...input.settings,
      optimizer: { enabled: false },
      outputSelection: Object.fromEntries(tests.map((name) => [name, everything])),
    };
    return next(context, compiler, { ...input, settings }, config);
  },
});
