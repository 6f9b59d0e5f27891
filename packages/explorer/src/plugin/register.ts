import { setTimeout as sleep } from 'node:timers/promises';

export interface Registration {
  stationUrl: string;
  /** The argument that Station started the plugin with. */
  id: string;
  /** Where the plugin listens. */
  url: string;
}

const ATTEMPT_TIMEOUT_MS = 5_000;
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2_000;

/**
 * Tells Station where the plugin listens. Station starts its plugins before it listens itself, and
 * before it has noted their ids, so a refused connection and a 404 are tried again.
 */
export async function register(registration: Registration, patienceMs = 60_000): Promise<void> {
  const deadlineMs = performance.now() + patienceMs;
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
    const failure = await attempt(registration);
    if (!failure) return;
    if (failure.isFinal || performance.now() + pauseMs > deadlineMs)
      throw new Error(
        `Cannot register with Station at ${registration.stationUrl}: ${failure.reason}.`,
      );
    await sleep(pauseMs);
  }
}

async function attempt({ stationUrl, id, url }: Registration) {
  try {
    const response = await fetch(new URL('/plugin-manager/register', stationUrl), {
      method: 'POST',
      // Station takes this origin wherever it listens.
      headers: { 'content-type': 'application/json', origin: 'localhost' },
      body: JSON.stringify({ id, url }),
      redirect: 'manual',
      signal: AbortSignal.timeout(ATTEMPT_TIMEOUT_MS),
    });
    await response.body?.cancel();
    const { ok, status } = response;
    if (ok) return undefined;
    const meanings: Record<number, string> = {
      400: 'a plugin of this author and name is registered already',
      404: `it knows no plugin with the id ${id}`,
    };
    const reason = meanings[status] ?? `it answered with status ${status}`;
    return { reason, isFinal: status !== 404 && status < 500 };
  } catch {
    return { reason: 'it does not answer', isFinal: false };
  }
}
