import { describe, expect, it } from 'vitest';
import { useStack } from '../../support/stack.js';
import { daysFromNow, staySearch } from '../../support/world.js';

const STAYS =
  'query ($where: StaySearchInput!, $size: Int) { stays(search: $where, first: $size) { totalCount } }';
const literal = (value: unknown) => JSON.stringify(value).replace(/"(\w+)":/g, '$1:');

describe('bad input', () => {
  const stack = useStack({ env: { BOOKING_CHANGES_POLL_MS: '0' } });

  async function expectRefusal(argument: string, cause: string, query: string, variables = {}) {
    const { data, errors } = await stack.attempt(query, variables);
    expect(data).toBeUndefined();
    expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT', argument } }]);
    expect(errors[0].message).toContain(`"${argument}"`);
    expect(errors[0].message).toContain(cause);
    expect(stack.sandbox.counts).toEqual({});
  }

  const cases: [string, string, object][] = [
    ['search.near.latitude', 'from -90 to 90', { near: { latitude: 95, longitude: 0 } }],
    ['search.near.longitude', 'from -180 to 180', { near: { latitude: 0, longitude: '13' } }],
    ['search.checkOut', 'after checkIn', { checkIn: daysFromNow(9), checkOut: daysFromNow(8) }],
    ['search.checkOut', '90 days', { checkOut: daysFromNow(200) }],
    ['search.checkIn', 'a real day', { checkIn: '2031-02-30' }],
    ['search.checkIn', 'past', { checkIn: daysFromNow(-3) }],
    ['search.currency', 'ISO 4217', { currency: 'EURO' }],
    ['search.bookerCountry', '"GB"', { bookerCountry: 'uk' }],
    ['search.bookerCountry', 'ISO 3166-1', { bookerCountry: 'Germany' }],
    ['search.adults', 'Int cannot represent', { adults: 1.5 }],
    ['search.rooms', 'from 1 to 2', { rooms: 3 }],
    ['search.childAges', 'from 0 to 17', { childAges: [18] }],
    ['search.currency', 'price filter', { currency: null, filter: { maxPricePerNight: 90 } }],
    ['search', 'exactly one', { cityCode: '-1' }],
  ];

  it.each(cases)('names %s (%s) in a variable, before any provider call', (argument, cause, changes) =>
    expectRefusal(argument, cause, STAYS, { where: staySearch(changes) }),
  );

  it.each(cases)('names %s (%s) in a literal, before any provider call', (argument, cause, changes) =>
    expectRefusal(argument, cause, `{ stays(search: ${literal(staySearch(changes))}) { totalCount } }`),
  );

  it.each([101, -1])('refuses first: %i', (size) =>
    expectRefusal('first', 'from 0 to 100', STAYS, { where: staySearch(), size }),
  );

  it('names a variable that is missing', () => expectRefusal('search', '"$where" is required', STAYS));

  it('refuses first together with last', () =>
    expectRefusal('last', 'first', '{ cities(country: "de", first: 1, last: 1) { totalCount } }'));

  it('finds a bad argument deep in a query before the fields above it call a provider', () =>
    expectRefusal(
      'first',
      'from 0 to 100',
      `{ accommodation(code: "1000000") { place { ...near } } }
      fragment near on Place { stays(checkIn: "${daysFromNow(1)}", checkOut: "${daysFromNow(2)}", bookerCountry: "de", first: 101) { totalCount } }`,
    ));

  it('does not hold a skipped field against the query', async () => {
    const query =
      'query ($no: Boolean!) { service { mode } ... @include(if: $no) { cities(country: "nowhere") { totalCount } } }';
    expect(await stack.query(query, { no: false })).toEqual({ service: { mode: 'SANDBOX' } });
  });

  it('takes a whole number as a coordinate, inline and as a variable', async () => {
    const data = await stack.query(
      'query ($north: Latitude!) { a: place(at: { latitude: 52, longitude: 13 }) { latitude } b: place(at: { latitude: $north, longitude: -0.5 }) { latitude } }',
      { north: 52 },
    );
    expect(data).toEqual({ a: { latitude: 52 }, b: { latitude: 52 } });
  });
});
