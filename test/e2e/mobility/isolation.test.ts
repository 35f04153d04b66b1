import { beforeAll, describe, expect, it } from 'vitest';
import { toGlobalId } from '../../../subgraphs/kit/ids.js';
import { signedIn } from '../../support/client.js';
import { useStack } from '../../support/stack.js';
import { BERLIN, staySearch } from '../../support/world.js';
import {
  bookingInput,
  carSearch,
  CREATE,
  errorCodes,
  fileWith,
  MINE,
  NODE,
  UPDATES,
  userOf,
} from './support.js';

const KEYS = { north: 'a2m_test_north_key', south: 'a2m_test_south_key', tiny: 'a2m_test_tiny_key' };
const TENANTS = `tenants:
  north: { mobilityApiKey: ${KEYS.north} }
  south: { mobilityApiKey: ${KEYS.south} }
  tiny: { mobilityApiKey: ${KEYS.tiny}, mobilityCallsPerHour: 1 }
`;
const ALL = `query ($first: Int, $after: String, $last: Int) {
  carBookings(first: $first, after: $after, last: $last) { nodes { id code } totalCount pageInfo { hasNextPage endCursor } }
}`;
const STATIONS = `query ($near: PlaceInput!, $after: String) { carStations(near: $near, after: $after) { pageInfo { endCursor } } }`;
const ids = (rows) => rows.map(({ id }) => id);

