import { hasCode, ProviderError } from '../errors.js';
import { FirstWait } from '../concurrency/round.js';
import { SharedRuns } from '../concurrency/shared-runs.js';
import type { Notice } from '../request/notices.js';
import type { Scope } from '../request/scope.js';
import { DAY, SECOND } from '../values/time.js';
import { staleNotice, stillLoading, type Subject } from './stale.js';

/** Somewhere to keep data beyond this process: the cache, or the store's documents. */
export interface Shelf {
  get<Value>(key: string): Promise<Value | undefined>;
  set(key: string, value: unknown, ttlMs: number): Promise<void>;
}

export interface ReferenceOptions<Data, View> {
  /** Fetches plain JSON data. `previous` allows a conditional request. */
  load(scope: Scope, previous: Data | undefined): Promise<Data>;
  /** Builds what readers use, such as maps and spatial indexes, once per load. */
  index(data: Data): View;
  maxAgeMs: number | ((data: Data) => number);
  /** Without it the data lives in this process only. */
  keep?: { shelf: Shelf; key: string };
  /** The least time between early refreshes, and between attempts while the provider fails. Default 10 s. */
  restMs?: number;
  /** The same while there has never been any data: readers get the last failure again. Default 0. */
  firstRestMs?: number;
  /** Names the data in `Snapshot.notices`. */
  about?: Subject;
  /** Without it a reader waits for a load to its end, and a load ends when its last reader leaves. Needs `about`. */
  patience?: Patience;
}

/** Times count from the start of a load, so that a slow one holds up its first readers only. The load goes on. */
export interface Patience {
  /** How long readers wait for a refresh before they make do with the last good data. A `Round` waits as long for a first load, once its other sources have answered. */
  refreshMs: number;
  /** How long they wait while there is no data, before they get PROVIDER_TIMEOUT. Default: to the load's end. */
  firstLoadMs?: number;
  /** Ends loads that nobody waits for any more: the server's own signal. */
  stop: AbortSignal;
}

export interface Snapshot<View> {
  view: View;
  loadedAt: number;
  /** Set when this is the last good data and the provider has failed since. */
  failure?: ProviderError;
  /** A STALE_DATA notice where the data could not be refreshed, if `about` is given. */
  notices: readonly Notice[];
}

interface Kept<Data> {
  data: Data;
  loadedAt: number;
}

/** A load that goes on without its readers. */
interface Detached {
  /** Those who still wait for it, each to be told when a time is up or old data turns up. */
  readers: Set<() => void>;
  isSlow: boolean;
  isOverdue: boolean;
}

const SHELF_LIFE_MS = 90 * DAY;

/** A whole data set that is the same for everyone: indexed in memory, refreshed when old, kept while the provider fails. */
export class Reference<Data, View = Data> {
  readonly #runs = new SharedRuns<Snapshot<View>>();
  #current: (Snapshot<View> & Kept<Data>) | undefined;
  #triedAt = -Infinity;
  #firstFailure: ProviderError | undefined;
  #detached: Detached | undefined;
  #firstWait: FirstWait | undefined;

  constructor(private readonly options: ReferenceOptions<Data, View>) {
    if (options.patience && !options.about) throw new Error('A Reference with `patience` needs `about`');
  }

  /** What was last loaded, however old. */
  get last(): Snapshot<View> | undefined {
    return this.#current;
  }

  get isLoading(): boolean {
    return this.#runs.has('');
  }

