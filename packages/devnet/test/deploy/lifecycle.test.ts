import { connectChain } from '@trestle/chains';
import { GatewayUpgradeable__factory, RouteToken__factory } from '@trestle/contracts-evm';
import { CounterClient, init } from '@trestle/contracts-massa/counter';
import { bytecode } from '@trestle/contracts-massa/counter.bytecode';
import {
  assetVault,
  delayModule,
  defineApp,
  deploy,
  expiryModule,
  lockbox,
  MAS,
  massaContract,
  memoryStore,
  pingPong,
  routeToken,
  scheduledSender,
  verify,
  xerc20,
} from '@trestle/deploy';
import { exportedFile } from '@trestle/deploy/exported';
import { submit } from '@trestle/deploy/manual/methods';
import { planTransfer } from '@trestle/deploy/manual/transfer';
import defaultConfig from '@trestle/deploy/trestle.config';
import { getBytes, Wallet, ZeroHash } from 'ethers';
import { describe, expect, test } from 'vitest';

import { LocalEvm } from '../../src/local-evm.ts';
import { CHAINS, configWith, down, isBroadcast, startWorld, TOKEN } from './world.ts';

const config = configWith();
const brief = (findings) =>
  findings.map(({ chain, contract, field }) => `${chain}.${contract}: ${field}`);

test('the default config is planned, deployed as planned, and then needs nothing', async () => {
  const world = await startWorld(defaultConfig);
  const planned = await world.plan(defaultConfig);
  expect(await world.executed()).toEqual({ massa: 0, alpha: 0 });
  expect(world.store.readRecord('local')).toBeUndefined();

  const { sent, record } = await world.deploy(defaultConfig);
  expect(sent).toBe(planned.chains.flatMap(({ steps }) => steps).length);
  for (const { chain, deployer, balance, cost } of planned.chains) {
    const spent = balance - (await world[chain].node.balanceOf(deployer));
    expect(spent).toBeLessThanOrEqual(cost);
    expect(spent).toBeGreaterThan(cost / 4n);
  }

  expect(await world.deploy(defaultConfig)).toMatchObject({
    sent: 0,
    record,
    changed: [],
    exported: [],
  });
  expect(await world.check(defaultConfig)).toEqual([]);
  const { verdicts } = await verify(defaultConfig, world.optionsFor(defaultConfig, {}));
  expect(new Set(verdicts.map(({ result }) => result))).toEqual(new Set(['match']));
  for (const key of Object.values(world.keysOf(0)))
    expect(JSON.stringify(record)).not.toContain(key.slice(2));
});

describe('nothing is sent anywhere', () => {
  async function expectRefusal(world, attempt, message) {
    await expect(attempt).rejects.toThrow(message);
    expect(await world.executed()).toEqual({ massa: 0, alpha: 0 });
  }

  test('if a node is on another chain', async () => {
    const world = await startWorld(config);
    world.faults.alpha = async (method, _, forward) =>
      method === 'eth_chainId' ? '0x1' : forward();
    await expectRefusal(world, world.deploy(config), 'The node for alpha is on chain 1, not 31337');
  });

  test("if the deployer can pay Massa's fees but not its storage", async () => {
    const world = await startWorld(config);
    world.vm.setBalance(world.massa.accounts[0].address, 3_000_000_000n);
    await expectRefusal(
      world,
      world.deploy(config),
      /massa: the deploy needs about [\d.]+ MAS, and the deployer has 3 MAS/,
    );
  });

  test("if the deployer cannot fund a schedule, or pay a gateway's fee", async () => {
    const world = await startWorld(config);
    world.vm.setBalance(world.massa.accounts[0].address, 100_000_000_000n);
    const apps = {
      token: xerc20(TOKEN),
      sender: scheduledSender({ token: 'token', funds: '100' }),
    };
    const chains = { ...config.input.chains, massa: { ...CHAINS.massa, sendFee: '100' } };
    for (const costly of [{ apps }, { chains }])
      await expectRefusal(
        world,
        world.deploy(configWith(costly)),
        'massa: the deploy needs about 1',
      );
  });

  test('if the answer is no', async () => {
    const world = await startWorld(config);
    await expectRefusal(world, world.deploy(config, { confirm: () => false }), 'Cancelled');
  });

  test('with a well-known deployer or validator on a chain that is not local', async () => {
    const world = await startWorld(config);
    const real = configWith({
      chains: { massa: CHAINS.massa, alpha: { ...CHAINS.alpha, id: '1' } },
    });
    await expectRefusal(
      world,
      world.deploy(real, { keys: world.keysOf(3) }),
      /The deployer 0x\w+ has a well-known key/,
    );
    await expectRefusal(
      world,
      world.deploy(real, { keys: { alpha: `0x${'42'.repeat(32)}` } }),
      /The validator 0x\w+ has a well-known key/,
    );
    const buildnet = configWith({
      chains: { ...config.input.chains, massa: { ...CHAINS.massa, id: 'massa:77658366' } },
    });
    await expectRefusal(
      world,
      world.deploy(buildnet, { keys: world.keysOf(0) }),
      /The deployer AU\w+ has a well-known key/,
    );
  });
});

