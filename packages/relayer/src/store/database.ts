export type Value = string | number | null | readonly string[];

/** SQL that both engines accept. Parameters are `$1`, `$2`…, and a list is matched with `= ANY($1)`. */
export interface Sql {
  query<Row = never>(text: string, ...values: Value[]): Promise<Row[]>;
}

export interface Database extends Sql {
  /** Transactions run one at a time, across all processes. Keep them short, and ask no node inside one. */
  transaction<T>(body: (sql: Sql) => Promise<T>): Promise<T>;
  /** Runs `body` unless another holds the lock, which ends with its holder's process. */
  tryWithLock<T>(name: string, body: () => Promise<T>): Promise<T | undefined>;
  close(): Promise<void>;
}

/** JSON that keeps bigints. It escapes NUL, which PostgreSQL's text cannot hold. */
export function encode(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint' ? { $bigint: String(item) } : item,
  );
}

export function decode<T>(text: string): T {
  return JSON.parse(text, (_, item: { $bigint?: string } | null) =>
    item?.$bigint === undefined ? item : BigInt(item.$bigint),
  ) as T;
}

/** The decoded `body` column of each row. */
export async function bodiesOf<T>(sql: Sql, text: string, ...values: Value[]): Promise<T[]> {
  return (await sql.query<{ body: string }>(text, ...values)).map(({ body }) => decode<T>(body));
}

/** Locks among the tasks of this process. */
export function localLocks(): Database['tryWithLock'] {
  const held = new Set<string>();
  return async (name, body) => {
    if (held.has(name)) return undefined;
    held.add(name);
    try {
      return await body();
    } finally {
      held.delete(name);
    }
  };
}
