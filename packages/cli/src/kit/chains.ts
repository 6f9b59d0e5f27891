export * from '@trestle/chains';
export { connectGateway } from '@trestle/chains/gateway/connect';
