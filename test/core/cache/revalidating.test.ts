import { describe, expect, it } from 'vitest';
import { Cache } from '../../../core/cache/cache.js';
import { RevalidatingCache } from '../../../core/cache/revalidating.js';
import { ProviderError, TripweaveError } from '../../../core/errors.js';
import { Metrics } from '../../../core/telemetry/metrics.js';

const turn = () => new Promise(setImmediate);

function cells() {
  const indexed: string[] = [];
  const calls: { keys: string[]; signal: AbortSignal; answer(): void; fail(error: Error): void }[] = [];
  const cache = new RevalidatingCache<string, string>({
    cache: Cache.inMemory(2 ** 20, new Metrics()),
    index: (data) => (indexed.push(data), data.toUpperCase()),
    freshMs: 60_000,
    lifetimeMs: 600_000,
    maxBytes: 2 ** 20,
  });
  const load = (keys: string[], caller = new AbortController()) =>
    cache
      .load(keys, caller.signal, (due, signal) => {
        const asked = [...due.keys()];
        return new Promise((resolve, fail) =>
          calls.push({
            keys: asked,
            signal,
            fail,
            answer: () => resolve(new Map(asked.map((key) => [key, key]))),
          }),
        );
      })
      .then(
        (found) => found.map((each: any) => each.view ?? each.code),
        (error) => error.code,
      );
  return { load, calls, indexed };
}

describe('callers who want the same cells at once', () => {
  it('share one reading and one index, in whatever order they name them', async () => {
    const { load, calls, indexed } = cells();
    const loading = [load(['a', 'b']), load(['b', 'a']), load(['c'])];
    await turn();
    expect(calls.map(({ keys }) => keys)).toEqual([['a', 'b'], ['c']]);
    for (const call of calls) call.answer();
    expect(await Promise.all(loading)).toEqual([['A', 'B'], ['B', 'A'], ['C']]);
    expect(indexed).toEqual(['a', 'b', 'c']);
  });

  it('are served when the first has left, and end the call when all have', async () => {
    const { load, calls } = cells();
    const [first, alone] = [new AbortController(), new AbortController()];
    const loading = [load(['a'], first), load(['a']), load(['b'], alone)];
    await turn();
    first.abort();
    alone.abort();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, true]);
    calls[0]!.answer();
    expect(await Promise.all(loading)).toEqual(['REQUEST_CANCELLED', ['A'], 'REQUEST_CANCELLED']);
  });

  it("share the provider's failure", async () => {
    const { load, calls } = cells();
    const loading = [load(['a']), load(['a'])];
    await turn();
    calls[0]!.fail(new ProviderError('PROVIDER_UNAVAILABLE', 'It is down.', { provider: 'MOTIS' }));
    expect(await Promise.all(loading)).toEqual([['PROVIDER_UNAVAILABLE'], ['PROVIDER_UNAVAILABLE']]);
    expect(calls).toHaveLength(1);
  });

  it("do not share the first one's empty budget", async () => {
    const { load, calls } = cells();
    const loading = [load(['a']), load(['a'])];
    await turn();
    calls[0]!.fail(new TripweaveError('PROVIDER_BUDGET_EXCEEDED', 'No calls are left.'));
    await turn();
    calls[1]!.answer();
    expect(await Promise.all(loading)).toEqual(['PROVIDER_BUDGET_EXCEEDED', ['A']]);
  });
});
