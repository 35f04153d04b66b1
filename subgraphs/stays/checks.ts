import type { RequestContext } from '../../core/context.js';
import { badInput } from '../../core/errors.js';
import { pointOf } from '../../core/geo.js';
import type { PageArguments } from '../../core/paging/arguments.js';
import { paginate, type Connection } from '../../core/paging/connection.js';
import { mapSource } from '../../core/paging/source.js';
import { addDays, daysBetween, today } from '../../core/time.js';
import { accommodationSearch } from '../../providers/booking/accommodations.js';
import type { SearchRequest } from '../../providers/booking/accommodations-wire.js';
import type { BookingClient } from '../../providers/booking/client.js';
import { checkCountry, checkLength, checkRange } from '../kit/checks.js';
import { toStayOffer } from './mapping.js';
import type { StayOfferModel } from './models.js';
import type { StaySearchInput } from './resolvers.generated.js';

const DEFAULT_RADIUS_METERS = 5000;
const DEFAULT_ADULTS = 2;
const LONGEST_STAY_NIGHTS = 90;
const BOOKING_HORIZON_DAYS = 500;
// The last zone to leave a day: a date before today there is past everywhere.
const LAST_TIME_ZONE = 'Etc/GMT+12';

/** @param prefix The path of the arguments, such as `search.`. */
export function checkStay(prefix: string, search: StaySearchInput): void {
  const { checkIn, checkOut } = search;
  const nights = daysBetween(checkIn, checkOut);
  const earliest = today(LAST_TIME_ZONE);
  if (nights < 1) throw badInput(`${prefix}checkOut`, 'must be after checkIn');
  if (nights > LONGEST_STAY_NIGHTS) {
    throw badInput(`${prefix}checkOut`, `must be at most ${LONGEST_STAY_NIGHTS} days after checkIn`);
  }
  if (checkIn < earliest) throw badInput(`${prefix}checkIn`, 'must not be in the past');
  if (checkIn > addDays(earliest, BOOKING_HORIZON_DAYS + 1)) {
    throw badInput(`${prefix}checkIn`, `must be at most ${BOOKING_HORIZON_DAYS} days ahead`);
  }
  checkCountry(`${prefix}bookerCountry`, search.bookerCountry);
  checkRange(`${prefix}adults`, search.adults, 1, 30);
  checkRange(`${prefix}rooms`, search.rooms, 1, search.adults ?? DEFAULT_ADULTS);
  checkLength(`${prefix}childAges`, search.childAges, 10);
  for (const age of search.childAges ?? []) checkRange(`${prefix}childAges`, age, 0, 17);
}

export function checkStaySearch(search: StaySearchInput): void {
  const { near, cityCode, radiusMeters } = search;
  if ((near == null) === (cityCode == null))
    throw badInput('search', 'needs exactly one of near and cityCode');
  if (cityCode != null && !/^-?\d{1,10}$/.test(cityCode)) {
    throw badInput('search.cityCode', 'must be a Booking.com city id, such as "-2140479"');
  }
  if (radiusMeters != null && near == null) throw badInput('search.radiusMeters', 'goes only with near');
  checkRange('search.radiusMeters', radiusMeters, 1, 200_000);
  checkStay('search.', search);
}

function toRequest(search: StaySearchInput): SearchRequest {
  const radius = (search.radiusMeters ?? DEFAULT_RADIUS_METERS) / 1000;
  return {
    ...(search.near
      ? { coordinates: { ...pointOf(search.near), radius } }
      : { city: Number(search.cityCode) }),
    booker: { country: search.bookerCountry.toLowerCase(), platform: 'desktop' },
    checkin: search.checkIn,
    checkout: search.checkOut,
    guests: {
      number_of_adults: search.adults ?? DEFAULT_ADULTS,
      number_of_rooms: search.rooms ?? 1,
      children: search.childAges?.length ? search.childAges : undefined,
    },
    currency: search.currency ?? undefined,
  };
}

export function searchStays(
  booking: BookingClient,
  context: RequestContext,
  search: StaySearchInput,
  page: PageArguments,
): Promise<Connection<StayOfferModel>> {
  const request = toRequest(search);
  const source = mapSource(accommodationSearch(booking, context, request), toStayOffer);
  return paginate(context, page, { name: 'stays', boundTo: request, source });
}
