import {
  Context,
  Storage,
  call,
  generateEvent,
  sendMessage,
  transferCoins,
} from '@massalabs/massa-as-sdk';
import { Args } from '@massalabs/as-types';
import {
  Address,
  Bytes,
  Coins,
  Item,
  Map,
  Option,
  RawString,
  caller,
  emit,
  handler,
  remote,
  selfAddress,
  u256,
} from '../../../assembly';
import { Colour, Everything, Owned, Point, Tally } from './parts';

@event
class Noted {
  constructor(
    public id: u32,
    public text: string,
  ) {}
}

@event
class Echoed {
  constructor(
    public point: Point,
    public colours: Colour[],
    public amount: u256,
  ) {}
}

interface Greeter {
  /** @query */
  greeting(): string;
}

export function helper(): void {
  Storage.set('helper', 'ran');
}

@contract({ name: 'model', version: 1 })
export class Model extends Owned {
  @component counter: Tally = new Tally();
  gatewayAddress: Item<Address> = new Item<Address>('gateway');
  notes: Map<u32, string> = new Map<u32, string>('notes');
  kept: Item<Everything> = new Item<Everything>('kept');

  @init create(gateway: Address): void {
    this.owner.save(caller());
    this.gatewayAddress.save(gateway);
  }

  trustedGateway(): Address {
    return this.gatewayAddress.load();
  }

  greeting(): string {
    return 'derived';
  }

  @internal hidden(): void {
    super.hidden();
  }

  @query echo(value: Everything): Everything {
    return value;
  }

  @exec keep(value: Everything): void {
    this.kept.save(value);
  }

  @query describe(
    amount: u256,
    text: string,
    to: Address,
    flag: bool,
    colour: Colour,
    ids: u64[],
  ): Point {
    return new Point(<i32>amount.lo1 + ids.length + colour, flag ? text : to.toString());
  }

  @query({ name: 'symbol' }) bareText(): RawString {
    return 'MOD';
  }

  @query({ maxInputBytes: 300000 }) echoText(text: string): string {
    return text;
  }

  @query({ maxInputBytes: 300000 }) echoLists(lists: u64[][], text: string): u64[][] {
    return text.length > 0 ? lists : [];
  }

  @query({ maxInputBytes: 300000 }) echoPoints(points: Option<Point>[]): Option<Point>[] {
    return points;
  }

  @exec({ maxInputBytes: 2008 }) note(id: u32, text: string): void {
    this.notes.save(id, text);
  }

  @exec forget(id: u32): void {
    this.notes.remove(id);
  }

  @exec announce(id: u32, text: string): void {
    emit(new Noted(id, text));
  }

  @exec announceStruct(point: Point, colours: Colour[], amount: u256): void {
    emit(new Echoed(point, colours, amount));
  }

  @exec writeBySdk(key: string, value: string): void {
    Storage.set(key, value);
  }

  @exec sendBySdk(to: Address, amount: u64): void {
    transferCoins(to, amount);
  }

  @exec @payable deposit(): u64 {
    return Coins.available();
  }

  @exec buy(price: u64): void {
    Coins.keep(price);
  }

  @exec withdraw(amount: u64): void {
    Coins.pay(caller(), amount);
  }

  @exec sponsoredNote(id: u32, text: string, limit: u64): void {
    this.notes.save(id, text);
    Coins.sponsor(limit);
  }

  @query cheat(how: u8, other: Address): bool {
    if (how == 0) this.notes.save(0, 'written');
    if (how == 1) Storage.set('key', 'value');
    if (how == 2) transferCoins(other, 1);
    if (how == 3) emit(new Noted(0, ''));
    if (how == 4) remote<Model>(other).add(1);
    if (how == 5) this.addLater(1);
    if (how == 6) generateEvent('text');
    return true;
  }

  @gateway deliver(amount: u64): void {
    this.counter.add(amount);
  }

  @scheduled tick(amount: u64): void {
    this.counter.add(amount);
  }

  @exec addLater(amount: u64): void {
    const job = handler<Model>('tick', amount);
    const period = Context.currentPeriod();
    sendMessage(
      selfAddress(),
      job.name,
      period + 1,
      0,
      period + 10,
      0,
      100_000_000,
      1_000,
      0,
      job.args,
    );
  }

  @exec noteAt(other: Address, id: u32, text: string): void {
    remote<Model>(other, Coins.available()).note(id, text);
  }

  @exec addAt(other: Address, amount: u64): u64 {
    return remote<Model>(other, Coins.available()).add(amount);
  }

  @query greetingAt(other: Address): string {
    return remote<Greeter>(other).greeting() + ' ' + remote<Model>(other).symbol();
  }

  @exec forward(other: Address, name: string, args: Bytes, coins: u64): void {
    call(other, name, new Args(args), coins);
  }

  /** Gives the caller its coins back as a deposit, which it may credit to somebody. */
  @exec bounce(): void {
    remote<Model>(caller(), Coins.available()).deposit();
  }
}
