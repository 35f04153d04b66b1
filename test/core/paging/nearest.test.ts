import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distanceMeters, type Circle } from '../../../core/geo/points.js';
import { NearbyIndex, type Located } from '../../../core/geo/nearby-index.js';
import { paginate } from '../../../core/paging/connection.js';
import { nearestSource } from '../../../core/paging/nearest.js';
import { Sealer } from '../../../core/sealing/sealer.js';

const SETTINGS = { seed: 6, numRuns: 150, endOnFailure: true };
const EVERYWHERE = { center: { latitude: 0, longitude: 0 }, radiusMeters: 1e6 };

// A coarse grid, so that many rows are equally far.
const step = fc.integer({ min: -4, max: 4 });
const spots = fc.array(fc.tuple(step, step), { maxLength: 60, size: 'max' });
const sizes = fc.array(fc.integer({ min: 1, max: 15 }), { minLength: 1, maxLength: 5 });
const stretch = fc.integer({ min: 1, max: 25 });

function rowsAt(steps: [number, number][], { center } = EVERYWHERE): Located[] {
  return steps.map(([up, right], index) => ({
    // Cursors hold only a hash of the long ones.
    code: `v${index}${index % 3 ? '' : '-0b7c6e1e-5d0c-4b7e-9f43'}`,
    place: {
      latitude: Math.min(90, center.latitude + up / 1000),
      longitude: ((center.longitude + right / 1000 + 540) % 360) - 180,
    },
  }));
}

function byBruteForce(rows: Located[], { center, radiusMeters }: Circle) {
  return rows
    .map(({ code, place }) => ({ code, meters: distanceMeters(center, place) }))
    .filter(({ meters }) => meters <= radiusMeters)
    .sort((a, b) => a.meters - b.meters || (a.code < b.code ? -1 : 1))
    .map(({ code }) => code);
}

/** Pages through two sources that share the rows, with a cache that keeps JSON as Redis does. */
function pager(circle: Circle, stretchRows: number) {
  const memory = new Map<string, string>();
  const cache = {
    get: async (key: string) => (memory.has(key) ? JSON.parse(memory.get(key)!) : undefined),
    set: async (key: string, value: unknown) => void memory.set(key, JSON.stringify(value)),
  };
  const context: any = { locales: ['en'], memo: new Map(), services: { cache, sealer: new Sealer('test') } };
  async function page(rows: Located[], first: number, after: string | null) {
    const parts = [0, 1].map((side) => ({
      name: `side${side}`,
      provider: 'GBFS',
      load() {
        const index = new NearbyIndex(rows.filter(({ code }) => parseInt(code.slice(1)) % 2 === side));
        // None, one or both of them have their data at hand.
        return (rows.length + first) % 3 > side
          ? { index, notices: [] }
          : Promise.resolve({ index, notices: [] });
      },
    }));
    const source = nearestSource(parts, circle, stretchRows);
    const { edges, pageInfo, totalCount } = await paginate(
      context,
      { first, after },
      { name: 'test', boundTo: null, source },
    );
    return {
      edges: edges.map(({ cursor, node }) => ({ cursor, code: node.code })),
      more: pageInfo.hasNextPage,
      totalCount,
    };
  }
  async function walk(
    rowsNow: (page: number) => Located[],
    pageSizes: number[],
    after: string | null = null,
  ) {
    const edges = [];
    for (let number = 0; number < 200; number++) {
      const first = pageSizes[number % pageSizes.length]!;
      const next = await page(rowsNow(number), first, edges.at(-1)?.cursor ?? after);
      edges.push(...next.edges);
      if (!next.more) return edges;
      expect(next.edges).toHaveLength(first);
    }
    throw new Error('The walk did not end');
  }
  return { memory, page, walk };
}

const codes = (edges: { code: string }[]) => edges.map(({ code }) => code);

describe('paging nearest first', () => {
  it('equals a sort by distance from any edge, anywhere on the globe, with any part of its memory lost', () => {
    const center = fc.constantFrom([52.52, 13.405], [0, 0], [-16.8, 179.999], [89.999, 0]);
    const losses = fc.array(fc.boolean(), { minLength: 1 });
    return fc.assert(
      fc.asyncProperty(
        center,
        fc.integer({ min: 1, max: 700 }),
        spots,
        sizes,
        stretch,
        fc.nat(),
        losses,
        async ([latitude, longitude], radiusMeters, steps, pageSizes, stretchRows, pick, lost) => {
          const circle = { center: { latitude, longitude }, radiusMeters };
          const rows = rowsAt(steps, circle);
          const expected = byBruteForce(rows, circle);
          const { memory, page, walk } = pager(circle, stretchRows);
          expect((await page(rows, 0, null)).totalCount).toBe(expected.length);
          const edges = await walk(() => rows, pageSizes);
          expect(codes(edges)).toEqual(expected);
          if (edges.length === 0) return;

          [...memory.keys()].forEach((key, index) => lost[index % lost.length] && memory.delete(key));
          const from = pick % edges.length;
          expect(codes(await walk(() => rows, pageSizes.toReversed(), edges[from]!.cursor))).toEqual(
            expected.slice(from + 1),
          );
        },
      ),
      SETTINGS,
    );
  });

  it('keeps the list as first seen while rows move, come and go', () =>
    fc.assert(
      fc.asyncProperty(spots, spots, sizes, async (before, later, pageSizes) => {
        const edges = await pager(EVERYWHERE, 100).walk(
          (number) => rowsAt(number === 0 ? before : later),
          pageSizes,
        );
        expect(codes(edges)).toEqual(byBruteForce(rowsAt(before), EVERYWHERE));
      }),
      SETTINGS,
    ));

  it('yields each moving row once in a list longer than a stretch, and the same rows for the same cursor', () =>
    fc.assert(
      fc.asyncProperty(spots, sizes, stretch, async (steps, pageSizes, stretchRows) => {
        const shuffled = (number: number) =>
          rowsAt(steps.map((_, index) => steps[(index + 7 * number) % steps.length]!));
        const { walk } = pager(EVERYWHERE, stretchRows);
        const edges = await walk(shuffled, pageSizes);

        expect(codes(edges).sort()).toEqual(codes(rowsAt(steps)).sort());
        if (edges[0])
          expect(codes(await walk(() => shuffled(99), [9], edges[0].cursor))).toEqual(codes(edges.slice(1)));
      }),
      SETTINGS,
    ));

  it('expires a cursor whose row and memory are both gone', async () => {
    const rows = rowsAt([
      [0, 1],
      [0, 2],
      [0, 3],
    ]);
    const { memory, page } = pager(EVERYWHERE, 100);
    const { edges } = await page(rows, 1, null);
    memory.clear();

    await expect(page(rows.slice(1), 1, edges[0]!.cursor)).rejects.toMatchObject({ code: 'CURSOR_EXPIRED' });
  });

  it("goes on without its memory when another source's last row is gone", async () => {
    const rows = rowsAt([1, 2, 3, 4, 5, 6].map((up) => [up, 0]));
    const { memory, page } = pager(EVERYWHERE, 10);
    const { edges } = await page(rows, 3, null);
    memory.clear();
    const next = await page(rows.toSpliced(1, 1), 10, edges[2]!.cursor);
    expect(codes(next.edges)).toEqual(codes(rows.slice(3)));
  });
});
