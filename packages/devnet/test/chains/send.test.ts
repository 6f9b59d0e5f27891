import { send } from '@trestle/chains';
import { localMassaKey } from '@trestle/deploy/local-keys';
import defaultConfig from '@trestle/deploy/trestle.config';
import { expect, test } from 'vitest';

import { startChains } from '../../src/local-chains.ts';

test.each(['alpha', 'massa'])(
  'the same payment sent three times on %s arrives three times',
  async (name) => {
    const { node, accounts } = (await startChains(defaultConfig)).chains[name];
    const { rpc } = node;
    // A real node's period lasts 16 seconds, in which equal operations have equal ids.
    const frozen = name === 'massa' && (await rpc.request('get_status', []));
    const request = rpc.request.bind(rpc);
    rpc.request = async (method, params) =>
      method === 'get_status' ? frozen : request(method, params);

    const [account, to] = [await node.account(accounts[0].secretKey), accounts[1].address];
    const before = await node.balanceOf(to);
    for (let count = 0; count < 3; count++)
      await send(node, account, { kind: 'transfer', to, value: 7n });
    expect(await node.balanceOf(to)).toBe(before + 21n);
  },
);

test("the deployer's local keys are the local chains' accounts", async () => {
  const { vm } = await startChains(defaultConfig);
  for (const [index, account] of vm.accounts.entries())
    expect(account).toMatchObject(await localMassaKey(index));
});
