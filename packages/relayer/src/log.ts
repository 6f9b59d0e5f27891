type Write = (fields: object, message: string) => void;

/** The part of a pino logger that the services use. */
export interface Logger {
  info: Write;
  warn: Write;
  error: Write;
}

const ignore = () => undefined;

export const silent: Logger = { info: ignore, warn: ignore, error: ignore };
