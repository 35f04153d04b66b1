import { expect, it, onTestFinished } from 'vitest';
import { Sandbox } from '../../sandbox/index.js';
import { offers } from '../e2e/stays/queries.js';
import { Client } from '../support/client.js';
import { carSearch } from '../support/flows.js';
import { tripweave } from '../support/processes.js';
import { daysFromNow, staySearch } from '../support/world.js';

const BRISBANE = { latitude: -27.47, longitude: 153.03 };

it('keeps days and offsets in a process that runs on Los Angeles time', async () => {
  const sandbox = await Sandbox.start({ keepCalls: 100 });
  const server = tripweave([], { TZ: 'America/Los_Angeles', SANDBOX_URL: sandbox.url });
  onTestFinished(async () => void (await Promise.all([server.stop(), sandbox.close()])));
  const client = new Client(await server.url());
  const day = daysFromNow(40);

  await client.query(offers('accommodationCode'), {
    search: staySearch({ checkIn: day, checkOut: daysFromNow(41) }),
  });
  expect(sandbox.calls('booking', '/accommodations/search')[0]!.body).toMatchObject({
    checkin: day,
    checkout: daysFromNow(41),
  });

  // Brisbane is at +10:00 all year.
  const row = {
    car: 1,
    supplier: 1,
    route: { pickup: { depot: 1 }, dropoff: { depot: 1 } },
    price: { total: 10, currency: 'AUD' },
  };
  sandbox.intercept('booking', '/cars/search', () => ({ json: { data: [row] } }));
  const search = {
    ...carSearch(40),
    pickup: BRISBANE,
    start: `${day}T00:30:00+10:00`,
    providers: ['BOOKING'],
  };
  const { carOffers } = await client.query(
    'query ($search: CarSearchInput!) { carOffers(search: $search) { nodes { start } } }',
    { search },
  );
  expect(carOffers.nodes).toEqual([{ start: `${day}T00:30:00+10:00` }]);
  expect(sandbox.calls('booking', '/cars/search')[0]!.body).toMatchObject({
    route: { pickup: { datetime: `${day}T00:30:00` } },
  });

  // 1909751400 is 2030-07-08T14:30:00Z, in Sydney's winter.
  const [stop] = (
    await client.query(
      '{ stops(near: { latitude: -33.8688, longitude: 151.2093 }, first: 1) { nodes { code } } }',
    )
  ).stops.nodes;
  const services = [{ serviceTripID: 'night-bus', startTime: 1_909_751_400 }];
  sandbox.intercept('tripgo', '/departures.json', () => ({
    json: { embarkationStops: [{ stopCode: stop.code, services }] },
  }));
  const { stops } = await client.query(
    '{ stops(near: { latitude: -33.8688, longitude: 151.2093 }, first: 1) { nodes { departures(from: "2030-07-09T00:00:00+10:00") { nodes { time { scheduled } } } } } }',
  );
  expect(stops.nodes[0].departures.nodes).toEqual([{ time: { scheduled: '2030-07-09T00:30:00+10:00' } }]);
});
