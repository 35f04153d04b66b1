import { LRUCache } from 'lru-cache';
import { SharedRuns } from '../concurrency/shared-runs.js';
import { ProviderError } from '../errors.js';
import type { Cache } from './cache.js';
import { approximateBytes } from './memory.js';

export interface RevalidatingOptions<Data, View> {
  cache: Cache;
  /** Builds what readers use, once per version of a key's data. */
  index(data: Data): View;
  /** After this long the provider is asked whether the data has changed. */
  freshMs: number;
  /** After this long the data is fetched whole, however often it was confirmed. */
  lifetimeMs: number;
  /** Bounds what this process holds. */
  maxBytes: number;
}

export interface Revalidated<View> {
  view: View;
  /** Set when this is the last good data and the provider has just failed to confirm it. */
  failure?: ProviderError;
}

/** Gets the data last seen for each due key, and gives each key's data now: the same object if it is unchanged. */
export type Revalidate<Data> = (
  due: ReadonlyMap<string, Data | undefined>,
  signal: AbortSignal,
) => Promise<ReadonlyMap<string, Data>>;

interface Kept<Data> {
  data: Data;
  fetchedAt: number;
  checkedAt: number;
}

type Held<Data, View> = Kept<Data> & { view: View };

/** Many small data sets that a provider can confirm in bulk: indexed in this process, and shared through the cache. */
export class RevalidatingCache<Data, View> {
  readonly #held: LRUCache<string, Held<Data, View>>;
  // Sharing only the call would leave each of a thousand waiters to read and index its own copy of the reply.
  readonly #runs = new SharedRuns<[string, Held<Data, View>][]>();

  constructor(private readonly options: RevalidatingOptions<Data, View>) {
    this.#held = new LRUCache({
      maxSize: options.maxBytes,
      sizeCalculation: ({ data }) => Math.ceil(approximateBytes(data)) + 200,
    });
  }

  /** The key's view, if this process holds it fresh. */
  peek(key: string): Revalidated<View> | undefined {
    const held = this.#held.get(key);
    return held && this.#isFresh(held) ? held : undefined;
  }

  /** When the key's data stops being fresh. */
  freshUntil(key: string): number {
    return (this.#held.peek(key)?.checkedAt ?? -Infinity) + this.options.freshMs;
  }

  /** Calls `revalidate` at most once, and not while the same keys are on their way. Where it fails, a key without earlier data gets the error. */
  async load(
    keys: readonly string[],
    signal: AbortSignal,
    revalidate: Revalidate<Data>,
  ): Promise<(Revalidated<View> | Error)[]> {
    const shared = await this.options.cache.getMany<Kept<Data>>([...keys]);
    const known = new Map(keys.map((key, index) => [key, this.#newest(key, shared[index])]));
    const due = new Map<string, Data | undefined>();
    for (const [key, held] of known) {
      if (!held || !this.#isFresh(held)) due.set(key, held?.data);
    }
    const confirmDue = async (ofAll: AbortSignal): Promise<[string, Held<Data, View>][]> =>
      [...(await revalidate(due, ofAll))].map(([key, data]) => [
        key,
        this.#confirm(key, data, known.get(key)),
      ]);
    let failure: ProviderError | undefined;
    try {
      if (due.size > 0) {
        const run = JSON.stringify([...due.keys()].sort());
        for (const [key, held] of await this.#runs.joinCharged(run, signal, confirmDue)) known.set(key, held);
      }
    } catch (error) {
      if (!(error instanceof ProviderError)) throw error;
      failure = error;
    }
    return keys.map((key) => {
      const held = known.get(key);
      if (!held) return failure ?? new Error(`Revalidation left out ${key}`);
      return failure && due.has(key) ? { view: held.view, failure } : held;
    });
  }

  #isFresh({ checkedAt }: Kept<Data>): boolean {
    return Date.now() - checkedAt < this.options.freshMs;
  }

  #newest(key: string, shared: Kept<Data> | undefined): Held<Data, View> | undefined {
    let held = this.#held.get(key);
    if (shared && shared.checkedAt > (held?.checkedAt ?? -Infinity)) {
      held = { ...shared, view: this.options.index(shared.data) };
      this.#held.set(key, held);
    }
    return held && Date.now() - held.fetchedAt < this.options.lifetimeMs ? held : undefined;
  }

  #confirm(key: string, data: Data, before: Held<Data, View> | undefined): Held<Data, View> {
    const checkedAt = Date.now();
    const unchanged = before?.data === data ? before : undefined;
    const kept = { data, checkedAt, fetchedAt: unchanged?.fetchedAt ?? checkedAt };
    const held = { ...kept, view: unchanged ? unchanged.view : this.options.index(data) };
    this.#held.set(key, held);
    void this.options.cache.set(key, kept, this.options.lifetimeMs);
    return held;
  }
}
