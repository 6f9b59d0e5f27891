import { fileURLToPath } from 'node:url';

import { httpRpc } from '@trestle/chains';
import { verify, xerc20 } from '@trestle/deploy';
import { Transaction } from 'ethers';
import { expect, test } from 'vitest';

import { startProgram } from './processes.ts';
import { CHAINS, configWith, isBroadcast, startWorld, SUPPLY, TOKEN } from './world.ts';

const ANVIL = fileURLToPath(
  new URL('../../node_modules/@foundry-rs/anvil/bin.mjs', import.meta.url),
);

test.each(['trestle', 'router'])(
  "on anvil, with the '%s' gateway, it outlasts a drop, a rise in fees and a reorg",
  async (gateway) => {
    // Blocks come only when asked for, and the node's own tag makes one final two blocks later.
    const anvil = startProgram(ANVIL, '--port', '0', '--no-mining', '--slots-in-an-epoch', '1');
    const node = httpRpc([`http://${(await anvil.lineLike(/^Listening on /)).split(' ').at(-1)}`]);
    const config = configWith({
      chains: { massa: CHAINS.massa, alpha: { ...CHAINS.alpha, gateway, finality: 'finalized' } },
      apps: { token: xerc20(TOKEN) },
    });
    const world = await startWorld(config);
    const steps = (await world.plan(config)).chains[1].steps.length;

    const mine = () => node.request('evm_mine');
    const troubles = new Map<number, (hash: string) => Promise<unknown>>([
      [0, (hash) => node.request('anvil_dropTransaction', [hash])],
      [1, () => node.request('anvil_setNextBlockBaseFeePerGas', ['0x174876e800']).then(mine)],
      [steps - 1, () => mine().then(() => node.request('anvil_reorg', [2, []]))],
    ]);
    world.faults.alpha = async (method, params) => {
      const answer = await node.request(method, params);
      if (method === 'eth_getTransactionReceipt') await mine();
      if (isBroadcast(method)) {
        const { nonce, hash } = Transaction.from(params[0]);
        await troubles.get(nonce)?.(hash);
        troubles.delete(nonce);
      }
      return answer;
    };

    await world.deploy(config, { timing: { raiseFeeAfterMs: -1 } });
    expect(troubles.size).toBe(0);
    expect(world.progress.join()).toContain('raised the fee');
    expect(
      Number(
        await node.request('eth_getTransactionCount', [world.alpha.accounts[0].address, 'latest']),
      ),
    ).toBe(steps);
    expect(await (await world.contracts(config)).alpha.token.totalSupply()).toBe(SUPPLY);
    expect(await world.deploy(config)).toMatchObject({ sent: 0 });
    expect(await world.check(config)).toEqual([]);
    const { verdicts } = await verify(config, world.optionsFor(config, {}));
    expect(new Set(verdicts.map(({ result }) => result))).toEqual(new Set(['match']));
  },
);
