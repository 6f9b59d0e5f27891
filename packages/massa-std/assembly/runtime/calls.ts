import { Address } from '@massalabs/massa-as-sdk';
import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { Bytes } from '../codec/bytes';
import { Writer } from '../codec/writer';
import { refuseInQuery } from './meter';

/* eslint-disable @typescript-eslint/no-unused-vars -- the transform replaces calls to these two */

/**
 * Typed calls to the contract at `address`. `T` is its class, or an interface that describes it.
 *
 * @example `remote<Token>(token, Coins.available()).transfer(to, amount)`
 */
export function remote<T>(address: Address, coins: u64 = 0): T {
  ERROR('remote<T>() needs its type argument, and the Trestle transform in asconfig.json.');
  return changetype<T>(0);
}

/**
 * A call of a `@scheduled` method of class `T`, with its name and arguments checked when compiling.
 *
 * @example `handler<Payroll>('pay', streamId)`
 */
export function handler<T>(method: string): Handler {
  ERROR('handler<T>() needs its type argument, and the Trestle transform in asconfig.json.');
  return changetype<Handler>(0);
}

/* eslint-enable @typescript-eslint/no-unused-vars */

/** The export that a message must target, and its parameter. */
@struct
export class Handler {
  constructor(
    public name: string,
    public args: Bytes,
  ) {}
}

/** The base of every generated remote. */
export class Remote {
  constructor(
    private __address: Address,
    private __coins: u64,
  ) {}

  protected __call(name: string, args: Writer, isQuery: bool): Bytes {
    if (!isQuery) refuseInQuery();
    return env.call(this.__address.toString(), name, args.finish(), isQuery ? 0 : this.__coins);
  }
}
