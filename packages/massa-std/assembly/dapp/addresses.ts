// Chain ids and addresses of both kinds of chain, as they travel between gateways.
import { keccak256, validateAddress } from '@massalabs/massa-as-sdk';
import { utf8 } from '../evm/bytes';
import { toHex, tryParseEvmAddress } from '../evm/hex';

const MASSA_PREFIX = 'massa:';
const MAX_CHAIN_ID_DIGITS = 20;
const ZERO_ADDRESS = '0x0000000000000000000000000000000000000000';

export function isMassa(chainId: string): bool {
  return chainId.startsWith(MASSA_PREFIX);
}

/** Aborts unless `chainId` is spelled as gateways spell it. They compare ids byte for byte. */
export function checkChainId(chainId: string): void {
  const start = isMassa(chainId) ? MASSA_PREFIX.length : 0;
  const digits = chainId.length - start;
  let valid = digits > 0 && digits <= MAX_CHAIN_ID_DIGITS && chainId.charCodeAt(start) != 0x30;
  for (let i = start; valid && i < chainId.length; i++) {
    valid = <u32>(chainId.charCodeAt(i) - 0x30) < 10;
  }
  assert(valid, 'Dapp: a chain id is a decimal number, or massa: and a decimal number');
}

/** Checks an address for its chain and returns its wire form: lower case for EVM, untouched for Massa. */
export function normalizeAccount(chainId: string, text: string): string {
  if (isMassa(chainId)) {
    assert(
      validateAddress(text),
      'Dapp: not a Massa address; it starts with AU or AS, and letter case matters',
    );
    return text;
  }
  const lowerCase = lowerCaseEvm(text);
  assert(lowerCase != '', 'Dapp: an EVM address is 0x and 40 hex digits');
  assert(lowerCase != ZERO_ADDRESS, 'Dapp: the zero address belongs to nobody');
  assert(hasValidCase(text, lowerCase), "Dapp: the EVM address's checksum is wrong; copy it again");
  return lowerCase;
}

/** As `normalizeAccount`, and on Massa the address must be a contract's. */
export function normalizeContract(chainId: string, text: string): string {
  assert(
    !isMassa(chainId) || text.startsWith('AS'),
    "Dapp: a Massa contract's address starts with AS",
  );
  return normalizeAccount(chainId, text);
}

/** An EVM address in lower case. Anything else gives an empty string. */
export function lowerCaseEvm(text: string): string {
  const bytes = tryParseEvmAddress(text);
  return bytes ? toHex(bytes) : '';
}

/** EIP-55. Letters that are all in one case carry no checksum. */
function hasValidCase(text: string, lowerCase: string): bool {
  if (text == lowerCase) return true;
  const hash = keccak256(utf8(lowerCase.substring(2)));
  let allUpper = true;
  let matches = true;
  for (let i = 0; i < 40; i++) {
    const lower = lowerCase.charCodeAt(i + 2);
    if (lower <= 0x39) continue;
    const isUpper = text.charCodeAt(i + 2) != lower;
    const wantsUpper = (hash[i >> 1] & (i & 1 ? 0x08 : 0x80)) != 0;
    if (!isUpper) allUpper = false;
    if (isUpper != wantsUpper) matches = false;
  }
  return allUpper || matches;
}
