import type { EvmChain } from '@trestle/chains';
import type { Compilation, StandardJsonInput } from '@trestle/contracts-evm/compilation';

import type { EvmBlueprint } from './blueprint.ts';
import type { Config } from './config.ts';
import { implementationOf, link, proxyBlueprint } from './engine/evm-code.ts';
import {
  type ChainFailure,
  codeHashAt,
  confirmChainIds,
  failuresOf,
  onEachSite,
  recordOf,
  type RunOptions,
  type Site,
  startRun,
} from './engine/site.ts';
import type { RecordedContract } from './record.ts';

/** One piece of code on a chain, against the local build. */
export interface Verdict {
  chain: string;
  app: string;
  /** A proxy, its implementation and each library have a verdict each. */
  contract: string;
  address?: string;
  /** `unknown`: the task has no `compilation` to compare with. */
  result: 'match' | 'different' | 'missing' | 'unknown';
  /** What a block explorer asks for. EVM matches only. */
  explorer?: {
    contractName: string;
    compilerVersion: string;
    constructorArguments: string;
    input: StandardJsonInput;
  };
}

/** Compares the code on each chain with the local build. It needs no key and sends nothing. */
export async function verify(
  config: Config,
  options: RunOptions,
): Promise<{ verdicts: Verdict[]; failures: ChainFailure[] }> {
  const run = startRun(config, options);
  await confirmChainIds(run);
  const bySite = new Map(run.sites.map((site) => [site, [] as Verdict[]]));
  await onEachSite(run, async (site) => {
    const { chain, node } = site;
    for (const [app, { blueprint }] of site.placed) {
      const recorded = run.record.chains[chain.name]?.contracts[app];
      const add = (verdict: Omit<Verdict, 'chain' | 'app'>) =>
        bySite.get(site)?.push({ chain: chain.name, app, ...verdict });
      if (!recorded) {
        add({ contract: blueprint.name, result: 'missing' });
      } else if (node.kind === 'evm' && blueprint.kind === 'evm') {
        (await verifyEvm(site, node, recorded, blueprint)).forEach(add);
      } else {
        const hash = await codeHashAt(node, recorded.address);
        const result =
          hash === undefined ? 'missing' : hash === blueprint.buildHash ? 'match' : 'different';
        add({ contract: blueprint.name, address: recorded.address, result });
      }
    }
  });
  return { verdicts: [...bySite.values()].flat(), failures: failuresOf(run) };
}

async function verifyEvm(
  site: Site,
  node: EvmChain,
  recorded: RecordedContract,
  blueprint: EvmBlueprint,
) {
  const { address, libraries = {} } = recorded;
  // The proxy is asked for its implementation: the record may be out of date.
  const pieces: [EvmBlueprint, string | undefined][] = blueprint.initialize
    ? [
        [proxyBlueprint(address, '0x'), address],
        [blueprint, await implementationOf(node, address)],
      ]
    : [[blueprint, address]];
  for (const library of blueprint.libraries) pieces.push([library, libraries[library.name]]);

  const made = [recorded, ...Object.values(recordOf(site).parts)];
  const verdicts = pieces.map(async ([piece, at]): Promise<Omit<Verdict, 'chain' | 'app'>> => {
    const verdict = { contract: piece.name, address: at };
    const [code, compilation] = await Promise.all([
      at ? node.codeAt(at) : '0x',
      piece.compilation(),
    ]);
    if (!at || code === '0x') return { ...verdict, result: 'missing' };
    if (!compilation || piece.libraries.some(({ name }) => !libraries[name]))
      return { ...verdict, result: 'unknown' };
    if (!isBuiltFrom(code, at, compilation, libraries)) return { ...verdict, result: 'different' };
    const explorer = {
      contractName: `${compilation.sourceName}:${compilation.contractName}`,
      compilerVersion: compilation.compilerVersion,
      constructorArguments: made.find((one) => one.address === at)?.constructorArguments ?? '0x',
      input: inputOf(compilation, libraries),
    };
    return { ...verdict, result: 'match', explorer };
  });
  return Promise.all(verdicts);
}

/** Byte for byte, but for immutables, which the constructor fills in. */
function isBuiltFrom(
  code: string,
  address: string,
  compilation: Compilation,
  libraries: Record<string, string>,
): boolean {
  const built = link(compilation.deployedBytecode, compilation.deployedLinkReferences, libraries);
  // A library's code opens by pushing its own address, which is zero until it is deployed.
  const expected = Buffer.from(built.slice(2).replace(/^730{40}/, `73${address.slice(2)}`), 'hex');
  const actual = Buffer.from(code.slice(2), 'hex');
  if (actual.length !== expected.length) return false;
  for (const ranges of Object.values(compilation.immutableReferences)) {
    // Every use of one immutable must hold the same value.
    const [first] = ranges;
    if (first)
      for (const { start } of ranges)
        actual.copy(expected, start, first.start, first.start + first.length);
  }
  return actual.equals(expected);
}

function inputOf(
  { standardJsonInput: input, linkReferences }: Compilation,
  addresses: Record<string, string>,
): StandardJsonInput {
  const libraries = Object.entries(linkReferences).map(
    ([file, inFile]) =>
      [
        file,
        Object.fromEntries(Object.keys(inFile).map((name) => [name, addresses[name]])),
      ] as const,
  );
  return { ...input, settings: { ...input.settings, libraries: Object.fromEntries(libraries) } };
}
