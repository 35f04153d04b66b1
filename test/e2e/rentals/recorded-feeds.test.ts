import { expect, it } from 'vitest';
import type { Sandbox } from '../../../sandbox/index.js';
import { describeWith, sharedFiles, sharedJson, sharedText } from '../../support/requirements.js';
import { useStack } from '../../support/stack.js';
import { codes, NO_GOURBAN, RIDE_END } from './support.js';

/** Serves a recorded set unchanged, except that its gbfs.json names this server. Only the first language was recorded. */
function replay(sandbox: Sandbox, set: string) {
  const base = `${sandbox.url}/gbfs/${set}`;
  const discovery = sharedJson(`gbfs/recorded/${set}/gbfs.json`);
  const lists: any[] = discovery.data.feeds ? [discovery.data] : Object.values(discovery.data);
  lists.forEach(({ feeds }, index) => {
    for (const feed of feeds) feed.url = `${base}/${index > 0 ? 'unrecorded/' : ''}${feed.name}.json`;
  });
  sandbox.intercept('gbfs', `/${set}/`, ({ path }) => {
    const file = path.slice(set.length + 2);
    if (file === 'gbfs.json') return { json: discovery };
    return sharedFiles(`gbfs/recorded/${set}`).includes(file)
      ? { text: sharedText(`gbfs/recorded${path}`) }
      : { status: 404 };
  });
  return `${base}/gbfs.json`;
}

const data = (set: string, file: string) => sharedJson(`gbfs/recorded/${set}/${file}.json`).data;
const point = ({ lat, lon }: any) => ({ latitude: lat, longitude: lon });
const byCode = (rows: any[]) => Object.fromEntries(rows.map(({ code, ...row }) => [code, row]));

