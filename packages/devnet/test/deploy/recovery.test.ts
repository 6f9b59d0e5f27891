import { RpcError } from '@trestle/chains';
import { createRpc } from '@trestle/massa-vm/rpc';
import { Transaction, Wallet } from 'ethers';
import { describe, expect, test } from 'vitest';

import { CHAINS, configWith, down, isBroadcast, onBroadcast, startWorld, SUPPLY } from './world.ts';

const config = configWith();
/** On each chain: the gateway, the token, its fee payer, its peer and the mint. */
const STEPS = 5;
const [DEPLOY_TOKEN, MINT] = [2, 5];

async function expectDeployedOnce(world, { massa = STEPS, alpha = STEPS } = {}) {
  world.faults.massa = world.faults.alpha = undefined;
  expect(await world.check(config)).toEqual([]);
  const contracts = await world.contracts(config);
  expect(await contracts.massa.token.totalSupply()).toBe(SUPPLY);
  expect(await contracts.alpha.token.totalSupply()).toBe(SUPPLY);
  expect(await world.executed()).toEqual({ massa, alpha });
  expect(world.store.readJournal('test')).toEqual([]);
}

/** A deploy that can do nothing more once it has made `writes` writes, as if its process had died. */
function deployUntil(world, writes: number) {
  const whileAlive = (write) => (value) => {
    if (writes <= 0) throw new Error('killed');
    write(value);
    writes--;
  };
  world.faults.massa = world.faults.alpha = (_, __, forward) =>
    writes > 0 ? forward() : Promise.reject(new Error('killed'));
  const lock = (network) => {
    const writer = world.store.lock(network);
    return {
      ...writer,
      append: whileAlive(writer.append),
      writeRecord: whileAlive(writer.writeRecord),
    };
  };
  return world.deploy(config, { store: { ...world.store, lock } });
}

test('every transaction is in the journal before a node sees it', async () => {
  const world = await startWorld(config);
  const journalled: boolean[] = [];
  world.faults.alpha = world.faults.massa = (method, params, forward) => {
    if (isBroadcast(method)) {
      const mark = params[0][0].signature ?? params[0];
      journalled.push(
        world.store.readJournal('test').some(({ signed }) => signed?.raw.includes(mark)),
      );
    }
    return forward();
  };
  await world.deploy(config);
  expect(journalled).toEqual(Array(2 * STEPS).fill(true));
});

test('a deploy that dies again and again, between any two writes, sends everything once', async () => {
  const world = await startWorld(config);
  let deaths = 0;
  // Recording an effect and closing its entry are two writes, so only some of the runs get anywhere.
  while (!(await deployUntil(world, 1 + (deaths % 2)).catch(() => undefined)))
    expect(++deaths).toBeLessThan(80);
  expect(deaths).toBeGreaterThan(2 * STEPS);
  await expectDeployedOnce(world);
});

describe.each(['alpha', 'massa'])('on %s', (chain) => {
  test('a transaction that the node accepts and drops is sent again', async () => {
    const world = await startWorld(config);
    world.faults[chain] = onBroadcast(MINT, async () => []);
    await world.deploy(config);
    await expectDeployedOnce(world);
  });

  test('a transaction whose answer is lost is not repeated', async () => {
    const world = await startWorld(config);
    world.faults[chain] = onBroadcast(MINT, (_, __, forward) => forward().then(down));
    await world.deploy(config);
    await expectDeployedOnce(world);
  });
});

test('with one chain down the others go on, and keep their contracts until it is enrolled', async () => {
  const world = await startWorld();
  const owner = world.alpha.accounts[5].address;
  const three = configWith({ chains: CHAINS, owner: { evm: owner } });
  world.faults.beta = down;
  await expect(world.deploy(three)).rejects.toThrow(/not finished:\n {2}beta: No node answered/);
  const { alpha, massa } = await world.contracts(three);
  expect(await alpha.token.ourContractOnChains('massa:77')).toBe(massa.token.address);
  expect(await alpha.token.pendingOwner()).toMatch(/^0x0+$/);

  world.faults.beta = undefined;
  const { contracts } = await world.deploy(three);
  expect(await massa.token.ourContractOnChains('31338')).toBe(contracts.beta.token);
  expect((await alpha.token.pendingOwner()).toLowerCase()).toBe(owner);
});

