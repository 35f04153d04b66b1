import { describe, expect, it } from 'vitest';
import { useStack } from '../../support/stack.js';
import { staySearch } from '../../support/world.js';

const PAGE = `query ($search: StaySearchInput!, $first: Int, $after: String) {
  stays(search: $search, first: $first, after: $after) {
    nodes { accommodationCode totalPrice { amount currency } }
    pageInfo { hasNextPage endCursor }
  }
}`;

describe('stays', () => {
  const stack = useStack();
  const searches = () => stack.sandbox.calls('booking', '/accommodations/search');
  const details = () => stack.sandbox.calls('booking', '/accommodations/details');

  it('reads 237 stays in small pages with 3 searches and no details call', async () => {
    const rows = await stack.walk(PAGE, { search: staySearch() }, (data) => data.stays, [10, 4, 7, 13]);

    const sent = searches().flatMap(({ reply }) => (reply!.json as any).data.map(({ id }) => String(id)));
    expect(sent).toHaveLength(237);
    expect(rows.map((row) => row.accommodationCode)).toEqual(sent);
    expect(searches()).toHaveLength(3);
    expect(details()).toHaveLength(0);
  });

  it('names 100 stays with 1 search and 1 details call', async () => {
    const { stays } = await stack.query(
      'query ($search: StaySearchInput!) { stays(search: $search, first: 100) { nodes { accommodation { id name place { timeZone } } } } }',
      { search: staySearch() },
    );

    expect(stays.nodes.filter(({ accommodation }) => accommodation.name)).toHaveLength(100);
    expect(stays.nodes[0].accommodation.place.timeZone).toBe('Europe/Berlin');
    expect([searches().length, details().length]).toEqual([1, 1]);

    const { id, name } = stays.nodes[0].accommodation;
    expect(
      await stack.query('query ($id: ID!) { node(id: $id) { id ... on Accommodation { name } } }', { id }),
    ).toEqual({ node: { id, name } });
  });
});
