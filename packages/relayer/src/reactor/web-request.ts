import { AbiCoder, dataSlice, getBytes, toBigInt } from 'ethers';

/** Why a web request gets no response. Its text is delivered, so it is the same on every validator and quotes no host. */
export class WebRefusal extends Error {
  override name = 'WebRefusal';
}

export interface WebRequest {
  method: 'GET' | 'POST';
  url: string;
  /** By lower-case name. */
  headers: Map<string, string>;
  body: Buffer;
}

export interface WebResponse {
  status: number;
  body: Uint8Array;
}

const MAX_HEADERS = 16n;
const WORD_BYTES = 32;
const HEADER_NAME = /^header\.([\w!#$%&'*+.^`|~-]+)$/i;
const HEADER_VALUE = /^[\t -~]*$/;
/** They frame the request, pick its host or method, or could cut up or encode a secret so that it is not found in the response. */
const RESERVED_HEADER =
  /^(host|connection|keep-alive|upgrade|expect|te|trailer|content-length|transfer-encoding|proxy-.*|(if-)?range|accept-(encoding|charset)|forwarded|x-(forwarded-.*|http-method(-override)?|method-override))$/;

const coder = AbiCoder.defaultAbiCoder();

/** Reads a `web_message` payload in any of its three forms. Throws a {@link WebRefusal}. */
export function decodeWebRequest(payload: string): WebRequest {
  const { request, names, values } = unwrap(payload);
  const [given, url, body] = decode<[string, string, string]>(
    ['string', 'string', 'bytes'],
    request,
  );
  const method = given.toUpperCase();
  if (method !== 'GET' && method !== 'POST') throw new WebRefusal('the method must be GET or POST');
  return {
    method,
    url,
    headers: headersOf(names, values),
    body: Buffer.from(method === 'POST' ? getBytes(body) : []),
  };
}

/** `abi.encode(uint256 status, string body)`. A refusal has status 0, and its reason as the body. */
export function encodeWebResult(result: WebResponse | WebRefusal): string {
  const { status, body } =
    result instanceof WebRefusal ? { status: 0, body: Buffer.from(result.message) } : result;
  return coder.encode(['uint256', 'bytes'], [status, body]);
}

function unwrap(payload: string): { request: string; names: string[]; values: string[] } {
  // The first field is a method's few letters, or a whole request of at least six words.
  const [first, namesAt] = decode<[string, bigint]>(['bytes', 'uint256'], payload);
  if (getBytes(first).length < 6 * WORD_BYTES) return { request: payload, names: [], values: [] };

  // A string[] starts with its length, and a string[k] with its first offset, 32k. Under 32 headers they never meet.
  const lead = wordAt(payload, namesAt);
  const isFixed = lead >= WORD_BYTES && lead % 32n === 0n;
  const count = isFixed ? lead / 32n : lead;
  if (count > MAX_HEADERS) throw new WebRefusal(`there are more than ${MAX_HEADERS} headers`);
  const list = isFixed ? `string[${count}]` : 'string[]';
  const types = ['bytes', list, list];
  const [request, names, values] = decode<[string, string[], string[]]>(types, payload);
  // Fixed arrays of two lengths would decode, and lose a value.
  if (names.length !== values.length || coder.encode(types, [request, names, values]) !== payload) {
    throw new WebRefusal('the header names and values must be two arrays of one type and length');
  }
  return { request, names, values };
}

function headersOf(names: string[], values: string[]): Map<string, string> {
  const headers = new Map<string, string>();
  for (const [index, given] of names.entries()) {
    const refuse = (why: string) => new WebRefusal(`header ${index + 1} ${why}`);
    const name = HEADER_NAME.exec(given)?.[1]?.toLowerCase();
    const value = values[index] ?? '';
    if (name === undefined) throw refuse('is not named header.<Name>');
    if (RESERVED_HEADER.test(name)) throw refuse('is one that a request may not set');
    if (headers.has(name)) throw refuse('repeats a name');
    if (!HEADER_VALUE.test(value)) throw refuse('has a value that is not printable ASCII');
    headers.set(name, value);
  }
  return headers;
}

function wordAt(data: string, offset: bigint): bigint {
  return readable(() => toBigInt(dataSlice(data, Number(offset), Number(offset) + WORD_BYTES)));
}

function decode<Fields>(types: string[], data: string): Fields {
  return readable(() => coder.decode(types, data).toArray(true) as Fields);
}

function readable<Value>(read: () => Value): Value {
  try {
    return read();
  } catch {
    throw new WebRefusal('the payload is not abi.encode(method, url, body), alone or with headers');
  }
}
