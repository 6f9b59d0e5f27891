/** A value or a name that does not fit the ABI. Nothing was sent. */
export class AbiError extends Error {
  override name = 'AbiError';
}

export interface Failure {
  /** The contract's own message, or the node's if the contract did not abort. */
  reason: string;
  /** The source position of the abort, as `file:line`. */
  location?: string;
}

/** A call that the chain refused. With no `operationId` it failed in simulation and cost nothing. */
export class ContractError extends Error {
  override name = 'ContractError';
  readonly reason: string;
  readonly location: string | undefined;
  readonly operationId: string | undefined;

  constructor(method: string, nodeText: string, operationId?: string) {
    const { reason, location } = parseFailure(nodeText);
    super(`${method} failed: ${reason}${location ? ` (${location})` : ''}`);
    this.reason = reason;
    this.location = location;
    this.operationId = operationId;
  }
}

/** An operation that was sent but not seen to run. It may still run, so do not simply resend it. */
export class OperationTimeoutError extends Error {
  override name = 'OperationTimeoutError';
  readonly operationId: string;

  constructor(operationId: string, timeoutMs: number, cause?: unknown) {
    super(
      `Operation ${operationId} was not executed within ${timeoutMs} ms. It may still be: check its status before sending it again.`,
      { cause },
    );
    this.operationId = operationId;
  }
}

const ERROR_EVENT_START = '{"massa_execution_error":"';
const ABORT_START = 'error: error: ';

/** Takes the contract's message out of a node's error text or error event. */
export function parseFailure(nodeText: string): Failure {
  const text = nodeText.startsWith(ERROR_EVENT_START) ? errorEventText(nodeText) : nodeText;
  const start = text.indexOf(ABORT_START);
  if (start < 0)
    return {
      reason: text.replace(/^[^]*?(Runtime error: (?!runtime error)|context: (?!Depth))/, ''),
    };
  const message = text.slice(start + ABORT_START.length);
  const place = / at (\S+:\d+) col: \d+\s*$/.exec(message);
  return place
    ? { reason: message.slice(0, place.index), location: place[1] }
    : { reason: message };
}

function errorEventText(data: string): string {
  try {
    return (JSON.parse(data) as { massa_execution_error: string }).massa_execution_error;
  } catch {
    // The node cuts an event at 1,024 bytes, in the middle of the JSON if need be.
    return data.slice(ERROR_EVENT_START.length);
  }
}
