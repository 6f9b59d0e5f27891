import { connectChain } from '@trestle/chains';
import { localValidatorKey } from '@trestle/deploy/local-keys';
import { Courier, MessageQuery, Store, Validator } from '@trestle/relayer';
import { onTestFinished } from 'vitest';

import { approvalsOf, directoryOf, networkOf } from '../../src/relayer-options.ts';

export async function openStore(options = {}) {
  const store = await Store.open({ owner: 'test', ...options });
  onTestFinished(() => store.close());
  return store;
}

/** A local network's chains, as a service sees them through `intercept(chainName, method, params, forward)`. */
export function viewOf(net, { intercept, finality, rules, record = net.record, feeCap } = {}) {
  const nodes = {};
  const chains = {};
  for (const { name, id, rpc } of Object.values(net.chains)) {
    const request = async (method, params) =>
      intercept
        ? intercept(name, method, params, () => rpc.request(method, params))
        : rpc.request(method, params);
    nodes[name] = connectChain({
      name,
      id,
      rpc: { request },
      finality: finality ?? { confirmations: 0 },
    });
    chains[name] = { ...net.config.chains[name], feeCap };
  }
  return networkOf({ ...net.config, chains }, record, nodes, rules);
}

export async function startValidator(net, index, { store, oracles, ...view } = {}) {
  const { secretKey } = localValidatorKey(index);
  return new Validator({
    network: viewOf(net, view),
    store: store ?? (await openStore()),
    nowSec: net.nowSec,
    secretKey,
    approvedValset: net.config.valset,
    oracles: oracles?.(index),
  });
}

/** Validators and couriers of a test's own, beside the network's, which is then never settled. */
export async function startRig(net, { store, ...shared } = {}) {
  const validators = await Promise.all(
    [0, 1, 2].map((index) => startValidator(net, index, shared)),
  );
  const endpoints = new Map(validators.map((validator) => [validator.address, validator]));

  async function startCourier({
    store,
    keyIndex = 9,
    approvals = approvalsOf(net.config, net.record),
    ...view
  } = {}) {
    const network = viewOf(net, { ...shared, ...view });
    const accounts = new Map();
    for (const [id, { node }] of network.chains) {
      accounts.set(id, await node.account(net.chains[node.name].accounts[keyIndex].secretKey));
    }
    return new Courier({
      network,
      store: store ?? (await openStore()),
      nowSec: net.nowSec,
      validators: endpoints,
      accounts,
      approvals,
    });
  }

  const rig = {
    validators,
    endpoints,
    startCourier,
    courier: await startCourier({ store }),
    get query() {
      return new MessageQuery(rig.courier, directoryOf(net.record));
    },
    /** Ticks until nothing moves. */
    async run(couriers = [rig.courier]) {
      for (let moved = true; moved;) {
        net.vm.finalize();
        const validated = await Promise.all(validators.map((validator) => validator.tick()));
        moved = [
          ...validated,
          ...(await Promise.all(couriers.map((courier) => courier.tick()))),
        ].includes(true);
      }
    },
    /** Lets time pass with no EVM block, and runs. */
    async wait(seconds, couriers) {
      net.vm.advance({ seconds });
      await rig.run(couriers);
    },
  };
  return rig;
}
