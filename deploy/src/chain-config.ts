import type { EvmFinality, GatewayKind } from '@trestle/chains';
import { type ChainKind, chainKindOf } from '@trestle/protocol';
import { z } from 'zod';

import { address, amount, NATIVE_DECIMALS, reporting } from './fields.ts';
import { type Issue, parseWith } from './issues.ts';

/** A URL, or the environment variable that holds one, for URLs with an API key in them. */
export type RpcSource = string | { env: string };

/** Where a secret key is found. Paths are relative to the config file. */
export type KeySource =
  | { env: string }
  /** An Ethereum keystore (V3). */
  | { keystore: string; passwordEnv: string }
  /** A wallet file of Massa Station or the Massa client. */
  | { wallet: string; passwordEnv: string };

export interface ChainInput {
  /** Decimal for an EVM chain, `massa:<id>` for Massa. */
  id: string | number;
  /** In order of preference. */
  rpc: RpcSource | readonly RpcSource[];
  /** EVM only. */
  finality?: EvmFinality;
  /** The kind to deploy, one already deployed, or `'none'` for a chain that sends no messages. */
  gateway?: GatewayKind | 'none' | { kind: GatewayKind; address: string; startHeight: number };
  /** What the gateway charges for a message, in whole coins. */
  sendFee?: string;
  /** The most to pay: gwei for each unit of gas, or MAS for an operation. */
  feeCap?: string;
  /** The native coin's symbol, for display. */
  coin?: string;
  key?: KeySource;
  /** Overrides the config's `owner` on this chain. */
  owner?: string;
}

export interface ChainConfig {
  name: string;
  id: string;
  kind: ChainKind;
  rpc: readonly RpcSource[];
  finality: EvmFinality;
  gateway?: { kind: GatewayKind; address?: string; startHeight?: number };
  /** In wei or nanoMAS. */
  sendFee: bigint;
  feeCap?: bigint;
  coin: string;
  key?: KeySource;
  owner?: string;
  /** A development chain's id, reached on loopback only. Well-known keys work nowhere else. */
  local: boolean;
}

const LOCAL_ID = /^(1337|313(3[7-9]|[4-9]\d)|massa:77)$/;
const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];
/** A gwei is to a wei as a MAS is to a nanoMAS. */
const FEE_CAP_DECIMALS = 9;

export function isHttpUrl(text: string): boolean {
  return /^https?:$/.test(URL.parse(text)?.protocol ?? '');
}

/** Strict, so that a secret pasted in its place is refused and not repeated in an error. */
export function isVariableName(text: string): boolean {
  return /^[A-Z_][A-Z\d_]{0,39}$/.test(text);
}

const variable = z
  .string()
  .refine(isVariableName, 'Give the name of an environment variable, in capitals, not its value.');
const rpcSource = z.union(
  [
    z.string().refine(isHttpUrl, 'Give a URL that starts with http:// or https://.'),
    z.strictObject({ env: variable }),
  ],
  {
    error: "Give an http(s) URL, or { env: 'NAME' }.",
  },
);

export function keySchema(kind: ChainKind): z.ZodType<KeySource> {
  const passwordEnv = variable;
  const file =
    kind === 'evm'
      ? z.strictObject({ keystore: z.string(), passwordEnv })
      : z.strictObject({ wallet: z.string(), passwordEnv });
  return z.union([z.strictObject({ env: variable }), file], {
    error: `Never write a key here. Give { env: 'NAME' } or { ${kind === 'evm' ? 'keystore' : 'wallet'}: 'file', passwordEnv: 'NAME' }.`,
  });
}

const idSchema = z
  .union([z.string(), z.int()], {
    error: "Give the chain's id, such as '11155111' or 'massa:77658366'.",
  })
  .transform(reporting((id) => ({ id: String(id), kind: chainKindOf(String(id)) })));

function chainSchema(kind: ChainKind) {
  const kinds = kind === 'evm' ? (['trestle', 'router'] as const) : (['massa'] as const);
  const existing = z.strictObject({
    kind: z.enum(kinds),
    address: address(kind),
    startHeight: z.int().min(0),
  });
  const finality = z.union(
    [z.enum(['finalized', 'safe']), z.strictObject({ confirmations: z.int().min(0) })],
    {
      error: "Give 'finalized', 'safe' or { confirmations: 12 }.",
    },
  );
  return z.strictObject({
    id: z.unknown(),
    rpc: z.preprocess((rpc) => [rpc].flat(), z.array(rpcSource).min(1, 'Give at least one URL.')),
    finality: (kind === 'evm'
      ? finality
      : z.never("Massa's node says what is final. Remove this.")
    ).optional(),
    gateway: z
      .union([z.enum([...kinds, 'none']), existing], {
        error: `Give ${kinds.map((one) => `'${one}'`).join(', ')}, 'none', or { kind, address, startHeight } for one already deployed.`,
      })
      .default(kinds[0]),
    sendFee: amount(NATIVE_DECIMALS[kind]).default(0n),
    feeCap: amount(FEE_CAP_DECIMALS).optional(),
    coin: z.string().default(kind === 'evm' ? 'ETH' : 'MAS'),
    key: keySchema(kind).optional(),
    owner: address(kind).optional(),
  });
}

export function parseChain(
  name: string,
  input: unknown,
): { value: ChainConfig; issues?: undefined } | { issues: Issue[] } {
  const identified = parseWith(z.object({ id: idSchema }), input);
  if (identified.issues) return identified;
  const { id, kind } = identified.value.id;
  const parsed = parseWith(chainSchema(kind), input);
  if (parsed.issues) return parsed;

  const { gateway, finality, ...rest } = parsed.value;
  const local =
    LOCAL_ID.test(id) &&
    rest.rpc.every(
      (url) => typeof url === 'string' && LOOPBACK_HOSTS.includes(new URL(url).hostname),
    );
  return {
    value: {
      ...rest,
      name,
      id,
      kind,
      local,
      // A development chain mines on demand, so its own `finalized` tag may never catch up.
      finality: finality ?? (local ? { confirmations: 0 } : 'finalized'),
      gateway:
        typeof gateway === 'object' ? gateway : gateway === 'none' ? undefined : { kind: gateway },
    },
  };
}
