import { setTimeout as sleep } from 'node:timers/promises';

import { connectGateway } from '@trestle/chains/gateway/connect';
import { calls } from '@trestle/contracts-massa/xerc20';
import { defineConfig, localValidators, xerc20 } from '@trestle/deploy';
import { localEvmKey, localMassaKey, localValidatorKey } from '@trestle/deploy/local-keys';
import base from '@trestle/deploy/trestle.config';
import { startNetwork } from '@trestle/devnet';
import { createRpc } from '@trestle/massa-vm/rpc';
import { decodeRequestPacket, formatMessageId } from '@trestle/protocol';
import { decodeTransferPayload, encodeRecipient } from '@trestle/protocol/transfer';
import { getBytes, id, toQuantity } from 'ethers';
import { expect, onTestFinished, test } from 'vitest';

import { startPostgres } from '../../../devnet/test/relayer/postgres-server.ts';
import { startTrestle } from '../support/trestle.ts';
import { stageProject, startJsonServer } from './stage.ts';

/** The seed fixes the plan of sends, kills and reorgs. How processes interleave with it is up to the machine. */
const SEED = process.env.TRESTLE_CHAOS_SEED ?? '1';
const MESSAGES = Number(process.env.TRESTLE_CHAOS_MESSAGES ?? 120);
const ROUNDS = 50 + Math.ceil(MESSAGES / 6);
const ROUND_MS = 250;
const DEADLINE_MS = 400_000 + 1_000 * MESSAGES;

const NAMES = ['massa', 'alpha', 'beta'];
const CONFIRMATIONS = 3;
/** Above every destination's rate limit, so it always fails and must be refunded. */
const TOO_MUCH = 10n ** 18n;
const INBOUND_LIMIT = 10n ** 12n;
/** The first two make a quorum only together. The third lies, and the fourth goes down for good. */
const WEIGHTS = [35, 35, 15, 15];
const LIAR = 2;

const config = defineConfig({
  ...base.input,
  validators: localValidators(4).map((address, index) => ({ address, weight: WEIGHTS[index] })),
  apps: {
    token: xerc20({
      name: 'Chaos',
      symbol: 'CHS',
      initialSupply: { massa: '1_000', alpha: '1_000', beta: '1_000' },
    }),
  },
});

function randomFrom(stream) {
  let draws = 0;
  return (bound) =>
    new DataView(getBytes(id(`${SEED} ${stream} ${draws++}`)).buffer).getUint32(0) % bound;
}

const tally = {};
const count = (what) => void (tally[what] = (tally[what] ?? 0) + 1);

/** A node that limits log ranges, and now and then throttles, fails, lags, stalls or loses its answer. */
function startFaultyNode(name, rpc) {
  const random = randomFrom(name);
  return startJsonServer(async ({ method, params }) => {
    const fault =
      ['throttled', 'bad gateway', 'lost answer', 'lagging'][random(150)] ??
      (random(4_000) === 0 && 'timed out');
    const refuse = (message, code = -32000, data = undefined) => [
      200,
      { error: { code, message, data } },
    ];
    if (fault) count(`rpc ${fault}`);
    if (fault === 'throttled') return [429, {}];
    if (fault === 'bad gateway') return [502, {}];
    if (fault === 'timed out') await sleep(3_500);
    if (fault === 'lagging' && /^eth_get(BlockByNumber|Transaction(Receipt|ByHash))$/.test(method))
      return [200, { result: null }];
    if (method === 'get_filtered_sc_output_event') return [200, { result: [] }];
    if (method === 'eth_getLogs' && params[0].toBlock - params[0].fromBlock >= 30)
      return refuse('limited to a range of 30 blocks');
    const answer = await rpc.request(method, params).then(
      (result) => [200, { result }],
      ({ message, code, data }) => refuse(message, code, data),
    );
    return fault === 'lost answer' ? undefined : answer;
  });
}

/** A process that can be killed and started again. `url` is undefined while it is down. */
function supervise(args, env) {
  const service = {
    async start() {
      service.process = startTrestle([...args, '--port', '0'], { env });
      ({ url: service.url } = await service.process.ready());
    },
    async kill() {
      service.url = undefined;
      service.process.child.kill('SIGKILL');
      await service.process.ended;
      count('kills');
    },
  };
  return service;
}

