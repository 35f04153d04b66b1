import { describe, expect, it, vi } from 'vitest';
import { signedIn } from '../../support/client.js';
import { travel, useStack, withStack, type Stack } from '../../support/stack.js';

const HOUR = 3_600_000;
const PATH = '/accommodations/details/changes';
const CHANGES = `query ($since: DateTime!, $countries: [String!], $first: Int, $after: String) {
  accommodationChanges(since: $since, countries: $countries, first: $first, after: $after) {
    nodes { accommodationCode kind }
    pageInfo { hasNextPage endCursor }
  }
}`;
const utc = (epochMs: number) => `${new Date(epochMs).toISOString().slice(0, 19)}+00:00`;
const operator = await signedIn('ops', { scope: 'openid operator' });

/** Replaces the feed with one that holds just what the test adds. */
function scriptFeed(sandbox: Stack['sandbox']) {
  const events: { at: number; kind: string; id: number }[] = [];
  sandbox.intercept('booking', PATH, ({ body }: any) => {
    const found = events.filter(({ at }) => at >= Date.parse(body.last_change));
    const ids = (kind: string) => found.filter((event) => event.kind === kind).map(({ id }) => id);
    const next = found.length > 0 ? utc(found.at(-1)!.at + 1000) : undefined;
    return {
      json: {
        data: { changes: { opened: ids('opened'), changed: ids('changed'), closed: ids('closed') }, next },
      },
    };
  });
  return (kind: string, id: number, at = Date.now()) => events.push({ at, kind, id });
}

describe('accommodationChanges', () => {
  const stack = useStack({ env: { BOOKING_CHANGES_POLL_MS: '0' } });
  const page = async (variables: Record<string, unknown>) =>
    (await stack.query(CHANGES, variables, operator)).accommodationChanges;

  it('is for operators only', async () => {
    const since = utc(Date.now() - HOUR);
    expect((await stack.attempt(CHANGES, { since })).codes).toEqual(['UNAUTHENTICATED']);
    expect((await stack.attempt(CHANGES, { since }, await signedIn('ada'))).codes).toEqual(['FORBIDDEN']);
    expect(stack.sandbox.calls('booking')).toEqual([]);
  });

  it("walks the sandbox's feed over several batches, asking in UTC", async () => {
    const start = Date.now() - 20 * HOUR;
    const since = `${new Date(start + 10 * HOUR).toISOString().slice(0, 19)}+10:00`;
    const rows = await stack.walk(
      CHANGES,
      { since },
      (data) => data.accommodationChanges,
      [37, 100],
      operator,
    );

    const calls = stack.sandbox.calls('booking', PATH);
    const sent = calls.flatMap(({ reply }: any) =>
      reply.json.data.changes.changed.toSorted((a, b) => a - b).map(String),
    );
    expect(sent.length).toBeGreaterThan(350);
    expect(rows.map(({ accommodationCode }) => accommodationCode)).toEqual(sent);
    expect(calls[0]!.body).toEqual({ last_change: utc(start) });
    expect(calls).toHaveLength(4);
  });

  it('refuses a start more than 24 hours back before any call', async () => {
    const { errors } = await stack.attempt(CHANGES, { since: utc(Date.now() - 25 * HOUR) }, operator);
    expect(errors).toMatchObject([
      {
        message: expect.stringContaining('24 hours'),
        extensions: { code: 'BAD_USER_INPUT', argument: 'since' },
      },
    ]);
    expect(stack.sandbox.calls('booking')).toEqual([]);
  });

  it('can be polled from an empty page for days, but not after a day of silence', async () => {
    const add = scriptFeed(stack.sandbox);
    const search = { since: utc(Date.now() - HOUR), countries: ['DE'] };
    let { pageInfo } = await page(search);
    for (let poll = 0; poll < 4; poll++) {
      travel(11 * HOUR);
      ({ pageInfo } = await page({ ...search, after: pageInfo.endCursor }));
    }
    add('closed', 7);
    add('opened', 9);

    const news = await page({ ...search, after: pageInfo.endCursor });
    expect(news.nodes).toEqual([
      { accommodationCode: '9', kind: 'OPENED' },
      { accommodationCode: '7', kind: 'CLOSED' },
    ]);
    expect((await page({ ...search, after: news.pageInfo.endCursor })).nodes).toEqual([]);
    expect(stack.sandbox.calls('booking')[0]!.body).toMatchObject({ filters: { countries: ['de'] } });

    travel(25 * HOUR);
    expect(
      (await stack.attempt(CHANGES, { ...search, after: news.pageInfo.endCursor }, operator)).codes,
    ).toEqual(['CURSOR_EXPIRED']);
  });

  it('skips nothing that happened while a quiet answer was on its way', async () => {
    const since = utc(Date.now() - 11 * HOUR);
    stack.sandbox.intercept('booking', PATH, () => {
      travel(2 * HOUR);
      return { json: { data: { changes: { opened: [], changed: [], closed: [] } } } };
    });
    await page({ since, after: (await page({ since })).pageInfo.endCursor });

    expect(stack.sandbox.calls('booking').map(({ body }: any) => body.last_change)).toEqual([since, since]);
  });

  it('loses no change when a batch has grown by the time it is fetched again', async () => {
    const add = scriptFeed(stack.sandbox);
    const since = utc(Date.now() - HOUR);
    for (const id of [20, 30, 40]) add('changed', id, Date.now() - HOUR / 2);
    const after = (await page({ since, first: 2 })).pageInfo.endCursor;
    add('changed', 10);
    await stack.clearCache();

    expect((await page({ since, after })).nodes.map(({ accommodationCode }) => accommodationCode)).toEqual([
      '40',
      '10',
    ]);
  });
});

