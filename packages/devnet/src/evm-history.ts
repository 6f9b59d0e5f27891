import { RpcError } from '@trestle/chains';

type Handle = (method: string, params: unknown) => Promise<unknown>;
type Change = [method: string, params: unknown];

interface Mark {
  engineId: unknown;
  parent: Mark | undefined;
  /** What leads from the parent to here. */
  changes: Change[];
}

const CHANGES_NOTHING = /^(eth_(?!send)|net_|web3_|debug_|evm_snapshot|evm_revert)/;

/**
 * Snapshots that can be restored in any order. The engine forgets every snapshot after the one that
 * it returns to, so such a one is reached by making its changes again.
 */
export class EvmHistory {
  readonly #handle: Handle;
  /** Those that the engine still has, oldest first. */
  readonly #held: Mark[] = [];
  #changes: Change[] = [];

  constructor(handle: Handle) {
    this.#handle = handle;
  }

  /** Passes a request to the engine, and remembers it if it changed the chain. */
  async request(method: string, params: unknown): Promise<unknown> {
    const result = await this.#handle(method, params);
    if (this.#held.length > 0 && !CHANGES_NOTHING.test(method))
      this.#changes.push([method, params]);
    return result;
  }

  async snapshot(): Promise<() => Promise<void>> {
    const mark = { engineId: undefined, parent: this.#held.at(-1), changes: this.#changes };
    await this.#hold(mark);
    return () => this.#restore(mark);
  }

  async #restore(mark: Mark): Promise<void> {
    const forgotten: Mark[] = [];
    let held = mark;
    for (; held.parent && !this.#held.includes(held); held = held.parent) forgotten.unshift(held);

    if (!(await this.#handle('evm_revert', [held.engineId]))) {
      throw new RpcError({
        code: -32000,
        message: "This snapshot was dropped by a caller's own evm_revert.",
      });
    }
    this.#held.length = this.#held.indexOf(held);
    await this.#hold(held);
    for (const next of forgotten) {
      for (const [method, params] of next.changes) await this.#handle(method, params);
      await this.#hold(next);
    }
  }

  async #hold(mark: Mark): Promise<void> {
    mark.engineId = await this.#handle('evm_snapshot', []);
    this.#held.push(mark);
    this.#changes = [];
  }
}
