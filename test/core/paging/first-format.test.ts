// Cursors of the first format hold whole keys, and positions of another shape. None of these finds its walk in the cache.
import { describe, expect, it } from 'vitest';
import { NearbyIndex } from '../../../core/geo/nearby-index.js';
import { distanceMeters } from '../../../core/geo/points.js';
import { listSource } from '../../../core/paging/list.js';
import { nearestSource } from '../../../core/paging/nearest.js';
import { mapSource, type Source } from '../../../core/paging/source.js';
import { timeWindowSource } from '../../../core/paging/time-window.js';
import { tokenSource } from '../../../core/paging/token.js';
import { digest } from '../../../core/sealing/digest.js';
import { keyOf, Pager, rowsUpTo } from './pager.js';

const rows = rowsUpTo(6, 'a-key-too-long-for-a-cursor-');
const held = rows[2]!;
const center = { latitude: 0, longitude: 0 };
const place = { latitude: 0.001, longitude: 0 };
const provider = 'GBFS';

const docked = nearestSource(
  [
    {
      name: 'dock',
      provider,
      load: async () => ({ index: new NearbyIndex(rows.map((code) => ({ code, place }))), notices: [] }),
    },
  ],
  { center, radiusMeters: 500 },
);

const CASES: [string, Source<string>, string, unknown][] = [
  ['a whole list', listSource({ load: () => ({ rows }), keyOf, snapshot: false }), held, 2],
  ['a kept list', listSource({ load: () => ({ rows }), keyOf, snapshot: true }), held, [2, 558310]],
  [
    'page tokens',
    tokenSource({ provider, fetch: async () => ({ rows, next: null }), keyOf, lifetimeMs: Infinity }),
    held,
    {
      slot: 'next',
      handle: { token: null, trail: [], opening: null },
      fetchedAt: 0,
      direction: 'next',
      repeats: [],
    },
  ],
  [
    'equally near rows',
    mapSource(docked, ({ code }) => code),
    `dock:${held}`,
    { marks: { dock: { key: held, position: ['0', distanceMeters(center, place)] } }, last: 'dock' },
  ],
  [
    'rows of one moment',
    timeWindowSource({
      provider,
      start: 0,
      fetch: async (from) => ({ rows: from > 5 ? [] : rows, received: 0, notices: [] }),
      timeOf: () => 5,
      keyOf,
      limit: 10,
      maxLimit: 10,
      overlap: 0,
      freshMs: 0,
    }),
    held,
    { start: 0, reached: [5, held] },
  ],
];

describe('a cursor of the first format', () => {
  it.each(CASES)('resumes %s, and leads to cursors that do', async (_, source, key, position) => {
    const pager = new Pager(() => source);
    const after = pager.services.sealer.seal('cursor', [1, digest('rows {}', 16), 'a walk', key, position]);
    const page = await pager.page({ first: 1, after });
    pager.restart();
    const rest = await pager.page({ after: page.endCursor });
    expect([page.rows, rest.rows, page.notices, rest.notices]).toEqual([[rows[3]], rows.slice(4), [], []]);
  });
});
