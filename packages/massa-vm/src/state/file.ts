import { hash } from 'node:crypto';
import { asBuffer } from '../bytes.ts';
import { ChainInputError } from '../errors.ts';
import { SortedMap } from './sorted-map.ts';
import type { Settings, World } from './world.ts';

const FORMAT = 'trestle-massa-state';
/** Raise this, and keep reading the old one, whenever the shape of `World` or `Settings` changes. */
const VERSION = 1;

interface SavedState {
  settings: Settings;
  accounts: number;
  world: World;
}

/** JSON, with tags for the three things that it lacks. */
function pack(value: unknown): unknown {
  if (typeof value === 'bigint') return { $bigint: value.toString() };
  if (value instanceof Uint8Array) return { $bytes: asBuffer(value).toString('base64') };
  if (value instanceof SortedMap) return { $map: pack([...value.entries()]) };
  return mapChildren(value, pack);
}

function unpack(value: unknown): unknown {
  const { $bigint, $bytes, $map } = (value ?? {}) as {
    $bigint?: string;
    $bytes?: string;
    $map?: unknown;
  };
  if ($bigint !== undefined) return BigInt($bigint);
  if ($bytes !== undefined) return new Uint8Array(Buffer.from($bytes, 'base64'));
  if ($map !== undefined) return SortedMap.of(unpack($map) as [string, unknown][]);
  return mapChildren(value, unpack);
}

function mapChildren(value: unknown, convert: (child: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(convert);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, convert(child)]));
}

/** Over the parsed value, with its keys sorted, so that reformatting the file does no harm. */
function checksumOf(state: unknown): string {
  return hash('sha256', JSON.stringify(state ?? null, withSortedKeys));
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function encodeState(saved: SavedState): string {
  const state = pack(saved);
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksumOf(state), state })}\n`;
}

export function decodeState(text: string): SavedState {
  const file = parse(text);
  if (file?.format !== FORMAT) {
    throw new ChainInputError(
      'This is not a saved Massa chain. Use a file that the chain itself saved.',
    );
  }
  if (file.version !== VERSION) {
    throw new ChainInputError(
      `The saved chain has version ${JSON.stringify(file.version)}, and this Trestle reads version ${VERSION}. Upgrade Trestle.`,
    );
  }
  if (file.checksum !== checksumOf(file.state)) {
    throw new ChainInputError(
      'The saved chain was edited or damaged: its checksum is wrong. Restore a copy of it.',
    );
  }
  return unpack(file.state) as SavedState;
}

function parse(text: string): Record<string, unknown> | null {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, '')) as Record<string, unknown> | null;
  } catch {
    throw new ChainInputError('The saved chain is not complete JSON. Restore a copy of it.');
  }
}
