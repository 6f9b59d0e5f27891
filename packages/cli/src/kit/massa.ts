export * from '@trestle/massa-vm';
export { providerFor } from '@trestle/massa-vm/provider';
export { runInRealTime } from '@trestle/massa-vm/real-time';
export { createRpc, type Rpc, RpcError } from '@trestle/massa-vm/rpc';
export { serve, type ServeOptions, type Server } from '@trestle/massa-vm/server';
