import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';

import defaultConfig from '@trestle/deploy/trestle.config';
import { startChains } from '@trestle/devnet/local-chains';
import { LocalEvm } from '@trestle/devnet/local-evm';
import { serveRpc } from '@trestle/devnet/rpc-server';
import { serveChains } from '@trestle/devnet/serve-chains';
import { InputError } from '@trestle/protocol';
import { Wallet } from 'ethers';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

import { createProgram } from '../src/program.ts';

const folder = mkdtempSync(join(tmpdir(), 'trestle '));
let local, served, configFile;

function writeConfig(name: string, body: string, encoding: BufferEncoding = 'utf8') {
  const file = join(folder, `${name}.ts`);
  writeFileSync(
    file,
    `\ufeffimport * as t from '@trestle/deploy';\r\nexport default t.defineConfig({ ${body} });`,
    encoding,
  );
  return file;
}

const localBody = (more = '') => `
  network: 'cli',
  chains: { massa: { id: 'massa:77', rpc: '${served.urls.massa}' }, alpha: { id: 31337, rpc: '${served.urls.alpha}', sendFee: '0.001' } },
  validators: t.localValidators(1),
  apps: { token: t.xerc20({ name: 'T', symbol: 'TST', decimals: 6, initialSupply: { massa: '100', alpha: '100' } }) }, ${more}`;

