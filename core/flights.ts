import { setMaxListeners } from 'node:events';
import { cancelled } from './errors.js';

interface Flight<Value> {
  result: Promise<Value>;
  controller: AbortController;
  waiters: number;
}

/** Lets identical work in flight share one run, which is aborted when its last waiter leaves. */
export class Flights<Value> {
  readonly #flights = new Map<string, Flight<Value>>();

  has(key: string): boolean {
    return this.#flights.has(key);
  }

  join(key: string, signal: AbortSignal, start: (shared: AbortSignal) => Promise<Value>): Promise<Value> {
    if (signal.aborted) return Promise.reject(cancelled());
    const flight = this.#flights.get(key) ?? this.#start(key, start);
    flight.waiters += 1;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(cancelled());
        if (--flight.waiters > 0) return;
        this.#land(key, flight);
        flight.controller.abort(cancelled());
      };
      signal.addEventListener('abort', leave, { once: true });
      void flight.result.then(resolve, reject).then(() => {
        signal.removeEventListener('abort', leave);
      });
    });
  }

  #start(key: string, start: (shared: AbortSignal) => Promise<Value>): Flight<Value> {
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    const flight: Flight<Value> = {
      controller,
      waiters: 0,
      result: start(controller.signal).finally(() => {
        this.#land(key, flight);
      }),
    };
    this.#flights.set(key, flight);
    return flight;
  }

  #land(key: string, flight: Flight<Value>): void {
    if (this.#flights.get(key) === flight) this.#flights.delete(key);
  }
}
