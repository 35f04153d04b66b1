import { describe, expect, it } from 'vitest';
import { useStack } from '../../support/stack.js';
import { BERLIN, daysFromNow, staySearch } from '../../support/world.js';
import { codesOf, offers, PAGE, searchRow } from './queries.js';

describe('stay search', () => {
  const stack = useStack();
  const searches = () => stack.sandbox.calls('booking', '/accommodations/search');
  const details = () => stack.sandbox.calls('booking', '/accommodations/details');
  const find = async (selection: string, changes = {}, first = 100) =>
    (await stack.query(offers(selection, first), { search: staySearch(changes) })).stays.nodes;
  const answerWith = (...data: unknown[]) =>
    stack.sandbox.intercept('booking', '/accommodations/search', () => ({ json: { data } }));

  it('reads 237 stays in small pages with 3 searches and no details call', async () => {
    const rows = await stack.walk(PAGE, { search: staySearch() }, (data) => data.stays, [10, 4, 7, 13]);

    const sent = searches().flatMap(({ reply }) => (reply!.json as any).data.map(({ id }) => String(id)));
    expect(sent).toHaveLength(237);
    expect(codesOf(rows)).toEqual(sent);
    expect(searches().map(({ body }) => Object.keys(body as object).join())).toEqual([
      expect.any(String),
      'page',
      'page',
    ]);
    expect(details()).toHaveLength(0);
  });

  it('names 100 stays with 1 search and 1 details call, and with no details call the next time', async () => {
    await stack.clearCache();
    const nodes = await find('accommodation { name }');
    expect(nodes.filter(({ accommodation }) => accommodation.name)).toHaveLength(100);
    expect([searches().length, details().length]).toEqual([1, 1]);
    expect(details()[0]!.body).not.toHaveProperty('extras');

    expect(await find('accommodation { name }')).toEqual(nodes);
    expect([searches().length, details().length]).toEqual([2, 1]);
  });

  it('fetches the selected extras in the same details call, and no others', async () => {
    await stack.clearCache();
    const [first] = await find(
      'rates { room { name } } accommodation { name ... on Accommodation { photos(limit: 1) { main } } }',
    );

    expect(first).toMatchObject({
      rates: [{ room: { name: 'Double room' } }],
      accommodation: { photos: [{ main: true }] },
    });
    expect(details().map(({ body }: any) => body.extras)).toEqual([['photos', 'rooms']]);
  });

  it("sends the vendor's headers and forgives the case of codes", async () => {
    await find('accommodationCode', {
      bookerCountry: 'DE',
      currency: 'eur',
      adults: 3,
      rooms: 2,
      childAges: [4],
      radiusMeters: 1500,
    });

    expect(searches()[0]!.headers).toMatchObject({
      authorization: 'Bearer sandbox-booking-key',
      'x-affiliate-id': '7000001',
    });
    expect(searches()[0]!.body).toMatchObject({
      booker: { country: 'de' },
      currency: 'EUR',
      coordinates: { ...BERLIN, radius: 1.5 },
      guests: { number_of_adults: 3, number_of_rooms: 2, children: [4] },
      rows: 100,
    });
  });

  it.each([
    [{ cityCode: '-9000002' }, 'GB'],
    [{ country: 'AU' }, 'AU'],
    [{ airport: 'lhr' }, 'GB'],
    [{ regionCode: '903' }, 'AU'],
    [{ districtCode: '9011' }, 'DE'],
    [{ landmarkCode: '902' }, 'GB'],
    [{ accommodationCodes: ['3000004', '3000005'] }, 'AU'],
  ])('searches %j', async (place, country) => {
    const nodes = await find('accommodation { country }', { near: null, ...place }, 5);
    expect(new Set(nodes.map(({ accommodation }) => accommodation.country))).toEqual(new Set([country]));
  });

  it('filters and sorts', async () => {
    const filter = {
      minReviewScore: 7,
      stars: [3, 4, 5],
      maxPricePerNight: 250,
      freeCancellation: true,
      mealPlan: 'BREAKFAST_INCLUDED',
      facilityCodes: ['107'],
    };
    const nodes = await find(
      'displayPrice { amount } rates { mealPlan cancellation { type } } accommodation { reviewScore stars facilities { name } }',
      { filter, sort: 'PRICE_DESCENDING' },
    );

    const prices = nodes.map(({ displayPrice }) => Number(displayPrice.amount));
    expect(prices.length).toBeGreaterThan(3);
    expect(prices).toEqual(prices.toSorted((a, b) => b - a));
    expect(prices[0]).toBeLessThanOrEqual(500);
    for (const { rates, accommodation } of nodes) {
      expect(rates).toEqual([
        { mealPlan: 'BREAKFAST_INCLUDED', cancellation: { type: 'FREE_CANCELLATION' } },
      ]);
      expect(accommodation.reviewScore).toBeGreaterThanOrEqual(7);
      expect(accommodation.stars).toBeGreaterThanOrEqual(3);
      expect(accommodation.facilities).toContainEqual({ name: 'Free Wi-Fi' });
    }
  });

  it('searches from a place', async () => {
    const { place } = await stack.query(
      `query ($at: PlaceInput!, $in: LocalDate!, $out: LocalDate!) {
        place(at: $at) { stays(checkIn: $in, checkOut: $out, bookerCountry: "gb", first: 2) { nodes { totalPrice { currency } } } }
      }`,
      { at: BERLIN, in: daysFromNow(3), out: daysFromNow(4) },
    );
    expect(place.stays.nodes).toEqual([
      { totalPrice: { currency: 'EUR' } },
      { totalPrice: { currency: 'EUR' } },
    ]);
  });

  it('refuses a check-out beyond the 500 days that Booking.com looks ahead', async () => {
    const search = staySearch({ checkIn: daysFromNow(495), checkOut: daysFromNow(505) });
    expect((await stack.attempt(PAGE, { search })).errors).toMatchObject([
      { extensions: { code: 'BAD_USER_INPUT', argument: 'search.checkOut' } },
    ]);
    expect(searches()).toEqual([]);
  });

  it.each([[[{ block: 'a' }]], [{ a: {} }]])(
    'never shows the unreadable rates %j as sold out',
    async (products) => {
      stack.sandbox.intercept('booking', '/accommodations/availability', () => ({
        json: { data: searchRow(1000000, { products }) },
      }));
      const { codes } = await stack.attempt(
        'query ($stay: StayInput!) { accommodation(code: "1000000") { availability(stay: $stay) { rates { code } } } }',
        { stay: { checkIn: daysFromNow(3), checkOut: daysFromNow(4), bookerCountry: 'DE' } },
      );
      expect(codes).toEqual(['PROVIDER_BAD_RESPONSE']);
    },
  );

  it('gives amounts as they came, even where they do not add up', async () => {
    const charges = {
      included: [],
      excluded: [
        { charge: 999, mode: 'incalculable', total_amount: null },
        { charge: 22, mode: 'per_fortnight', total_amount: 0.1 },
      ],
    };
    const product = { id: 'a', price: { book: 17.62, total: 17.62, extra_charges: charges } };
    answerWith(
      searchRow(1, { price: { book: 35.23, total: 35.2 }, products: [product, product] }),
      searchRow(2, { currency: 'JPY', price: { book: 4500 } }),
    );

    const [euro, yen] = await find(
      'displayPrice { amount } totalPrice { amount } rates { totalPrice { amount } charges { type { code name } mode amount { amount } } }',
    );
    const rate = {
      totalPrice: { amount: '17.62' },
      charges: [
        { type: { code: '999', name: null }, mode: 'INCALCULABLE', amount: null },
        { type: { code: '22', name: 'City tax' }, mode: 'UNKNOWN', amount: { amount: '0.10' } },
      ],
    };
    expect(euro).toEqual({
      displayPrice: { amount: '35.23' },
      totalPrice: { amount: '35.20' },
      rates: [rate, rate],
    });
    expect(yen).toEqual({ displayPrice: { amount: '4500' }, totalPrice: null, rates: null });
  });

  it('skips an unreadable row with a notice, and keeps a row whose link is blank or a script', async () => {
    answerWith(searchRow(1, { url: '' }), { currency: 'EUR' }, searchRow(3, { url: 'javascript:alert(1)' }));

    const { stays } = await stack.query(offers('accommodationCode bookingUrl'), { search: staySearch() });
    expect(stays).toEqual({
      nodes: [
        { accommodationCode: '1', bookingUrl: null },
        { accommodationCode: '3', bookingUrl: null },
      ],
      notices: [{ code: 'ROWS_SKIPPED' }],
    });
  });

  it('fails rather than show an empty list when no row is readable', async () => {
    answerWith({ hotel_id: 1 }, { hotel_id: 2 });
    expect(await stack.attempt(PAGE, { search: staySearch() })).toMatchObject({
      data: { stays: null },
      codes: ['PROVIDER_BAD_RESPONSE'],
    });
  });

  it.each([{}, { next_page: null }])('keeps the rows of a last page that ends with %j', async (ending) => {
    stack.sandbox.intercept('booking', '/accommodations/search', () => ({
      json: { data: [searchRow(7)], ...ending },
    }));
    const { stays } = await stack.query(PAGE, { search: staySearch() });
    expect([codesOf(stays.nodes), stays.pageInfo.hasNextPage]).toEqual([['7'], false]);
  });

  it('reports a rate limit in the middle of a walk, which then goes on from the same cursor', async () => {
    const search = staySearch();
    const after = (await stack.query(PAGE, { search, first: 90 })).stays.pageInfo.endCursor;
    stack.sandbox.inject({
      provider: 'booking',
      path: '/accommodations/search',
      kind: 'rate-limited',
      times: 1,
    });

    const limited = await stack.attempt(PAGE, { search, first: 20, after });
    expect(limited.data.stays).toBeNull();
    expect(limited.errors[0].extensions).toEqual({
      code: 'PROVIDER_RATE_LIMITED',
      provider: 'BOOKING',
      retryable: true,
      retryAfterSeconds: 10,
    });

    const { stays } = await stack.query(PAGE, { search, first: 20, after });
    const sent = searches().flatMap(
      ({ reply }) => (reply!.json as any)?.data.map(({ id }) => String(id)) ?? [],
    );
    expect(codesOf(stays.nodes)).toEqual(sent.slice(90, 110));
  });
});
