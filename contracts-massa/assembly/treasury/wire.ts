// What the hub and `TreasuryVault` say to each other. Each message starts with its format.
import { Bytes, u256 } from '@trestle/massa-std/assembly';
import { AbiDecoder } from '@trestle/massa-std/assembly/evm/decoder';
import { AbiEncoder } from '@trestle/massa-std/assembly/evm/encoder';
import { fromHex, toHex } from '@trestle/massa-std/assembly/evm/hex';
import { Order } from './order';

const FORMAT: u64 = 1;
const EVM_ADDRESS_BYTES = 20;

/** The data of the token transfer that a withdrawal makes. */
export class WithdrawalNote {
  constructor(
    public nonce: u256,
    public account: string,
  ) {}
}

/** `abi.encode(uint8 format, uint8 action, uint64 orderId, uint256 nonce, address account, uint256 amount)` */
export function encodeOrder(order: Order): Bytes {
  return new AbiEncoder()
    .uint64(FORMAT)
    .uint64(order.kind)
    .uint64(order.id)
    .uint(order.nonce)
    .address(order.account == '' ? new StaticArray<u8>(EVM_ADDRESS_BYTES) : fromHex(order.account))
    .uint(order.amount)
    .finish();
}

/** The vault answers `abi.encode(bool superseded)`. */
export function wasSuperseded(result: Bytes): bool {
  return AbiDecoder.attempt(result).bool();
}

/** `abi.encode(uint8 format, uint256 nonce, address account)` */
export function decodeWithdrawal(data: Bytes): WithdrawalNote {
  const decoder = AbiDecoder.of(data);
  assert(decoder.uint64() == FORMAT, 'Treasury: the withdrawal is in an unknown format');
  const nonce = decoder.uint();
  return new WithdrawalNote(nonce, toHex(decoder.address()));
}