/** Gives a validator one address across restarts, and lets one of them lie. */
function startFront(validator, lies) {
  return startJsonServer(async (body, path) => {
    const options = {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    };
    const answer = validator.url && (await (await fetch(validator.url + path, options)).json());
    if (!lies || !answer?.signature) return answer && [200, answer];
    count('false signatures');
    return [200, { signature: `${id(answer.signature)}${answer.signature.slice(66)}` }];
  });
}

/** Mines a block a round. A reorg drops the last two, and so never a final one. */
function evmDriver(net, name) {
  const { engine, rpc, accounts } = net.chains[name];
  const { token } = net[name];
  let fork;
  const driver = {
    sent: 0,
    async send(amount, destChainId, recipient) {
      const data = token.interface.encodeFunctionData('transferCrossChain', [
        amount,
        destChainId,
        encodeRecipient(destChainId, recipient),
      ]);
      await rpc.request('eth_sendTransaction', [
        { from: accounts[0].address, to: token.target, data, gas: toQuantity(400_000) },
      ]);
      driver.sent++;
    },
    async endRound(reorgs) {
      await engine.mine();
      if (fork && ++fork.blocks === CONFIRMATIONS - 1) {
        await fork.restore();
        await engine.mine(CONFIRMATIONS);
        [driver.sent, fork] = [fork.sent, undefined];
        count(`reorgs of ${name}`);
      }
      if (reorgs) fork ??= { restore: await engine.snapshot(), sent: driver.sent, blocks: 0 };
    },
    isForked: () => fork !== undefined,
  };
  return driver;
}

/** A reorg drops every operation that is not final, the couriers' among them. */
function massaDriver({ vm, record }) {
  let finalSent = 0;
  const driver = {
    sent: 0,
    send(amount, destChainId, recipient) {
      const { name, parameter } = calls.transferCrossChain(amount, destChainId, recipient);
      vm.call(record.chains.massa.contracts.token.address, name, parameter, {
        coins: 10n ** 9n,
        maxGas: 300_000_000n,
      });
      driver.sent++;
    },
    endRound(reorgs) {
      if (reorgs) {
        vm.replay({ drop: 'all' });
        driver.sent = finalSent;
        count('reorgs of massa');
      }
      vm.advance({ seconds: 2 });
      vm.finalize();
      finalSent = driver.sent;
    },
    isForked: () => false,
  };
  return driver;
}

/** Every record of every gateway, read from the chains and not from any courier. */
async function recordsOf(net) {
  const records = [];
  for (const name of NAMES) {
    const port = connectGateway(net.chains[name].node, net.record.chains[name].gateway);
    for (let page; !page?.caughtUp; records.push(...page.records))
      page = await port.scan({ cursor: page?.cursor });
  }
  return Object.groupBy(records, ({ type }) => type);
}

