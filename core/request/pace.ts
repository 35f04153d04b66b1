import type { Eventually } from '../concurrency/eventually.js';
import { ownTurn } from '../concurrency/turns.js';
import type { RequestContext } from './context.js';

const SLICE_MS = 25;
const WEIGHT_BETWEEN_LOOKS_AT_THE_CLOCK = 64;
// Tasks that wait for one provider call all go on in the turn of its answer, where nothing can pause them.
const MOST_WEIGHT_IN_FLIGHT = 5000;
// The work on rows, and on what a task awaits, comes after the slice has ended, where no clock can stop it.
const MOST_AWAITING_WEIGHT_IN_A_SLICE = 1500;
const MOST_VALUES_IN_A_SLICE = 5000;

interface Slice {
  endsAt: number;
  values: number;
  awaitingWeight: number;
}

/** What each caller has used of this turn. Its operations share that, as many may go on with one provider's answer. */
const slices = new Map<string, Slice>();

/** Spreads the work of a large operation over several turns of the event loop. A small one never waits. */
export class Pace {
  /** Tasks that have had to wait since the last resuming. */
  #queue: (() => void)[] = [];
  /** Those from before, the next one last. What a task leads to goes before its siblings, so that its data can be freed. */
  #stack: (() => void)[] = [];
  /** They belong to tasks in flight, so they must not wait for those to end. */
  readonly #calculations: (() => void)[] = [];
  #weightInFlight = 0;
  #weightUnclocked = 0;
  #isResuming = false;
  #isStopped = false;
  readonly #afterPause: (() => void)[] = [];

  constructor(
    private readonly caller: string,
    private readonly beforeResuming?: () => void,
  ) {}

  /**
   * The task's value, or a promise of it if the task has to wait. It runs for every resolver, so it makes no closure.
   * @param weight About 1 for each 25 microseconds that it may take.
   */
  run<Args extends unknown[], Value>(
    weight: number,
    task: (...args: Args) => Value,
    ...args: Args
  ): Eventually<Value> {
    if (!this.#mayStart()) return this.#startLater(weight, task, args);
    this.#weightUnclocked += weight;
    return this.#started(weight, task(...args));
  }

  /** For a long calculation within a resolver, after it has awaited its data. */
  calculate<Value>(task: () => Value): Eventually<Value> {
    this.#weightUnclocked += WEIGHT_BETWEEN_LOOKS_AT_THE_CLOCK;
    return this.#hasTime() ? task() : this.#later(task, this.#calculations);
  }

  /** Gives back rows that hold so many values, or a promise of them. */
  handOver(rows: unknown, values: number): unknown {
    return this.#mayStart() && this.#hasRoom()
      ? this.#give(rows, values)
      : this.#later(this.#give.bind(this, rows, values));
  }

  /** No further task starts, and their promises never settle. */
  stop(): void {
    this.#isStopped = true;
    this.#calculations.length = 0;
    [this.#queue, this.#stack] = [[], []];
  }

  /** Calls back once the promises of this turn have run and no task is waiting merely for its turn. */
  afterTurn(callback: () => void): void {
    queueMicrotask(() => {
      process.nextTick(() => {
        if (this.#isResuming) this.#afterPause.push(callback);
        else callback();
      });
    });
  }

  get #slice(): Slice | undefined {
    return slices.get(this.caller);
  }

  #give(rows: unknown, values: number): unknown {
    this.#weightUnclocked += values;
    const slice = this.#slice;
    if (slice) slice.values += values;
    return rows;
  }

  #hasRoom(): boolean {
    return (this.#slice?.values ?? 0) < MOST_VALUES_IN_A_SLICE;
  }

  #mayStart(): boolean {
    return (
      this.#weightInFlight < MOST_WEIGHT_IN_FLIGHT &&
      (this.#slice?.awaitingWeight ?? 0) < MOST_AWAITING_WEIGHT_IN_A_SLICE &&
      this.#hasTime()
    );
  }

  #hasTime(): boolean {
    if (this.#isStopped) return false;
    if (this.#weightUnclocked < WEIGHT_BETWEEN_LOOKS_AT_THE_CLOCK) return true;
    if (!this.#slice) this.#beginSlice();
    else if (performance.now() > this.#slice.endsAt) return false;
    this.#weightUnclocked = 0;
    return true;
  }

  #beginSlice(): void {
    const slice = { endsAt: performance.now() + SLICE_MS, values: 0, awaitingWeight: 0 };
    slices.set(this.caller, slice);
    this.#weightUnclocked = 0;
    setImmediate(() => {
      if (this.#slice === slice) slices.delete(this.caller);
    });
  }

  #startLater<Args extends unknown[], Value>(
    weight: number,
    task: (...args: Args) => Value,
    args: Args,
  ): Promise<Value> {
    return this.#later(() => {
      this.#weightUnclocked += weight;
      return this.#started(weight, task(...args));
    });
  }

  #started<Value>(weight: number, value: Value): Value {
    if (value instanceof Promise) this.#countInFlight(weight, value);
    return value;
  }

  #countInFlight(weight: number, task: Promise<unknown>): void {
    const settled = (): void => {
      this.#weightInFlight -= weight;
      // Starting tasks one by one as others end would leave their batches with one key each.
      if (this.#weightInFlight <= MOST_WEIGHT_IN_FLIGHT / 2) this.#resumeLater();
    };
    this.#weightInFlight += weight;
    if (this.#slice) this.#slice.awaitingWeight += weight;
    task.then(settled, settled);
  }

  #later<Value>(task: () => Value, queue = this.#queue): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (this.#isStopped) return;
      queue.push(() => {
        try {
          resolve(task());
        } catch (error) {
          reject(error);
        }
      });
      this.#resumeLater();
    });
  }

  #resumeLater(): void {
    const mayGoOn =
      this.#queue.length + this.#stack.length > 0 && this.#weightInFlight < MOST_WEIGHT_IN_FLIGHT;
    if (this.#isResuming || !(mayGoOn || this.#calculations.length > 0)) return;
    this.#isResuming = true;
    void ownTurn(this.caller).then(() => {
      this.#resume();
    });
  }

  #resume(): void {
    this.beforeResuming?.();
    this.#beginSlice();
    while (this.#calculations.length > 0 && this.#hasTime()) {
      this.#calculations.shift()?.();
      this.#weightUnclocked += WEIGHT_BETWEEN_LOOKS_AT_THE_CLOCK;
    }
    for (const task of this.#queue.splice(0).reverse()) this.#stack.push(task);
    while (this.#stack.length > 0 && this.#mayStart() && this.#hasRoom()) this.#stack.pop()?.();
    this.#isResuming = false;
    this.#resumeLater();
    for (const callback of this.#afterPause.splice(0)) this.afterTurn(callback);
  }
}

export function paceOf(context: RequestContext): Pace {
  let pace = context.memo.get(Pace) as Pace | undefined;
  if (!pace) context.memo.set(Pace, (pace = new Pace(context.caller ?? '')));
  return pace;
}

/** Options for a DataLoader, so that pausing an operation does not split its batches. */
export function wholeBatches(context: RequestContext): { batchScheduleFn(dispatch: () => void): void } {
  return {
    batchScheduleFn(dispatch) {
      paceOf(context).afterTurn(dispatch);
    },
  };
}
