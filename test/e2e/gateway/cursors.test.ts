import { describe, expect, it } from 'vitest';
import { travel, useStack, withStack } from '../../support/stack.js';
import { LONDON, staySearch } from '../../support/world.js';
import { codesOf, PAGE, searchRow } from '../stays/queries.js';

const SEARCH = '/accommodations/search';

describe('cursors', () => {
  const stack = useStack({ env: { BOOKING_CHANGES_POLL_MS: '0' } });
  const search = staySearch();
  const page = async (variables = {}) => (await stack.query(PAGE, { search, ...variables })).stays;
  const codesFor = async (variables: object) => (await stack.attempt(PAGE, { search, ...variables })).codes;
  const range = (from: number, to: number) =>
    Array.from({ length: to - from + 1 }, (_, index) => from + index);

  /** Serves these pages of ids; a page's token is its number, unless `next` says otherwise. */
  function servePages(
    pages: number[][],
    next = (number: number) => (number + 1 < pages.length ? number + 1 : null),
  ) {
    stack.sandbox.intercept('booking', SEARCH, ({ body }: any) => {
      const number = Number(body.page?.slice('secret-token-'.length) ?? 0);
      const following = next(number);
      return {
        json: {
          data: pages[number]!.map((id) => searchRow(id)),
          next_page: following === null ? null : `secret-token-${following}`,
        },
      };
    });
  }

  it('resumes right after each edge, with any size', async () => {
    servePages([range(1, 10), range(11, 20), range(21, 25)]);
    const { edges } = await page({ first: 25 });
    for (const [index, { cursor }] of edges.entries()) {
      for (const first of [1, 3, 12]) {
        const { nodes, pageInfo } = await page({ first, after: cursor });
        expect(codesOf(nodes)).toEqual(
          range(1, 25)
            .slice(index + 1, index + 1 + first)
            .map(String),
        );
        expect(pageInfo).toMatchObject({ hasPreviousPage: true, hasNextPage: index + 1 + first < 25 });
      }
    }
    expect(stack.sandbox.calls('booking')).toHaveLength(3);
  });

  it.each([
    [{}, 20],
    [{ first: null, after: null }, 20],
    [{ first: 0 }, 0],
  ])('with %j gives %i rows', async (variables, count) => {
    const { nodes, pageInfo } = await page(variables);
    expect([nodes.length, pageInfo.hasNextPage, pageInfo.hasPreviousPage]).toEqual([count, true, false]);
  });

  it.each([
    ['exactly two full pages', [range(1, 10), range(11, 20)], undefined, 2],
    ['an empty page with a token', [range(1, 10), [], range(11, 20)], undefined, 3],
    ['a row on two pages', [range(1, 10), range(10, 20)], undefined, 2],
    ['a token that repeats', [range(1, 10), range(11, 20)], () => 1, 3],
  ])('walks %s to the end', async (_, pages, next, calls) => {
    servePages(pages, next);
    expect(codesOf(await stack.walk(PAGE, { search }, (data) => data.stays, [10]))).toEqual(
      range(1, 20).map(String),
    );
    expect(stack.sandbox.calls('booking')).toHaveLength(calls);
  });

  it('shows no provider token', async () => {
    servePages([[1], [2], [3]]);
    const { edges } = await page();
    expect(
      edges.map(({ cursor }) => Buffer.from(cursor, 'base64url').toString('latin1')).join(),
    ).not.toContain('secret-token');
  });

  it('gives the same rows for the same cursor, and a new search new prices', async () => {
    const PRICES =
      'query ($search: StaySearchInput!, $after: String) { stays(search: $search, first: 1, after: $after) { nodes { totalPrice { amount } } pageInfo { endCursor } } }';
    let total = 0;
    stack.sandbox.intercept(
      'booking',
      SEARCH,
      () => (total++, { json: { data: [1, 2].map((id) => searchRow(id, { price: { total } })) } }),
    );
    const read = async (after?: string) => (await stack.query(PRICES, { search, after })).stays;
    const { endCursor } = (await read()).pageInfo;

    const amounts = [await read(endCursor), await read(), await read(endCursor)].map(
      ({ nodes }) => nodes[0].totalPrice.amount,
    );
    expect(amounts).toEqual(['1.00', '2.00', '1.00']);
  });

  it('works after a restart and on another instance, but not under another secret', async () => {
    const { nodes, edges } = await page({ first: 100 });
    const resume = { search, first: 2, after: edges[41].cursor };
    await stack.restart();
    expect((await page(resume)).nodes).toEqual(nodes.slice(42, 44));

    await withStack({ sandbox: stack.sandbox, topology: 'embedded' }, async (other) => {
      expect((await other.query(PAGE, resume)).stays.nodes).toEqual(nodes.slice(42, 44));
      await other.restart({ TRIPWEAVE_SECRET: 'another-secret-altogether' });
      expect((await other.attempt(PAGE, resume)).codes).toEqual(['CURSOR_INVALID']);
    });
  });

  it('refuses an altered or made-up cursor without a provider call', async () => {
    const cursor: string = (await page()).pageInfo.endCursor;
    stack.sandbox.resetCalls();
    const flipped = (at: number) =>
      cursor.slice(0, at) + (cursor[at] === 'A' ? 'B' : 'A') + cursor.slice(at + 1);
    for (const after of [
      flipped(0),
      flipped(9),
      flipped(40),
      flipped(cursor.length - 1),
      cursor.slice(0, -1),
      `${cursor}=`,
      '',
      'AQ',
      btoa('offset:20'),
    ]) {
      expect(await codesFor({ after }), after).toEqual(['CURSOR_INVALID']);
    }
    expect(stack.sandbox.counts).toEqual({});
  });

  it('refuses the cursor of another search or field, but not of the same search spelt otherwise', async () => {
    const after = (await page()).pageInfo.endCursor;
    expect(await codesFor({ after, search: staySearch({ near: LONDON }) })).toEqual(['CURSOR_MISMATCH']);
    expect(
      (
        await stack.attempt(
          'query ($after: String) { cities(country: "de", after: $after) { totalCount } }',
          { after },
        )
      ).codes,
    ).toEqual(['CURSOR_MISMATCH']);
    expect(
      await codesFor({
        after,
        search: staySearch({ bookerCountry: 'DE', currency: 'eur', adults: 2, sort: null }),
      }),
    ).toEqual([]);
  });

  it("expires with the provider's token", async () => {
    const after = (await page({ first: 100 })).pageInfo.endCursor;
    const endRefusal = stack.sandbox.intercept('booking', SEARCH, () => ({
      status: 400,
      json: { errors: [{ id: 'expired_token' }] },
    }));
    expect(await codesFor({ after })).toEqual(['CURSOR_EXPIRED']);
    endRefusal();

    travel(3 * 3_600_000 + 1000);
    expect(await codesFor({ after })).toEqual(['CURSOR_EXPIRED']);
  });

  it('expires when its row is gone from both the cache and the provider', async () => {
    servePages([range(1, 5)]);
    const after = (await page({ first: 3 })).pageInfo.endCursor;
    await stack.clearCache();
    servePages([[1, 2, 4, 5]]);
    expect(await codesFor({ after })).toEqual(['CURSOR_EXPIRED']);
  });
});
