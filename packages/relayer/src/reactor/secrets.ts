import { WebRefusal, type WebRequest } from './web-request.ts';

export const SECRET_PLACES = ['header', 'url', 'body'] as const;

/** A value that the operator puts where a request says `{{secret.NAME}}`. */
export interface Secret {
  /** Printable ASCII. */
  value: string;
  /** The one origin that it is sent to. */
  origin: string;
  places: readonly (typeof SECRET_PLACES)[number][];
  /** Who may name it, each as `<chain id>/<address>`. Left out: anyone. */
  senders?: readonly string[];
}

/** By name. */
export type Secrets = ReadonlyMap<string, Secret>;

const PLACEHOLDER = /\{\{secret\.(\w{1,64})\}\}/g;
const MASK = '[secret]';

/** Undefined if the request names no secret. Throws a {@link WebRefusal} if it names one that it may not use. */
export function withSecrets(
  request: WebRequest,
  secrets: Secrets,
  { origin, sender }: { origin: string; sender: string },
): WebRequest | undefined {
  let found = false;
  const fill = (text: string, place: Secret['places'][number]) =>
    text.replace(PLACEHOLDER, (_, name: string) => {
      const secret = secrets.get(name);
      const isGranted =
        secret?.origin === origin &&
        secret.places.includes(place) &&
        (secret.senders?.includes(sender) ?? true);
      if (!isGranted)
        throw new WebRefusal(
          `the secret ${name} is not available to this sender, for this host, in a ${place}`,
        );
      found = true;
      return place === 'url' ? encodeURIComponent(secret.value) : secret.value;
    });

  const filled = {
    ...request,
    url: fill(request.url, 'url'),
    headers: new Map([...request.headers].map(([name, value]) => [name, fill(value, 'header')])),
    body: Buffer.from(fill(request.body.toString('latin1'), 'body'), 'latin1'),
  };
  return found ? filled : undefined;
}

/**
 * Masks every secret, plain or in a common encoding. Only whole secrets are sought: if parts were masked
 * too, a host that echoes would let a sender guess one a letter at a time.
 */
export function redact(body: Uint8Array, secrets: Secrets): Buffer {
  const forms = [...secrets.values()]
    .flatMap(({ value }) => formsOf(value))
    .sort((a, b) => b.length - a.length);
  if (forms.length === 0) return Buffer.from(body);
  const anyForm = new RegExp(forms.map((form) => form.replace(/[^\w]/g, '\\$&')).join('|'), 'gi');
  return Buffer.from(Buffer.from(body).toString('latin1').replace(anyForm, MASK), 'latin1');
}

function formsOf(value: string): string[] {
  const json = JSON.stringify(value).slice(1, -1);
  const inUrl = encodeURIComponent(value);
  // Inside longer text a secret starts at any of three offsets, and shares its first and last digit with its neighbours.
  const base64 = [0, 1, 2].flatMap((offset) =>
    (['base64', 'base64url'] as const).map((encoding) =>
      Buffer.from(' '.repeat(offset) + value)
        .toString(encoding)
        .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + value.length) * 4) / 3)),
    ),
  );
  const inForm = new URLSearchParams({ v: value }).toString().slice('v='.length);
  return [
    value,
    json,
    json.replaceAll('/', '\\/'),
    inUrl,
    inForm,
    encodeURIComponent(inUrl),
    Buffer.from(value).toString('hex'),
    ...base64,
  ];
}
