import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** For processes that are wholly ours. It changes the whole process, so the library entry leaves it to its host. */
export function tuneHeap(): void {
  // With much memory, V8 lets the heap reach four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=20');
  // Requests that wait for a cold provider look long-lived, and V8 would then put every later one in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Little survives a request, so waking helper threads to copy it takes longer than copying.
  setFlagsFromString('--no-parallel-scavenge');
}

/** Collects what starting has left behind. Otherwise the first request would wait for that. */
export function settleHeap(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}
