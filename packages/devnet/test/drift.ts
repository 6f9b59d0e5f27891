import { check, memoryStore } from '@trestle/deploy';

/** What `trestle check` would report on a local network. */
export function driftOf(net) {
  const chains = Object.fromEntries(
    Object.values(net.chains).map(({ name, node }) => [name, node]),
  );
  return check(net.config, { chains, store: memoryStore(net.record) });
}
