// Each endpoint's reply, read. Times are epoch seconds.
import { z } from 'zod';
import { badResponse } from '../../core/errors.js';
import type { Bounds } from '../../core/geo/bounds.js';
import type { Point } from '../../core/geo/points.js';
import type { Notice } from '../../core/request/notices.js';
import type { Scope } from '../../core/request/scope.js';
import { maybe, maybeList, readBody, readRows, type Rows } from '../../core/wire/lenient.js';
import { coordinates, isoTime, type MotisClient, type Parameters } from './client.js';
import { MOTIS } from './settings.js';
import * as wire from './wire.js';

const rows = z.array(z.unknown());

export interface Plan {
  itineraries: wire.WireItinerary[];
  direct: wire.WireItinerary[];
  /** The edges of the window that was searched, where the cursors tell. */
  earliest: number | null;
  latest: number | null;
  /** False where no search on public transport ran. */
  hasCursors: boolean;
  notices: Notice[];
}

const planBody = z.object({
  itineraries: rows,
  direct: rows.nullish(),
  previousPageCursor: maybe(z.string()),
  nextPageCursor: maybe(z.string()),
});
const timeIn = (cursor: string | null): number | null =>
  Number(/^[A-Z]+\|(\d+)$/.exec(cursor ?? '')?.[1]) || null;

const plannedTrip = z.object({ trip: wire.itinerary, isDirect: z.boolean() });

export async function plan(client: MotisClient, scope: Scope, parameters: Parameters): Promise<Plan> {
  const body = readBody(
    MOTIS,
    planBody,
    await client.send(scope, 'plan', { ...parameters, joinInterlinedLegs: false }),
  );
  const sent = [
    ...body.itineraries.map((trip) => ({ trip, isDirect: false })),
    ...(body.direct ?? []).map((trip) => ({ trip, isDirect: true })),
  ];
  const read = readRows(MOTIS, plannedTrip, sent);
  return {
    itineraries: read.rows.flatMap(({ trip, isDirect }) => (isDirect ? [] : [trip])),
    direct: read.rows.flatMap(({ trip, isDirect }) => (isDirect ? [trip] : [])),
    earliest: timeIn(body.previousPageCursor),
    latest: timeIn(body.nextPageCursor),
    hasCursors: Boolean(body.nextPageCursor),
    notices: read.notices,
  };
}

export async function refreshItinerary(
  client: MotisClient,
  scope: Scope,
  parameters: Parameters,
): Promise<wire.WireItinerary> {
  return readBody(
    MOTIS,
    wire.itinerary,
    await client.send(scope, 'refresh-itinerary', { ...parameters, joinInterlinedLegs: false }),
  );
}

/** One leg for each run of the vehicle. Joined, they would go on past the run's terminus. */
export async function trip(
  client: MotisClient,
  scope: Scope,
  tripId: string,
  language: string[],
): Promise<wire.WireItinerary> {
  return readBody(
    MOTIS,
    wire.itinerary,
    await client.send(scope, 'trip', { tripId, language, joinInterlinedLegs: false }),
  );
}

export interface Way {
  duration: number;
  transfers: number;
}

const seconds = z.number().min(0).max(2e9);
const manyBody = z.object({
  street_durations: z.array(z.object({ duration: seconds.nullish() })).nullish(),
  transit_durations: z.array(z.array(z.object({ duration: seconds, transfers: z.int32().min(0) }))).nullish(),
});

/** The ways from each of the origins, arriving by the time. */
export async function manyToOne(
  client: MotisClient,
  scope: Scope,
  origins: readonly Point[],
  to: Point,
  time: number,
  options: Parameters,
): Promise<Way[][]> {
  const parameters = {
    ...options,
    one: coordinates(to),
    many: origins.map(coordinates),
    time: isoTime(time),
    arriveBy: true,
  };
  const { street_durations: streets, transit_durations: rides } = readBody(
    MOTIS,
    manyBody,
    await client.send(scope, 'one-to-many', parameters, 'POST'),
  );
  // Only its position says whose a duration is.
  const lengths = [streets?.length, rides?.length].filter(Boolean);
  if (lengths.length === 0 || lengths.some((length) => length !== origins.length))
    throw badResponse(MOTIS, 'it does not have one duration for each place');
  return origins.map((_, index) => {
    const duration = streets?.[index]?.duration;
    return [...(duration == null ? [] : [{ duration, transfers: 0 }]), ...(rides?.[index] ?? [])];
  });
}

export async function stopTimes(
  client: MotisClient,
  scope: Scope,
  parameters: Parameters,
): Promise<Rows<wire.WireStopTime> & { place: wire.WirePlace | null }> {
  const body = readBody(
    MOTIS,
    z.object({ stopTimes: rows, place: maybe(wire.place) }),
    await client.send(scope, 'stoptimes', parameters),
  );
  return { ...readRows(MOTIS, wire.stopTime, body.stopTimes), place: body.place };
}

const stopBody = z.object({ place: wire.place, routes: rows });

export async function stop(
  client: MotisClient,
  scope: Scope,
  stopId: string,
  language: string[],
): Promise<Rows<wire.WireRoute> & { place: wire.WirePlace }> {
  const { place, routes } = readBody(MOTIS, stopBody, await client.send(scope, 'stop', { stopId, language }));
  return { ...readRows(MOTIS, wire.route, routes), place };
}

/** The specification wants the lower right corner in `min`, and the upper left in `max`. */
const box = ([west, south, east, north]: Bounds): Parameters => ({
  min: coordinates({ latitude: south, longitude: east }),
  max: coordinates({ latitude: north, longitude: west }),
});

export async function stopsIn(
  client: MotisClient,
  scope: Scope,
  bounds: Bounds,
  language: string[],
): Promise<Rows<z.output<typeof wire.mapStop>>> {
  return readRows(
    MOTIS,
    wire.mapStop,
    readBody(MOTIS, rows, await client.send(scope, 'map/stops', { ...box(bounds), grouped: true, language })),
  );
}

export interface Rentals {
  providers: z.output<typeof wire.rentalProvider>[];
  stations: Rows<z.output<typeof wire.rentalStation>>;
  vehicles: Rows<z.output<typeof wire.rentalVehicle>>;
}

export async function rentalsIn(client: MotisClient, scope: Scope, bounds: Bounds): Promise<Rentals> {
  const schema = z.object({ providers: maybeList(wire.rentalProvider), stations: rows, vehicles: rows });
  const { providers, stations, vehicles } = readBody(
    MOTIS,
    schema,
    await client.send(scope, 'rentals', { ...box(bounds), withZones: false }),
  );
  return {
    providers,
    stations: readRows(MOTIS, wire.rentalStation, stations),
    vehicles: readRows(MOTIS, wire.rentalVehicle, vehicles),
  };
}

export async function geocode(
  client: MotisClient,
  scope: Scope,
  text: string,
  near: Point | undefined,
  language: string[],
): Promise<Rows<wire.WireMatch>> {
  return readRows(
    MOTIS,
    wire.match,
    readBody(
      MOTIS,
      rows,
      await client.send(scope, 'geocode', { text, place: near && coordinates(near), language }),
    ),
  );
}