describe('on an EVM chain', () => {
  const sendUnrelated = async ({ alpha }) => {
    const wallet = new Wallet(alpha.accounts[0].secretKey, alpha.node.provider);
    await wallet.sendTransaction({ to: alpha.accounts[1].address, value: 1n });
  };

  test('a node that keeps reporting a stale nonce does not stop it', async () => {
    const world = await startWorld(config);
    for (let count = 0; count < 8; count++) await sendUnrelated(world);
    world.faults.alpha = async (method, params, forward) =>
      method === 'eth_getTransactionCount' && params[1] === 'pending' ? '0x0' : forward();
    await world.deploy(config);
    await expectDeployedOnce(world, { alpha: STEPS + 8 });
  });

  test.each([DEPLOY_TOKEN, MINT])(
    'step %i is signed again when an unrelated transaction takes its nonce',
    async (step) => {
      const world = await startWorld(config);
      world.faults.alpha = onBroadcast(step, (_, __, forward) =>
        sendUnrelated(world).then(forward),
      );
      await world.deploy(config);
      expect(world.progress.join()).toContain('lost its nonce');
      await expectDeployedOnce(world, { alpha: STEPS + 1 });
    },
  );

  test('a node that counts a mined transaction but denies its receipt does not cause a second mint', async () => {
    const world = await startWorld(config);
    let denials = 0;
    const mint = onBroadcast(MINT, (_, __, forward) => ((denials = 20), forward()));
    world.faults.alpha = async (method, params, forward) =>
      /^eth_getTransaction(Receipt|ByHash)$/.test(method) && denials-- > 0
        ? null
        : mint(method, params, forward);
    await world.deploy(config);
    await expectDeployedOnce(world);
  });

  test('a transaction refused as underpriced gets a higher fee', async () => {
    const world = await startWorld(config);
    let floor;
    world.faults.alpha = async (method, params, forward) => {
      if (!isBroadcast(method)) return forward();
      const { nonce, maxFeePerGas } = Transaction.from(params[0]);
      if (nonce === MINT - 1 && maxFeePerGas < (floor ??= maxFeePerGas * 2n))
        throw new RpcError({ code: -32000, message: 'transaction underpriced' });
      return forward();
    };
    await world.deploy(config);
    expect(world.progress.join()).toContain('raised the fee of token: mint');
    await expectDeployedOnce(world);
  });

  test('when a stuck transaction is mined after all, its replacement is not', async () => {
    const world = await startWorld(config);
    let stuck;
    world.faults.alpha = async (method, params, forward) => {
      if (method === 'eth_getTransactionByHash' && params[0] === stuck?.hash) return {};
      if (!isBroadcast(method) || Transaction.from(params[0]).nonce !== DEPLOY_TOKEN - 1)
        return forward();
      if (!stuck) return (stuck = Transaction.from(params[0])).hash;
      await world.alpha.rpc.request(method, [stuck.serialized]);
      return forward();
    };
    const { record } = await world.deploy(config, { timing: { raiseFeeAfterMs: -1 } });
    expect(record.chains.alpha.contracts.token.transaction).toBe(stuck.hash);
    await expectDeployedOnce(world);
  });

  test('while finality is far off, only the oldest transaction is asked after', async () => {
    const world = await startWorld(config);
    const alpha = { ...CHAINS.alpha, finality: { confirmations: 30 } };
    const looks = new Map<string, number>();
    world.faults.alpha = async (method, params, forward) => {
      if (method === 'eth_getTransactionReceipt') {
        looks.set(params[0], (looks.get(params[0]) ?? 0) + 1);
        await world.alpha.engine.mine();
      }
      return forward();
    };
    await world.deploy(configWith({ chains: { massa: CHAINS.massa, alpha } }));
    const [feePayer, , mint] = [...looks.values()].slice(DEPLOY_TOKEN);
    expect(feePayer).toBeGreaterThan(20);
    expect(mint).toBeLessThan(6);
  });

  test('a reorg under a transaction that is still to be mined loses neither', async () => {
    const world = await startWorld(config);
    const alpha = { ...CHAINS.alpha, finality: { confirmations: 6 } };
    let revert;
    let broadcasts = 0;
    world.faults.alpha = async (method, _, forward) => {
      if (method === 'eth_getTransactionReceipt') await world.alpha.engine.mine();
      if (isBroadcast(method) && ++broadcasts === MINT - 1)
        revert = await world.alpha.engine.snapshot();
      if (isBroadcast(method) && broadcasts === MINT) await revert();
      return forward();
    };
    await world.deploy(configWith({ chains: { massa: CHAINS.massa, alpha } }));
    await expectDeployedOnce(world);
  });

  test('no fee goes above the cap', async () => {
    const world = await startWorld(config);
    const capped = configWith({
      chains: { massa: CHAINS.massa, alpha: { ...CHAINS.alpha, feeCap: '0.001' } },
    });
    await expect(world.deploy(capped)).rejects.toThrow('above the cap');
    expect((await world.executed()).alpha).toBe(0);
  });

  test.each([false, true])(
    'blocks lost in a reorg are made good (their nonce taken: %s)',
    async (isTaken) => {
      const world = await startWorld(config);
      const patient = configWith({
        chains: { massa: CHAINS.massa, alpha: { ...CHAINS.alpha, finality: { confirmations: 6 } } },
      });
      let revert;
      let reorged = false;
      const beforeToken = onBroadcast(DEPLOY_TOKEN, async (_, __, forward) => {
        revert = await world.alpha.engine.snapshot();
        return forward();
      });
      world.faults.alpha = async (method, params, forward) => {
        const answer = await beforeToken(method, params, forward);
        if (method !== 'eth_getTransactionReceipt') return answer;
        if (revert && !reorged) {
          reorged = true;
          await revert();
          if (isTaken) await sendUnrelated(world);
        }
        await world.alpha.engine.mine();
        return answer;
      };
      await world.deploy(patient);
      expect(reorged).toBe(true);
      await expectDeployedOnce(world, { alpha: STEPS + Number(isTaken) });
    },
  );
});

