/** Remembers the latest `capacity` results of a costly pure function. */
export function memo<T>(capacity: number): (key: string, compute: () => T) => T {
  const results = new Map<string, T>();
  return (key, compute) => {
    if (results.has(key)) return results.get(key) as T;
    const result = compute();
    if (results.size >= capacity) results.delete(results.keys().next().value as string);
    results.set(key, result);
    return result;
  };
}
