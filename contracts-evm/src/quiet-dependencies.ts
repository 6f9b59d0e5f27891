import type { SolidityHooks } from 'hardhat/types/hooks';

/** Drops compiler warnings about files from npm: nobody here can act on them, and they bury our own. */
export default (): Promise<Partial<SolidityHooks>> =>
  Promise.resolve({
    async invokeSolc(context, compiler, input, config, next) {
      const output = await next(context, compiler, input, config);
      const errors = output.errors?.filter(
        ({ severity, formattedMessage = '' }) =>
          severity === 'error' || !/^\s*--> npm\//m.test(formattedMessage),
      );
      return { ...output, errors };
    },
  });
