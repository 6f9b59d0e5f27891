import type { Secrets } from './secrets.ts';

/** A response with some escapes undone. Character `i` of `text` began at `starts[i]` of the response. */
interface Reading {
  text: string;
  /** One longer than `text`. */
  starts: number[];
}

interface Escaping {
  pattern: RegExp;
  characterOf: (escape: string) => string;
}

const MASK = '[secret]';
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const fromHex = (digits: string) => String.fromCharCode(parseInt(digits, 16));

/** URLs, JSON and HTML. Encoders differ in which characters they escape, so the response is decoded instead. */
const ESCAPINGS: Escaping[] = [
  { pattern: /%[\da-f]{2}/gi, characterOf: (escape) => fromHex(escape.slice(1)) },
  {
    pattern: /\\(u00[\da-f]{2}|x[\da-f]{2}|[\\/"'])/gi,
    characterOf: (escape) => (escape.length === 2 ? escape.slice(1) : fromHex(escape.slice(-2))),
  },
  {
    pattern: /&(amp|lt|gt|quot|apos|#0*1?\d\d|#x0*[\da-f]{2});/gi,
    characterOf(escape) {
      const name = escape.slice(1, -1).toLowerCase();
      return ENTITIES[name] ?? String.fromCharCode(Number(name.replace('#', '0')));
    },
  },
];

/**
 * Masks every secret, plain, in hex or in base64, under up to two layers of escapes. Only whole secrets
 * are sought: if parts were masked too, a host that echoes would let a sender guess one a letter at a time.
 */
export function redact(body: Uint8Array, secrets: Secrets): Buffer {
  const forms = new Set([...secrets.values()].flatMap(({ value }) => formsOf(value).map(folded)));
  if (forms.size === 0) return Buffer.from(body);

  const text = Buffer.from(body).toString('latin1');
  const plain = { text, starts: Array.from({ length: text.length + 1 }, (_, index) => index) };
  const once = unescapingsOf(plain);
  const spans = [plain, ...once, ...once.flatMap(unescapingsOf)]
    .flatMap((reading) => spansIn(reading, forms))
    .sort(([a], [b]) => a - b);

  let masked = '';
  let done = 0;
  for (const [start, end] of spans) {
    if (start >= done) masked += text.slice(done, start) + MASK;
    done = Math.max(done, end);
  }
  return Buffer.from(masked + text.slice(done), 'latin1');
}

function formsOf(value: string): string[] {
  // Inside longer text a secret starts at any of three offsets, and shares its first and last digit with its neighbours.
  const base64 = [0, 1, 2].flatMap((offset) =>
    (['base64', 'base64url'] as const).map((encoding) =>
      Buffer.from(' '.repeat(offset) + value)
        .toString(encoding)
        .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + value.length) * 4) / 3)),
    ),
  );
  return [value, Buffer.from(value).toString('hex'), ...base64];
}

/** A form writes a space as `+`. The length stays the same. */
function folded(text: string): string {
  return text.toLowerCase().replaceAll('+', ' ');
}

function unescapingsOf({ text, starts }: Reading): Reading[] {
  return ESCAPINGS.flatMap(({ pattern, characterOf }) => {
    const dropped = new Set<number>();
    const unescaped = text.replace(pattern, (escape: string, ...rest: unknown[]) => {
      const at = rest.at(-2) as number;
      for (let index = at + 1; index < at + escape.length; index++) dropped.add(index);
      return characterOf(escape);
    });
    if (dropped.size === 0) return [];
    return { text: unescaped, starts: starts.filter((_, index) => !dropped.has(index)) };
  });
}

/** Where in the response each match starts and ends. */
function spansIn({ text, starts }: Reading, forms: Set<string>): [number, number][] {
  const haystack = folded(text);
  const spans: [number, number][] = [];
  for (const form of forms) {
    for (let at = haystack.indexOf(form); at >= 0; at = haystack.indexOf(form, at + form.length))
      spans.push([starts[at] as number, starts[at + form.length] as number]);
  }
  return spans;
}
