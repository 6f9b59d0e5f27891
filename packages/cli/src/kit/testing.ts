export { localEvmKey, localMassaKey, localValidatorKey } from '@trestle/deploy/local-keys';
export * from '@trestle/devnet';
