import { destination, pino, stdTimeFunctions } from 'pino';

import type { Logger } from './log.ts';

/** One JSON object a line, on stderr. It writes at once, so a crash loses nothing. */
export function jsonLog(service: string): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  return pino(
    { base: { service }, timestamp: stdTimeFunctions.isoTime, formatters },
    destination({ dest: 2, sync: true }),
  );
}
