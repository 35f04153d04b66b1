import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { useStack } from '../support/stack.js';
import { staySearch } from '../support/world.js';

const NEAR = 'near: { latitude: 52.52, longitude: 13.405 }';
const { checkIn, checkOut } = staySearch();

/** A connection of each scheme, and how to read its rows off the provider's own replies. */
const LISTS = [
  {
    field: `stays(search: { ${NEAR}, checkIn: "${checkIn}", checkOut: "${checkOut}", bookerCountry: "de" }`,
    key: 'accommodationCode',
    from: ['booking', '/accommodations/search', (json) => json.data.map(({ id }) => String(id))],
  },
  {
    field: `carStations(${NEAR}, radiusMeters: 4000`,
    key: 'code',
    from: ['mobility', '/cars/stations', (json) => json.data.stations.map(({ id }) => id)],
  },
  {
    field: 'mobilityProviders(',
    key: 'code',
    backward: true,
    from: ['mobility', '/mobility-providers', (json) => json.data.providers.map(({ id }) => id)],
  },
  {
    field: `activities(search: { ${NEAR}, currency: "EUR" }`,
    key: 'code',
    backward: true,
    from: ['viator', '/products/search', (json) => json.products.map(({ productCode }) => productCode)],
  },
] as const;

const steps = fc.array(
  fc.record({
    size: fc.integer({ min: 1, max: 100 }),
    edge: fc.nat(99),
    between: fc.constantFrom('nothing', 'empty cache', 'empty cache', 'a dropped call'),
  }),
  { minLength: 4, maxLength: 8 },
);

describe.each(LISTS)('through the gateway, $field)', (list) => {
  const {
    field,
    key,
    from: [provider, path, rowsOf],
  } = list;
  const stack = useStack();
  const query = (size: string, cursor: string) =>
    `query ($first: Int, $after: String) { list: ${field} ${size}: $first, ${cursor}: $after) { nodes { key: ${key} } edges { cursor } pageInfo { hasNextPage endCursor } } }`;

  it("equals the provider's list from any edge, with an emptied cache, dropped calls and a restart", async () => {
    await stack.walk(query('first', 'after'), {}, (data) => data.list, [100]);
    const rows: string[] = stack.sandbox.calls(provider, path).flatMap(({ reply }) => rowsOf(reply!.json));
    expect(rows.length).toBeGreaterThan(100);

    await fc.assert(
      fc.asyncProperty(steps, fc.boolean(), async (plan, wantsBackward) => {
        const backward = wantsBackward && 'backward' in list;
        const inOrder = (items: any[]) => (backward ? items.toReversed() : items);
        let [served, after] = [0, undefined];
        for (const [index, { size, edge, between }] of plan.entries()) {
          const page = (
            await stack.query(backward ? query('last', 'before') : query('first', 'after'), {
              first: size,
              after,
            })
          ).list;
          expect(inOrder(page.nodes).map((node) => node.key)).toEqual(
            inOrder(rows).slice(served, served + size),
          );
          if (page.edges.length === 0) break;
          served += (edge % page.edges.length) + 1;
          after = inOrder(page.edges)[edge % page.edges.length].cursor;
          stack.sandbox.resetFaults();
          if (index === 2) await stack.restart();
          if (between === 'empty cache') await stack.clearCache();
          if (between === 'a dropped call') stack.sandbox.inject({ provider, kind: 'drop', times: 1 });
        }
      }),
      { seed: 20_261_220, numRuns: 6 },
    );
  });
});