describe('on Massa', () => {
  const outlive = ({ vm }) => {
    vm.advance({ minutes: 10 });
    vm.finalize();
  };

  test.each([DEPLOY_TOKEN, MINT])(
    'step %i is signed again when its operation expires',
    async (step) => {
      const world = await startWorld(config);
      world.faults.massa = onBroadcast(step, async () => outlive(world));
      await world.deploy(config);
      expect(world.progress.join()).toContain('expired');
      await expectDeployedOnce(world);
    },
  );

  test.each([DEPLOY_TOKEN, 3, MINT])(
    'step %i is not repeated when it ran, and the node has forgotten it',
    async (step) => {
      const world = await startWorld(config);
      let isDown = false;
      const last = onBroadcast(step, (_, __, forward) => ((isDown = true), forward()));
      world.faults.massa = (...request) => (isDown ? down() : last(...request));
      await expect(world.deploy(config)).rejects.toThrow('massa: No node answered');

      outlive(world);
      let isForgetful = true;
      world.faults.massa = async (method, _, forward) => {
        isForgetful &&= !isBroadcast(method);
        return isForgetful && /^get_(operations|filtered)/.test(method) ? [] : forward();
      };
      await world.deploy(config);
      await expectDeployedOnce(world);
    },
  );

  test.each(['moves', 'drops'])('a fork that %s operations is waited out', async (fate) => {
    const world = await startWorld(config, { massaFinality: 'manual' });
    const unfinal = createRpc(world.vm);
    const forked = new Set();
    let looks = 0;
    world.faults.massa = async (method, params, forward) => {
      if (isBroadcast(method)) return ((looks = 0), unfinal.request(method, params));
      if (method === 'get_operations' && ++looks === 2 && !forked.has(params[0][0])) {
        forked.add(params[0][0]);
        world.vm.replay({ drop: fate === 'drops' ? 'all' : [] });
      }
      if (method === 'get_operations' && looks >= 4) world.vm.finalize();
      return forward();
    };
    await world.deploy(config);
    await expectDeployedOnce(world);
  });
});

test('a second deploy is refused while the first runs', async () => {
  const world = await startWorld(config);
  const first = world.deploy(config);
  await expect(world.deploy(config)).rejects.toThrow('Another deploy of test is running');
  await first;
  await expectDeployedOnce(world);
});

test("an operation journalled in a local chain's earlier life is forgotten", async () => {
  const old = await startWorld(config);
  old.vm.advance({ days: 1 });
  old.faults.alpha = down;
  old.faults.massa = (method, _, forward) => (isBroadcast(method) ? down() : forward());
  await expect(old.deploy(config)).rejects.toThrow('not finished');
  expect(old.store.readJournal('test')).toHaveLength(1);

  const world = await startWorld(config);
  expect(
    await world.deploy(config, { store: old.store, timing: { timeoutMs: 30_000 } }),
  ).toMatchObject({ sent: 2 * STEPS });
});

test('a local chain that has restarted is deployed afresh', async () => {
  const { record } = await (await startWorld(config)).deploy(config);
  const world = await startWorld(config);
  const writer = world.store.lock('test');
  writer.writeRecord(record);
  writer.close();
  await world.deploy(config);
  await expectDeployedOnce(world);
});
