/** Ends the whole operation, message or deferred call. `message` is the node's text; `reason` is for people. */
export class Failure extends Error {
  readonly reason: string;

  constructor(text: string, reason = text) {
    super(text);
    this.reason = reason;
  }
}

/** A failure that has left an instance. The kind is the runtime's, and decides how the node words it. */
export class VmFailure extends Failure {
  readonly kind: 'Depth' | 'VM execution' | 'VM instance';
  readonly detail: string;

  constructor(kind: VmFailure['kind'], detail: string, reason: string) {
    super(`${kind} error: ${detail}`, reason);
    this.kind = kind;
    this.detail = detail;
  }
}

export function runtimeFailure(text: string, reason = text): Failure {
  return new Failure(`Runtime error: ${text}`, reason);
}

/** Runs `action`, and puts the node's words before the text of its failure. */
export function prefixed<T>(prefix: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof Failure ? new Failure(prefix + error.message, error.reason) : error;
  }
}
