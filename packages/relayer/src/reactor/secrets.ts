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
