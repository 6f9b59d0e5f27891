import { renameSync, rmSync, writeFileSync } from 'node:fs';

import type { MassaChain } from './chain.ts';

const INTERVAL_MS = 2_000;
/** Saving a large chain takes at most about a tenth of the time. */
const REST_PER_SAVE = 10;

/**
 * Saves the chain to `path` now, and every few seconds in which it changed. The file is replaced in one step,
 * so a killed process leaves a whole one. The first and last saves throw; those between go to `onError`.
 *
 * @returns A function that saves once more and stops.
 */
export function autosave(
  chain: MassaChain,
  path: string,
  onError: (error: unknown) => void,
): () => void {
  let saved: unknown;
  const saveIfChanged = () => {
    if (saved === chain.timeline.head) return;
    replaceFile(path, chain.save());
    saved = chain.timeline.head;
  };
  const tick = () => {
    const startMs = performance.now();
    try {
      saveIfChanged();
    } catch (error) {
      onError(error);
    }
    timer = setTimeout(tick, INTERVAL_MS + REST_PER_SAVE * (performance.now() - startMs)).unref();
  };

  saveIfChanged();
  let timer = setTimeout(tick, INTERVAL_MS).unref();
  return () => {
    clearTimeout(timer);
    saveIfChanged();
  };
}

function replaceFile(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { flush: true });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
