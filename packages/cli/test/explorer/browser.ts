import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';

export const CHROMIUM = process.env.TRESTLE_CHROMIUM ?? '/usr/bin/chromium';

/** Debian's Chromium. It resolves no name but Station's, which it takes to be this machine. */
export function launchChromium() {
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--no-proxy-server',
      '--host-resolver-rules=MAP station.massa 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** A page that can load only what is below `base`. `faults` lists other requests, errors and policy violations. */
export async function openPage(
  browser: Browser,
  base: string,
  options: BrowserContextOptions = {},
) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const faults: string[] = [];
  await context.route(
    (url) => !url.href.startsWith(base),
    (route) => {
      faults.push(`request for ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      faults.push(message.text());
  });
  return { page, faults, [Symbol.asyncDispose]: () => context.close() };
}