describe('the follower of the change feed', () => {
  const NAMES =
    '{ a: accommodation(code: "1000001") { name } b: accommodation(code: "1000002") { name photos { url } } }';
  const polls = (stack: Stack) =>
    stack.sandbox.calls('booking', PATH).map(({ body }: any) => body.last_change);
  const twoMorePolls = async (stack: Stack) => {
    const before = polls(stack).length;
    await vi.waitUntil(() => polls(stack).length >= before + 2, { timeout: 30_000 });
  };
  async function refetched(stack: Stack, language = 'en') {
    const before = stack.sandbox.calls('booking', '/accommodations/details').length;
    await stack.query(NAMES, {}, { 'accept-language': language });
    return stack.sandbox
      .calls('booking', '/accommodations/details')
      .slice(before)
      .flatMap(({ body }: any) => body.accommodations);
  }

  it('drops what changed in every language, keeps its position over a restart, and drops all after a gap', async () => {
    let add: ReturnType<typeof scriptFeed>;
    const env = (sandbox: Stack['sandbox']) => {
      add = scriptFeed(sandbox);
      return { BOOKING_CHANGES_POLL_MS: '30' };
    };
    await withStack({ env }, async (stack) => {
      await twoMorePolls(stack);
      await Promise.all([refetched(stack), refetched(stack, 'de')]);
      const changedAt = Date.now() + 2000;
      add('closed', 1_000_002, changedAt);
      await twoMorePolls(stack);
      expect([await refetched(stack), await refetched(stack, 'de'), await refetched(stack)]).toEqual([
        [1_000_002],
        [1_000_002],
        [],
      ]);

      travel(HOUR);
      await stack.restart();
      await twoMorePolls(stack);
      expect(polls(stack).at(-1)).toBe(utc(changedAt + 1000));

      // Details fetched late in a long outage are still cached when the feed comes back.
      const endOutage = stack.sandbox.inject({ provider: 'booking', path: PATH, kind: 'unavailable' });
      travel(22 * HOUR);
      await refetched(stack);
      expect(await refetched(stack)).toEqual([]);
      travel(2 * HOUR);
      await vi.waitUntil(() => stack.logs.some((line) => line.includes('gap')), { timeout: 30_000 });
      endOutage();
      await twoMorePolls(stack);
      expect(await refetched(stack)).toEqual([1_000_001, 1_000_002]);
    }).finally(vi.useRealTimers);
  });
});