describeWith('shared', 'recorded GBFS feeds, all five at once', () => {
  const SETS = [
    'divvy-chicago',
    'hsl-helsinki',
    'bysykkel-lillestrom',
    'check-almere',
    'getaround-stavanger',
  ];
  const stack = useStack({
    env: (sandbox) => ({ ...NO_GOURBAN, GBFS_FEEDS: SETS.map((set) => replay(sandbox, set)).join() }),
  });

  async function find(
    list: string,
    near: object,
    fields: string,
    { radius = 100_000, language = 'en' } = {},
  ) {
    for (const set of SETS) replay(stack.sandbox, set);
    const query = `query ($near: PlaceInput!, $first: Int, $after: String) {
      list: ${list}(near: $near, radiusMeters: ${radius}, first: $first, after: $after) {
        nodes { code ${fields} } pageInfo { hasNextPage endCursor } } }`;
    return stack.walk(query, { near }, ({ list }) => list, [100], { 'accept-language': language });
  }

  it('Divvy: every vehicle and station, with 0/1 flags and long ids', async () => {
    const { bikes } = data('divvy-chicago', 'free_bike_status');
    const near = point(bikes[0]);
    const vehicles = await find(
      'vehicles',
      near,
      'rentable place { latitude longitude } type { formFactor }',
    );
    const forms = { 2: 'BICYCLE', 3: 'SCOOTER_STANDING' };
    expect(vehicles).toHaveLength(1244);
    expect(byCode(vehicles)).toEqual(
      byCode(
        bikes.map((row) => ({
          code: row.bike_id,
          rentable: true,
          place: point(row),
          type: { formFactor: forms[row.vehicle_type_id] },
        })),
      ),
    );

    const stations = await find('vehicleStations', near, 'name vehiclesAvailable docksAvailable renting');
    const names = new Map(
      data('divvy-chicago', 'station_information').stations.map((row) => [row.station_id, row.name.trim()]),
    );
    const expected = data('divvy-chicago', 'station_status').stations.map((row) => ({
      code: row.station_id,
      name: names.get(row.station_id),
      vehiclesAvailable: row.num_bikes_available,
      docksAvailable: row.num_docks_available,
      renting: row.is_renting === 1,
    }));
    expect(stations).toHaveLength(1300);
    expect(byCode(stations)).toEqual(byCode(expected));
  });

  it('Divvy: links, plans with a string price, and names when a translation is missing', async () => {
    const [bike] = data('divvy-chicago', 'free_bike_status').bikes;
    const fields = `rangeMeters chargePercent reportedAt rentalLinks { ios web }
      operator { code name pricingPlans { code taxAdded estimate(minutes: 10) { amount currency } } }`;
    const [vehicle] = await find('vehicles', point(bike), fields, { radius: 1, language: 'fr' });

    expect(vehicle).toMatchObject({
      rangeMeters: 54_235,
      chargePercent: null,
      reportedAt: '2025-01-29T03:47:39-06:00',
      rentalLinks: { ios: bike.rental_uris.ios, web: null },
      operator: { code: 'lyft_chi', name: 'Divvy' },
    });
    expect(vehicle.operator.pricingPlans.slice(0, 2)).toEqual([
      { code: 'EBIKE_SINGLE_RIDE', taxAdded: true, estimate: { amount: '5.40', currency: 'USD' } },
      { code: 'BIKE_SINGLE_RIDE', taxAdded: true, estimate: { amount: '2.80', currency: 'USD' } },
    ]);
  });

  it('HSL: version 1.0, without the stations that have no id or position', async () => {
    const stations = byCode(
      await find('vehicleStations', { latitude: 60.16, longitude: 24.95 }, 'name vehiclesAvailable renting'),
    );

    expect(Object.keys(stations).sort()).toEqual(['001', '002', '003', '004', '005', '008', '009']);
    expect(stations).toMatchObject({
      '001': { name: 'Kaivopuisto', vehiclesAvailable: 2, renting: true },
      '004': { vehiclesAvailable: 11, renting: false },
      '008': { name: null, vehiclesAvailable: 0 },
      '009': { name: null, vehiclesAvailable: 2 },
    });
  });

  it('Lillestrøm: Norwegian only, with more bikes than capacity', async () => {
    const { stations } = data('bysykkel-lillestrom', 'station_information');
    const fields =
      'name capacity vehiclesAvailable vehiclesByType { count type { propulsion } } operator { name }';
    const rows = await find('vehicleStations', point(stations[0]), fields);

    expect(rows).toHaveLength(stations.length);
    expect(rows[0]).toEqual({
      code: stations[0].station_id,
      name: 'TORVGATA',
      capacity: 3,
      vehiclesAvailable: 10,
      vehiclesByType: [{ count: 10, type: { propulsion: 'HUMAN' } }],
      operator: { name: 'Lillestrøm bysykkel' },
    });
  });

  it('Check: version 3.0, with languages, unavailable mopeds and zones', async () => {
    const { vehicles } = data('check-almere', 'vehicle_status');
    const rows = await find('vehicles', point(vehicles[0]), 'rentable reportedAt operator { name }', {
      language: 'nl',
    });
    expect(rows).toHaveLength(6);
    expect(rows[0]).toMatchObject({
      reportedAt: '2025-05-21T09:48:04+02:00',
      operator: { name: 'Check Technologies (nl)' },
    });
    expect(codes(rows.filter(({ rentable }) => !rentable)).sort()).toEqual([
      vehicles[5].vehicle_id,
      vehicles[4].vehicle_id,
    ]);

    const ask = async (at: object) => (await stack.query(RIDE_END, { at })).place.rideEnd;
    expect(await ask({ latitude: 52.3725, longitude: 5.2757 })).toMatchObject({
      allowed: false,
      verdicts: [{ zoneName: 'Hub Bergnet', vehicleTypeCode: 'check_moped_almere_60' }],
      notices: [{ code: 'ROWS_SKIPPED' }],
    });
    expect(await ask(point(vehicles[1]))).toMatchObject({
      allowed: true,
      verdicts: [{ zoneName: 'Almere Poort' }],
    });
    expect(await ask({ latitude: 52.5, longitude: 5.2 })).toMatchObject({
      allowed: false,
      verdicts: [{ zoneName: null }],
    });
  });

  it('Getaround: each car with its own plan and link', async () => {
    const { vehicles } = data('getaround-stavanger', 'vehicle_status');
    const prices = new Map<string, number>(
      data('getaround-stavanger', 'system_pricing_plans').plans.map((plan) => [plan.plan_id, plan.price]),
    );
    const fields =
      'rentalLinks { web } type { formFactor returnConstraint } pricing { basePrice { amount currency } }';
    const rows = await find('vehicles', point(vehicles[0]), fields);

    const expected = vehicles.map((row) => ({
      code: row.vehicle_id,
      rentalLinks: row.rental_uris,
      type: { formFactor: 'CAR', returnConstraint: 'ROUNDTRIP_STATION' },
      pricing: { basePrice: { amount: prices.get(row.pricing_plan_id)!.toFixed(2), currency: 'NOK' } },
    }));
    expect(rows).toHaveLength(40);
    expect(byCode(rows)).toEqual(byCode(expected));
  });
});