test('a chain is enrolled everywhere when added, and nowhere once removed', async () => {
  const world = await startWorld();
  await world.deploy(config);
  const three = configWith({ chains: CHAINS });
  const { sent, contracts } = await world.deploy(three);
  // Beta's gateway, token and fee payer, and two pairs in both directions.
  expect(sent).toBe(3 + 4);
  const { massa, alpha, beta } = await world.contracts(three);
  const peersOfBeta = () =>
    Promise.all([massa, alpha].map(({ token }) => token.ourContractOnChains('31338')));
  expect(await peersOfBeta()).toEqual([contracts.beta.token, contracts.beta.token]);
  expect(await beta.token.ourContractOnChains('massa:77')).toBe(contracts.massa.token);

  await world.deploy(config);
  expect(await peersOfBeta()).toEqual(['', '']);
});

test('gas, limits, modules, fees and pausers are set, and before the peer', async () => {
  const world = await startWorld(config);
  const pauser = { evm: world.alpha.accounts[4].address, massa: world.massa.accounts[4].address };
  const full = configWith({
    chains: {
      massa: { ...CHAINS.massa, sendFee: '0.5' },
      alpha: { ...CHAINS.alpha, sendFee: '0.01' },
    },
    apps: {
      token: xerc20({
        ...TOKEN,
        decimals: 6,
        pauser,
        feePayer: 'treasury',
        gas: { alpha: 400_000, massa: 500_000_000 },
        ackGas: { alpha: 200_000 },
        securityModule: 'delay',
        confirmsDelivery: true,
        limit: { outbound: '100', inbound: '200.5', per: { hours: 1 } },
      }),
      delay: delayModule({ delay: { minutes: 5 } }),
      expiry: expiryModule({ lifetime: { days: 1 } }),
      ping: pingPong(),
      route: routeToken({ name: 'Route', symbol: 'ROUTE' }),
      vault: assetVault({ token: 'route' }),
    },
  });
  const { contracts } = await world.deploy(full);
  const { massa, alpha } = await world.contracts(full);

  expect([...(await alpha.token.routeOf('massa:77'))]).toEqual([
    500_000_000n,
    200_000n,
    contracts.massa.delay,
  ]);
  expect(await massa.token.routeOf('31337')).toEqual({
    destGasLimit: 400_000n,
    ackGasLimit: 0n,
    securityModule: contracts.alpha.delay,
  });
  expect([...(await alpha.token.rateLimitsOf('massa:77'))]).toEqual([
    100_000_000n,
    200_500_000n,
    3600n,
  ]);
  expect(await massa.token.rateLimitsOf('31337')).toMatchObject({
    inboundCapacity: 200_500_000n,
    windowSeconds: 3600,
  });
  expect([await massa.token.feePayer(), await massa.token.pauser()]).toEqual([
    'treasury',
    pauser.massa,
  ]);
  expect([await massa.gateway.iSendDefaultFee(), await alpha.gateway.iSendDefaultFee()]).toEqual([
    500_000_000n,
    10n ** 16n,
  ]);
  expect(await massa.gateway.vault()).toBe(contracts.massa.vault);
  expect(await alpha.route.isMinter(contracts.alpha.vault)).toBe(true);
  const order = world.progress.flatMap(
    (line) => /^alpha: token: (setRoute|setRateLimits|setContractOnChain)/.exec(line)?.[1] ?? [],
  );
  expect(order).toEqual(['setRoute', 'setRateLimits', 'setContractOnChain']);
  expect(await world.deploy(full)).toMatchObject({ sent: 0 });
  expect(await world.check(full)).toEqual([]);
});

