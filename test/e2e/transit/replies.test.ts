// Routing replies as TripGo really sends them: invented cases for each oddity, then the recordings.
import { describe, expect, it } from 'vitest';
import { describeWith } from '../../support/requirements.js';
import { useStack } from '../../support/stack.js';
import { BERLIN } from '../../support/world.js';
import {
  across,
  everyTrip,
  JOURNEYS,
  polyline,
  recording,
  routingReply,
  seconds,
  serve,
  T0,
} from './support.js';

const stack = useStack();

async function replay(reply: string | object, language = 'en', options = {}) {
  serve(stack, '/routing.json', reply);
  return (await stack.query(JOURNEYS, { ...across(BERLIN), options }, { 'accept-language': language }))
    .journeys;
}
const only = async (reply: object, language?: string, options?: object) =>
  (await replay(reply, language, options)).nodes[0];
const spaced = (text: string) => text.replace(/[\u00a0\u202f]/g, ' ');

describe('placeholders', () => {
  const allNine = routingReply([
    [
      {
        action: 'X <NUMBER><TIME><DURATION>',
        notes:
          '<LINE_NAME>\n<DIRECTION>\n<LOCATIONS>\n<PLATFORM>\n<DURATION> ⋅ <STOPS> ⋅\u00a0<TRAFFIC> ⋅ <100m',
        from: { address: 'A', timezone: 'US/Eastern' },
        to: { address: 'B' },
        durationWithoutTraffic: 3000,
      },
      {
        serviceNumber: '7',
        serviceName: 'Ring $& Co',
        serviceDirection: 'Zoo',
        platform: 'Stand E',
        stops: 1200,
        endTime: T0 + 3900,
      },
    ],
  ]);

  it.each([
    [
      'en',
      'X 7 at 1:46 PM for 1 hr 5 min',
      'Direction: Zoo',
      '1 hr 5 min ⋅ 1,200 stops ⋅ 50 min without traffic',
    ],
    [
      'de',
      'X 7 um 13:46 für 1 Std. 5 Min.',
      'Richtung: Zoo',
      '1 Std. 5 Min. ⋅ 1.200 Haltestellen ⋅ 50 Min. ohne Verkehr',
    ],
    [
      'fr',
      'X 7 à 13:46 pendant 1 h 5 min',
      'Direction : Zoo',
      '1 h 5 min ⋅ 1 200 arrêts ⋅ 50 min sans circulation',
    ],
    [
      'sv',
      'X 7 at 13:46 for 1 tim 5 min',
      'Direction: Zoo',
      '1 tim 5 min ⋅ 1 200 stops ⋅ 50 min without traffic',
    ],
  ])('fills all nine for %s', async (language, action, direction, figures) => {
    const [leg] = (await only(allNine, language)).legs;
    expect(spaced(leg.action)).toBe(action);
    expect(spaced(leg.notes)).toBe(`Ring $& Co\n${direction}\nA → B\nStand E\n${figures} ⋅ <100m`);
  });

  it.each([
    ['Wait for <DURATION>', 'Wait for 10 min'],
    ['Wait <DURATION>', 'Wait for 10 min'],
    ['Walk (<DURATION>) (<PLATFORM>)', 'Walk (10 min)'],
    ['Be there at <TIME>', 'Be there at 6:46 PM'],
    ['Take a boat<TIME>', 'Take a boat at 6:46 PM'],
  ])('words %s', async (action, expected) => {
    expect(spaced((await only(routingReply([[{ action }]]))).legs[0].action)).toBe(expected);
  });

  it('leaves no trace of a value that is absent', async () => {
    const template = {
      action: '<TIME>: Take <NUMBER> ',
      notes: '<LINE_NAME>\n<DIRECTION>\n<TRAFFIC> ⋅ <STOPS> ⋅ 2 km ⋅ <PLATFORM>',
      hideExactTimes: true,
      durationWithoutTraffic: 540,
      modeInfo: { alt: 'Ferry' },
    };
    const { legs, approximateTimes } = await only(routingReply([[template, { serviceNumber: '' }]]));
    expect([legs[0].action, legs[0].notes, approximateTimes]).toEqual(['Take Ferry', '2 km', true]);
  });
});

