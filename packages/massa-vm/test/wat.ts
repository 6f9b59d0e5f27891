import loadWabt from 'wabt';

const wabt = await loadWabt();
const FEATURES = {
  simd: true,
  threads: true,
  exceptions: true,
  tail_call: true,
  multi_memory: true,
  memory64: true,
  extended_const: true,
};

/** A module with these fields, and an exported memory unless `memory` says otherwise. */
export function wat(fields, { memory = '(memory (export "memory") 1)', names = false } = {}) {
  const module = wabt.parseWat('test.wat', `(module ${fields} ${memory})`, FEATURES);
  try {
    module.resolveNames();
    return new Uint8Array(module.toBinary({ write_debug_names: names }).buffer);
  } finally {
    module.destroy();
  }
}
