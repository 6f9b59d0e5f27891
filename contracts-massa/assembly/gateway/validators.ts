import {
  evmGetAddressFromPubkey,
  evmGetPubkeyFromSignature,
  keccak256,
} from '@massalabs/massa-as-sdk';
import { Bytes, emit, Item } from '@trestle/massa-std/assembly';
import { concatBytes, sliceBytes, utf8 } from '@trestle/massa-std/assembly/evm/bytes';
import { toHex, tryParseEvmAddress } from '@trestle/massa-std/assembly/evm/hex';

import { hashValset } from './digest';
import { MAX_VALIDATORS } from './limits';
import { Valset } from './messages';

const MAX_TOTAL_POWER: u64 = 1 << 32;
/** Signed power must be strictly above this. */
const POWER_THRESHOLD: u64 = 2_791_728_742;
/** Router's bound, which keeps one rotation from using up the nonces. */
const MAX_NONCE_STEP: u64 = 1_000_000;
const SIGNATURE_BYTES = 65;
const ZERO_ADDRESS = '0x0000000000000000000000000000000000000000';

@event
export class ValsetUpdated {
  constructor(public nonce: u64) {}
}

/** The weighted set whose signatures the gateway obeys. Only the set itself can replace it. */
export class Validators {
  current: Item<Valset> = new Item<Valset>('valset');

  install(valset: Valset): void {
    const validators = valset.validators;
    assert(
      validators.length > 0 && validators.length <= MAX_VALIDATORS,
      'Gateway: a validator set has 1 to 64 members',
    );
    assert(validators.length == valset.powers.length, 'Gateway: each validator needs one power');

    let totalPower: u64 = 0;
    for (let i = 0; i < validators.length; i++) {
      const address = tryParseEvmAddress(validators[i]);
      assert(address !== null, 'Gateway: a validator is not an EVM address');
      validators[i] = toHex(address!);
      assert(validators[i] != ZERO_ADDRESS, 'Gateway: a validator is the zero address');
      assert(validators.indexOf(validators[i]) == i, 'Gateway: a validator is listed twice');
      assert(valset.powers[i] > 0, 'Gateway: a validator has no power');
      // The threshold is absolute, so a larger total would let a minority sign.
      assert(
        valset.powers[i] <= MAX_TOTAL_POWER - totalPower,
        'Gateway: powers add up to more than 2^32',
      );
      totalPower += valset.powers[i];
    }
    assert(totalPower > POWER_THRESHOLD, 'Gateway: powers must add up to about 2^32');

    this.current.save(valset);
    emit(new ValsetUpdated(valset.nonce));
  }

  rotate(next: Valset, signatures: Bytes): void {
    const nonce = this.current.load().nonce;
    assert(
      next.nonce > nonce && next.nonce - nonce <= MAX_NONCE_STEP,
      'Gateway: the validator set nonce must rise, by at most 1,000,000',
    );
    assert(next.validators.length == next.powers.length, 'Gateway: each validator needs one power');
    this.requireSigned(hashValset(next), signatures);

    this.install(next);
  }

  /** `signatures` are 65 bytes each, end to end and in any order, over the EIP-191 form of `hash`. */
  requireSigned(hash: Bytes, signatures: Bytes): void {
    assert(signatures.length % SIGNATURE_BYTES == 0, 'Gateway: a signature is 65 bytes');
    const valset = this.current.load();
    const digest = keccak256(concatBytes(utf8('\x19Ethereum Signed Message:\n32'), hash));

    const counted = new StaticArray<bool>(valset.validators.length);
    let power: u64 = 0;
    for (let at = 0; at < signatures.length && power <= POWER_THRESHOLD; at += SIGNATURE_BYTES) {
      const key = evmGetPubkeyFromSignature(digest, sliceBytes(signatures, at, SIGNATURE_BYTES));
      const index = valset.validators.indexOf(toHex(evmGetAddressFromPubkey(key)));
      assert(index >= 0, 'Gateway: a signature is not from a current validator');
      assert(!counted[index], 'Gateway: a validator signed twice');
      counted[index] = true;
      power += valset.powers[index];
    }
    assert(power > POWER_THRESHOLD, 'Gateway: the signers have too little power');
  }

  /** The current validator set. */
  @query
  valset(): Valset {
    return this.current.load();
  }
}
