import { beforeAll, describe, expect, it } from 'vitest';
import { nodeOwners } from '../../../subgraphs/kit/type-defs.js';
import { signedIn } from '../../support/client.js';
import { bookCar, carSearch, startRide } from '../../support/flows.js';
import { useStack } from '../../support/stack.js';
import { BERLIN } from '../../support/world.js';

/** For each type: a field to compare, and the only simulators that fetching it may call. */
const TYPES = {
  Accommodation: ['name', 'booking'],
  Activity: ['title', 'viator'],
  Attraction: ['name', 'viator'],
  Branch: ['name', 'gourban'],
  CarBooking: ['code', 'mobility'],
  CarOffer: ['provider', 'mobility'],
  Destination: ['name', 'viator'],
  Journey: ['frequencyMinutes', 'tripgo'],
  Region: ['code', 'tripgo'],
  Rental: ['state', 'gourban'],
  Stop: ['name', 'tripgo'],
  Terms: ['url', 'gourban'],
  Vehicle: ['code', 'gourban'],
  VehicleStation: ['name', 'gbfs'],
};
const FRAGMENT = `fragment n on Node { __typename id ${Object.entries(TYPES)
  .map(([type, [field]]) => `... on ${type} { of${type}: ${field} }`)
  .join(' ')} }`;
const NODE = `query ($id: ID!) { node(id: $id) { ...n } } ${FRAGMENT}`;
const idOf = (text: string) => Buffer.from(text).toString('base64url');

describe('node and nodes', async () => {
  const stack = useStack({ env: { BOOKING_CHANGES_POLL_MS: '0', MAX_QUERY_ALIASES: '0' } });
  const ada = await signedIn('ada');
  const originals = new Map<string, any>();

  beforeAll(async () => {
    await Promise.all([bookCar(stack, ada), startRide(stack, ada)]);
    const data = await stack.query(
      `query ($near: PlaceInput!, $cars: CarSearchInput!) {
        accommodation(code: "1000007") { ...n }
        activities(search: { near: $near, currency: "EUR" }, first: 1) { nodes { ...n destination { ...n attractions(first: 1) { nodes { ...n } } } } }
        branches(first: 1) { nodes { ...n terms { ...n } } }
        carOffers(search: $cars, first: 1) { nodes { ...n } }
        journeys(from: $near, to: { latitude: 52.505, longitude: 13.385 }, options: { modes: ["pt_pub"] }, first: 1) { nodes { ...n } }
        stops(near: $near, first: 1) { nodes { ...n region { ...n } } }
        vehicles(near: $near, filter: { providers: [GOURBAN] }, first: 1) { nodes { ...n } }
        vehicleStations(near: $near, filter: { providers: [GBFS] }, first: 1) { nodes { ...n } }
        viewer { carBookings { nodes { ...n } } rentals { nodes { ...n } } }
      } ${FRAGMENT}`,
      { near: BERLIN, cars: carSearch() },
      ada,
    );
    JSON.stringify(data, (_, value) => {
      const type = value?.__typename;
      if (type) originals.set(type, { __typename: type, id: value.id, [`of${type}`]: value[`of${type}`] });
      return value;
    });
  });

  it('covers every Node type', () =>
    expect([...originals.keys()].sort()).toEqual([...nodeOwners().keys()].sort()));

  it('fetches each again after a restart, from its own provider alone', async () => {
    await stack.restart();
    for (const [type, [, provider]] of Object.entries(TYPES)) {
      stack.sandbox.resetCalls();
      expect((await stack.query(NODE, { id: originals.get(type).id }, ada)).node).toEqual(
        originals.get(type),
      );
      expect(
        Object.keys(stack.sandbox.counts).filter((called) => called !== provider),
        type,
      ).toEqual([]);
    }
  });

  it('fetches all together in order, where an unknown and a malformed id fail alone', async () => {
    const nodes = [...originals.values()];
    const ids = [idOf('Accommodation:5'), ...nodes.map(({ id }) => id), 'not an id'];
    const { data, errors } = await stack.attempt(
      `query ($ids: [ID!]!) { nodes(ids: $ids) { ...n } } ${FRAGMENT}`,
      { ids },
      ada,
    );

    expect(data.nodes).toEqual([null, ...nodes, null]);
    expect(errors).toMatchObject([
      { path: ['nodes', ids.length - 1], extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  it.each(Object.keys(TYPES))('gives null for the bare id of a %s that does not exist', async (type) => {
    for (const key of ['999999999', '../x?y=%', 'gourban:999999999']) {
      expect(
        await stack.query('query ($id: ID!) { node(id: $id) { id } }', { id: idOf(`${type}:${key}`) }, ada),
      ).toEqual({ node: null });
    }
  });

  it.each(['CarBooking', 'Rental'])("does not even confirm another user's %s", async (type) => {
    const { id } = originals.get(type);
    expect(
      await stack.query('query ($id: ID!) { node(id: $id) { id } }', { id }, await signedIn('bo')),
    ).toEqual({ node: null });
  });

  it('makes one call for many ids of one provider', async () => {
    const ids = Array.from({ length: 100 }, (_, index) => idOf(`Accommodation:${2_000_000 + index}`));
    const { nodes } = await stack.query(
      'query ($ids: [ID!]!) { nodes(ids: $ids) { ... on Accommodation { name } } }',
      { ids },
    );
    expect(nodes.filter(({ name }) => name)).toHaveLength(100);
    expect(stack.sandbox.counts).toEqual({ booking: 1 });
  });
});
