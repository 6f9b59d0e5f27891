import type binaryen from 'assemblyscript/binaryen';

export const LIMITS_MESSAGE = 'A Massa node would refuse this module';

const MAX_FUNCTIONS = 768;
const MAX_IMPORTS = 257;
const MAX_GLOBALS = 512;
const MAX_MEMORY_PAGES = 64;
/** A block holds 300,000 bytes, and a deploy also carries massa-web3's deployer of 16,717. */
const MAX_BYTECODE_BYTES = 280_000;
const ENV_IMPORTS =
  /^(abort|seed|trace|Date\.now|process\.exit|console\.(log|info|warn|error|debug))$/;
const REFUSED_FEATURES = [
  'Atomics',
  'SIMD128',
  'RelaxedSIMD',
  'ReferenceTypes',
  'Multivalue',
  'TailCall',
  'ExceptionHandling',
  'Memory64',
  'GC',
  'ExtendedConst',
] as const;

/** Why a Massa node would refuse this module; empty if it would not. */
export function limitViolations(module: binaryen.Module, api: typeof binaryen): string[] {
  const functions = Array.from({ length: module.getNumFunctions() }, (_, index) =>
    api.getFunctionInfo(module.getFunctionByIndex(index)),
  );
  const imports = functions.filter((entry) => entry.module);
  const memory = module.getMemoryInfo();
  const counts: [what: string, count: number, limit: number][] = [
    ['functions', functions.length, MAX_FUNCTIONS],
    ['imports', imports.length, MAX_IMPORTS],
    ['globals', module.getNumGlobals(), MAX_GLOBALS],
    ['memory pages', Math.max(memory.initial, memory.max ?? 0), MAX_MEMORY_PAGES],
    ['bytes', module.emitBinary().length, MAX_BYTECODE_BYTES],
  ];
  return [
    ...counts
      .filter(([, count, limit]) => count > limit)
      .map(
        ([what, count, limit]) =>
          `it has ${count} ${what} and the limit is ${limit}; make it smaller or split it`,
      ),
    ...imports
      .filter(
        (entry) =>
          entry.module !== 'massa' &&
          !(entry.module === 'env' && ENV_IMPORTS.test(entry.base ?? '')),
      )
      .map((entry) => `it imports ${entry.module}.${entry.base}, which the node does not provide`),
    ...REFUSED_FEATURES.filter((feature) => module.getFeatures() & api.Features[feature]).map(
      (feature) => `the wasm feature ${feature} is enabled; remove it from asconfig.json`,
    ),
    ...(module.getExport('__new')
      ? []
      : ['it does not export its runtime; set "exportRuntime": true in asconfig.json']),
  ];
}
