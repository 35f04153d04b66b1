import DataLoader from 'dataloader';
import { perRequest, type RequestContext } from './context.js';

export interface KeyedBatch<Row> {
  /** The most keys the provider takes in one call. */
  maxBatchSize: number;
  /** Any order; unknown keys are simply absent. */
  fetch(context: RequestContext, keys: string[]): Promise<readonly Row[]>;
  keyOf(row: Row): string;
  /** For rows that are the same for everyone. `key` must name all that changes the row, such as the language. */
  shared?: { ttlMs: number; key(context: RequestContext, key: string): string };
}

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

async function loadBatch<Row>(
  { shared, ...batch }: KeyedBatch<Row>,
  context: RequestContext,
  keys: readonly string[],
): Promise<(Row | Error | null)[]> {
  const { cache } = context.services;
  const cached = shared ? await cache.getMany<Row>(keys.map((key) => shared.key(context, key))) : [];
  const missing = keys.filter((_, index) => cached[index] === undefined);
  const fetched = new Map<string, Row | Error>();

  // Cutting into calls after the cache has answered keeps every call full.
  await Promise.all(
    chunks(missing, batch.maxBatchSize).map(async (chunk) => {
      try {
        for (const row of await batch.fetch(context, chunk)) {
          const key = batch.keyOf(row);
          fetched.set(key, row);
          if (shared) void cache.set(shared.key(context, key), row, shared.ttlMs);
        }
      } catch (error) {
        for (const key of chunk) fetched.set(key, error instanceof Error ? error : new Error(String(error)));
      }
    }),
  );
  return keys.map((key, index) => cached[index] ?? fetched.get(key) ?? null);
}

/** A DataLoader per request that matches rows by key. An unknown key gives null; a failed call fails only its own keys. */
export function keyedLoader<Row>(
  batch: KeyedBatch<Row>,
): (context: RequestContext) => DataLoader<string, Row | null> {
  return perRequest(
    (context) => new DataLoader((keys: readonly string[]) => loadBatch(batch, context, keys)),
  );
}
