import { XERC20__factory } from '@trestle/contracts-evm';
import { XERC20Client } from '@trestle/contracts-massa/xerc20';
import { check } from '@trestle/deploy/check';
import { memoryStore } from '@trestle/deploy/store';
import { messageOf } from '@trestle/protocol';

import type { Finding, PeerLink, Place, Topology } from '../api.ts';
import { contractsOf, type Located, peerLinksOf, type Source } from './source.ts';

export async function readTopology(source: Source): Promise<Topology> {
  const { config, record, chains, peerLinks } = source;
  const contracts = contractsOf(source);
  return {
    chains: Object.values(config.chains).map(({ name, id }) => ({
      name,
      id,
      contracts: contracts
        .filter(({ chain }) => chain === name)
        .map(({ app, contract, address }) => ({ app, contract, address })),
    })),
    links: peerLinks ?? peerLinksOf(config),
    findings: await (peerLinks
      ? checkPeers(contracts, peerLinks)
      : check(config, { store: memoryStore(record), chains })),
    checked: peerLinks ? 'peers' : 'config',
  };
}

/** Also reads any dapp's peers: both dapp bases have the same `ourContractOnChains`. */
export function tokenAt({ node, address }: Pick<Located, 'node' | 'address'>) {
  return node.kind === 'evm'
    ? XERC20__factory.connect(address, node.provider)
    : new XERC20Client(node.provider, address);
}

/** Names its findings as `trestle check` does. */
async function checkPeers(contracts: Located[], links: PeerLink[]): Promise<Finding[]> {
  const locate = (place: Place) =>
    contracts.find(({ chain, app }) => chain === place.chain && app === place.app);
  const checkOneWay = async (from: Place, to: Place): Promise<Finding[]> => {
    const [here, there] = [locate(from), locate(to)];
    if (!here || !there) return [];
    const finding = { chain: here.chain, contract: here.app, expected: there.address };
    try {
      const actual = await tokenAt(here).ourContractOnChains(there.node.id);
      const field = `peer on ${there.chain}`;
      return actual === there.address
        ? []
        : [{ ...finding, field, actual, hint: 'Run trestle deploy.' }];
    } catch (error) {
      return [{ ...finding, field: 'state', expected: 'readable', actual: messageOf(error) }];
    }
  };
  const found = await Promise.all(
    links.flatMap(([a, b]) => [checkOneWay(a, b), checkOneWay(b, a)]),
  );
  return [
    ...new Map(
      found.flat().map((one) => [`${one.chain}.${one.contract}.${one.field}`, one]),
    ).values(),
  ];
}
