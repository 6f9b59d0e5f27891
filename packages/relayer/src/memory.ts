import { setFlagsFromString } from 'node:v8';

/**
 * For a process that runs only services. They keep little, but on a large machine V8 answers the
 * garbage of a backlog by growing its heap several times over.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
}
