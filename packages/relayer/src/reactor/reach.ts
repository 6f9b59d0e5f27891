// Where a web request may go. Nothing here touches the network.
import { isIP } from 'node:net';

import { InputError } from '@trestle/protocol';
import ipaddr from 'ipaddr.js';

/** What an operator may mean by listing an address. Link-local ones, where clouds keep credentials, are not among them. */
const LISTABLE_RANGES = ['unicast', 'loopback', 'private', 'uniqueLocal'];
/** Cloud services for the machine itself, at addresses that look private or public. */
const MACHINE_SERVICES = ['168.63.129.16/32', 'fd00:ec2::/32', 'fd20:ce::/32'].map((range) =>
  ipaddr.parseCIDR(range),
);
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/**
 * The origin that an entry of the allow-list stands for. A bare host means HTTPS.
 *
 * @example originOf('API.example.com') // 'https://api.example.com'
 */
export function originOf(entry: string): string {
  const text = entry.trim();
  const url = URL.parse(text.includes('://') ? text : `https://${text}`);
  if (!url || !isWebUrl(url) || url.href !== `${url.origin}/` || url.hostname.includes('*')) {
    // The entry is not repeated: a pasted URL may hold an API key.
    throw new InputError('This is not a host.', {
      hint: "Write 'api.example.com', or 'http://host:port' for another scheme or port, with no path and no wildcard.",
    });
  }
  return url.origin;
}

export function isWebUrl({ protocol, username, password }: URL): boolean {
  return (protocol === 'https:' || protocol === 'http:') && username === '' && password === '';
}

/** Without the brackets around an IPv6 address. */
export function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[(.*)\]$/, '$1');
}

/**
 * Whether a listed host may be reached at `address`. A name must lead to a public address, since whoever
 * runs its DNS chooses where it leads. A private or loopback address is reached only if it is itself listed.
 */
export function mayConnect(host: string, address: string): boolean {
  if (isIP(address) === 0) return false;
  const parsed = ipaddr.parse(address);
  const isWithin = ([base, bits]: [ipaddr.IPv4 | ipaddr.IPv6, number]) =>
    base.kind() === parsed.kind() && parsed.match(base, bits);
  const range = parsed.range();
  if (MACHINE_SERVICES.some(isWithin)) return false;
  if (range === 'unicast') return parsed.kind() === 'ipv4' || isWithin(GLOBAL_IPV6);
  return host === address && LISTABLE_RANGES.includes(range);
}
