import { z } from 'zod';
import { badResponse } from '../../core/errors.js';
import { distinctBy } from '../../core/paging/list.js';
import type { Scope } from '../../core/request/scope.js';
import { maybe, maybeList, readRows, wireId, type Rows } from '../../core/wire/lenient.js';
import type { TripGoClient } from './client.js';
import type { Language } from './languages.js';
import { TRIPGO } from './settings.js';
import * as wire from './wire.js';

const departureRow = z.object({
  ...wire.serviceFields.shape,
  ...wire.cancellation.shape,
  serviceTripID: wireId,
  /** The timetable's, unlike a segment's. */
  startTime: wire.instant,
  realTimeDeparture: maybe(wire.instant),
  operator: wire.text,
  modeInfo: wire.modeInfo,
  startPlatform: wire.code,
  timetableStartPlatform: wire.code,
  realtimeVehicle: wire.vehicle,
  alertHashCodes: maybeList(wireId),
  alerts: maybeList(wire.alert),
});
export type WireDeparture = z.output<typeof departureRow> & { stopCode: string };

const departuresBody = z.object({
  embarkationStops: z.array(z.object({ stopCode: wire.code, services: wire.rows.nullish() })).nullish(),
  parentInfo: maybe(wire.stop),
  stops: maybeList(wire.stop),
  parentStops: maybeList(wire.stop),
  alerts: maybeList(wire.alert),
});

export interface StopAddress {
  region: string;
  code: string;
}

export interface Board extends Rows<WireDeparture> {
  /** The stop that was asked for, where the reply describes it. */
  stop: wire.WireStop | null;
  /** Whether the reply names any stop, if only by its code. */
  namesStop: boolean;
  timeZone: string | null;
}

const departureAtStop = z.object({ stopCode: z.string(), service: departureRow });

/** The next `limit` departures from `timeStamp`, over all platforms, in no order. */
export async function departureBoard(
  client: TripGoClient,
  scope: Scope,
  {
    region,
    code,
    language,
    timeStamp,
    limit,
  }: StopAddress & { language: Language; timeStamp: number; limit: number },
): Promise<Board> {
  const json = await client.send(scope, {
    operation: 'departures',
    path: '/departures.json',
    region,
    language,
    body: { region, embarkationStops: [code], timeStamp, limit },
  });
  const body = wire.readSparseBody(departuresBody, json);
  const described = [body.parentInfo ?? [], body.stops, body.parentStops]
    .flat()
    .flatMap((stop) => [stop, ...stop.children]);
  if (!body.embarkationStops && described.length === 0)
    throw badResponse(TRIPGO, 'embarkationStops is missing');

  const platforms = body.embarkationStops ?? [];
  const services = platforms.flatMap(({ stopCode, services }) =>
    (services ?? []).map((service) => ({ stopCode: stopCode ?? code, service })),
  );
  const read = readRows(TRIPGO, departureAtStop, services);
  const stops = new Map(described.toReversed().map((stop) => [stop.code ?? stop.stopCode, stop]));
  const alerts = distinctBy(body.alerts, ({ hashCode }) => hashCode ?? '');
  return {
    ...read,
    rows: read.rows.map(({ stopCode, service }) => {
      const joined = alerts.filter(({ hashCode }) => service.alertHashCodes.includes(hashCode ?? ''));
      // Many operators give each platform a stop of its own, and name it only there.
      const startPlatform = service.startPlatform ?? stops.get(stopCode)?.platformCode ?? null;
      return { ...service, stopCode, startPlatform, alerts: joined.length > 0 ? joined : service.alerts };
    }),
    stop: stops.get(code) ?? null,
    namesStop: platforms.length > 0,
    timeZone: described.find(({ timezone }) => timezone)?.timezone ?? null,
  };
}

const locationInfoBody = z.object({ stop: maybe(wire.stop), lat: maybe(wire.numeric) });

export async function stopInfo(
  client: TripGoClient,
  scope: Scope,
  { region, code, language }: StopAddress & { language: Language },
): Promise<wire.WireStop | null> {
  const body = await client.send(scope, {
    operation: 'locationInfo',
    path: '/locationInfo.json',
    region,
    language,
    query: { identifier: `pt_pub|${region}|${code}`, region },
  });
  return wire.readSparseBody(locationInfoBody, body).stop;
}