  /** What `get` would give, if that takes no load. */
  get atHand(): Snapshot<View> | undefined {
    const current = this.#current;
    const isUsable = current && (this.#isFresh(current) || (current.failure && this.#isResting()));
    return isUsable ? this.#told(current) : undefined;
  }

  /** Fresh data, or the last good data with its `failure`. Rejects only when there is none. */
  async get(scope: Scope): Promise<Snapshot<View>> {
    return this.atHand ?? this.#update(scope, false);
  }

  /** For meeting an id that the data lacks: loads again early, but at most once per rest. */
  async refresh(scope: Scope): Promise<Snapshot<View>> {
    if (this.#current && this.#isResting() && !this.isLoading) return this.#told(this.#current);
    return this.#update(scope, true);
  }

  #isFresh({ data, loadedAt }: Kept<Data>): boolean {
    const { maxAgeMs } = this.options;
    return Date.now() - loadedAt < (typeof maxAgeMs === 'number' ? maxAgeMs : maxAgeMs(data));
  }

  #isResting(since = this.#triedAt): boolean {
    const { restMs = 10 * SECOND, firstRestMs = 0 } = this.options;
    return Date.now() - since < (this.#current ? restMs : firstRestMs);
  }

  async #update(scope: Scope, early: boolean): Promise<Snapshot<View>> {
    const { patience, about } = this.options;
    if (!this.#current && this.#firstFailure && this.#isResting()) throw this.#firstFailure;
    if (!patience || !about) return this.#join(scope, early);

    const load = (this.#detached ??= this.#detach({ ...scope, signal: patience.stop }, early, patience));
    const isGivenUp = (): boolean => (this.#current ? load.isSlow : load.isOverdue);
    if (!isGivenUp()) {
      const waiting = new Promise<Snapshot<View> | undefined>((resolve, reject) => {
        load.readers.add(() => {
          if (isGivenUp()) resolve(undefined);
        });
        this.#join(scope, early).then(resolve, reject);
      });
      this.#firstWait ??= new FirstWait(patience.refreshMs);
      const loaded = await (this.#current ? waiting : this.#firstWait.for(scope, waiting));
      if (loaded) return loaded;
    }
    const last = this.#current;
    if (!last) throw stillLoading(about);
    return this.#stale(last, last.failure?.message ?? 'Its refresh is slow.');
  }

  #detach(scope: Scope, early: boolean, { refreshMs, firstLoadMs }: Patience): Detached {
    const load: Detached = { readers: new Set(), isSlow: false, isOverdue: false };
    const mark = (state: 'isSlow' | 'isOverdue'): void => {
      load[state] = true;
      for (const tell of load.readers) tell();
    };
    const timers = [setTimeout(mark, refreshMs, 'isSlow')];
    if (firstLoadMs !== undefined) timers.push(setTimeout(mark, firstLoadMs, 'isOverdue'));
    const end = (): void => {
      timers.forEach(clearTimeout);
      this.#detached = undefined;
    };
    this.#join(scope, early).then(end, end);
    return load;
  }

  #join(scope: Scope, early: boolean): Promise<Snapshot<View>> {
    // The load serves every waiter, so the first one's deadline and share of the quota do not apply.
    return this.#runs.join('', scope.signal, (signal) =>
      this.#load({ signal, deadline: Infinity, caller: null, ledger: scope.ledger }, early),
    );
  }

  async #load(scope: Scope, early: boolean): Promise<Snapshot<View>> {
    const { keep } = this.options;
    const kept = await keep?.shelf.get<Kept<Data>>(keep.key);
    if (kept && kept.loadedAt > (this.#current?.loadedAt ?? 0)) {
      const adopted = this.#adopt(kept);
      if (this.#isFresh(kept) && (!early || this.#isResting(kept.loadedAt))) return adopted;
      for (const tell of this.#detached?.readers ?? []) tell();
    }
    try {
      const data = await this.options.load(scope, this.#current?.data);
      const loaded = { data, loadedAt: Date.now() };
      const adopted = this.#adopt(loaded);
      await keep?.shelf.set(keep.key, loaded, SHELF_LIFE_MS);
      return adopted;
    } catch (error) {
      if (this.#current && hasCode(error, 'PROVIDER_BUDGET_EXCEEDED')) {
        return this.#stale(this.#current, 'The operation had no provider calls left to refresh it.');
      }
      if (!(error instanceof ProviderError)) throw error;
      this.#triedAt = Date.now();
      if (!this.#current) throw (this.#firstFailure = error);
      this.#current = { ...this.#current, failure: error };
      return this.#told(this.#current);
    }
  }

  #told(snapshot: Snapshot<View>): Snapshot<View> {
    return snapshot.failure ? this.#stale(snapshot, snapshot.failure.message) : snapshot;
  }

  #stale(snapshot: Snapshot<View>, reason: string): Snapshot<View> {
    const { about } = this.options;
    return about ? { ...snapshot, notices: [staleNotice(about, snapshot.loadedAt, reason)] } : snapshot;
  }

  #adopt({ data, loadedAt }: Kept<Data>): Snapshot<View> {
    const unchanged = this.#current?.data === data ? this.#current : undefined;
    const view = unchanged ? unchanged.view : this.options.index(data);
    this.#current = { data, loadedAt, view, notices: [] };
    this.#triedAt = Math.max(this.#triedAt, loadedAt);
    return this.#current;
  }
}
