import { Address, Bytes, Coins, Item, Map, remote, selfAddress } from '@trestle/kit/assembly';
import { AbiDecoder } from '@trestle/kit/assembly/evm/decoder';
import { AbiEncoder } from '@trestle/kit/assembly/evm/encoder';
import { Reactor } from '@trestle/kit/assembly/reactor/interfaces';

const SIDES: u64 = 6;

/** Rolls a die with a random number that nobody can choose. */
@contract({ name: 'dice', version: 1 })
export class Dice {
  reactor: Item<Address> = new Item<Address>('reactor');
  chainName: Item<string> = new Item<string>('chainName');
  rolls: Item<u64> = new Item<u64>('rolls');
  /** The roll that each message under way is for. */
  waiting: Map<Bytes, u64> = new Map<Bytes, u64>('waiting');
  faces: Map<u64, u8> = new Map<u64, u8>('faces');

  /** @param chainName This chain's name in the config, which is what the Reactor goes by. */
  @init create(reactor: Address, chainName: string): void {
    this.reactor.save(reactor);
    this.chainName.save(chainName);
  }

  /** Asks for a number, paying any fee with the attached coins. Returns the roll for `faceOf`. */
  @exec roll(): u64 {
    const id = remote<Reactor>(this.reactor.load(), Coins.available()).send(
      null,
      this.chainName.load(),
      selfAddress().toString(),
      'generate_random_numbers',
      new AbiEncoder().uint64(1).finish(),
      true,
    );
    const roll = this.rolls.loadOr(0) + 1;
    this.rolls.save(roll);
    this.waiting.save(id, roll);
    return roll;
  }

  /** Anyone can have the Reactor send numbers here, so only the answer to a roll of ours counts. */
  @gateway execute(
    _sourceName: string,
    _sourceAddress: string,
    _action: string,
    payload: Bytes,
  ): void {
    const id = remote<Reactor>(this.reactor.load()).currentMessage().id;
    assert(this.waiting.has(id), 'Dice: no roll is waiting for this message');
    const random = AbiDecoder.of(payload).array().uint();
    this.faces.save(this.waiting.load(id), <u8>(1 + (random.lo1 % SIDES)));
    this.waiting.remove(id);
  }

  /** 1 to 6, or 0 while the roll has no answer. */
  @query faceOf(roll: u64): u8 {
    return this.faces.loadOr(roll, 0);
  }

  trustedGateway(): Address {
    return this.reactor.load();
  }
}
