import type { SolidityHooks } from 'hardhat/types/hooks';

const TEST_SOURCE = /^project\/test\//;

/** The tests' build would compile every contract that they import again. Those are built already. */
export default async (): Promise<Partial<SolidityHooks>> => ({
  async invokeSolc(context, compiler, input, config, next) {
    const tests = Object.keys(input.sources).filter((name) => TEST_SOURCE.test(name));
    const everything = input.settings.outputSelection['*'];
    if (tests.length === 0 || !everything) return next(context, compiler, input, config);

    const outputSelection = {
      '*': { '': ['ast'] },
      ...Object.fromEntries(tests.map((name) => [name, everything])),
    };
    const settings = { ...input.settings, outputSelection };
    return next(context, compiler, { ...input, settings }, config);
  },
});
