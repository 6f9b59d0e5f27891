import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import config from '@trestle/deploy/trestle.config';
import { loadNetwork } from '@trestle/devnet';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test, vi } from 'vitest';

import { createProgram } from '../src/program.ts';
import { startTrestle, temporaryFolder } from './support/trestle.ts';

const SAMPLE = join(import.meta.dirname, '../samples/staff.csv');
const TRS = 10n ** 18n;

/** The default network, served on free ports, and a project folder that points at it. */
async function project() {
  const [net, folder] = [await loadNetwork(config), temporaryFolder()];
  const served = await net.serve();
  onTestFinished(() => served.close());
  const write = (name: string, text: string) => (
    writeFileSync(join(folder, name), text),
    join(folder, name)
  );
  const chains = Object.entries(config.input.chains).map(([name, chain]) => [
    name,
    { ...chain, rpc: served.urls[name] },
  ]);
  const source = `import { defineConfig } from '@trestle/deploy';
    import config from '@trestle/deploy/trestle.config';
    export default defineConfig({ ...config.input, chains: ${JSON.stringify(Object.fromEntries(chains))} });`;
  const flags = ['--config', write('trestle.config.ts', source), '--deployments', folder];
  write('local.json', JSON.stringify(net.record));

  const warnings: string[] = [];
  async function payroll(...args: string[]) {
    const [stdout, stderr] = [process.stdout, process.stderr].map((stream) =>
      vi.spyOn(stream, 'write').mockReturnValue(true),
    );
    try {
      await createProgram().parseAsync(['payroll', ...args, ...flags], { from: 'user' });
      warnings.push(
        ...stderr.mock.calls
          .map(([chunk]) => String(chunk))
          .filter((line) => line.includes('warning')),
      );
      const text = stdout.mock.calls.map(([chunk]) => chunk).join('');
      return args.includes('--json') ? JSON.parse(text) : text;
    } finally {
      for (const spy of [stdout, stderr]) spy.mockRestore();
    }
  }
  return {
    net,
    hub: net.massa.routerPay,
    flags,
    write,
    payroll,
    warnings,
    ada: net.chains.massa.accounts[1],
    adaEvm: net.chains.alpha.accounts[1],
  };
}

test('a dry run needs no config, record or network', async () => {
  const { code, stdout } = await startTrestle(
    ['payroll', 'import', SAMPLE, '--dry-run', '--json'],
    { cwd: temporaryFolder() },
  ).ended;
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ monthlyTotal: '10000.75', rows: { length: 4 } });
});

test('the sample is imported once, pays by itself, and is listed', async () => {
  const { net, hub, payroll, warnings, write, adaEvm } = await project();
  await net.massa.token.transfer(hub.address, 50_000n * TRS);
  expect(await payroll('import', SAMPLE, '--dry-run')).toContain(
    '4 rows, with a monthly total of 10000.75 TRS',
  );
  expect(await hub.streamCount()).toBe(0n);
  expect(await payroll('import', SAMPLE)).toMatch(/Created 4 of 4 streams.*runs dry on/);
  expect(await payroll('import', SAMPLE, '--json')).toMatchObject({
    created: 0,
    rows: ['0', '1', '2', '3'].map((streamId) => ({ streamId })),
  });

  await net.advance({ weeks: 1 });
  expect(await net.alpha.token.balanceOf(adaEvm.address)).toBe(700n * TRS);
  const { streams, pool } = await payroll('list', '--json');
  expect(streams[0]).toMatchObject({ paid: '700', payoutChain: 'alpha', everySeconds: 604_800 });
  expect(pool.balance).toBe('49300');
  expect(await payroll('list', '--payee', streams[2].recipient)).toMatch(
    /remarks\n2 .*Pending.*Zürich office\n\n/,
  );

  const edited = write(
    'edited.csv',
    readFileSync(SAMPLE, 'utf8').replace('3000,', '3500,').replace('Engineering', '=1+1'),
  );
  await expect(payroll('import', edited)).rejects.toThrow(
    'row 2, column recipient: The payee already has stream 0',
  );
  const rekeyed = readFileSync(SAMPLE, 'utf8').replace(
    streams[0].recipient,
    net.vm.accounts[0].address,
  );
  await expect(payroll('import', write('rekeyed.csv', rekeyed))).rejects.toThrow(
    'row 2, column payout_address: Stream 0 already pays this address',
  );
  await payroll('import', edited, '--additional');
  expect(warnings.at(-1)).toMatch('No row matches stream 0, which keeps running');
  expect(parse(await payroll('list', '--csv'), { columns: true })[4]).toMatchObject({
    id: '4',
    pay_per_month: '3500',
    every: 'week',
    remarks: "'=1+1",
  });
});

