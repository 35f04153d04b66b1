import { z } from 'zod';
import { rateLimit } from '../kit/rate-limit.js';
import type { Handler, SimulatedReply, SimulatedRequest, SimulatorHost } from '../kit/simulator.js';
import { Auth } from './auth.js';
import {
  listBranches,
  listCategories,
  listPromotions,
  listVehicles,
  readTerms,
  readVehicle,
} from './catalogue.js';
import { IMPERSONATION_HEADER } from './credentials.js';
import { acceptTerms, createCustomer, impersonated } from './customers.js';
import { paged, refuse } from './protocol.js';
import { branchWithId, vehicleWith, type Customer, type Records, type Rental } from './records.js';
import { createRental, expireReservations, moveVehicle, operate, rate, rentalItem } from './rentals.js';

const ACCESS_LIFE_SECONDS = 5 * 3600;
// The real figure is not published.
const CALLS_PER_DAY = 500_000;
const NEEDS_NO_TOKEN = /^GET \/front\/(vehicles|vehicles\/categories|branches)$|^POST \/control\//;

const vehicleControl = z.union([
  z.strictObject({ latitude: z.number().min(-90).max(90), longitude: z.number().min(-180).max(180) }),
  z.strictObject({ unreachable: z.boolean() }),
]);

/** What a real vehicle or operator would do, for a developer to do by hand. Not part of goUrban's API. */
function controlVehicle(records: Records, idOrCode: string, body: unknown): SimulatedReply {
  const vehicle = /^\d+$/.test(idOrCode) ? vehicleWith(idOrCode) : vehicleWith(null, idOrCode);
  const change =
    vehicleControl.safeParse(body).data ?? refuse('G499', 'Send latitude and longitude, or unreachable.');
  if ('latitude' in change) moveVehicle(records, vehicle, change);
  else records.vehicles[vehicle.id] = { ...records.vehicles[vehicle.id], ...change };
  return { status: 204 };
}

function route(records: Records, { method, path, query, headers, body }: SimulatedRequest): SimulatedReply {
  const variable = /(?<=^\/control\/\w+\/)\w+|(?<=\/)\d+(?=\/|$)/;
  const id = variable.exec(path)?.[0] ?? '';
  const customer = (): Customer => impersonated(records, headers[IMPERSONATION_HEADER.toLowerCase()]);
  const ownRentals = (): Rental[] => {
    const owner = customer();
    return records.rentals.filter(({ customerId }) => customerId === owner.id);
  };
  const rental = (): Rental =>
    ownRentals().find((each) => each.id === Number(id)) ?? refuse('R299', 'There is no such rental.', 404);

  switch (`${method} ${path.replace(variable, ':id')}`) {
    case 'GET /front/vehicles':
      return { json: listVehicles(records, query) };
    case 'GET /front/vehicles/:id':
      return { json: readVehicle(records, id) };
    case 'GET /front/vehicles/categories':
      return { json: listCategories() };
    case 'GET /front/branches':
      return { json: listBranches() };
    case 'GET /front/promotions':
      return { json: listPromotions(query) };
    case 'GET /front/termsandconditions':
      return { json: readTerms(records, query) };
    case 'POST /front/termsandconditions/:id/accept':
      acceptTerms(records, customer(), Number(id));
      return { status: 204 };
    case 'POST /front/customers':
      return { json: createCustomer(records, body) };
    case 'GET /front/rentals': {
      const states = query.getAll('state');
      const wanted = ownRentals().filter(({ state }) => states.length === 0 || states.includes(state));
      return paged(wanted.map(rentalItem), query);
    }
    case 'POST /front/rentals':
      return { json: rentalItem(createRental(records, customer(), body)) };
    case 'GET /front/rentals/:id':
      return { json: rentalItem(rental()) };
    case 'PATCH /front/rentals/:id':
      return { json: rentalItem(rate(rental(), body)) };
    case 'POST /front/rentals/:id/operation':
      return { json: rentalItem(operate(records, rental(), body)) };
    case 'POST /control/vehicles/:id':
      return controlVehicle(records, id, body);
    case 'POST /control/branches/:id/terms': {
      const branch = branchWithId(id);
      records.termsVersions[branch.id] = (records.termsVersions[branch.id] ?? 1) + 1;
      return { status: 204 };
    }
    default:
      return refuse('G499', 'There is no such endpoint.', 404);
  }
}

export function gourbanHandler(host: SimulatorHost): Handler {
  const state = host.state<Records>({ customers: {}, rentals: [], vehicles: {}, termsVersions: {} });
  const auth = new Auth(Number(host.tuning.gourbanTokenSeconds ?? ACCESS_LIFE_SECONDS));
  const secondsToWait = rateLimit(host, CALLS_PER_DAY, 86_400);

  return async (request) => {
    const endpoint = `${request.method} ${request.path}`;
    if (secondsToWait() > 0) refuse('G499', 'The fair use limit is reached.', 429);
    if (endpoint === 'POST /auth/sign-in-api-client') return auth.signIn(request.body);
    if (endpoint === 'POST /auth/refresh-token') return auth.refresh(request.body);
    if (request.headers.authorization || !NEEDS_NO_TOKEN.test(endpoint)) await auth.check(request);

    expireReservations(state.value);
    const reply = route(state.value, request);
    if (request.method !== 'GET') state.save();
    return reply;
  };
}