test(
  `${MESSAGES} messages settle exactly once through chaos (seed ${SEED})`,
  { timeout: DEADLINE_MS + 60_000 },
  async () => {
    const deadline = Date.now() + DEADLINE_MS;
    await using net = await startNetwork(config, { massaFinality: 'manual' });
    const postgres = await startPostgres();
    onTestFinished(() => postgres.stop());
    const recipientOn = (name) => net.chains[name].accounts[1].address;
    const total = async (read) =>
      (await Promise.all(NAMES.map(read))).reduce((sum, amount) => sum + amount);
    const supply = await total((name) => net[name].token.totalSupply());

    const chains = {};
    for (const name of NAMES) {
      for (const other of NAMES)
        if (other !== name)
          await net[name].token.setRateLimits(net.chains[other].id, supply, INBOUND_LIMIT, 60);
      const rpc = name === 'massa' ? createRpc(net.vm) : net.chains[name].rpc;
      const urls = [
        await startFaultyNode(`${name} 1`, rpc),
        await startFaultyNode(`${name} 2`, rpc),
      ];
      const finality = name === 'massa' ? undefined : { confirmations: CONFIRMATIONS };
      chains[name] = { ...base.input.chains[name], rpc: urls, finality };
      if (name !== 'massa') await rpc.request('evm_setAutomine', [false]);
    }

    const project = stageProject(net.record);
    const validators = WEIGHTS.map((_, index) =>
      supervise(['validator', ...project.flags], {
        TRESTLE_VALIDATOR_KEY: localValidatorKey(index).secretKey,
      }),
    );
    const database = await postgres.fresh();
    const couriers = await Promise.all(
      [8, 9].map(async (index) =>
        supervise(['relay', ...project.flags], {
          TRESTLE_DATABASE_URL: database,
          TRESTLE_COURIER_EVM_KEY: localEvmKey(index).secretKey,
          TRESTLE_COURIER_MASSA_KEY: (await localMassaKey(index)).secretKey,
        }),
      ),
    );
    const validatorUrls = {};
    for (const [index, validator] of validators.entries())
      validatorUrls[localValidatorKey(index).address] = await startFront(validator, index === LIAR);
    const relayer = { validatorUrls, pollMs: 400, rpcTimeoutMs: 3_000, stuckAfter: { seconds: 5 } };
    project.write({ chains, validators: config.input.validators, relayer });
    await Promise.all([...validators, ...couriers].map((service) => service.start()));

    const drivers = {
      massa: massaDriver(net),
      alpha: evmDriver(net, 'alpha'),
      beta: evmDriver(net, 'beta'),
    };
    const sent = () => NAMES.reduce((sum, name) => sum + drivers[name].sent, 0);
    const random = randomFrom('plan');
    const endRound = async (withReorgs) => {
      await sleep(ROUND_MS);
      for (const name of NAMES) await drivers[name].endRound(withReorgs && random(8) === 0);
      expect(Date.now(), 'the deadline').toBeLessThan(deadline);
    };

    const victims = [couriers[0], validators[0], couriers[1], validators[1]];
    const restarts = new Map();
    for (
      let round = 1, kills = 0;
      round <= ROUNDS || sent() < MESSAGES || NAMES.some((name) => drivers[name].isForked());
      round++
    ) {
      for (
        let due = Math.min(MESSAGES, Math.ceil((MESSAGES * round) / ROUNDS)) - sent();
        due > 0;
        due--
      ) {
        const from = random(3);
        const to = NAMES[(from + 1 + random(2)) % 3];
        await drivers[NAMES[from]].send(
          random(8) === 0 ? TOO_MUCH : BigInt(1 + random(1_000_000)),
          net.chains[to].id,
          recipientOn(to),
        );
      }
      if (round === 5) await validators[3].kill();
      if (round % 15 === 0 && round <= ROUNDS) {
        const victim = victims[kills++ % victims.length];
        await restarts.get(victim);
        await sleep(random(ROUND_MS));
        restarts.set(victim, victim.kill().then(victim.start));
      }
      await endRound(round <= ROUNDS);
    }
    await Promise.all(restarts.values());

    // The one that is left must finish the other's work.
    await couriers[0].kill();
    const summary = async () => (await fetch(`${couriers[1].url}/v1/summary`)).json();
    for (let counts = {}; counts.settled !== sent(); { counts } = await summary())
      await endRound(false);

    const { request: requests, outcome: outcomes, ack: acks } = await recordsOf(net);
    const transfers = requests.map((request) => ({
      id: formatMessageId(request),
      ...decodeTransferPayload(request.destChainId, decodeRequestPacket(request.packet).payload),
      to: request.destChainId,
    }));
    const [doomed, sound] = [
      transfers.filter(({ amount }) => amount === TOO_MUCH),
      transfers.filter(({ amount }) => amount !== TOO_MUCH),
    ];
    const idsOf = (records) => records.map((record) => record.id ?? formatMessageId(record)).sort();
    console.log({ messages: transfers.length, refunded: doomed.length, ...tally });

    expect(transfers.length).toBeGreaterThanOrEqual(MESSAGES);
    expect(idsOf(outcomes.filter(({ success }) => success))).toEqual(idsOf(sound));
    expect(idsOf(outcomes.filter(({ success }) => !success))).toEqual(idsOf(doomed));
    expect(idsOf(acks)).toEqual(idsOf(doomed));
    for (const name of NAMES) {
      const owed = sound.reduce(
        (sum, { to, amount }) => (to === net.chains[name].id ? sum + amount : sum),
        0n,
      );
      expect(await net[name].token.balanceOf(recipientOn(name))).toBe(owed);
    }
    expect(await total((name) => net[name].token.totalSupply())).toBe(supply);
    expect(Object.keys(tally)).toEqual(
      expect.arrayContaining([
        'false signatures',
        'rpc lost answer',
        ...NAMES.map((name) => `reorgs of ${name}`),
      ]),
    );
  },
);
