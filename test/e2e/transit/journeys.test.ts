import { describe, expect, it } from 'vitest';
import { useStack } from '../../support/stack.js';
import { BERLIN, daysFromNow, LONDON, SYDNEY } from '../../support/world.js';
import { across, callsTo, everyTrip, JOURNEYS, seconds, serve } from './support.js';

describe('journeys', () => {
  const stack = useStack();
  const noon = `${daysFromNow(10)}T12:00:00Z`;
  const search = async (options = {}, ends = across(BERLIN), headers = {}) =>
    (await stack.query(JOURNEYS, { ...ends, options }, headers)).journeys;
  const sent = (): URLSearchParams[] => callsTo(stack, '/routing.json').map(({ query }) => query);

  it.each([
    [BERLIN, /\+0[12]:00$/, 'EUR'],
    [LONDON, /\+0[01]:00$/, 'GBP'],
    [SYDNEY, /\+1[01]:00$/, 'AUD'],
  ])('finishes a journey across %o with one call', async (center, offset, currency) => {
    const [best] = (await search({ departAfter: noon }, across(center))).nodes;

    expect(best.legs.map((leg) => leg.__typename)).toEqual([
      'StreetLeg',
      'TransitLeg',
      'StationaryLeg',
      'TransitLeg',
      'StreetLeg',
    ]);
    expect(best.departure).toMatch(offset);
    expect(seconds(best.departure)).toBeGreaterThanOrEqual(seconds(noon));
    expect(best.price.currency).toBe(currency);
    expect(best.alternatives.nodes).toHaveLength(4);
    expect(stack.sandbox.counts).toEqual({ tripgo: 1 });
  });

  it('asks for each mode and for the mix at the same time, and merges them best first', async () => {
    let release = () => {};
    const allArrived = new Promise<void>((resolve) => (release = resolve));
    stack.sandbox.intercept('tripgo', '/routing.json', async (_, next) => {
      if (sent().length === 3) release();
      await allArrived;
      return next();
    });
    const { nodes } = await search({ modes: ['pt_pub', 'ps_tax', 'pt_pub'], departAfter: noon });

    expect(
      sent()
        .map((query) => query.getAll('modes').join())
        .sort(),
    ).toEqual(['ps_tax', 'pt_pub', 'pt_pub,ps_tax']);
    const best = callsTo(stack, '/routing.json')
      .flatMap(({ reply }) => reply.json.groups)
      .map(({ trips }) => trips.toSorted((a, b) => a.weightedScore - b.weightedScore)[0]);
    const scores = nodes.map(
      (node) =>
        best.find((trip) => trip.depart === seconds(node.departure) && trip.arrive === seconds(node.arrival))
          .weightedScore,
    );
    expect(scores).toEqual(best.map((trip) => trip.weightedScore).sort((a, b) => a - b));
    expect(nodes.length).toBeGreaterThan(3);
  });

  it('turns a failed part into a notice, and fails when nothing else was found', async () => {
    stack.sandbox.intercept('tripgo', '/routing.json', ({ query }, next) =>
      query.getAll('modes').join() === 'ps_tax' ? { status: 503 } : next(),
    );
    const { nodes, notices } = await search({ modes: ['pt_pub', 'ps_tax'] });
    expect(nodes.length).toBeGreaterThan(1);
    expect(notices).toEqual([
      { code: 'PROVIDER_UNAVAILABLE', message: expect.stringContaining('by ps_tax are missing') },
    ]);

    const nothing = await stack.attempt(JOURNEYS, {
      ...across(BERLIN),
      options: { modes: ['in_air', 'ps_tax'] },
    });
    expect([nothing.data.journeys, nothing.codes]).toEqual([null, ['PROVIDER_UNAVAILABLE']]);
  });

  it('pages groups and alternatives from one search, and again once the cache is empty', async () => {
    const query = `query ($from: PlaceInput!, $to: PlaceInput!, $options: JourneyOptionsInput, $first: Int, $after: String) {
      place(at: $from) { journeys(to: $to, options: $options, first: $first, after: $after) {
        nodes { departure arrival all: alternatives { nodes { departure } } tail: alternatives(last: 1) { nodes { departure } } }
        pageInfo { hasNextPage endCursor }
      } }
    }`;
    const variables = { ...across(LONDON), options: { modes: ['pt_pub', 'cy_bic'], departAfter: noon } };
    const rows = await stack.walk(query, variables, (data) => data.place.journeys, [1, 2]);
    expect(sent()).toHaveLength(3);

    const { place } = await stack.query(query, { ...variables, first: 1 });
    await stack.clearCache();
    const rest = await stack.query(query, { ...variables, after: place.journeys.pageInfo.endCursor });
    expect([...place.journeys.nodes, ...rest.place.journeys.nodes]).toEqual(rows);
    for (const { all, tail } of rows) expect(tail.nodes).toEqual(all.nodes.slice(-1));
  });

  it('arrives in time', async () => {
    const [best] = (await search({ arriveBefore: noon })).nodes;
    expect(seconds(best.arrival)).toBeLessThanOrEqual(seconds(noon));
    expect([sent()[0]!.get('arriveBefore'), sent()[0]!.has('departAfter')]).toEqual([
      String(seconds(noon)),
      false,
    ]);
  });

  it('routes a wheelchair around broken lifts, gathering the stops to avoid', async () => {
    // Both points are stations whose lifts are broken in the sandbox.
    const ends = {
      from: { latitude: 52.52875, longitude: 13.405 },
      to: { latitude: 52.51125, longitude: 13.405 },
    };
    const options = { wheelchair: true, departAfter: noon, avoidStops: ['earlier'] };
    const [first] = (await search(options, ends)).nodes;

    expect(first.legs[0]).toMatchObject({ mode: { code: 'wa_whe' }, wheelchair: 'ACCESSIBLE' });
    expect(first.legs[1].alerts.map((alert) => alert.avoidStops)).toEqual([
      ['earlier', 'B1412'],
      ['earlier', 'B1212'],
    ]);
    expect(first.avoidStops).toEqual(['earlier', 'B1412', 'B1212']);

    const again = await search({ ...options, avoidStops: first.avoidStops }, ends);
    expect(sent()[1]!.getAll('avoidStops')).toEqual(first.avoidStops);
    expect(sent()[1]!.getAll('neverAllowStops')).toEqual(first.avoidStops);
    expect(everyTrip(again).map((trip) => trip.avoidStops)).toEqual(
      Array(everyTrip(again).length).fill(null),
    );
    expect(again.nodes[0].legs[1].from.stopCode).not.toMatch(/^B1412/);
  });

  it('takes modes and speeds from a profile, unless the options give their own', async () => {
    await search({ profile: 'bicycle' });
    await search({ profile: 'wheelchair', modes: ['pt_pub'] });
    expect(sent().map((query) => ['modes', 'ws', 'cs', 'wheelchair'].map((name) => query.get(name)))).toEqual(
      [
        ['cy_bic', null, '16kph', null],
        ['pt_pub', '3.5kph', null, 'true'],
      ],
    );
  });

  it("asks for TripGo's texts in the request's language", async () => {
    const [best] = (
      await search({ departAfter: noon }, across(BERLIN), { 'accept-language': 'ja, de-AT;q=0.8' })
    ).nodes;
    expect(sent()[0]!.get('locale')).toBe('de');
    expect(best.legs[1].action).toMatch(/^1[34]:\d\d: \w+ nehmen$/);
  });

  it('says OUTSIDE_COVERAGE for an end outside every region', async () => {
    const { errors } = await stack.attempt(JOURNEYS, { from: BERLIN, to: { latitude: 30, longitude: -40 } });
    expect(errors.map(({ extensions }) => extensions)).toMatchObject([
      { code: 'OUTSIDE_COVERAGE', providerCode: '1003', retryable: false },
    ]);
  });

  it.each([
    [{ modes: [] }, 'options.modes'],
    [{ modes: ['pt_pub,ps_tax'] }, 'options.modes.0'],
    [{ avoidStops: [' '] }, 'options.avoidStops.0'],
    [{ departAfter: '2031-01-02T00:00:00Z', arriveBefore: '2031-01-01T00:00:00Z' }, 'options.arriveBefore'],
    [{ departAfter: '0001-01-01T00:00:00Z' }, 'options.departAfter'],
    [{ profile: 'hovercraft' }, 'options.profile'],
    [{ profile: 'drone' }, 'options.profile'],
  ])('refuses %j before any call', async (options, argument) => {
    const { errors } = await stack.attempt(JOURNEYS, { ...across(BERLIN), options });
    expect(errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', argument });
    expect(stack.sandbox.counts).toEqual({});
  });

  it('finds stops and streets by text, passing the text on as it is', async () => {
    const query =
      'query ($text: String!, $near: PlaceInput) { geocode(text: $text, near: $near, first: 100) { nodes { name stop { code } } } }';
    const { geocode } = await stack.query(query, { text: 'Färberweg', near: BERLIN });
    expect(geocode.nodes).toContainEqual({ name: 'Färberweg, Berlin', stop: null });
    expect(geocode.nodes.filter(({ stop }) => stop).length).toBeGreaterThan(5);

    expect((await stack.query(query, { text: 'a&limit=1#' })).geocode.nodes).toEqual([]);
    expect(callsTo(stack, '/geocode.json')[1].query.get('q')).toBe('a&limit=1#');
  });

  it('finds the region of a matched stop that names none by its coordinates', async () => {
    const choices = [
      { code: 'in', lat: 52.52, lng: 13.405 },
      { code: 'out', lat: 30, lng: -40 },
    ];
    serve(stack, '/geocode.json', { choices });
    const { geocode } = await stack.query('{ geocode(text: "x") { nodes { stop { code regionCode } } } }');
    expect(geocode.nodes).toEqual([{ stop: { code: 'in', regionCode: 'DE_BE_Berlin' } }, { stop: null }]);
  });
});