describe('odd replies', () => {
  it('reads epoch and ISO times alike, and gives each end its own offset', async () => {
    const template = {
      from: { lat: 51.5, lng: -0.12 },
      to: { lat: 48.88, lng: 2.35, timezone: 'Nowhere/Land' },
    };
    const reference = {
      startTime: '2030-03-17T19:48:40+02',
      endTime: '2030-03-17T20:00:00Z',
      timetableStartTime: T0,
      realTime: true,
    };
    const { legs, departure, arrival } = await only(routingReply([[template, reference]]));

    expect(legs[0].start).toEqual({
      scheduled: '2030-03-17T17:46:40+00:00',
      estimated: '2030-03-17T17:48:40+00:00',
      delaySeconds: 120,
    });
    expect([departure, arrival]).toEqual(['2030-03-17T17:48:40+00:00', '2030-03-17T21:00:00+01:00']);
  });

  it('claims no delay without a timetable, and no prediction from a status alone', async () => {
    const { legs } = await only(
      routingReply([
        [{}, { realTime: true }],
        [{}, { realTimeStatus: 'IS_REAL_TIME' }],
        [{}, { realTime: true, timetableStartTime: T0 + 1200 }],
      ]),
    );
    expect(legs.map(({ start }) => [start.estimated?.slice(11, 16), start.delaySeconds])).toEqual([
      ['18:46', null],
      [undefined, null],
      ['19:06', 0],
    ]);
  });

  it.each([
    ['wa_whe', [true, true], 'ACCESSIBLE'],
    ['wa_whe', [true, undefined], 'UNKNOWN'],
    ['wa_whe', [undefined, false, true], 'INACCESSIBLE'],
    ['wa_whe', [], 'UNKNOWN'],
    ['cy_bic', [true], 'UNKNOWN'],
  ])('judges %s on streets that are safe: %j', async (modeIdentifier, flags, expected) => {
    const streets = flags.map((safe) => ({ safe, encodedWaypoints: polyline([10, 20], [10.01, 20]) }));
    const { legs } = await only(routingReply([[{ type: 'unscheduled', modeIdentifier, streets }]]));
    expect(legs[0].wheelchair).toBe(expected);
  });

  it('flags a negative wait, and a ride that leaves too early, as a missed connection', async () => {
    const wait = await only(
      routingReply([
        [{}],
        [{ type: 'stationary', notes: '<DURATION>' }, { endTime: T0 + 500 }],
        [{}, { startTime: T0 + 500 }],
      ]),
    );
    expect(wait.missedConnection).toBe(true);
    expect(wait.legs[1]).toMatchObject({ durationSeconds: -100, missedConnection: true, notes: null });

    const early = (template: object) => only(routingReply([[{}], [template, { startTime: T0 + 590 }]]));
    expect([
      (await early({})).missedConnection,
      (await early({ isContinuation: true })).missedConnection,
    ]).toEqual([true, false]);
  });

  it.each([
    [{ isCancelled: true }, {}],
    [{ realTimeStatus: 'CANCELLED' }, {}],
    [{ availability: 'CANCELLED' }, {}],
    [{}, { availability: 'CANCELLED' }],
  ])('knows the cancellation %j %j', async (reference, trip) => {
    expect((await only(routingReply([[{}, reference]], trip))).cancelled).toBe(true);
  });

  it('keeps unknown apart from no, and from free', async () => {
    const flags = [true, false, undefined].map((wheelchairAccessible): [object, object] => [
      {},
      { wheelchairAccessible },
    ]);
    const { legs, price, co2Grams } = await only(routingReply(flags));
    expect(legs.map((leg) => leg.wheelchair)).toEqual(['ACCESSIBLE', 'INACCESSIBLE', 'UNKNOWN']);
    expect([price, co2Grams]).toEqual([null, null]);

    expect(await only(routingReply([[{}]], { moneyCost: 2.5 }))).toMatchObject({
      price: null,
      priceAmount: '2.5',
    });
    const named = await only(
      routingReply([[{ localCost: { cost: 0, currency: 'EUR' } }]], { moneyCost: 2.5 }),
    );
    expect([named.price.amount, named.legs[0].price.amount]).toEqual(['2.50', '0.00']);
  });

  it('gives a leg its CO2 only where the sum settles it', async () => {
    const walk: [object] = [{ type: 'unscheduled', modeIdentifier: 'wa_wal' }];
    const grams = async (...legs: [object][]) =>
      (await only(routingReply(legs, { carbonCost: 0.35 }))).legs.map((leg) => leg.co2Grams);
    expect(await grams(walk, [{}])).toEqual([0, 350]);
    expect(await grams(walk, [{}], [{}])).toEqual([0, null, null]);
  });

  it('draws only the travelled shapes, as one line', async () => {
    const shapes = [
      { travelled: false, encodedWaypoints: polyline([9, 20], [10, 20]) },
      { travelled: true, encodedWaypoints: polyline([10, 20], [10.01, 20]) },
      { travelled: true, encodedWaypoints: polyline([10.01, 20], [10.02, 20]) },
    ];
    const [leg] = (await only(routingReply([[{ shapes }]]))).legs;
    expect(leg.geometry).toEqual({
      type: 'LineString',
      coordinates: [
        [20, 10],
        [20, 10.01],
        [20, 10.02],
      ],
    });
    expect([leg.polyline, leg.distance]).toEqual([polyline([10, 20], [10.01, 20], [10.02, 20]), 2224]);
  });

  it('follows a reroute action without a type, and ignores a foreign one and a code with no alert', async () => {
    const alerts = [
      { hashCode: 1, title: 'Lift', url: '', action: { excludedStopCodes: ['046', 7] } },
      { hashCode: 2, title: 'Other', action: { type: 'callUs', excludedStopCodes: ['x'] } },
    ];
    const { legs } = await only(routingReply([[{}, { alertHashCodes: [1, 2, 3] }]], {}, { alerts }), 'en', {
      avoidStops: ['7', 'a'],
    });
    expect(legs[0].alerts).toEqual([
      { title: 'Lift', avoidStops: ['7', 'a', '046'] },
      { title: 'Other', avoidStops: null },
    ]);
  });

  it('skips an unreadable trip, and keeps one without its template, each with a notice', async () => {
    const reply = routingReply([[{}, { segmentTemplateHashCode: 'constructor' }]]);
    const { nodes, notices } = await replay({
      ...reply,
      groups: [...reply.groups, { trips: [{ segments: 'none' }, null] }, {}],
    });
    expect(nodes.map((node) => [node.legs.length, node.notices])).toEqual([
      [1, [{ code: 'LEG_DETAILS_MISSING' }]],
    ]);
    expect(notices.map(({ code }) => code)).toEqual(['ROWS_SKIPPED']);
  });

  it.each([{}, { groups: [] }, { region: 'X' }])('reads %j as no journeys', async (reply) => {
    expect((await replay(reply)).totalCount).toBe(0);
  });

  it.each([
    [200, { error: 'Too close', errorCode: 1101, usererror: true }, 'PROVIDER_REJECTED', '1101', 'Too close'],
    [200, { error: 1002, errorCode: 'Not covered' }, 'OUTSIDE_COVERAGE', '1002', 'Not covered'],
    [
      400,
      { errorCode: 1001, title: 'No route.', subtitle: 'Try again.' },
      'OUTSIDE_COVERAGE',
      '1001',
      'No route. Try again.',
    ],
    [200, { error: 'Broke', usererror: false }, 'PROVIDER_REJECTED', undefined, 'Broke'],
    [400, { missing: ['from'] }, 'PROVIDER_REJECTED', undefined, 'from is missing'],
    [200, { surprise: true }, 'PROVIDER_BAD_RESPONSE', undefined, 'expected fields'],
    [200, { groups: 'none' }, 'PROVIDER_BAD_RESPONSE', undefined, 'groups'],
    [200, '', 'PROVIDER_BAD_RESPONSE', undefined, 'missing'],
    [200, '<response/>', 'PROVIDER_BAD_RESPONSE', undefined, 'not JSON'],
  ])('reports HTTP %i with %j as an error', async (status, body, code, providerCode, words) => {
    serve(stack, '/routing.json', body, status);
    const { data, errors } = await stack.attempt(JOURNEYS, across(BERLIN));
    expect([data.journeys, errors[0].extensions.code, errors[0].extensions.providerCode]).toEqual([
      null,
      code,
      providerCode,
    ]);
    expect(errors[0].message).toContain(words);
  });
});

