export {
  buildContracts,
  type BuildOptions,
  type BuiltContract,
} from '@trestle/massa-codegen/build';
export {
  compileContract,
  type CompiledContract,
  CompileError,
  type CompileOptions,
} from '@trestle/massa-codegen/compile';
export { deployFixture } from '@trestle/massa-codegen/testing';
