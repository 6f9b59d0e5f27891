import { explorerApp } from '@trestle/explorer';
import { serve } from '@trestle/explorer/plugin';
import { encodeRecipient } from '@trestle/protocol/transfer';
import { toUtf8Bytes } from 'ethers';
import { afterAll, expect, onTestFinished, test } from 'vitest';

import { listLocal } from '../../src/explorer/local.ts';
import { launchChromium, openPage } from './browser.ts';
import { stage, tokens } from './stage.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

/** Every test also fails on an error in the page, a breach of its policy, or a request to elsewhere. */
async function visit({ server }, view, options) {
  const tab = await openPage(browser, `${server.url}/`, options);
  onTestFinished(async () => {
    await tab[Symbol.asyncDispose]();
    expect(tab.faults).toEqual([]);
  });
  const { page } = tab;
  await page.goto(view ? `${server.url}/#/local/${view}` : server.url);
  return {
    page,
    /** Presses a control, and waits for its answer. */
    async press(name) {
      const answered = page.waitForResponse((response) => response.request().method() === 'POST');
      await page.getByRole('button', { name, exact: true }).click();
      expect((await answered).status()).toBe(200);
    },
    row: (...texts) =>
      texts.reduce((rows, hasText) => rows.filter({ hasText }), page.getByRole('row')),
  };
}

test('a transfer is sent, held, failed and followed to its refund', async () => {
  const world = await stage();
  const { page, press, row } = await visit(world);
  const answers = [];
  page.on('response', (response) => answers.push(response.text().catch(() => '')));
  await page.getByText('No messages yet.').waitFor();

  await press('Hold');
  await page.getByRole('button', { name: 'Send a transfer' }).click();
  await page.getByRole('dialog').getByLabel('From').selectOption('TRS on alpha');
  await page.locator('select[name=to]').selectOption('massa');
  await page.getByLabel('Amount').fill('1,5');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('ambiguous').waitFor();
  await page.getByLabel('Amount').fill('12.5');
  await press('Send');
  await press('+1 min');
  await row('Held', '12.5 TRS').getByRole('link').click();
  await page.getByRole('heading', { name: 'Delivery on massa is stuck' }).waitFor();

  await press('Fail it');
  await press('+1 min');
  await page.getByRole('heading', { name: 'Refunded on alpha' }).waitFor();
  expect(await page.locator('.timeline h3').allInnerTexts()).toEqual([
    'Sent on alpha',
    'Final on alpha',
    'Signed by 2 of 3',

    'Failed on massa',
    'Acknowledgement signed by 2 of 3',
    'Refunded on alpha',
  ]);
  expect(await page.getByRole('alert').innerText()).toContain('It was refunded.');
  expect(await world.net.alpha.token.balanceOf(world.addressOn('alpha', 0))).toBe(
    tokens(1_000_000),
  );

  const seen = (await Promise.all(answers)).join();
  expect(seen).toContain('refunded');
  for (const { secretKey } of Object.values(world.net.chains).flatMap(({ accounts }) => accounts))
    expect(seen).not.toContain(secretKey.slice(2));
});

test('a salary accrues, is paid by the schedule, and can be withdrawn', async () => {
  const world = await stage();
  const balance = () => world.net.alpha.token.balanceOf(world.addressOn('alpha', 1));
  await world.hire();
  const { page, press, row } = await visit(world, 'payroll');
  await page.getByRole('img', { name: 'The pool holds 10,000 TRS' }).waitFor();
  await page.getByText('Nothing has been paid out.').waitFor();

  await press('+1 week');
  await row('Paid', '700 TRS', 'massa:77:').waitFor();
  expect(await balance()).toBe(tokens(700));

  await press('+1 day');
  const owed = page.locator('[data-label=Owed]').filter({ hasText: /^100\.\d{4} TRS$/ });
  await page.locator('[data-label=Owed]', { hasNotText: await owed.innerText() }).waitFor();
  await press('Withdraw from stream 0');
  await press('+1 min');
  await row('Paid', /100(\.\d+)? TRS/, 'massa:77:').waitFor();
  expect(await balance()).toBeGreaterThanOrEqual(tokens(800));

  await page.getByRole('link', { name: 'Schedules' }).click();
  await page.getByText('Healthy').waitFor();
  const index = world.net.vm
    .messages()
    .findIndex(({ trace }) => JSON.stringify(trace ?? '').includes('SalaryPaid'));
  await row('Ran').locator(`a[href$="/${index}"]`).click();
  expect(await page.locator('.trace').innerText()).toContain(
    `event SalaryPaid {amount: ${tokens(700)},`,
  );
});

