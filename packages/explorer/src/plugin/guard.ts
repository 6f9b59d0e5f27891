import type { IncomingHttpHeaders } from 'node:http';

const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

/** Nothing inline and nothing from elsewhere, so markup that slipped into a page could neither run nor call out. */
export const SECURITY_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    ...['script', 'style', 'img', 'font', 'connect'].map((kind) => `${kind}-src 'self'`),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
    "require-trusted-types-for 'script'",
  ].join('; '),
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** Why a request must be refused, if it must. Any web page can make a browser send one to this machine. */
export function refusalOf(
  method: string,
  { host = '', origin, 'sec-fetch-site': site }: IncomingHttpHeaders,
  otherHosts: readonly string[],
): string | undefined {
  // Whoever owns a name can point it at this machine, and their page is then of the same origin.
  const name = host.toLowerCase().replace(/:\d+$/, '');
  if (!LOOPBACK_HOSTS.includes(name) && !otherHosts.includes(name))
    return 'This server does not answer under that host name.';

  if (method === 'GET') return undefined;
  const isOwnOrigin = origin === undefined || URL.parse(origin)?.host === host.toLowerCase();
  if (isOwnOrigin && (site === undefined || site === 'same-origin')) return undefined;
  return "Only this server's own page may change anything.";
}
