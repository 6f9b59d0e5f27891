import {
  Address,
  Bytes,
  IndexedMap,
  IndexedMap2,
  Item,
  Map,
  Map2,
  Map3,
  Option,
  Order,
  Range,
  RawMap2,
  u256,
} from '../../../assembly';

@struct
class Bounds {
  from: Option<i64> = Option.none<i64>();
  after: Option<i64> = Option.none<i64>();
  upTo: Option<i64> = Option.none<i64>();
  before: Option<i64> = Option.none<i64>();
  descending: bool = false;
  limit: u32 = 0;
}

@struct
class Row {
  constructor(
    public key: i64,
    public value: u32,
  ) {}
}

@contract({ name: 'containers', version: 3 })
export class Containers {
  item: Item<u32> = new Item<u32>('item');
  map: Map<i64, u32> = new Map<i64, u32>('map');
  wide: Map<u256, bool> = new Map<u256, bool>('mapWide');
  balances: Map2<string, string, u32> = new Map2<string, string, u32>('balances');
  triple: Map3<u8, Bytes, Address, string> = new Map3<u8, Bytes, Address, string>('triple');
  raw: RawMap2<Address, Address, u32> = new RawMap2<Address, Address, u32>('ALLOWANCE');
  indexed: IndexedMap<i64, u32> = new IndexedMap<i64, u32>('indexed');
  groups: IndexedMap2<string, i64, u32> = new IndexedMap2<string, i64, u32>('groups');

  @exec setItem(value: Option<u32>): void {
    if (value.isSome) this.item.save(value.unwrap());
    else this.item.remove();
  }

  @exec doubleItem(): u32 {
    return this.item.update((value: u32): u32 => value * 2);
  }

  @query maybeItem(): Option<u32> {
    assert(this.item.exists() == this.item.mayLoad().isSome);
    return this.item.mayLoad();
  }

  /** Counts each key once more, in the map and the indexed map alike. */
  @exec count(keys: i64[]): void {
    const next = (count: Option<u32>): u32 => count.unwrapOr(0) + 1;
    for (let i = 0; i < keys.length; i++) {
      this.map.update(keys[i], next);
      this.indexed.update(keys[i], next);
    }
  }

  @exec drop(keys: i64[]): void {
    for (let i = 0; i < keys.length; i++) {
      this.map.remove(keys[i]);
      this.indexed.remove(keys[i]);
    }
  }

  @query load(key: i64): u32 {
    assert(this.map.has(key) == this.indexed.has(key));
    assert(this.map.loadOr(key, 0) == this.indexed.loadOr(key, 0));
    return this.map.load(key);
  }

  @query range(bounds: Bounds): Row[] {
    const range = new Range<i64>().limit(bounds.limit);
    if (bounds.from.isSome) range.from(bounds.from.unwrap());
    if (bounds.after.isSome) range.after(bounds.after.unwrap());
    if (bounds.upTo.isSome) range.upTo(bounds.upTo.unwrap());
    if (bounds.before.isSome) range.before(bounds.before.unwrap());
    if (bounds.descending) range.descending();
    return this.map.range(range).map<Row>((entry) => new Row(entry.key, entry.value));
  }

  @query page(offset: u64, limit: u32, order: Order): Row[] {
    return this.indexed
      .page(offset, limit, order)
      .map<Row>((entry) => new Row(entry.key, entry.value));
  }

  @exec sortWide(keys: u256[]): u256[] {
    for (let i = 0; i < keys.length; i++) this.wide.save(keys[i], true);
    return this.wide.keys();
  }

  @exec setBalance(user: string, denom: string, amount: u32): void {
    this.balances.prefix(user).save(denom, amount);
  }

  @query denoms(user: string): string[] {
    return this.balances.prefix(user).keys();
  }

  @query users(): string[] {
    return this.balances.prefixes();
  }

  @query tripleFirsts(): u8[] {
    return this.triple.prefixes();
  }

  @exec saveNested(first: Address, second: Address): void {
    this.triple.prefix(7).prefix([1, 2]).save(first, 'deep');
    this.raw.prefix(first).save(second, 9);
  }

  @exec join(group: string, key: i64): u64 {
    this.groups.prefix(group).save(key, 1);
    return this.groups.prefix(group).size();
  }
}
