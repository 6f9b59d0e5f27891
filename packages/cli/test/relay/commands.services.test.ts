import { defineConfig, localValidators } from '@trestle/deploy';
import { localValidatorKey } from '@trestle/deploy/local-keys';
import config from '@trestle/deploy/trestle.config';
import { startNetwork } from '@trestle/devnet';
import { encodeRequestPacket, getRequestMetadata } from '@trestle/protocol';
import { expect, test } from 'vitest';

import { startTrestle } from '../support/trestle.ts';
import { stageProject } from './stage.ts';

const PATIENT = { timeout: 120_000, interval: 200 };

async function stage(net, validators) {
  const { urls } = await net.serve();
  const project = stageProject(net.record);
  const chains = Object.fromEntries(
    Object.entries(config.input.chains).map(([name, chain]) => [
      name,
      { ...chain, rpc: urls[name] },
    ]),
  );
  const write = (members, relayer) =>
    project.write({ chains, validators: members, relayer: { pollMs: 200, ...relayer } });
  write(validators);
  const start = (args, env) => startTrestle([...args, ...project.flags], { env });
  return { ...project, write, start, run: (args, env) => start(args, env).ended };
}

test('an operator runs the services, approves a dapp, follows a message, rotates and shuts down', async () => {
  await using net = await startNetwork(
    defineConfig({ ...config.input, validators: localValidators(1) }),
  );
  const [present, next] = localValidators(2);
  const project = await stage(net, [next]);
  const token = { TRESTLE_VALIDATOR_TOKEN: 'between-us' };

  const validators = [0, 1].map((index) =>
    project.start(['validator', '--port', '0'], {
      ...token,
      TRESTLE_VALIDATOR_KEY: localValidatorKey(index).secretKey,
    }),
  );
  const ready = await Promise.all(validators.map((validator) => validator.ready()));
  expect(ready.map(({ address }) => address)).toEqual([present, next]);
  project.write([next], {
    validatorUrls: Object.fromEntries(ready.map(({ address, url }) => [address, url])),
  });
  const courier = project.start(['relay', '--port', '0'], token);
  const { url } = await courier.ready();
  const newest = async () => (await (await fetch(`${url}/v1/messages`)).json()).messages[0];

  const sender = net.chains.alpha.accounts[0].address;
  const packet = encodeRequestPacket({
    handler: net.record.chains.beta.contracts.token.address,
    payload: '0x',
  });
  const { hash } = await net.alpha.gateway.iSend(
    1,
    0,
    '',
    '31338',
    getRequestMetadata({ ackType: 3 }),
    packet,
  );
  await expect.poll(async () => (await newest())?.state, PATIENT).toBe('blocked');
  const { messages } = JSON.parse((await project.run(['status', hash])).stdout);
  expect(messages[0].nextStep).toContain(`trestle fee-payers approve ${sender} --chain alpha`);

  for (const validator of ready)
    await expect
      .poll(async () => (await fetch(`${validator.url}/health`)).status, PATIENT)
      .toBe(200);
  const { gateways } = JSON.parse((await project.run(['rotate'], token)).stdout);
  expect(gateways).toMatchObject(Array(3).fill({ changed: true, valsetNonce: '2' }));
  validators[0].child.kill('SIGTERM');

  const approval = await project.run([
    'fee-payers',
    'approve',
    sender,
    '--chain',
    'alpha',
    '--budget',
    'beta=0.5',
  ]);
  expect(JSON.parse(approval.stdout).dapps).toMatchObject([
    { approved: true, chains: [{ chain: 'beta', budget: '500000000000000000' }] },
  ]);
  await expect.poll(async () => (await newest()).state, PATIENT).toBe('settled');
  const shown = await startTrestle(['status', messages[0].id, '--url', url]).ended;
  expect(shown.stdout).toMatch(
    /settled, failed[^]*signed +1 of 1[^]*acknowledged[^]*Failed: \w+\(.*\)\n {2}Next: The sender was told/,
  );

  // A later deploy's dapps are approved with no restart.
  const record = structuredClone(net.record);
  record.chains.beta.contracts.later = { ...record.chains.beta.contracts.token, address: sender };
  project.writeRecord(record);
  await net.beta.gateway.iSend(1, 0, '', '31337', getRequestMetadata({}), packet);
  await expect.poll(newest, PATIENT).toMatchObject({ from: { app: 'later' }, state: 'settled' });

  for (const { child } of [courier, validators[1]]) child.kill('SIGTERM');
  for (const { code, stderr } of await Promise.all(
    [courier, ...validators].map(({ ended }) => ended),
  )) {
    const lines = stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([code, lines.at(-1).msg]).toEqual([0, 'stopped']);
    expect(stderr).not.toMatch(
      new RegExp([0, 1].map((index) => localValidatorKey(index).secretKey.slice(2)).join('|')),
    );
  }
});

test('with no courier, status reads the chains; and bad input is refused with its cause', async () => {
  await using net = await startNetwork(config);
  const project = await stage(net, localValidators(3));
  const { hash } = await net.alpha.token.transferCrossChain(
    5n,
    '31338',
    net.chains.beta.accounts[1].address,
  );
  await net.settle();
  const { messages } = JSON.parse(
    (await project.run(['status', ` ${hash.toUpperCase()} `])).stdout,
  );
  expect(messages).toMatchObject([
    { state: 'settled', result: 'succeeded', transfer: { amount: '5' } },
  ]);

  const cases = [
    [['status', 'yesterday'], 2, 'is not a transaction'],
    [['status', '31337:999'], 1, 'No message was found'],
    [['validator'], 2, 'TRESTLE_VALIDATOR_KEY is not set'],
    [['relay'], 2, 'No validator has a URL'],
    [['fee-payers', 'approve', 'token', '--budget', 'alpha=1,5'], 2, 'ambiguous'],
    [['fee-payers', 'list'], 2, "There is no couriers' database"],
  ];
  for (const [args, code, cause] of cases) {
    expect(await project.run(args)).toEqual({
      code,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  }
});
