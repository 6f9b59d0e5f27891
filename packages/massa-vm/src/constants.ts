// The node's constants: massalabs/massa MAIN.5.0, execution component version 1.

/** One MAS, in nanoMAS. */
export const MAS = 1_000_000_000n;
export const MAX_U64 = 2n ** 64n - 1n;

export const THREADS = 32;
export const SLOT_MS = 500;
export const PERIOD_MS = THREADS * SLOT_MS;
export const PERIODS_PER_CYCLE = 128;

export const BLOCK_GAS = 4_294_967_295;
export const BLOCK_BYTES = 300_000;
export const BLOCK_OPERATIONS = 5_000;

export const OPERATION_GAS = 800_000;
export const OPERATION_VALIDITY_PERIODS = 10;
export const COMPILATION_GAS = 314_000_000;
export const MAX_CALL_GAS = BLOCK_GAS - OPERATION_GAS;
export const MAX_EXECUTE_GAS = MAX_CALL_GAS - COMPILATION_GAS;
export const MINIMAL_FEE = MAS / 100n;
export const ROLL_PRICE = 100n * MAS;

export const OPERATOR_GAS = 23;
export const LAUNCH_GAS = 15_700;
/** The least gas with which an instance starts, and the allowance of its start function. */
export const INSTANCE_GAS = 2_100_000;
export const MAX_CALL_DEPTH = 25;
export const MAX_MEMORY_PAGES = 64;

export const ASYNC_GAS_PER_SLOT = 1_000_000_000;
export const MESSAGE_OVERHEAD_GAS = 1_000_000;
export const MESSAGE_POOL_SIZE = 500;
export const DEFERRED_OVERHEAD_GAS = 750_000;
export const DEFERRED_MAX_SLOTS_AHEAD = 1_209_600;

export const BYTE_COST = 100_000n;
export const ACCOUNT_COST = 1_000_000n;
export const ENTRY_OVERHEAD_BYTES = 4;

export const MAX_KEY_BYTES = 255;
export const MAX_VALUE_BYTES = 10_000_000;
export const MAX_LISTED_KEYS = 100_000;
export const MAX_FUNCTION_NAME_BYTES = 255;
export const MAX_PARAMETER_BYTES = 10_000_000;
export const MAX_OPERATION_ENTRIES = 128;
export const MAX_OPERATION_VALUE_BYTES = 500_000;
export const MAX_EVENT_BYTES = 1_024;
export const MAX_EVENTS = 25;
