import { verify, xerc20 } from '@trestle/deploy';
import { Transaction } from 'ethers';
import solc from 'solc';
import { expect, test } from 'vitest';

import { CHAINS, configWith, isBroadcast, startWorld } from './world.ts';

/** solc hashes linked libraries' addresses into the metadata if it is told them, and explorers allow for that. */
const withoutMetadata = (code: string) => code.replace(/a264697066735822[\da-f]{68}/g, '');

test("verify's input compiles, as in a block explorer, to each transaction that made a contract", async () => {
  const config = configWith({
    chains: { alpha: { ...CHAINS.alpha, gateway: 'router' } },
    apps: { token: xerc20({ name: 'A', symbol: 'A' }) },
  });
  const world = await startWorld(config);
  const sent: string[] = [];
  world.faults.alpha = (method, params, forward) => {
    if (isBroadcast(method)) sent.push(Transaction.from(params[0]).data);
    return forward();
  };
  await world.deploy(config);

  const { verdicts } = await verify(config, world.optionsFor(config, {}));
  expect(verdicts.map(({ contract }) => contract)).toEqual([
    'ERC1967Proxy',
    'GatewayUpgradeable',
    'ValsetUpdate',
    'XERC20',
  ]);
  for (const { contract, explorer } of verdicts) {
    const { input, contractName, compilerVersion, constructorArguments } = explorer;
    const [file] = contractName.split(':');
    const settings = {
      ...input.settings,
      outputSelection: { [file]: { [contract]: ['evm.bytecode.object'] } },
    };
    const { contracts } = JSON.parse(solc.compile(JSON.stringify({ ...input, settings })));
    const creation = `0x${contracts[file][contract].evm.bytecode.object}${constructorArguments.slice(2)}`;
    const comparable = contract === 'GatewayUpgradeable' ? withoutMetadata : String;
    expect(sent.map(comparable).includes(comparable(creation)), contract).toBe(true);
    expect(solc.version()).toContain(compilerVersion.replace(/^v/, ''));
  }
});
