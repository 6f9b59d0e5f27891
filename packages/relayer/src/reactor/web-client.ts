import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP } from 'node:net';

import { hostOf, isWebUrl, mayConnect } from './reach.ts';
import { redact } from './redact.ts';
import { type Secrets, withSecrets } from './secrets.ts';
import { WebRefusal, type WebRequest, type WebResponse } from './web-request.ts';

export interface WebPolicy {
  /** The origins that may be reached. */
  allow: readonly string[];
  secrets: Secrets;
  /** For the whole request, with its look-ups and redirects. */
  timeoutMs: number;
  /** By default, the system's resolver. */
  resolve?: (host: string) => Promise<LookupAddress[]>;
}

/** With its status and a seal, it fits the 4,096 bytes of a validator's answer. */
export const MAX_BODY_BYTES = 3_840;
const MAX_REDIRECTS = 3;
const REDIRECTS = [301, 302, 303, 307, 308];

/**
 * Makes one request within the operator's policy. Whatever goes wrong is returned as a refusal.
 *
 * @param sender `<chain id>/<address>` of the contract that asked.
 */
export async function fetchWithin(
  policy: WebPolicy,
  request: WebRequest,
  sender: string,
): Promise<WebResponse | WebRefusal> {
  const signal = AbortSignal.timeout(policy.timeoutMs);
  try {
    const { status, body } = await follow(policy, request, sender, signal);
    return { status, body: withinLimit(redact(body, policy.secrets)) };
  } catch (error) {
    if (error instanceof WebRefusal) return error;
    // Node's own words differ between validators, and can quote a secret.
    return new WebRefusal(
      signal.aborted ? 'the host did not answer in time' : 'the connection to the host failed',
    );
  }
}

async function follow(
  policy: WebPolicy,
  asked: WebRequest,
  sender: string,
  signal: AbortSignal,
): Promise<WebResponse> {
  const { origin } = listed(policy, URL.parse(asked.url), 'the host');
  const filled = withSecrets(asked, policy.secrets, { origin, sender });
  let request = filled ?? asked;
  let url = new URL(request.url);

  for (let redirects = 0; ; redirects++) {
    if (url.origin !== origin) {
      if (filled) throw new WebRefusal('a request with a secret was redirected to another host');
      request = { ...request, headers: new Map() };
    }
    const response = await requestAt(url, request, await addressesOf(policy, url, signal), signal);
    try {
      const { statusCode: status = 0, headers } = response;
      // Status 0 is a refusal, which no host may pass for.
      if (status < 200) throw new Error('no final status');
      // To follow a POST's redirect could be to make it twice.
      if (
        request.method === 'POST' ||
        !REDIRECTS.includes(status) ||
        headers.location === undefined
      ) {
        return { status, body: await bodyOf(response) };
      }
      if (redirects === MAX_REDIRECTS)
        throw new WebRefusal(`there were more than ${MAX_REDIRECTS} redirects`);
      url = listed(policy, URL.parse(headers.location, url.href), "the redirect's host");
    } finally {
      response.destroy();
    }
  }
}

function listed({ allow }: WebPolicy, url: URL | null, what: string): URL {
  if (!url || !isWebUrl(url))
    throw new WebRefusal('a URL must start with http:// or https://, and hold no user name');
  if (!allow.includes(url.origin)) throw new WebRefusal(`${what} is not on the allow-list`);
  return url;
}

async function addressesOf(
  policy: WebPolicy,
  url: URL,
  signal: AbortSignal,
): Promise<LookupAddress[]> {
  const { resolve = (name: string) => lookup(name, { all: true }) } = policy;
  const host = hostOf(url);
  signal.throwIfAborted();
  const addresses = isIP(host)
    ? [{ address: host, family: isIP(host) }]
    : await Promise.race([resolve(host), once(signal, 'abort').then(() => [])]);
  signal.throwIfAborted();
  if (addresses.length > 0 && addresses.every(({ address }) => mayConnect(host, address)))
    return addresses;
  throw new WebRefusal("the host's address is not public");
}

/** Connects to `addresses` and checks nothing. */
export function requestAt(
  url: URL,
  { method, headers, body }: WebRequest,
  addresses: LookupAddress[],
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const options = {
    method,
    signal,
    agent: false,
    // NODE_TLS_REJECT_UNAUTHORIZED, set for the sake of a node, would otherwise turn the check off.
    rejectUnauthorized: true,
    headers: {
      'user-agent': 'trestle-reactor',
      'accept-encoding': 'identity',
      ...(method === 'POST' && { 'content-type': 'application/json' }),
      ...Object.fromEntries(headers),
    },
    // The socket goes to the addresses that were checked. A second look-up could give others.
    autoSelectFamily: true,
    lookup: (_host: string, _options: object, found: (error: null, all: LookupAddress[]) => void) =>
      found(null, addresses),
  };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options, resolve)
      .on('error', reject)
      .on('close', () => reject(new Error('closed with no response')))
      .end(body);
  });
}

async function bodyOf(response: IncomingMessage): Promise<Buffer> {
  if ((response.headers['content-encoding'] ?? 'identity').toLowerCase() !== 'identity') {
    throw new WebRefusal('the response is compressed');
  }
  let body: Buffer = Buffer.alloc(0);
  for await (const chunk of response) body = withinLimit(Buffer.concat([body, chunk as Buffer]));
  return body;
}

function withinLimit(body: Buffer): Buffer {
  if (body.length > MAX_BODY_BYTES)
    throw new WebRefusal(`the response is longer than ${MAX_BODY_BYTES} bytes`);
  return body;
}