test('markup from a chain stays text, and the policy would stop it if it did not', async () => {
  const markup = '<img src=x onerror="document.title=1"><script>document.title=1</script>';
  const world = await stage();
  await world.hire({ remarks: `${markup}\u202E` });
  const recipient = encodeRecipient('31338', world.addressOn('beta', 3));
  await world.net.alpha.token.transferCrossChainWithData(
    1n,
    '31338',
    recipient,
    toUtf8Bytes(markup),
  );
  await world.net.settle();

  const { page, row } = await visit(world, 'payroll');
  await row(`${markup}\\u202e`).waitFor();
  expect(await page.locator('main img, main script').count()).toBe(0);
  await page.getByRole('link', { name: 'Messages' }).click();
  await page.locator('.row-link').click();
  await page.getByText(markup, { exact: true }).waitFor();
  expect(await page.locator('main img, main script').count()).toBe(0);

  // In a tab of its own, since the violation is logged.
  await using other = await openPage(browser, world.server.url);
  await other.page.goto(world.server.url);
  await expect(
    other.page.evaluate((html) => (document.body.innerHTML = html), markup),
  ).rejects.toThrow('TrustedHTML');
});

test('messages arrive live, and are paged and searched by keyboard, with links that can be shared', async () => {
  const world = await stage();
  const { page, row } = await visit(world, 'messages');
  await page.getByText('No messages yet.').waitFor();
  const { hash } = await world.send(777);
  for (let sent = 0; sent < 25; sent++) await world.send(1);
  await world.net.settle();

  await page.getByRole('link', { name: 'Older' }).press('Enter');
  await row('777 TRS').waitFor();
  expect(await page.locator('tbody tr').count()).toBe(1);
  await page.getByRole('link', { name: 'Newest' }).press('Enter');
  await row('777 TRS').waitFor({ state: 'detached' });
  await page.keyboard.press('/');
  await page.keyboard.insertText(` ${hash.toUpperCase()} `);
  await page.keyboard.press('Enter');
  await row('777 TRS').waitFor();

  await page.reload();
  await row('777 TRS').getByRole('link').press('Enter');
  await page.getByRole('heading', { name: 'Delivered on beta' }).waitFor();
  await page.goto(`${world.server.url}/#/local/messages/31337:999`);
  await page.getByText('There is no message "31337:999" yet.').waitFor();
});

test('drift is marked, and every view fits a narrow, dark screen', async () => {
  const world = await stage();
  await world.hire({ remarks: 'w'.repeat(256) });
  await world.net.beta.token.setContractOnChain('massa:77', '');
  await world.send(5, 'massa');
  await world.net.advance({ days: 7 });
  const [{ id }] = (await world.get('messages')).messages;

  const { page, row } = await visit(world, 'network', {
    viewport: { width: 360, height: 700 },
    colorScheme: 'dark',
  });
  await row('peer on massa').waitFor();
  expect(await page.locator('.link.drift').allTextContents()).toEqual([
    'token on massa and token on beta do not both name the other',
  ]);
  const views = {
    network: '.share',
    messages: 'tbody',
    [`messages/${id}`]: '.timeline',
    schedules: 'tbody',
    'schedules/0': '.facts',
    payroll: '.plot svg',
  };
  for (const [view, part] of Object.entries(views)) {
    await page.goto(`${world.server.url}/#/local/${view}`);
    await page.locator(part).first().waitFor();
    const widths = await page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('.card')].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    );
    expect(Math.max(...widths), view).toBe(0);
  }

  const background = () =>
    page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const dark = await background();
  await page.getByRole('button', { name: 'Use the light theme' }).click();
  await page.reload();
  await page.getByRole('button', { name: 'Use the dark theme' }).waitFor();
  await expect.poll(background, { timeout: 60_000 }).not.toBe(dark);
});

test('the page says when its server is gone, and goes on when it is back', async () => {
  const world = await stage();
  const { page, row } = await visit(world, 'messages');
  await page.getByText('No messages yet.').waitFor();
  await world.server.close();
  await page.getByRole('alert').getByText('Disconnected').waitFor();

  await world.send(5);
  await world.net.settle();
  await using back = await serve(explorerApp([listLocal(world.net)]), {
    port: Number(new URL(world.server.url).port),
  });
  await row('Delivered').waitFor();
  await page.getByRole('alert').waitFor({ state: 'detached' });
  expect(back.url).toBe(world.server.url);
});
