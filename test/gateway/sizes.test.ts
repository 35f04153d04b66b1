import { describe, expect, it } from 'vitest';
import { LISTS, PAGE_ROWS, weighCursors } from '../../bench/lists.js';
import { carSearch } from '../support/flows.js';
import { useStack } from '../support/stack.js';
import { BERLIN } from '../support/world.js';

describe('a cursor on every edge', () => {
  const stack = useStack();

  it.each(LISTS)('adds little to $name after gzip', async (list) => {
    const { rows, bytesPerRow } = await weighCursors(stack, list);
    expect(rows).toBe(PAGE_ROWS);
    // Far down, a page also carries the token of the provider. Stays then take 60, give or take the chance of a cipher.
    expect(bytesPerRow).toBeLessThanOrEqual(list.skipped ? 61 : 60);
  });
});

describe('the id', () => {
  const stack = useStack();
  const longest = (nodes: { id: string }[]) => Math.max(...nodes.map(({ id }) => id.length));

  it.each([
    ['MOBILITY', 900],
    ['BOOKING', 300],
  ])('of an offer from %s has at most %i characters', async (provider, most) => {
    const { carOffers } = await stack.query(
      'query ($search: CarSearchInput!) { carOffers(search: $search) { nodes { id } } }',
      { search: { ...carSearch(), providers: [provider] } },
    );
    expect(carOffers.nodes).toHaveLength(20);
    expect(longest(carOffers.nodes)).toBeLessThanOrEqual(most);
  });

  it('of a journey has at most 300 characters', async () => {
    const { journeys } = await stack.query(
      'query ($from: PlaceInput!) { journeys(from: $from, to: { latitude: 52.505, longitude: 13.385 }) { nodes { id } } }',
      { from: BERLIN },
    );
    expect(journeys.nodes.length).toBeGreaterThan(0);
    expect(longest(journeys.nodes)).toBeLessThanOrEqual(300);
  });
});
