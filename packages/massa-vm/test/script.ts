// Writes the scripts that assembly/probe.ts runs.
type Value = string | bigint | number | Uint8Array;
/** An import's name, then its arguments. Text stands for its UTF-8 where bytes are wanted. */
export type Step = [name: string, ...args: Value[]];

export function encode(...values: Value[]): Uint8Array {
  const word = (value: bigint | number) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer);
  const parts = values.flatMap((value) => {
    if (typeof value === 'bigint' || typeof value === 'number') return [word(value)];
    const bytes = Buffer.from(value);
    return [word(bytes.length), bytes];
  });
  return new Uint8Array(Buffer.concat(parts));
}

export function script(...steps: Step[]): Uint8Array {
  return encode(...steps.flat());
}