test('a lockbox and a gateway that exist already are wired in', async () => {
  const world = await startWorld(config);
  const { contracts: theirs } = await world.deploy(configWith({ apps: {} }), {
    store: memoryStore(),
    keys: world.keysOf(1),
  });
  const wallet = new Wallet(world.keysOf(1).alpha, world.alpha.node.provider);
  const { target: token } = await new RouteToken__factory(wallet).deploy('Old', 'OLD', wallet);
  const wrapped = configWith({
    chains: {
      massa: CHAINS.massa,
      alpha: {
        ...CHAINS.alpha,
        gateway: { kind: 'trestle', address: theirs.alpha.gateway, startHeight: 0 },
      },
    },
    apps: {
      token: xerc20({ name: 'Old', symbol: 'OLD', decimals: 9, chains: ['massa'] }),
      box: lockbox({ chain: 'alpha', token, decimals: 18, peer: 'token' }),
    },
  });
  const { contracts, record } = await world.deploy(wrapped);
  const { massa, alpha } = await world.contracts(wrapped);
  expect((await alpha.box.gatewayContract()).toLowerCase()).toBe(theirs.alpha.gateway);
  expect(await alpha.box.ourContractOnChains('massa:77')).toBe(contracts.massa.token);
  expect(await massa.token.ourContractOnChains('31337')).toBe(contracts.alpha.box);
  expect(await world.check(wrapped)).toEqual([]);

  const old = RouteToken__factory.connect(token, wallet);
  await old.mint(world.alpha.accounts[0].address, 5n * 10n ** 18n);
  const deployed = { ...world.optionsFor(wrapped, {}), config: wrapped, record };
  const { target, calls } = await planTransfer(deployed, {
    amount: '1.5',
    from: 'alpha',
    to: 'massa',
  });
  for (const call of calls) await submit(target, call, world.keysOf(0).alpha);
  expect(await old.balanceOf(contracts.alpha.box)).toBe(15n * 10n ** 17n);
});

test('ownership goes last, and what the deployer may no longer sign is exported', async () => {
  const world = await startWorld();
  const owner = { evm: world.alpha.accounts[5].address, massa: world.massa.accounts[5].address };
  const chains = { massa: CHAINS.massa, alpha: { ...CHAINS.alpha, gateway: 'router' } };
  /** Sends the files as their owners would, with nothing of the deploy's. */
  async function sign({ exported }) {
    for (const batch of exported) {
      const { content } = exportedFile('test', batch);
      for (const { target, function: name, parameter, coinsNanoMas } of content.calls ?? []) {
        world.vm.call(target, name, getBytes(parameter), {
          from: content.signer,
          coins: BigInt(coinsNanoMas),
        });
      }
      for (const { to, data, value } of content.transactions ?? []) {
        await new Wallet(world.keysOf(5).alpha, world[batch.chain].node.provider).sendTransaction({
          to,
          data,
          value,
        });
      }
    }
  }

  const first = await world.deploy(configWith({ chains, owner }));
  const isHandOver = world.progress.map((line) => /transferOwnership|Role/.test(line));
  expect(isHandOver).toEqual(isHandOver.toSorted());
  expect(brief(await world.check(configWith({ chains, owner })))).toEqual([
    'massa.gateway: owner',
    'massa.token: owner',
    'alpha.token: owner',
  ]);
  await sign(first);
  expect(await world.check(configWith({ chains, owner }))).toEqual([]);

  const grown = configWith({
    chains: { ...chains, alpha: { ...chains.alpha, sendFee: '0.1' }, beta: CHAINS.beta },
    owner,
  });
  const before = await world.executed();
  const second = await world.deploy(grown);
  expect(await world.executed()).toEqual(before);
  expect(
    second.exported
      .map(({ chain, calls }) => `${chain}: ${calls.map(({ method }) => method)}`)
      .sort(),
  ).toEqual([
    'alpha: setBridgeFees,setContractOnChain',
    'beta: acceptOwnership,acceptOwnership',
    'massa: setContractOnChain',
  ]);
  await sign(second);
  expect(await world.check(grown)).toEqual([]);
  expect(await world.deploy(grown)).toMatchObject({ sent: 0, exported: [] });
});

