import { inspect } from './wasm/inspect.ts';

/**
 * The reasons why a Massa node would refuse to run this module; none if it would run it.
 * A node stores bad bytecode without a word, so check before deploying.
 *
 * @example
 * validateModule(wasm); // ['it has 802 functions, imports included; the node allows 768']
 */
export function validateModule(wasm: Uint8Array): string[] {
  const { compileProblems, linkProblems } = inspect(wasm);
  return [...compileProblems, ...linkProblems];
}