describeWith('shared', 'recorded routing replies', () => {
  const epoch = (time: string | number) => (typeof time === 'number' ? time : seconds(time));
  const KINDS = { scheduled: 'TransitLeg', unscheduled: 'StreetLeg', stationary: 'StationaryLeg' };

  it.each([
    ['routing-epoch-bus-realtime-vehicle', 15, 0, '+11:00'],
    ['routing-epoch-bus-train-negative-wait-no-ids', 26, 1, '+11:00'],
    ['routing-epoch-continuation-alerts-realtime-stops', 21, 1, '+10:00'],
    ['routing-epoch-motorbike-traffic-placeholder', 1, 0, '+11:00'],
    ['routing-epoch-tram-one-group-24-trips', 24, 0, '+10:00'],
    ['routing-iso-drt-hide-exact-times', 1, 0, '-05:00'],
    ['routing-iso-intermodal-car-bike-taxi-transit', 84, 0, '+10:00'],
    ['trip-temporaryurl-bikeshare-rio', 1, 0, '-03:00'],
    ['waypoint-iso-carshare-booking', 1, 0, '+10:00'],
  ])('gives every trip of %s', async (name, count, missed, offset) => {
    const file = JSON.parse(recording(name));
    const expected = file.groups
      .map((group) =>
        group.trips.map((trip) => ({ ...trip, group })).sort((a, b) => a.weightedScore - b.weightedScore),
      )
      .sort((a, b) => a[0].weightedScore - b[0].weightedScore)
      .flat();
    const trips = everyTrip(await replay(recording(name)));

    expect(new Set(trips.map(({ id }) => id)).size).toBe(count);
    expect(trips.filter((trip) => trip.missedConnection)).toHaveLength(missed);
    expect(
      JSON.stringify(trips.flatMap(({ legs }) => legs.map((leg) => [leg.action, leg.notes]))),
    ).not.toMatch(/<[A-Z_]+>/);
    trips.forEach((trip, index) => {
      const { depart, arrive, moneyCost, carbonCost, segments, group } = expected[index];
      expect([seconds(trip.departure), seconds(trip.arrival), trip.arrival.slice(19)]).toEqual([
        epoch(depart),
        epoch(arrive),
        offset,
      ]);
      expect([trip.priceAmount && Number(trip.priceAmount), trip.frequencyMinutes, trip.notices]).toEqual([
        moneyCost ?? null,
        group.frequency ?? null,
        [],
      ]);
      expect(trip.co2Grams).toBeCloseTo(1000 * carbonCost);
      expect(
        trip.legs.map((leg) => [
          leg.__typename,
          seconds(leg.start.scheduled),
          seconds(leg.end.estimated ?? leg.end.scheduled),
          leg.stopCount,
          leg.continuation ?? false,
          leg.alerts.length,
        ]),
      ).toEqual(
        segments.map((segment) => {
          const template = file.segmentTemplates.find(
            ({ hashCode }) => hashCode === segment.segmentTemplateHashCode,
          );
          const alerts = (file.alerts ?? []).filter(({ hashCode }) =>
            segment.alertHashCodes?.includes(hashCode),
          );
          return [
            KINDS[template.type],
            epoch(segment.timetableStartTime ?? segment.startTime),
            epoch(segment.endTime),
            segment.stops,
            template.isContinuation ?? false,
            new Set(alerts.map(({ hashCode }) => hashCode)).size,
          ];
        }),
      );
    });
  });

  it('words the motorbike ride of 2015, whose places have no zone and whose price no currency', async () => {
    const [journey] = (await replay(recording('routing-epoch-motorbike-traffic-placeholder'))).nodes;
    expect(journey).toMatchObject({
      departure: '2015-02-02T15:06:31+11:00',
      price: null,
      priceAmount: '7.47',
    });
    expect(journey.legs).toMatchObject([
      {
        action: 'Ride Motorbike for 47 min',
        notes: '35 min without traffic ⋅ 25km ⋅ Includes toll ($4.00)',
        mode: { code: 'me_mot' },
        distance: 25063,
        co2Grams: 2200,
        alerts: [{ title: 'Traffic delay' }],
      },
    ]);
  });

  it('prices the shuttle, and marks its times as rough', async () => {
    const [journey] = (await replay(recording('routing-iso-drt-hide-exact-times'))).nodes;
    expect(journey).toMatchObject({
      departure: '2024-12-05T13:20:07-05:00',
      approximateTimes: true,
      price: { amount: '24.94', currency: 'USD' },
    });
  });

  it('lists a group once when every part of a search brings it', async () => {
    const { totalCount } = await replay(recording('routing-epoch-bus-realtime-vehicle'), 'en', {
      modes: ['pt_pub', 'wa_wal'],
    });
    expect(totalCount).toBe(3);
  });
});