describe('users and tenants', () => {
  const stack = useStack({ env: () => ({ TENANTS_FILE: fileWith('tenants.yaml', TENANTS) }) });
  const as = async (name, tenant?, scope?) => userOf(stack, await signedIn(name, { tenant, scope }));
  const keysSent = () =>
    stack.sandbox.calls('mobility').map(({ headers }) => headers.authorization!.slice('Bearer '.length));
  let ada, bob, southAda, northOperator, southOperator;
  const made = new Map<unknown, any[]>();

  beforeAll(async () => {
    [ada, bob, southAda] = [await as('ada', 'north'), await as('bob', 'north'), await as('ada', 'south')];
    [northOperator, southOperator] = [
      await as('op', 'north', 'operator'),
      await as('op', 'south', 'operator'),
    ];
    for (const user of [ada, bob, southAda]) {
      made.set(user, []);
      // Everyone uses the same idempotency keys.
      for (const [index, offerId] of (await user.offerIds(3)).entries()) {
        made
          .get(user)!
          .unshift((await user.book({ ...bookingInput(offerId), idempotencyKey: `key-${index}` })).booking);
      }
    }
  });

  it('lists each user their own bookings, newest first: in turn and at once, with a cold and a warm cache', async () => {
    const users = [ada, bob, southAda];
    expect(new Set(users.flatMap((user) => made.get(user)!.map(({ code }) => code))).size).toBe(9);
    await stack.clearCache();
    for (const user of users) expect(await user.bookings([1, 2])).toEqual(made.get(user));
    expect(await Promise.all(users.map((user) => user.bookings([2])))).toEqual(
      users.map((user) => made.get(user)),
    );

    const { viewer } = await stack.query(
      '{ viewer { carBookings(last: 2) { totalCount nodes { id } } } }',
      {},
      ada.headers,
    );
    expect([viewer.carBookings.totalCount, ids(viewer.carBookings.nodes)]).toEqual([
      3,
      ids(made.get(ada)).slice(1),
    ]);
  });

  it("lists a tenant's bookings to its operators only, under the ids that their owners know", async () => {
    const listed = (user) => stack.walk(ALL, {}, (data) => data.carBookings, [4], user.headers);
    const [north, south] = await Promise.all([listed(northOperator), listed(southOperator)]);
    expect(ids(north)).toEqual(ids([...made.get(bob)!, ...made.get(ada)!]));
    expect(ids(south)).toEqual(ids(made.get(southAda)));
    expect(ids((await stack.query(ALL, { last: 2 }, northOperator.headers)).carBookings.nodes)).toEqual(
      ids(north).slice(-2),
    );
    expect((await stack.attempt(ALL, {}, ada.headers)).codes).toEqual(['FORBIDDEN']);
    expect((await stack.attempt(ALL)).codes).toEqual(['UNAUTHENTICATED']);
  });

  it("hides a booking from others in node, also under an id made from the provider's code", async () => {
    const [booking] = made.get(ada)!;
    const byCode = toGlobalId('CarBooking', `code:${booking.code}`);
    for (const user of [ada, northOperator]) expect(await user.node(booking.id)).toEqual(booking);
    expect(await northOperator.node(byCode)).toEqual({ ...booking, id: byCode });

    for (const id of [booking.id, byCode]) {
      for (const user of [bob, southAda, southOperator]) expect(await user.node(id)).toBeNull();
      expect(await stack.query(NODE, { id })).toEqual({ node: null });
      expect(await stack.query('query ($id: ID!) { nodes(ids: [$id]) { id } }', { id }, bob.headers)).toEqual(
        { nodes: [null] },
      );
    }
  });

  it('lets nobody else cancel or watch it', async () => {
    const [{ id }] = made.get(ada)!;
    for (const user of [bob, southAda, southOperator]) {
      expect(await user.cancel(id)).toMatchObject({ booking: null, userErrors: [{ code: 'NOT_FOUND' }] });
      const updates = stack.subscribe(UPDATES, { id }, user.headers);
      expect((await updates.next()).errors).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
      await updates.close();
    }
    expect(errorCodes(await northOperator.cancel(id))).toEqual(['NOT_FOUND']);
    expect(stack.sandbox.counts).toEqual({});
  });

  it("refuses another user's or tenant's cursor", async () => {
    const mine = (await stack.query(MINE, { first: 1 }, ada.headers)).viewer.carBookings.pageInfo.endCursor;
    const all = (await stack.query(ALL, { first: 1 }, northOperator.headers)).carBookings.pageInfo.endCursor;
    const stations = (await stack.query(STATIONS, { near: BERLIN }, ada.headers)).carStations.pageInfo
      .endCursor;
    const answers = await Promise.all([
      stack.attempt(MINE, { after: mine }, bob.headers),
      stack.attempt(MINE, { after: mine }, southAda.headers),
      stack.attempt(ALL, { after: all }, southOperator.headers),
      stack.attempt(STATIONS, { near: BERLIN, after: stations }, southAda.headers),
    ]);
    expect(answers.map(({ codes }) => codes)).toEqual(Array(4).fill(['CURSOR_MISMATCH']));
  });

  it('keeps an offer within its tenant, and a prebooked one for its holder', async () => {
    const [id] = await ada.offerIds();
    const seenBy = async (user) =>
      (
        await stack.query(
          'query ($id: ID!) { node(id: $id) { ... on CarOffer { prebooked } } }',
          { id },
          user.headers,
        )
      ).node;
    await ada.prebook(id);

    expect([await seenBy(ada), await seenBy(bob), await seenBy(southAda)]).toEqual([
      { prebooked: true },
      { prebooked: false },
      null,
    ]);
    expect(errorCodes(await southAda.book(bookingInput(id)))).toEqual(['NOT_FOUND']);
    expect(errorCodes(await bob.book(bookingInput(id)))).toEqual(['OFFER_EXPIRED']);
  });

  it('gives an offer that two users race for to one of them', async () => {
    const users = [await as('cy'), await as('di')];
    const [id] = await users[0]!.offerIds();
    const answers = await Promise.all(users.map((user) => user.book(bookingInput(id!))));
    expect(answers.map(errorCodes).sort()).toEqual([[], ['OFFER_EXPIRED']]);
    expect(answers.filter(({ booking }) => booking)).toHaveLength(1);
  });

  it('shares neither calls in flight nor cached stations between tenants or languages', async () => {
    const query = `query ($search: StaySearchInput!) {
      stays(search: $search) { nodes { accommodation { place { carStations(first: 1) { nodes { name } } } } } }
    }`;
    stack.sandbox.intercept('mobility', '/cars/stations', ({ headers }) => {
      const name = `${headers.authorization!.split('_')[2]} ${headers['accept-language']}`;
      return {
        json: {
          success: true,
          data: { stations: [{ id: 's', name, coordinates: BERLIN }], pagination: { hasMore: false } },
        },
      };
    });
    const names = async (user, language) => {
      const { stays } = await stack.query(
        query,
        { search: staySearch() },
        { ...user.headers, 'accept-language': language },
      );
      return [
        ...new Set(stays.nodes.map(({ accommodation }) => accommodation.place.carStations.nodes[0].name)),
      ];
    };
    for (let round = 0; round < 2; round++) {
      expect(await Promise.all([names(ada, 'en'), names(bob, 'de-AT'), names(southAda, 'en')])).toEqual([
        ['north en'],
        ['north de'],
        ['south en'],
      ]);
    }
    expect(keysSent()).toHaveLength(3);
  });

  it('gives each tenant its own key and quota', async () => {
    const tiny = await as('ada', 'tiny');
    const codes = async (headers) => (await stack.attempt(STATIONS, { near: BERLIN }, headers)).codes;
    expect([
      await codes(tiny.headers),
      await codes(tiny.headers),
      await codes(ada.headers),
      await codes({}),
    ]).toEqual([[], ['PROVIDER_RATE_LIMITED'], [], []]);
    expect(keysSent()).toEqual([KEYS.tiny, KEYS.north, stack.variables.MOBILITY_API_KEY]);
  });

  it.each(['west', 'default', '__proto__'])(
    'forbids the unknown tenant %s, and never lends it a key',
    async (tenant) => {
      const { headers } = await as('ada', tenant, 'operator');
      const answers = await Promise.all([
        stack.attempt(STATIONS, { near: BERLIN }, headers),
        stack.attempt(
          'query ($search: CarSearchInput!) { carOffers(search: $search) { totalCount } }',
          { search: carSearch() },
          headers,
        ),
        stack.attempt(MINE, {}, headers),
        stack.attempt(ALL, {}, headers),
        stack.attempt(CREATE, { input: bookingInput('any') }, headers),
      ]);
      expect(answers.map(({ codes }) => codes)).toEqual(Array(5).fill(['FORBIDDEN']));
      expect(stack.sandbox.counts).toEqual({});
    },
  );

  it("keeps a tenant's key out of errors and logs", async () => {
    stack.sandbox.intercept('mobility', '/', () => ({
      status: 401,
      json: { success: false, error: { code: 'UNAUTHORIZED', message: `Unknown key ${KEYS.north}` } },
    }));
    const { errors } = await stack.attempt(STATIONS, { near: BERLIN }, ada.headers);
    expect(errors[0].message).toContain('Unknown key');
    expect(JSON.stringify([errors, stack.logs])).not.toContain(KEYS.north);
  });

  it("sends each provider its own credential and none of the caller's headers, and returns no cookie", async () => {
    stack.sandbox.intercept(undefined, '/cars', async (_, next) => ({
      ...(await next()),
      headers: { 'set-cookie': 'vendor=1' },
    }));
    const response = await fetch(`${stack.url}/graphql`, {
      method: 'POST',
      headers: {
        ...ada.headers,
        'content-type': 'application/json',
        cookie: 'app=1',
        'x-request-id': 'mine',
        'accept-language': 'de-CH, en;q=0.5',
      },
      body: JSON.stringify({
        query:
          'query ($search: CarSearchInput!) { carOffers(search: $search, first: 2) { nodes { provider } } }',
        variables: { search: carSearch() },
      }),
    });
    expect(((await response.json()) as any).data.carOffers.nodes).toHaveLength(2);
    expect(response.headers.get('set-cookie')).toBeNull();

    const common = [
      'accept',
      'accept-encoding',
      'connection',
      'content-length',
      'content-type',
      'host',
      'user-agent',
    ];
    const extraHeaders = (provider) =>
      Object.fromEntries(
        Object.entries(stack.sandbox.calls(provider)[0]!.headers).filter(([name]) => !common.includes(name)),
      );
    expect(extraHeaders('mobility')).toEqual({
      authorization: `Bearer ${KEYS.north}`,
      'accept-language': 'de',
    });
    expect(extraHeaders('booking')).toEqual({
      authorization: `Bearer ${stack.variables.BOOKING_API_KEY}`,
      'x-affiliate-id': stack.variables.BOOKING_AFFILIATE_ID,
    });
  });
});
