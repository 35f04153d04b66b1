import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NearbyIndex, withDistance } from '../../../core/geo/nearby-index.js';
import { distanceMeters } from '../../../core/geo/points.js';

// A coarse grid, so that many rows are equally far.
const step = fc.integer({ min: -12, max: 12 });
const question = fc.record({
  radiusMeters: fc.constantFrom(1, 300, 1000, 2000, 2001, 50_000),
  limit: fc.constantFrom(1, 3, 20, 200, 1001),
  isFiltered: fc.boolean(),
});

it('finds and counts what a sort by distance does, among few rows or many, also when a circle comes again', () =>
  fc.assert(
    fc.property(
      fc.constantFrom([52.52, 13.405], [0, 0], [-16.8, 179.999], [89.999, 0]),
      fc.array(fc.tuple(step, step), { maxLength: 500, size: 'max' }),
      fc.array(question, { minLength: 8, maxLength: 20 }),
      ([latitude, longitude], steps, questions) => {
        const center = { latitude, longitude };
        const rows = steps.map(([up, right], index) => ({
          code: `v${index}`,
          isOdd: index % 2 === 1,
          place: {
            latitude: Math.min(90, latitude + up / 1000),
            longitude: ((longitude + right / 1000 + 540) % 360) - 180,
          },
        }));
        const sorted = rows
          .map((row) => ({ ...row, distanceMeters: distanceMeters(center, row.place) }))
          .sort((a, b) => a.distanceMeters - b.distanceMeters || (a.code < b.code ? -1 : 1));
        const index = new NearbyIndex(rows);
        for (const { radiusMeters, limit, isFiltered } of questions) {
          const circle = { center, radiusMeters };
          const accepts = isFiltered ? (row: { isOdd: boolean }) => row.isOdd : undefined;
          const within = sorted.filter((row) => row.distanceMeters <= radiusMeters);
          const expected = accepts ? within.filter(accepts) : within;
          const found = index.nearest(circle, limit, accepts);
          expect(JSON.stringify(found.map(withDistance).map((row) => [row.code, row.distanceMeters]))).toBe(
            JSON.stringify(expected.slice(0, limit).map((row) => [row.code, row.distanceMeters])),
          );
          // Callers cut what they get.
          found.pop();
          expect([index.count(circle, accepts), index.count(circle)]).toEqual([
            expected.length,
            within.length,
          ]);
        }
      },
    ),
    { seed: 3, numRuns: 100 },
  ));
