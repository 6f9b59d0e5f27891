import { computeAddress, id, SigningKey } from 'ethers';
import { expect, onTestFinished, test } from 'vitest';

import { Operator } from '@trestle/relayer/reactor/operator';
import { resultIn, sealed } from '@trestle/relayer/reactor/seal';
import { WebOracle } from '@trestle/relayer/reactor/web-oracle';
import { Store } from '@trestle/relayer/store/store';
import { coder, plain, startHost } from './host.ts';

const [OPERATOR_KEY, OTHER_KEY] = [id('operator'), id('other')];
const operator = computeAddress(OPERATOR_KEY).toLowerCase();
const question = { request: { srcChainId: '1', requestId: 1n } };

async function setUp(respond) {
  const { origin, hits } = await startHost(respond);
  const store = await Store.open({ owner: 'test' });
  onTestFinished(() => store.close());
  const message = {
    id: id('message'),
    sourceAddress: '0xabc',
    payload: plain('POST', origin, 'pay'),
  };
  /** Each is a new process on the same database. */
  const start = ({ ageSec = 0, ...roles } = {}) => {
    const web = { allow: [origin], secrets: new Map(), timeoutMs: 20_000 };
    const oracle = new WebOracle(
      { web, store, nowSec: () => 0 },
      new Operator({ secretKey: OPERATOR_KEY, operator, ...roles }),
    );
    return async () => {
      const reply = await oracle.answer(question, message, async () => ageSec);
      return reply.wait ?? coder.decode(['uint256', 'string'], resultIn(reply.data)).join(' ');
    };
  };
  return { start, hits, message };
}

test('a POST is made once, however often and across restarts', async () => {
  const { start, hits, message } = await setUp((_, response, count) =>
    response.end(`order ${count}`),
  );
  const ask = start();
  const answers = [
    ...(await Promise.all([ask(), ask()])),
    await ask(),
    await start({ ageSec: 9_000 })(),
  ];
  expect(answers).toEqual(Array(4).fill('200 order 1'));
  expect(hits).toMatchObject([{ body: 'pay', headers: { 'idempotency-key': message.id } }]);
});

test('an operator that stopped in the middle of a POST does not repeat it', async () => {
  const arrived = Promise.withResolvers();
  const { start, hits } = await setUp((_, response) => arrived.resolve(response));
  const interrupted = start()();
  const response = await arrived.promise;
  expect(await start()()).toMatch(/^0 the POST's outcome is unknown/);
  expect(hits).toHaveLength(1);
  response.end();
  await interrupted;
});

test('a POST over an hour old is not made, and neither is one with no operator', async () => {
  const { start, hits } = await setUp((_, response) => response.end());
  expect(await start({ ageSec: 3_601 })()).toMatch(/^0 the POST's outcome is unknown/);
  expect(await start({ operator: undefined })()).toBe(
    '0 the network has no operator to make a POST',
  );
  expect(hits).toEqual([]);
});

test('other validators take only what the operator signed for this message', async () => {
  const { start, hits, message } = await setUp((_, response) => response.end());
  const told = (key, messageId) => {
    const reply = sealed(
      new SigningKey(key),
      messageId,
      coder.encode(['uint256', 'string'], [201, 'done']),
    );
    return start({
      secretKey: OTHER_KEY,
      operatorApi: { answer: async () => ({ replies: [reply] }) },
    })();
  };
  expect(await told(OPERATOR_KEY, message.id)).toBe('201 done');
  expect(await told(OTHER_KEY, message.id)).toBe('the answer is not signed by the operator');
  expect(await told(OPERATOR_KEY, id('another'))).toBe('the answer is not signed by the operator');
  expect(hits).toEqual([]);
});
