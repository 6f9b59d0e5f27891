import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { extname, join } from 'node:path';

import { TrestleError } from '@trestle/protocol/errors';

export interface BuildRequest {
  dir: string;
  withSolidity: boolean;
}

export interface BuildReply {
  error?: string;
}

const PROCESS_FILE = join(import.meta.dirname, `build-process${extname(import.meta.filename)}`);

/** Folders that hold no source: a build or a deploy writes to most of them. */
export const OUTPUT_FOLDERS = ['artifacts', 'build', 'cache', 'deployments', 'generated'];

/**
 * Builds a project again and again, in a process of its own: the compiler stays warm there, and
 * does not hold up the chains or the test runner here.
 */
export class Builder implements Disposable {
  readonly #dir: string;
  #process: ChildProcess | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #isSolidityStale = true;

  constructor(dir: string) {
    this.#dir = dir;
  }

  /** Hardhat takes seconds to find that nothing changed, so it is asked only after such a file has. */
  noteChange(file: string): void {
    if (/(\.sol|hardhat\.config\.[jt]s)$/.test(file)) this.#isSolidityStale = true;
  }

  /** Builds after any build under way. It rejects with the compiler's report. */
  build(): Promise<void> {
    const built = this.#last.then(() => this.#buildNow());
    this.#last = built.catch(() => undefined);
    return built;
  }

  [Symbol.dispose](): void {
    this.#process?.kill();
  }

  async #buildNow(): Promise<void> {
    const request: BuildRequest = { dir: this.#dir, withSolidity: this.#isSolidityStale };
    this.#isSolidityStale = false;
    const { error } = await this.#ask(request);
    if (error === undefined) return;
    this.#isSolidityStale ||= request.withSolidity;
    throw new TrestleError(error);
  }

  async #ask(request: BuildRequest): Promise<BuildReply> {
    if (!this.#process?.connected) {
      this.#process = fork(PROCESS_FILE, { execArgv: [], stdio: ['ignore', 2, 2, 'ipc'] });
    }
    const answered = new AbortController();
    const { signal } = answered;
    this.#process.send(request);
    try {
      return await Promise.race([
        once(this.#process, 'message', { signal }).then(([reply]) => reply as BuildReply),
        once(this.#process, 'exit', { signal }).then(() => ({
          error: 'The compiler was stopped.',
        })),
      ]);
    } finally {
      answered.abort();
    }
  }
}