async function trestle(...args: string[]) {
  let stdout = '';
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((stdout += text))),
    vi.spyOn(process.stderr, 'write').mockReturnValue(true),
  ];
  try {
    await createProgram().parseAsync(
      args.includes('--config') ? args : [...args, '--config', configFile],
      { from: 'user' },
    );
    return {
      code: process.exitCode ?? 0,
      stdout,
      json: args.includes('--json') && JSON.parse(stdout),
    };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs `command` at a terminal where someone types `text`, and then ends the input. */
async function typing(text: string, command) {
  const keyboard = Object.assign(new PassThrough().end(text), { isTTY: true });
  const spy = vi.spyOn(process, 'stdin', 'get').mockReturnValue(keyboard);
  try {
    return await command();
  } finally {
    spy.mockRestore();
  }
}

const query = async (...args: string[]) => (await trestle('query', ...args, '--json')).json.result;

beforeAll(async () => {
  local = await startChains(defaultConfig);
  served = await serveChains(Object.values(local.chains), defaultConfig.chains);
  configFile = writeConfig('local', localBody(), 'utf16le');
});

afterAll(async () => {
  await served.close();
  rmSync(folder, { recursive: true });
  vi.unstubAllEnvs();
});

test('plan, deploy, check and verify work over HTTP, from a config outside any project', async () => {
  expect((await trestle('plan')).stdout).toMatch(
    /alpha \(31337\): 6 steps, about [\d.]+ ETH[^]*setContractOnChain\("massa:77", <massa.token>\)/,
  );
  expect(await trestle('check')).toMatchObject({ code: 1 });
  expect(readdirSync(folder)).toEqual(['local.ts']);

  const { json } = await trestle('deploy', '--json');
  expect(json).toMatchObject({
    sent: 11,
    contracts: { massa: { token: expect.stringMatching(/^AS/) } },
  });
  expect((await trestle('deploy', '--json')).json).toMatchObject({
    sent: 0,
    contracts: json.contracts,
  });
  expect(await trestle('check', '--json')).toMatchObject({
    code: 0,
    json: { ok: true, findings: [] },
  });

  const verified = await trestle('verify', '--json');
  expect(verified.code).toBe(0);
  expect(
    JSON.parse(readFileSync(verified.json.contracts.at(-1).explorer.input, 'utf8')).language,
  ).toBe('Solidity');
});

test.each(['alpha', 'massa'])(
  'call and query take amounts as people write them on %s',
  async (chain) => {
    const [{ address: deployer }, { address, secretKey }] = local.chains[chain].accounts;
    for (let count = 0; count < 3; count++)
      await trestle('call', `${chain}.token`, 'transfer', address, '1.5 TST');
    expect(await query(`${chain}.token`, 'balanceOf', address)).toBe('4500000');
    expect(await query(`${chain}.token`, 'rateLimitsOf', '1')).toMatchObject({
      outboundCapacity: '0',
    });
    expect((await trestle('query', `${chain}.token`)).stdout).toMatch(/^balanceOf <\w+>$/m);

    vi.stubEnv('HOLDER_KEY', secretKey);
    await expect(
      trestle('call', `${chain}.token`, 'mint', deployer, '1', '--key-env', 'HOLDER_KEY'),
    ).rejects.toThrow(/refuses mint: Owner|refuses mint: Ownable/);
  },
);

test('send takes tokens from either kind of chain, paying the gateway', async () => {
  const { json } = await trestle(
    'send',
    '12.5',
    'TST',
    '--from',
    'alpha',
    '--to',
    'massa',
    '--json',
  );
  expect(json).toMatchObject({
    amount: '12500000',
    recipient: local.chains.massa.accounts[0].address,
  });
  await trestle('send', '0.25', '--from', 'massa', '--to', 'alpha');
  expect([
    await query('alpha.token', 'totalSupply'),
    await query('massa.token', 'totalSupply'),
  ]).toEqual(['87500000', '99750000']);
});

test.each([
  ['query alpha.tokn name', 'Did you mean "token"?'],
  ['query token name', 'does not name a contract'],
  ['query massa.token balanceof x', 'Did you mean "balanceOf"?'],
  ['query alpha.token balanceOf', 'does not take 0 argument(s)'],
  ['query alpha.token pause', 'changes the contract'],
  ['call alpha.token pause --value 1', 'does not take this value'],
  ['call massa.token transfer gateway 1.5', 'has a point but no unit'],
  [`call alpha.token pause --key-env 0x${'7a'.repeat(32)}`, 'not its value'],
  ['send 1,500 --from alpha --to massa', 'is ambiguous'],
  ['send 5 100 --from alpha --to massa', 'Give one amount'],
  ['send 1 ETH --from alpha --to massa', 'alpha has no token "ETH"'],
  [`send 1 --from alpha --to massa --recipient 0x${'12'.repeat(20)}`, 'is not a Massa address'],
  ['plan --config missing.ts', 'There is no config'],
])('%s is refused as bad input', async (line, message) => {
  const error = await trestle(...line.split(' ')).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

test('a config that does not run is named, with its line', async () => {
  await expect(
    trestle('plan', '--config', writeConfig('broken', '\nnetwork: local')),
  ).rejects.toThrow(/broken\.ts:3: local is not defined/);
});

test("the new owner's steps are written out, and removed once done", async () => {
  const { address, secretKey } = local.chains.alpha.accounts[5];
  const handedOver = ['--config', writeConfig('owned', localBody(`owner: { evm: '${address}' }`))];
  const [file] = (await trestle('deploy', ...handedOver, '--json')).json.exported;
  const batch = JSON.parse(readFileSync(file, 'utf8'));
  expect(batch).toMatchObject({
    version: '1.0',
    chainId: '31337',
    meta: { checksum: expect.stringMatching(/^0x\w{64}$/) },
  });
  for (const transaction of batch.transactions)
    await new Wallet(secretKey, local.chains.alpha.node.provider).sendTransaction(transaction);

  expect((await trestle('deploy', ...handedOver, '--json')).json.exported).toEqual([]);
  expect(readdirSync(join(folder, 'deployments/to-sign'))).toEqual([]);
});

test('on a chain that is not local, a person is asked and a script must say --yes', async () => {
  const evm = await LocalEvm.start({ chainId: '11155111' });
  await using server = await serveRpc(evm);
  const { address, privateKey } = Wallet.createRandom();
  await evm.request('hardhat_setBalance', [address, '0xffffffffffffffff']);
  vi.stubEnv('TRESTLE_EVM_KEY', privateKey);
  const chains = `{ sepolia: { ...t.presets.sepolia, rpc: '${server.url}', finality: { confirmations: 0 } } }`;
  const flags = [
    '--config',
    writeConfig('public', `network: 'public', chains: ${chains}, validators: ['${address}']`),
  ];

  await expect(trestle('deploy', ...flags)).rejects.toThrow('no terminal to ask at');
  const sentCount = async () =>
    Number(await evm.request('eth_getTransactionCount', [address, 'latest']));
  for (const typed of ['\n', 'no\n', 'yes, later\n', ''])
    await expect(typing(typed, () => trestle('deploy', ...flags))).rejects.toThrow('Cancelled');
  expect(await sentCount()).toBe(0);
  expect((await trestle('deploy', '--yes', '--json', ...flags)).json.sent).toBe(1);

  const pause = () => trestle('call', 'sepolia.gateway', 'pause', ...flags);
  await expect(pause()).rejects.toThrow('no terminal to ask at');
  await expect(typing('n\n', pause)).rejects.toThrow('Cancelled');
  await typing(' Y\r\n', pause);
  expect(await sentCount()).toBe(2);
});
