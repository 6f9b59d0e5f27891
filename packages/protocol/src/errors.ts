export interface ErrorDetails {
  /** The next step, as a sentence. */
  hint?: string;
  cause?: unknown;
}

/** A failure that a user can act on. The command line prints it with no stack trace and exits with 1. */
export class TrestleError extends Error {
  override name = 'TrestleError';
  readonly hint: string | undefined;

  constructor(message: string, { hint, cause }: ErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.hint = hint;
  }
}

/** Bad usage or bad input, refused before anything is sent. The command line exits with 2. */
export class InputError extends TrestleError {
  override name = 'InputError';
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Quotes text for an error message: escaped, so that it cannot drive a terminal, and cut short. */
export function quoted(text: string, maxLength = 80): string {
  const shown = text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  return printable(JSON.stringify(shown));
}

/** Escapes the control and direction characters in text that came from a chain or a file. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
