import { type Rpc, RpcError } from '@trestle/chains';
import type { MassaChain } from '@trestle/massa-vm';
import { createRpc, RpcError as VmRpcError } from '@trestle/massa-vm/rpc';

/** A local Massa chain as an endpoint in this process. What is sent through it is final at once. */
export function massaEndpoint(vm: MassaChain): Rpc {
  const rpc = createRpc(vm);
  return {
    async request(method, params) {
      try {
        const result = await rpc.request(method, params);
        if (method === 'send_operations') vm.finalize();
        return result;
      } catch (error) {
        throw error instanceof VmRpcError ? new RpcError(error) : error;
      }
    },
  };
}
