import { setMaxListeners } from 'node:events';
import { cancelled, hasCode } from '../errors.js';

interface Run<Value> {
  result: Promise<Value>;
  controller: AbortController;
  waiters: number;
}

/** Lets identical work in flight share one run, which is aborted when its last waiter leaves. */
export class SharedRuns<Value> {
  readonly #runs = new Map<string, Run<Value>>();

  has(key: string): boolean {
    return this.#runs.has(key);
  }

  join(key: string, signal: AbortSignal, start: (shared: AbortSignal) => Promise<Value>): Promise<Value> {
    if (signal.aborted) return Promise.reject(cancelled());
    const run = this.#runs.get(key) ?? this.#start(key, start);
    run.waiters += 1;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(cancelled());
        if (--run.waiters > 0) return;
        this.#forget(key, run);
        run.controller.abort(cancelled());
      };
      signal.addEventListener('abort', leave, { once: true });
      void run.result.then(resolve, reject).then(() => {
        signal.removeEventListener('abort', leave);
      });
    });
  }

  /** For work that is charged to whoever starts it. That caller's limits are not the others', who then go on without it. */
  joinCharged(
    key: string,
    signal: AbortSignal,
    start: (shared: AbortSignal) => Promise<Value>,
  ): Promise<Value> {
    if (!this.has(key)) return this.join(key, signal, start);
    return this.join(key, signal, start).catch((error: unknown) => {
      if (!hasCode(error, 'PROVIDER_BUDGET_EXCEEDED') && !hasCode(error, 'RATE_LIMITED')) throw error;
      return this.joinCharged(key, signal, start);
    });
  }

  #start(key: string, start: (shared: AbortSignal) => Promise<Value>): Run<Value> {
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    const run: Run<Value> = {
      controller,
      waiters: 0,
      result: start(controller.signal).finally(() => {
        this.#forget(key, run);
      }),
    };
    this.#runs.set(key, run);
    return run;
  }

  #forget(key: string, run: Run<Value>): void {
    if (this.#runs.get(key) === run) this.#runs.delete(key);
  }
}
