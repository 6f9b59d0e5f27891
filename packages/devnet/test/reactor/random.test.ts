import { calls } from '@trestle/contracts-massa/reactor-gateway';
import { localRandomnessKey } from '@trestle/deploy/local-keys';
import { decodeReactorMessage } from '@trestle/relayer/reactor/envelope';
import { prove, randomnessKeyOf } from '@trestle/relayer/reactor/vrf';
import { concat, dataSlice, getBytes, id, keccak256, N, SigningKey, toBeHex } from 'ethers';
import { expect, test } from 'vitest';

import { coder } from './host.ts';
import { loadWorld } from './world.ts';

const RANDOM = 'generate_random_numbers';
const DOMAIN = id('trestle.vrf.v1');
const { secretKey } = localRandomnessKey();

const count = (n) => coder.encode(['uint256'], [n]);

/** The numbers as the manual defines them, worked out with ethers and without a proof. */
function expectedNumbers(messageId, n) {
  const { compressedPublicKey } = new SigningKey(secretKey);
  const key = new SigningKey(
    compressedPublicKey.startsWith('0x02') ? secretKey : toBeHex(N - BigInt(secretKey), 32),
  );
  for (let attempt = 0; ; attempt++) {
    const x = keccak256(
      concat([DOMAIN, dataSlice(compressedPublicKey, 1), messageId, count(attempt)]),
    );
    let gamma;
    try {
      gamma = key.computeSharedSecret(concat(['0x02', x]));
    } catch {
      continue;
    }
    const output = keccak256(concat([DOMAIN, dataSlice(gamma, 1, 33), count(BigInt(gamma) % 2n)]));
    return coder.encode(
      ['uint256[]'],
      [Array.from({ length: n }, (_, i) => keccak256(concat([output, count(i)])))],
    );
  }
}

test('both kinds of chain deliver the numbers that the key and the id define', async () => {
  const { net, send, received } = await loadWorld();
  const asked = [];
  for (const [from, to, n] of [
    ['alpha', 'alpha', 1],
    ['alpha', 'alpha', 1],
    ['massa', 'beta', 3],
    ['massa', 'massa', 2],
    ['beta', 'massa', 40],
    ['alpha', 'massa', 1],
  ])
    asked.push({
      to,
      n,
      messageId: await send(from, to, RANDOM, count(n), { waitForFinality: n !== 3 }),
    });
  await net.settle();

  const payloads = await Promise.all(
    asked.map(async ({ to, messageId }) => (await received(to, messageId))?.payload),
  );
  expect(payloads).toEqual(asked.map(({ n, messageId }) => expectedNumbers(messageId, n)));
  expect(new Set(payloads).size).toBe(asked.length);
});

test('a silent operator delays the numbers, and cannot change them', async () => {
  const { net, send, received } = await loadWorld();
  net.faults.stopValidator(0);
  const messageId = await send('alpha', 'alpha', RANDOM, count(2));
  await net.runFor({ seconds: 3 });
  const { messages } = await net.relayer.messages.search({});
  expect(messages).toMatchObject([
    { step: 'answer', stuck: { detail: expect.stringContaining('the operator has no answer') } },
  ]);

  await net.faults.startValidator(0);
  await net.settle();
  expect((await received('alpha', messageId)).payload).toBe(expectedNumbers(messageId, 2));
});

test('Massa refuses a proof that is false in any part, even from its gateway', async () => {
  const { net, send, addressOf } = await loadWorld();
  await net.faults.hold();
  // Half of all seeds have a candidate that misses the curve, and so a proof of more than 12 words.
  let message, proof;
  do {
    await send('alpha', 'massa', RANDOM, count(100));
    await net.runFor({ seconds: 1 });
    const { messages } = await net.relayer.messages.search({});
    message = decodeReactorMessage('31337', messages[0].payload);
    proof = prove(secretKey, message.id);
  } while (getBytes(proof).length === 12 * 32);

  const { reactor: gateway, inbox } = net.massa;

  const deliver = async (answer) => {
    const call = calls.iReceive(
      addressOf('alpha', 'reactor'),
      getBytes(message.withAnswer(answer)),
      '31337',
    );
    const transaction = {
      kind: 'call',
      to: gateway.address,
      method: call.name,
      data: concat([call.parameter]),
      value: 10n ** 9n,
      gasLimit: 150_000_000n,
    };
    return net.chains.massa.node.simulate(transaction, await gateway.gatewayContract());
  };
  net.vm.setBalance(await gateway.gatewayContract(), 10n ** 10n);

  const flipped = (word) => {
    const bytes = getBytes(proof);
    bytes[word * 32 + 31] ^= 1;
    return bytes;
  };
  // The Reactor's own share of the gas covers the most numbers, and the example's storing them too.
  expect(await deliver(proof)).toMatchObject({ success: true });
  // Γ, its parity, the challenge, the response, the slope and the first miss.
  const forged = [
    ...[1, 2, 3, 4, 9, 12].map(flipped),
    prove(id('another key'), message.id),
    prove(secretKey, id('another seed')),
  ];
  for (const answer of forged)
    expect((await deliver(answer)).reason).toMatch(
      /proof of the random numbers is false|Invalid signature/,
    );
  expect((await deliver('0x')).reason).toMatch('without its answer');
  expect((await inbox.received(getBytes(message.id))).action).toBe('');
});

test.each(['massa', 'alpha'])(
  "on %s a quorum cannot forge numbers under a key other than the operator's",
  async (chain) => {
    const { net, addressOf } = await loadWorld();
    const { reactor } = net[chain];
    const gateway = await reactor.gatewayContract();
    net.vm.setBalance(await net.massa.reactor.gatewayContract(), 10n ** 10n);
    const provedWith = (key) => {
      const fields = [1, id('salt'), true, 2_000_000, randomnessKeyOf(key), addressOf('beta')];
      const envelope = coder.encode(
        ['(uint8, bytes32, bool, uint64, bytes32, string, string, string, bytes)'],
        [[...fields, addressOf(chain), RANDOM, count(1)]],
      );
      const message = decodeReactorMessage(
        '31338',
        coder.encode(['bytes', 'bytes'], [envelope, '0x']),
      );
      const packet = getBytes(message.withAnswer(prove(key, message.id)));
      const args = [addressOf('beta', 'reactor'), packet, '31338'];
      const call =
        chain === 'massa'
          ? {
              method: 'iReceive',
              data: concat([calls.iReceive(...args).parameter]),
              value: 10n ** 9n,
            }
          : { data: reactor.interface.encodeFunctionData('iReceive', args), gasLimit: 3_000_000n };
      const to = addressOf(chain, 'reactor');
      return net.chains[chain].node.simulate({ kind: 'call', to, ...call }, gateway);
    };

    expect(await provedWith(secretKey)).toMatchObject({ success: true });
    const { success, reason, data } = await provedWith(id("the quorum's own key"));
    expect(success).toBe(false);
    expect(chain === 'massa' ? reason : reactor.interface.parseError(data).name).toMatch(
      /another randomness key|ReactorOtherRandomnessKey/,
    );
  },
);
