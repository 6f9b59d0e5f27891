// A Reactor oracle's answer is a signature and then the result. The signature is the operator's where only
// the operator can know the result, and otherwise zeros. It is for other validators, and is not delivered.
import { ABSENT_SIGNATURE, recoverSigner, signHash } from '@trestle/protocol';
import { concat, keccak256, type SigningKey, solidityPackedKeccak256 } from 'ethers';

import type { Answer } from '../policy.ts';

export function unsealed(result: string): Answer {
  return { success: true, data: concat([ABSENT_SIGNATURE, result]) };
}

export function sealed(key: SigningKey, messageId: string, result: string): Answer {
  return { success: true, data: concat([signHash(key, hashOf(messageId, result)), result]) };
}

export function resultIn(data: string): string {
  return `0x${data.slice(ABSENT_SIGNATURE.length)}`;
}

export function isSealedBy(
  operator: string,
  messageId: string,
  { success, data }: Answer,
): boolean {
  const signature = data.slice(0, ABSENT_SIGNATURE.length);
  return success && recoverSigner(hashOf(messageId, resultIn(data)), signature) === operator;
}

function hashOf(messageId: string, result: string): string {
  return solidityPackedKeccak256(
    ['string', 'bytes32', 'bytes32'],
    ['trestle.reactor.answer.v1', messageId, keccak256(result)],
  );
}
