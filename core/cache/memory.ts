import Keyv, { type KeyvStoreAdapter } from 'keyv';
import { LRUCache } from 'lru-cache';

const SAMPLES = 4;

/** Rough heap size of JSON-like data. Long lists are sampled, so the cost does not grow with them. */
export function approximateBytes(value: unknown): number {
  if (typeof value === 'string') return 24 + value.length;
  if (typeof value !== 'object' || value === null) return 12;
  const items: unknown[] = Array.isArray(value) ? value : Object.values(value);
  const step = Array.isArray(value) ? Math.ceil(items.length / SAMPLES) : 1;
  let bytes = 32 + 8 * items.length;
  for (let index = 0; index < items.length; index += step) {
    bytes += approximateBytes(items[index]) * Math.min(step, items.length - index);
  }
  return bytes;
}

/** Keyv over a size-bounded LRU. Values are kept as they are, not copied. */
export function memoryKeyv(maxBytes: number): Keyv {
  const store = new LRUCache<string, object>({
    maxSize: maxBytes,
    sizeCalculation: (value, key) => approximateBytes(value) + key.length + 64,
  });
  // Keyv takes any Map-like store and checks expiry itself; its third argument to `set` would confuse the LRU.
  const adapter = {
    get: (key: string) => store.get(key),
    getMany: (keys: string[]) => keys.map((key) => store.get(key)),
    set: (key: string, value: object) => store.set(key, value),
    delete: (key: string) => store.delete(key),
    clear: () => {
      store.clear();
    },
  } as unknown as KeyvStoreAdapter;
  const keyv = new Keyv({ store: adapter, useKeyPrefix: false });
  keyv.serialize = undefined;
  keyv.deserialize = undefined;
  return keyv;
}
