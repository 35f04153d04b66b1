import { randomUUID } from 'node:crypto';
import type { Cache } from './cache.js';

/** Where rows live in the shared cache. */
export interface Placement {
  key: string;
  /** Keys of the cache whose deletion drops the row, along with all others that carry the tag. */
  tags: readonly string[];
}

interface Stamped<Row> {
  row: Row;
  /** The values of the row's tags from before it was fetched, so that a drop during the fetch counts too. */
  stamp: string;
}

const TAG_LIFE_FACTOR = 7;

export interface TaggedRead<Row> {
  rows: (Row | undefined)[];
  /** Caches the row that was missing at this index. */
  fill(index: number, row: Row): void;
}

/** Reads rows and their tags in one round trip. A row whose tag is gone or was replaced is a miss. */
export async function readTagged<Row>(
  cache: Cache,
  placements: readonly Placement[],
  ttlMs: number,
): Promise<TaggedRead<Row>> {
  const tagKeys = [...new Set(placements.flatMap(({ tags }) => tags))];
  const found = await cache.getMany<unknown>(
    [...placements.map(({ key }) => key), ...tagKeys],
    placements.length,
  );
  const tagValues = new Map(
    tagKeys.map((key, index) => {
      const known = found[placements.length + index] as string | undefined;
      const value = known ?? randomUUID().slice(0, 8);
      if (!known) void cache.set(key, value, TAG_LIFE_FACTOR * ttlMs);
      return [key, value];
    }),
  );
  const stamps = placements.map(({ tags }) => tags.map((tag) => tagValues.get(tag)).join());
  return {
    rows: stamps.map((stamp, index) => {
      const entry = found[index] as Stamped<Row> | undefined;
      return entry?.stamp === stamp ? entry.row : undefined;
    }),
    fill(index, row) {
      const placement = placements[index];
      if (placement) void cache.set(placement.key, { row, stamp: stamps[index] }, ttlMs);
    },
  };
}
