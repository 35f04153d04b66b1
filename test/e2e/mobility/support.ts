import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import type { Sandbox } from '../../../sandbox/index.js';
import type { Client } from '../../support/client.js';
import { temporaryFolder } from '../../support/processes.js';
import { BERLIN, daysFromNow } from '../../support/world.js';

export const carSearch = (changes = {}) => ({
  pickup: BERLIN,
  start: `${daysFromNow(30)}T09:00:00Z`,
  end: `${daysFromNow(32)}T09:00:00Z`,
  driverAge: 35,
  bookerCountry: 'DE',
  currency: 'EUR',
  ...changes,
});

const BOOKING = 'id code status price { amount currency }';
const USER_ERRORS = 'userErrors { code field providerCode }';
export const CREATE = `mutation ($input: CarBookingCreateInput!) {
  result: carBookingCreate(input: $input) { booking { ${BOOKING} } ${USER_ERRORS} }
}`;
export const CANCEL = `mutation ($id: ID!) { result: carBookingCancel(bookingId: $id) { booking { ${BOOKING} } ${USER_ERRORS} } }`;
export const PREBOOK = `mutation ($id: ID!) {
  result: carOfferPrebook(offerId: $id) { offer { id prebooked usableUntil price { amount } } ${USER_ERRORS} }
}`;
export const NODE = `query ($id: ID!) { node(id: $id) { ... on CarBooking { ${BOOKING} } } }`;
export const UPDATES = 'subscription ($id: ID!) { carBookingUpdated(id: $id) { status code } }';
export const MINE = `query ($first: Int, $after: String) {
  viewer { carBookings(first: $first, after: $after) { nodes { ${BOOKING} } pageInfo { hasNextPage endCursor } } }
}`;

export const bookingInput = (offerId: string, driver = {}) => ({
  offerId,
  driver: { firstName: 'Ada', lastName: 'Quill', email: 'ada@people.example', ...driver },
  idempotencyKey: randomUUID(),
});

/** What one signed-in user does through one gateway. */
export function userOf(client: Client, headers: Record<string, string>) {
  const mutate = async (query, variables) => (await client.query(query, variables, headers)).result;
  return {
    headers,
    async offerIds(first = 1): Promise<string[]> {
      const { carOffers } = await client.query(
        'query ($search: CarSearchInput!, $first: Int) { carOffers(search: $search, first: $first) { nodes { id } } }',
        { search: carSearch({ providers: ['MOBILITY'] }), first },
        headers,
      );
      return carOffers.nodes.map(({ id }) => id);
    },
    async newInput(driver = {}) {
      return bookingInput((await this.offerIds())[0]!, driver);
    },
    prebook: (id) => mutate(PREBOOK, { id }),
    book: (input) => mutate(CREATE, { input }),
    cancel: (id) => mutate(CANCEL, { id }),
    node: async (id) => (await client.query(NODE, { id }, headers)).node,
    bookings: (sizes = [100]) => client.walk(MINE, {}, (data) => data.viewer.carBookings, sizes, headers),
  };
}

export const errorCodes = ({ userErrors }) => userErrors.map(({ code }) => code);

export const eventually = <Value>(check: () => Promise<Value> | Value) =>
  vi.waitFor(check, { timeout: 40_000, interval: 25 });

/** What the provider itself holds for the default key, read past the gateway. */
export async function providerBookings(sandbox: Sandbox, email?: string) {
  const { MOBILITY_BASE_URL, MOBILITY_API_KEY } = sandbox.variables;
  const headers = { authorization: `Bearer ${MOBILITY_API_KEY}` };
  const rows: any[] = [];
  for (let page = 0; rows.length === page * 100; page++) {
    const response = await fetch(`${MOBILITY_BASE_URL}/bookings?limit=100&page=${page}`, { headers });
    rows.push(...((await response.json()) as any).data.bookings);
  }
  return rows.filter(({ driver }) => driver.email === (email ?? driver.email));
}

export function fileWith(name: string, content: string) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}
