import type { Eventually } from '../../../core/concurrency/eventually.js';
import { setImmediate } from 'node:timers/promises';
import { perRequest, type RequestContext } from '../../../core/request/context.js';
import { distinctNotices, type Notice } from '../../../core/request/notices.js';
import { badInput, notConfigured } from '../../../core/errors.js';
import { paginate, type Connection } from '../../../core/paging/connection.js';
import { mergedSource, type MergedPart } from '../../../core/paging/merged.js';
import { mapSource } from '../../../core/paging/source.js';
import { tokenSource } from '../../../core/paging/token.js';
import { formatInstant, SECOND, timeZoneAt } from '../../../core/values/time.js';
import { carSearch, routePoint } from '../../../providers/booking/cars.js';
import type { CarCatalogues, Catalogue } from '../../../providers/booking/cars-catalogues.js';
import type { BookingClient } from '../../../providers/booking/client.js';
import { bookingLanguage } from '../../../providers/booking/languages.js';
import { BOOKING } from '../../../providers/booking/settings.js';
import type { MobilityAccounts } from '../../../providers/mobility/client.js';
import { MOBILITY } from '../../../providers/mobility/settings.js';
import { LARGEST_RADIUS_METERS, routes } from '../../../providers/mobility/wire.js';
import { checkCountry, checkRange } from '../../kit/checks.js';
import { carToVehicle, depotToStation, toBookingComOffer } from './booking-com-mapping.js';
import { circleOf, DRIVING_RADIUS_METERS, rowKey } from '../lists.js';
import { toMobilityOffer } from '../mapping.js';
import type { CarOfferModel, CarStationModel } from '../models.js';
import type { CarOfferResolvers, QueryCarOffersArgs } from '../resolvers.generated.js';

/** In the order in which they take turns. */
const SOURCES = [MOBILITY, BOOKING] as const;

/** Both providers take whole seconds. */
const epochMs = (instant: string): number => Math.floor(Date.parse(instant) / SECOND) * SECOND;

export function checkCarSearch({ search }: QueryCarOffersArgs): void {
  if (epochMs(search.start) < Date.now()) throw badInput('search.start', 'must not be in the past');
  if (epochMs(search.end) <= epochMs(search.start)) throw badInput('search.end', 'must be after start');
  if (new Date(search.end).getUTCFullYear() > new Date().getUTCFullYear() + 10) {
    throw badInput('search.end', 'must be within ten years');
  }
  checkRange('search.driverAge', search.driverAge, 18, 99);
  checkRange('search.radiusMeters', search.radiusMeters, 1, LARGEST_RADIUS_METERS);
  checkCountry('search.bookerCountry', search.bookerCountry);
  const { providers } = search;
  if (providers?.length === 0 || providers?.some((each) => each !== MOBILITY && each !== BOOKING)) {
    throw badInput('search.providers', 'must name MOBILITY, BOOKING or both');
  }
}

export function searchCars(
  accounts: MobilityAccounts,
  bookingCom: BookingClient,
  context: RequestContext,
  { search, ...page }: QueryCarOffersArgs,
): Eventually<Connection<CarOfferModel>> {
  const client = accounts.find(context.identity);
  const wanted = SOURCES.filter((each) => search.providers?.includes(each) ?? true);
  const [from, to] = [search.pickup, search.dropoff ?? search.pickup];
  const [start, end] = [epochMs(search.start), epochMs(search.end)];
  const timeZone = timeZoneAt(from);
  const period = { start: formatInstant(start, timeZone), end: formatInstant(end, timeZoneAt(to)) };
  const isRoundTrip = from.latitude === to.latitude && from.longitude === to.longitude;
  const radius = search.radiusMeters ?? DRIVING_RADIUS_METERS;
  const query = {
    pickup: circleOf(from, radius),
    dropoff: isRoundTrip ? null : circleOf(to, radius),
    start,
    end,
  };
  const request = {
    booker: { country: search.bookerCountry.toLowerCase() },
    currency: search.currency,
    driver: { age: search.driverAge },
    route: { pickup: routePoint(from, start), dropoff: routePoint(to, end) },
  };

  const parts: MergedPart<CarOfferModel>[] = [];
  if (client && wanted.includes(MOBILITY)) {
    const facts = { ...period, tenant: client.tenant, timeZone, isRoundTrip };
    const rows = tokenSource(client.search(context, routes.cars(query), rowKey));
    parts.push({
      name: 'mobility',
      provider: MOBILITY,
      source: mapSource(rows, (row) => toMobilityOffer(row, facts)),
    });
  }
  if (bookingCom.isConfigured && wanted.includes(BOOKING)) {
    const rows = carSearch(bookingCom, context, { ...request, language: bookingLanguage(context.locales) });
    parts.push({
      name: 'booking',
      provider: BOOKING,
      source: mapSource(rows, (row) => toBookingComOffer(row, period)),
    });
  }
  if (parts.length === 0) throw notConfigured(wanted[0] ?? MOBILITY);
  return paginate(context, page, {
    name: 'carOffers',
    boundTo: { tenant: context.identity?.tenant, wanted, query, request },
    source: mergedSource(parts),
  });
}

/** The notices of each look-up in Booking.com's catalogues that the request has begun. */
const lookups = perRequest((): Promise<readonly Notice[]>[] => []);

async function lookUp<Row extends { id: string }>(
  catalogue: Catalogue<Row>,
  context: RequestContext,
  id: string,
): Promise<Row | undefined> {
  const found = catalogue.find(context, id);
  // Its own field reports a failure.
  lookups(context).push(
    found.then(
      ({ notices }) => notices,
      () => [],
    ),
  );
  return (await found).row;
}

/** A page's own notices, and those of the catalogues that its selected fields read. */
export async function carOfferNotices(
  { notices, nodes }: Connection<CarOfferModel>,
  context: RequestContext,
): Promise<readonly Notice[]> {
  if (!nodes.some(({ provider }) => provider === BOOKING)) return notices;
  // Lets the fields beside this one begin their look-ups.
  await setImmediate();
  return distinctNotices([...notices, ...(await Promise.all(lookups(context))).flat()]);
}

/** The Mobility API sends these with the offer. Booking.com's are looked up when a query selects them. */
export function rentalResolvers({ cars, depots, suppliers }: CarCatalogues): CarOfferResolvers {
  async function station(
    offer: CarOfferModel,
    end: 'pickup' | 'dropoff',
    context: RequestContext,
  ): Promise<CarStationModel | null> {
    if (offer.provider === MOBILITY) return offer[end];
    const code = offer.ids[end];
    return code === null
      ? null
      : depotToStation(code, await lookUp(depots, context, code), end, context.locales);
  }
  return {
    pickup: (offer, _, context) => station(offer, 'pickup', context),
    dropoff: (offer, _, context) => station(offer, 'dropoff', context),
    async vehicle(offer, _, context) {
      if (offer.provider === MOBILITY) return offer.vehicle;
      return carToVehicle(offer.ids.car, await lookUp(cars, context, offer.ids.car));
    },
    async supplier(offer, _, context) {
      if (offer.provider === MOBILITY) return offer.supplier;
      const code = offer.ids.supplier;
      if (code === null) return null;
      const row = await lookUp(suppliers, context, code);
      return { code, name: row?.name, logoUrl: row?.logo };
    },
  };
}