test('a row that the hub would refuse stops the import before anything is sent', async () => {
  const { hub, payroll, write, ada } = await project();
  const good = Array.from({ length: 11 }, (_, index) => `${ada.address},${index + 1},,\n`).join('');
  const file = write(
    'staff.csv',
    `recipient,pay_per_month,start,payout_address\n${good}${ada.address},5,2020-01-01,\n${ada.address},5,,${hub.address}\n`,
  );
  await expect(payroll('import', file)).rejects.toThrow(
    /row 13, column start: 2020-01-01 has passed.*\n.*row 14, column payout_address/,
  );
  expect(await hub.streamCount()).toBe(0n);
});

test('an import that is killed while sending creates no stream twice when run again', async () => {
  const { hub, payroll, write, flags, ada } = await project();
  const amounts = Array.from({ length: 55 }, (_, index) => index + 1);
  const file = write(
    'staff.csv',
    `recipient,pay_per_month\n${amounts.map((amount) => `${ada.address},${amount}\n`).join('')}`,
  );
  const { child, ended } = startTrestle(['payroll', 'import', file, ...flags]);
  for (let progress = ''; progress.split('sending').length < 3;)
    progress += await once(child.stderr, 'data');
  child.kill('SIGKILL');
  await ended;
  expect(await hub.streamCount()).toBeGreaterThan(0n);

  expect((await payroll('import', file, '--json')).created).toBeGreaterThan(0);
  expect(
    (await payroll('list', '--json')).streams.map(({ payPerMonth }) => Number(payPerMonth)),
  ).toEqual(amounts);
});

test('a payee withdraws from Massa and from an EVM chain', async () => {
  const { net, hub, payroll, ada, adaEvm } = await project();
  vi.stubEnv('PAYEE_KEY', ada.secretKey).stubEnv('PAYEE_EVM_KEY', adaEvm.secretKey);
  onTestFinished(() => void vi.unstubAllEnvs());
  await net.massa.token.transfer(hub.address, 50_000n * TRS);
  await payroll('import', SAMPLE);
  await net.advance({ days: 1 });

  const asAda = ['withdraw', '0', '--key-env', 'PAYEE_KEY'];
  await expect(payroll('withdraw', '0')).rejects.toThrow('may not withdraw from stream 0');
  await expect(payroll('withdraw', '9')).rejects.toThrow('no stream "9"');
  await expect(payroll(...asAda, '--max', '0')).rejects.toThrow('--max is zero');
  await expect(payroll(...asAda, '--to', 'beta')).rejects.toThrow('no address on beta');
  await expect(payroll(...asAda, '--max', '12,500')).rejects.toThrow('is ambiguous');
  expect(await payroll(...asAda, '--max', '12,500', '--decimal', 'comma', '--json')).toMatchObject({
    amount: '12.5',
    chain: 'alpha',
  });

  await (
    await net.as(1)
  ).massa.routerPay.updateWhitelist(0n, net.chains.beta.id, adaEvm.address, true);
  await net.beta.gateway.setBridgeFees(5n);
  await payroll(
    'withdraw',
    '0',
    '--from',
    'beta',
    '--to',
    'massa',
    '--max',
    '20',
    '--key-env',
    'PAYEE_EVM_KEY',
  );
  await net.settle();
  expect([
    await net.alpha.token.balanceOf(adaEvm.address),
    await net.massa.token.balanceOf(ada.address),
  ]).toEqual([(25n * TRS) / 2n, 20n * TRS]);
});
