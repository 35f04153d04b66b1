// Steps that tests of the whole system share.
import type { Client } from './client.js';
import { BERLIN, daysFromNow } from './world.js';

type Headers = Record<string, string>;

export const OFFERS =
  'query ($search: CarSearchInput!) { carOffers(search: $search, first: 10) { nodes { id } } }';
export const BOOK = `mutation ($input: CarBookingCreateInput!) {
  carBookingCreate(input: $input) { booking { id code status } userErrors { code } }
}`;
export const MY_BOOKINGS = '{ viewer { carBookings(first: 100) { nodes { id code status } } } }';
export const ALL_BOOKINGS = `query ($first: Int, $after: String) {
  carBookings(first: $first, after: $after) { nodes { code driver { lastName } } pageInfo { hasNextPage endCursor } }
}`;
export const VEHICLES = `query ($near: PlaceInput!) {
  vehicles(near: $near, radiusMeters: 2000, first: 50, filter: { providers: [GOURBAN], rentable: true }) { nodes { id terms { id } } }
}`;
export const RIDE = `mutation ($near: PlaceInput!, $termsId: ID!, $vehicleId: ID!) {
  riderRegister(input: { firstName: "Test", lastName: "Rider", birthDate: "1990-01-01", near: $near }) { userErrors { code } }
  termsAccept(termsId: $termsId) { userErrors { code } }
  rentalCreate(input: { vehicleId: $vehicleId, idempotencyKey: "ride" }) { rental { id } userErrors { code } }
}`;
export const END_RIDE =
  'mutation ($id: ID!) { rentalOperate(rentalId: $id, operation: END) { rental { state } userErrors { code } } }';

export const carSearch = (daysAhead = 20) => ({
  pickup: BERLIN,
  start: `${daysFromNow(daysAhead)}T09:00:00Z`,
  end: `${daysFromNow(daysAhead + 2)}T09:00:00Z`,
  driverAge: 35,
  bookerCountry: 'DE',
  currency: 'EUR',
  providers: ['MOBILITY'],
});

export const bookingInput = (offerId: string, lastName: string) => ({
  offerId,
  idempotencyKey: `key-${lastName}`,
  driver: {
    firstName: 'Test',
    lastName,
    email: `${lastName.toLowerCase()}@driver.example`,
    phone: '+493012345678',
  },
});

export async function bookCar(client: Client, user: Headers, lastName = 'Driver') {
  const { carOffers } = await client.query(OFFERS, { search: carSearch() }, user);
  return (await client.query(BOOK, { input: bookingInput(carOffers.nodes[0].id, lastName) }, user))
    .carBookingCreate.booking;
}

export async function startRide(client: Client, user: Headers) {
  const [{ id, terms }] = (await client.query(VEHICLES, { near: BERLIN })).vehicles.nodes;
  return (await client.query(RIDE, { near: BERLIN, termsId: terms.id, vehicleId: id }, user)).rentalCreate
    .rental;
}
