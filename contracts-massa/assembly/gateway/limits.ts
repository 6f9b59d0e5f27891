// Sizes are in bytes. The adapter in packages/chains and docs/massa-gateway.md repeat some of these.

export const MAX_CHAIN_ID_BYTES = 64;
export const MAX_ADDRESS_BYTES = 128;
export const MIN_METADATA_BYTES = 50;
export const MAX_METADATA_BYTES = MIN_METADATA_BYTES + MAX_ADDRESS_BYTES;
export const MAX_PACKET_BYTES = 16_384;
export const MAX_RESULT_BYTES = 4_096;

/** A batch takes one more place than this in the network's pool of 500 messages. */
export const MAX_BATCH_ITEMS = 32;
/** For payloads or ack data, so that a whole batch can be ended within 4 MiB of memory. */
export const MAX_BATCH_BYTES = 32_768;
/** A slot has room for this while its block is less than half full. */
export const MAX_GAS_LIMIT: u64 = 3_000_000_000;

export const MAX_VALIDATORS = 64;

/** Massa's price for one byte of storage, in nanoMAS. */
export const BYTE_PRICE: u64 = 100_000;

/** Aborts unless `text` takes at most `maxBytes` in UTF-8. */
export function requireFits(text: string, maxBytes: i32, name: string): void {
  if (String.UTF8.byteLength(text) > maxBytes) {
    abort(`Gateway: ${name} is longer than ${maxBytes} bytes`);
  }
}
