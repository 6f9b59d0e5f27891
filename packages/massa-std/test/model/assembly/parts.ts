import { Address, Bytes, Item, Option, caller, u128, u256 } from '../../../assembly';

export enum Colour {
  Red,
  Green = 5,
  Blue = -2,
}

@struct
export class Point {
  constructor(
    public x: i32,
    public label: string,
  ) {}
}

/** One field of every type that can be encoded. */
@struct
export class Everything {
  flag: bool = false;
  byte: u8 = 0;
  short: u16 = 0;
  word: u32 = 0;
  long: u64 = 0;
  signedByte: i8 = 0;
  signedShort: i16 = 0;
  signedWord: i32 = 0;
  signedLong: i64 = 0;
  wide: u128 = u128.Zero;
  widest: u256 = u256.Zero;
  text: string = '';
  bytes: Bytes = [];
  view: Uint8Array = new Uint8Array(0);
  account: Address = new Address();
  colour: Colour = Colour.Red;
  colours: Colour[] = [];
  point: Point = new Point(0, '');
  maybePoint: Point | null = null;
  maybeLong: Option<u64> = Option.none<u64>();
  grid: u16[][] = [];
  points: Point[] = [];
}

/** A base class. */
export class Owned {
  protected owner: Item<Address> = new Item<Address>('owner');

  @query ownerAddress(): Address {
    return this.owner.load();
  }

  @query greeting(): string {
    return 'base';
  }

  @exec hidden(): void {
    this.owner.remove();
  }

  protected authorizeUpgrade(): void {
    assert(caller() == this.owner.load(), 'Only the owner can upgrade');
  }
}

/** A component. */
export class Tally {
  private total: Item<u64> = new Item<u64>('tally');

  @exec add(amount: u64): u64 {
    this.total.save(this.tally() + amount);
    return this.tally();
  }

  @query tally(): u64 {
    return this.total.loadOr(0);
  }
}
