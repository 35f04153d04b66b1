import { randomUUID } from 'node:crypto';
import { rateLimit } from '../kit/rate-limit.js';
import type { Handler, SimulatorHost } from '../kit/simulator.js';
import { currentDay } from './availability.js';
import { contentEndpoints } from './content.js';
import { refuse } from './protocol.js';
import { referenceEndpoints } from './reference.js';
import { searchEndpoints } from './search.js';
import { tourAt, type Tour } from './tours.js';

const DEFAULT_SIZE = 1500;
// Per endpoint. The real figure depends on the account.
const CALLS_PER_TEN_SECONDS = 150;

const NEEDS_MORE_THAN_BASIC =
  /^\/(products|availability).*\/(bulk|modified-since|check|booking-questions)$|^\/(reviews|bookings)\//;
const NEEDS_NO_LANGUAGE = /^\/(products\/tags|availability\/.*|exchange-rates)$/;

/** Tuning: `viatorProducts` is the catalogue's size, and `viatorAccess: 'basic'` plays a basic-access key. */
export function createApi(host: SimulatorHost, apiKey: string): Handler {
  const size = Number(host.tuning.viatorProducts ?? DEFAULT_SIZE);
  let listed: { day: number; tours: Tour[] } | undefined;
  function activeTours(): Tour[] {
    if (listed?.day !== currentDay()) {
      const tours = Array.from({ length: size }, (_, number) => tourAt(number));
      listed = { day: currentDay(), tours: tours.filter((tour) => tour.isActive) };
    }
    return listed.tours;
  }
  const endpoints = {
    ...searchEndpoints(activeTours),
    ...contentEndpoints(size),
    ...referenceEndpoints(size, activeTours),
  };
  const secondsToWait = rateLimit(host, CALLS_PER_TEN_SECONDS, 10);

  return (request) => {
    const { method, path, headers } = request;
    if (headers['exp-api-key'] !== apiKey) refuse(401, 'The key is not valid.');
    if (!headers.accept?.includes('version=2.0')) {
      refuse(400, 'The Accept header must name a version.', { code: 'INVALID_HEADER_VALUE' });
    }
    const code = path.slice(path.lastIndexOf('/') + 1);
    const route =
      `${method} ${path}` in endpoints ? `${method} ${path}` : `${method} ${path.replace(/[^/]*$/, '*')}`;
    const endpoint = endpoints[route] ?? refuse(404, 'There is no such endpoint.');
    if (host.tuning.viatorAccess === 'basic' && NEEDS_MORE_THAN_BASIC.test(path)) {
      refuse(403, 'This key has no access to the endpoint.');
    }
    if (!headers['accept-language'] && !NEEDS_NO_LANGUAGE.test(path))
      refuse(400, 'Accept-Language is required.');
    if (method === 'POST' && !headers['content-type']?.startsWith('application/json'))
      refuse(415, 'Send JSON.');
    const wait = secondsToWait(route);
    if (wait > 0) refuse(429, 'Too many requests.', { headers: { 'retry-after': String(wait) } });
    const body = endpoint(request, code);
    return {
      headers: { 'x-unique-id': randomUUID() },
      ...(Buffer.isBuffer(body) ? { text: body } : { json: body }),
    };
  };
}
