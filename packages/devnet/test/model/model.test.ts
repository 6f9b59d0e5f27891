import { encodeTransferPayload } from '@trestle/protocol/transfer';
import { describe, expect, test } from 'vitest';

import { runModel } from './run.ts';

/** `TRESTLE_MODEL_STEPS=100000` is the deep mode. It starts afresh every 1,000 steps, from the next seed. */
const STEPS = Number(process.env.TRESTLE_MODEL_STEPS ?? 250);
const FIRST_SEED = Number(process.env.TRESTLE_MODEL_SEED ?? 1);
const STEPS_PER_SEED = 1_000;
const OUTCOMES = ['delivered', 'failed', 'refunded', 'refused', 'reorganised', 'repeated'];

const runs = Array.from({ length: Math.ceil(STEPS / STEPS_PER_SEED) }, (_, index) => ({
  seed: FIRST_SEED + index,
  steps: Math.min(STEPS_PER_SEED, STEPS - index * STEPS_PER_SEED),
}));

test.for(runs)(
  'no token is lost or made in $steps steps from seed $seed',
  { timeout: 900_000 },
  async (run) => {
    expect(Object.keys(await runModel(run))).toEqual(expect.arrayContaining(OUTCOMES));
  },
);

describe('the model test catches a gateway that', () => {
  async function asGateway(net, chain, method, ...args) {
    const { rpc } = net.chains[chain];
    const from = net.record.chains[chain].gateway.address;
    const { to, data } = await net[chain].token[method].populateTransaction(...args);
    await rpc.request('hardhat_impersonateAccount', [from]);
    await rpc.request('hardhat_setBalance', [from, '0xde0b6b3a7640000']);
    await rpc.request('eth_sendTransaction', [{ from, to, data }]);
  }

  const plantedFaults = {
    async 'delivers twice'(net, { from, to, recipient, amount }, outcome) {
      if (outcome !== 'delivered' || to === 'massa') return;
      const { id, accounts } = net.chains[to];
      const payload = encodeTransferPayload(id, {
        decimals: 18,
        amount,
        recipient: accounts[recipient].address,
      });
      const peer = net.record.chains[from].contracts.token.address;
      await asGateway(net, to, 'iReceive', peer, payload, net.chains[from].id);
    },
    async 'refunds what it delivered'(net, { from, id }, outcome) {
      if (outcome === 'delivered' && from !== 'massa')
        await asGateway(net, from, 'iAck', id, false, '0x');
    },
    async 'reports a failure as a success'(net, { from, id }, outcome) {
      if (outcome === 'failed' && from !== 'massa')
        await asGateway(net, from, 'iAck', id, true, `0x${'00'.repeat(64)}`);
    },
  };

  test.for(Object.keys(plantedFaults))('%s', async (fault) => {
    const run = runModel({ seed: 1, steps: 250, afterMove: plantedFaults[fault] });
    await expect(run).rejects.toThrow(/^Seed 1, step \d+ \(move\w+\): the (supply on|state of) /);
  });
});