test('off local chains, a one-step hand-over needs an owner that the chain has seen', async () => {
  const evm = await LocalEvm.start({ chainId: '8453' });
  const [deployer, owner] = [Wallet.createRandom(), Wallet.createRandom().address];
  await evm.request('hardhat_setBalance', [deployer.address, '0xffffffffffffffff']);
  const base = { ...CHAINS.alpha, id: '8453', gateway: 'router', finality: { confirmations: 0 } };
  const real = configWith({
    chains: { base },
    validators: [owner],
    owner: { evm: owner },
    apps: {},
  });
  const options = {
    store: memoryStore(),
    keys: { base: deployer.privateKey },
    chains: { base: connectChain({ ...base, name: 'base', rpc: evm }) },
  };

  await expect(deploy(real, options)).rejects.toThrow(
    /cannot start[^]*Deploy the Safe on this chain/,
  );
  await evm.request('hardhat_setCode', [owner, '0x00']);
  const { contracts } = await deploy(real, options);
  const gateway = GatewayUpgradeable__factory.connect(
    contracts.base.gateway,
    options.chains.base.provider,
  );
  expect([
    await gateway.hasRole(ZeroHash, owner),
    await gateway.hasRole(ZeroHash, deployer),
  ]).toEqual([true, false]);
});

test("a task keeps its contract's coins topped up", async () => {
  const configure = (on) => on.keepFunded({ minimum: 2n * MAS, target: 3n * MAS });
  const massa = massaContract(CounterClient, { bytecode, init: () => init(0n), configure });
  const funded = configWith({
    chains: { massa: { ...CHAINS.massa, gateway: 'none' } },
    apps: { counter: defineApp({ kind: 'counter', massa }) },
  });
  const world = await startWorld(funded);
  const { counter } = (await world.deploy(funded)).contracts.massa;
  world.vm.setBalance(counter, MAS);
  expect(await world.check(funded)).toMatchObject([{ field: 'balance', actual: '1 MAS' }]);
  expect(await world.deploy(funded)).toMatchObject({ sent: 1 });
  expect(world.vm.balanceOf(counter)).toBe(3n * MAS);
});

test('check names each drift, and deploy repairs what it may', async () => {
  const world = await startWorld(config);
  const apps = { token: xerc20(TOKEN), sender: scheduledSender({ token: 'token' }) };
  const scheduled = configWith({ apps });
  const { contracts } = await world.deploy(scheduled);
  const { massa, alpha } = await world.contracts(scheduled);
  const stranger = world.alpha.accounts[7].address;
  await massa.token.setContractOnChain('31337', '');
  await massa.sender.withdraw(world.massa.accounts[0].address, 4_000_000_000n);
  await alpha.token.setDappMetadata('someone\u001b[2J');

  world.faults.alpha = world.faults.massa = (method, _, forward) =>
    isBroadcast(method) ? down() : forward();
  expect(await world.check(scheduled)).toMatchObject([
    {
      chain: 'massa',
      contract: 'token',
      field: 'peer on alpha',
      expected: contracts.alpha.token,
      actual: 'none',
    },
    {
      chain: 'massa',
      contract: 'sender',
      field: 'schedule funds',
      expected: 'at least 2.5 MAS',
      actual: '1 MAS',
    },
    {
      chain: 'alpha',
      contract: 'token',
      field: 'fee payer',
      expected: 'token',
      actual: 'someone\\u001b[2J',
    },
  ]);
  world.faults.alpha = world.faults.massa = undefined;
  expect(await world.deploy(scheduled)).toMatchObject({ sent: 3 });

  const otherDecimals = configWith({ apps: { ...apps, token: xerc20({ ...TOKEN, decimals: 6 }) } });
  expect(await world.check(otherDecimals)).toMatchObject(
    Array(2).fill({ field: 'decimals', expected: '6', actual: '18' }),
  );
  await expect(world.deploy(otherDecimals)).rejects.toThrow(
    'alpha.token: decimals is 18, and the config says 6',
  );
  expect(brief(await world.check(configWith({ apps, validators: [stranger] })))).toEqual([
    'massa.gateway: validators',
    'alpha.gateway: validators',
  ]);

  await massa.token.transfer(contracts.massa.sender, 1000n);
  await massa.sender.start('31337', stranger, 1n, 60n, 1000);
  world.vm.advance({ minutes: 5 });
  await alpha.gateway.pause();
  await expect(alpha.gateway.acceptOwnership()).rejects.toThrow(
    'reverted: OwnableUnauthorizedAccount(0x',
  );
  await alpha.token.transferOwnership(stranger);
  await (await world.contracts(scheduled, 7)).alpha.token.acceptOwnership();
  expect(brief(await world.check(scheduled))).toEqual([
    'massa.sender: schedule runway',
    'alpha.gateway: paused',
    'alpha.token: owner',
  ]);

  world.faults.alpha = down;
  expect(await world.check(scheduled)).toContainEqual(
    expect.objectContaining({ chain: 'alpha', field: 'node' }),
  );
});
