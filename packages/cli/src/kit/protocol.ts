export * from '@trestle/protocol';
export * from '@trestle/protocol/massa-hash';
export * from '@trestle/protocol/read';
export * from '@trestle/protocol/transfer';
