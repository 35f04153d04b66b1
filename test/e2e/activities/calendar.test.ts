import { describe, expect, it } from 'vitest';
import { travel, useStack } from '../../support/stack.js';
import { daysFromNow } from '../../support/world.js';
import { aPrice, aProduct, aSchedule, aSeason, BERLIN_CODE, paths, serve } from './support.js';

describe('an activity calendar', () => {
  const stack = useStack();
  let products = 0;

  /** 1 May 2030 is a Wednesday. */
  async function calendar(
    seasons: object[],
    {
      from = '2030-05-01',
      to = '2030-05-07',
      now = '2030-04-01T12:00:00Z',
      timeZone = 'Europe/Berlin',
      fields = 'startTime',
      dayFields = '',
    } = {},
  ) {
    const code = `C${++products}`;
    travel(Date.parse(now) - Date.now());
    serve(stack, `/products/${code}`, aProduct(code, { timeZone }));
    serve(stack, `/availability/schedules/${code}`, aSchedule(code, seasons));
    const query = `{ activity(code: "${code}") { calendar(from: "${from}", to: "${to}") { date ${dayFields} slots { ${fields} } } } }`;
    return (await stack.query(query)).activity.calendar;
  }
  const datesOf = (days: any[]) => days.map(({ date }) => date.slice(5));
  const soldOut = (...dates: string[]) => dates.map((date) => ({ date, reason: 'SOLD_OUT' }));

  it('follows seasons to their last day, weekdays and closed dates', async () => {
    const days = await calendar([
      aSeason({ startDate: '2030-05-06' }, { daysOfWeek: ['TUESDAY'] }),
      aSeason(
        { startDate: '2030-05-02', endDate: '2030-05-04' },
        { unavailableDates: soldOut('2030-05-03') },
      ),
    ]);
    expect(datesOf(days)).toEqual(['05-02', '05-04', '05-07']);
  });

  it('closes single start times, orders the rest, and lists a slot of overlapping seasons once', async () => {
    const timedEntries = [
      { startTime: '14:00', unavailableDates: soldOut('2030-05-02') },
      { startTime: '09:00:00', unavailableDates: soldOut('2030-05-03', '2030-05-02') },
    ];
    expect(
      await calendar([aSeason({}, { timedEntries }), aSeason({}, { timedEntries })], { to: '2030-05-03' }),
    ).toEqual([
      { date: '2030-05-01', slots: [{ startTime: '09:00' }, { startTime: '14:00' }] },
      { date: '2030-05-03', slots: [{ startTime: '14:00' }] },
    ]);
  });

  it("keeps every slot of the range, and marks the days that are past by the activity's own clock", async () => {
    const seasons = [aSeason({}, { timedEntries: [{ startTime: '06:00' }] })];
    const days = async (timeZone: string) =>
      (
        await calendar(seasons, {
          from: '2030-04-29',
          to: '2030-05-02',
          now: '2030-05-01T22:00:00Z',
          timeZone,
          dayFields: 'past',
        })
      ).map(({ date, past, slots }) => `${date.slice(8)} ${slots[0].startTime} ${past}`);

    expect(await days('Australia/Sydney')).toEqual([
      '29 06:00 true',
      '30 06:00 true',
      '01 06:00 true',
      '02 06:00 false',
    ]);
    expect(await days('Pacific/Honolulu')).toEqual([
      '29 06:00 true',
      '30 06:00 true',
      '01 06:00 false',
      '02 06:00 false',
    ]);
  });

  it('ends an open season 384 days from today', async () => {
    expect(datesOf(await calendar([aSeason()], { from: '2031-04-19', to: '2031-04-25' }))).toEqual([
      '04-19',
      '04-20',
    ]);
  });

  it('applies an offer only when both the day of purchase and the day of travel fit', async () => {
    const special = {
      recommendedRetailPrice: 80.1,
      offerEndDate: '2030-04-01',
      travelStartDate: '2030-05-02',
      travelEndDate: '2030-05-02',
    };
    const seasons = [aSeason({}, { pricingDetails: [aPrice(100, {}, special)] })];
    const prices = async (timeZone: string) =>
      (
        await calendar(seasons, {
          to: '2030-05-03',
          now: '2030-04-01T20:00:00Z',
          timeZone,
          fields: 'fromPrice { amount }',
        })
      ).map(({ slots }) => slots[0].fromPrice.amount);

    expect(await prices('Europe/Berlin')).toEqual(['100.00', '80.10', '100.00']);
    expect(await prices('Asia/Tokyo')).toEqual(['100.00', '100.00', '100.00']);
  });

  it('prices a party by its tiers, and a unit once', async () => {
    const total = (name: string, party: string) => `${name}: totalPrice(travelers: [${party}]) { amount }`;
    const slot = async (pricingDetails: object[], fields: string) =>
      (await calendar([aSeason({}, { pricingDetails })], { fields: `fromPrice { amount } ${fields}` }))[0]
        .slots[0];
    const tiers = [
      aPrice(19.99, { minTravelers: 3, maxTravelers: 8 }),
      aPrice(0, { ageBand: 'INFANT', minTravelers: 0 }),
      aPrice(30, { minTravelers: 2, maxTravelers: 2 }),
      aPrice(55, { maxTravelers: 1 }),
    ];

    expect(
      await slot(
        tiers,
        total('family', '{ ageBand: ADULT, count: 3 }, { ageBand: INFANT, count: 1 }') +
          total('crowd', '{ ageBand: ADULT, count: 9 }'),
      ),
    ).toEqual({ fromPrice: { amount: '30.00' }, family: { amount: '59.97' }, crowd: null });
    expect(
      await slot(
        [aPrice(455, { pricingPackageType: 'UNIT', ageBand: 'TRAVELER', maxTravelers: 5 })],
        total('four', '{ ageBand: TRAVELER, count: 4 }'),
      ),
    ).toEqual({ fromPrice: { amount: '455.00' }, four: { amount: '455.00' } });
  });

  it('fails rather than open a day whose closing it cannot read', async () => {
    await expect(calendar([aSeason({}, { unavailableDates: [{ date: '2 May' }] })])).rejects.toThrow(
      'PROVIDER_BAD_RESPONSE',
    );
  });

  it.each([
    ['to', 'calendar(from: "2030-05-02", to: "2030-05-01") { date }'],
    ['to', 'calendar(from: "2030-05-02", to: "2032-05-01") { date }'],
    [
      'date',
      `availability(date: "2020-01-01", currency: "EUR", travelers: { ageBand: ADULT, count: 1 }) { available }`,
    ],
    ['travelers', `availability(date: "${daysFromNow(9)}", currency: "EUR", travelers: []) { available }`],
    [
      'travelers.count',
      `availability(date: "${daysFromNow(9)}", currency: "EUR", travelers: { ageBand: ADULT, count: 0 }) { available }`,
    ],
  ])('refuses a bad %s before any call', async (argument, field) => {
    const { errors } = await stack.attempt(`{ activity(code: "1000P1") { ${field} } }`);

    expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT', argument } }]);
    expect(paths(stack)).toEqual([]);
  });

  it('agrees with the live check on what is open and what it costs', async () => {
    const date = daysFromNow(10);
    const party = '[{ ageBand: ADULT, count: 3 }, { ageBand: CHILD, count: 1 }]';
    const { activities } = await stack.query(`{
      activities(search: { destinationCode: "${BERLIN_CODE}", currency: "USD" }, first: 30) { nodes {
        calendar(from: "${date}", to: "${date}", currency: "USD") { slots { optionCode startTime totalPrice(travelers: ${party}) { amount } } }
        availability(date: "${date}", currency: "USD", travelers: ${party}) { optionCode startTime available totalPrice { amount } }
      } }
    }`);
    const names = (slots: any[]) =>
      slots.map((slot) => `${slot.optionCode} ${slot.startTime} ${slot.totalPrice.amount}`).sort();
    const offered = activities.nodes.map(({ calendar }) =>
      names(calendar[0]?.slots.filter(({ totalPrice }) => totalPrice) ?? []),
    );

    expect(offered.flat().length).toBeGreaterThan(20);
    expect(
      activities.nodes.map(({ availability }) => names(availability.filter(({ available }) => available))),
    ).toEqual(offered);
  });
});
