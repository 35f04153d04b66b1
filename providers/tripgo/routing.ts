import { z } from 'zod';
import type { Point } from '../../core/geo/points.js';
import type { Notice } from '../../core/request/notices.js';
import type { Scope } from '../../core/request/scope.js';
import type { Attribution } from '../../core/values/attribution.js';
import { SECOND } from '../../core/values/time.js';
import { expectRows } from '../../core/wire/compiled.js';
import { readRows } from '../../core/wire/lenient.js';
import type { TripGoClient } from './client.js';
import type { Language } from './languages.js';
import { routingBody, templateOf, trip as tripRow, type Templates, type WireTrip } from './routing-wire.js';
import { isTrusted, TRIPGO } from './settings.js';
import { identitiesOf, positionalNames, type TripIdentity } from './trip-identity.js';
import { readSparseBody, type WireAlert } from './wire.js';

const VERSION = 11;
const TIMEOUT_MS = 20 * SECOND;
const groupedTrip = z.object({ group: z.number(), trip: tripRow });

/** One routing request. Times are epoch seconds. */
export interface RouteQuery {
  from: Point;
  to: Point;
  modes: readonly string[];
  departAfter?: number | undefined;
  arriveBefore?: number | undefined;
  wheelchair?: boolean | undefined;
  concession?: boolean | undefined;
  priority?: keyof typeof WEIGHTS | undefined;
  avoidStops?: readonly string[] | undefined;
  onlyModes?: readonly string[] | undefined;
  neverModes?: readonly string[] | undefined;
  walkingKph?: number | undefined;
  cyclingKph?: number | undefined;
  maxWalkingMinutes?: number | undefined;
  minTransferMinutes?: number | undefined;
}

/** Of price, carbon, time and convenience, each from 0.1 to 2. */
const WEIGHTS = {
  CHEAPEST: '(2.0,0.5,0.5,0.5)',
  GREENEST: '(0.5,2.0,0.5,0.5)',
  FASTEST: '(0.5,0.5,2.0,0.5)',
  EASIEST: '(0.5,0.5,0.5,2.0)',
};

/** What trips refer to by hash code. */
export interface TripParts {
  templates: Templates;
  alerts: WireAlert[];
  region: string | null;
}

/** One way of getting there, at several times. */
export interface TripGroup extends TripParts {
  frequency: number | null;
  sources: Attribution[];
  /** Best first. */
  trips: [NamedTrip, ...NamedTrip[]];
}

export type NamedTrip = WireTrip & { identity: TripIdentity; name: string; itinerary: string };

export interface Routes {
  groups: TripGroup[];
  notices: Notice[];
}

export const scoreOf = ({ weightedScore }: WireTrip): number => weightedScore ?? Number.MAX_VALUE;

/** Only the parts that the trips use. */
export function partsOf(trips: readonly WireTrip[], { templates, alerts, region }: TripParts): TripParts {
  const segments = trips.flatMap((trip) => trip.segments);
  const used = segments.flatMap((segment) => templateOf(templates, segment.segmentTemplateHashCode) ?? []);
  const alertCodes = new Set(segments.flatMap((segment) => segment.alertHashCodes));
  return {
    templates: Object.fromEntries(used.map((template) => [template.hashCode, template])),
    alerts: alerts.filter(({ hashCode }) => alertCodes.has(hashCode ?? '')),
    region,
  };
}

export function readRoutes(json: unknown): Routes {
  const body = readSparseBody(routingBody, json);
  const parts: TripParts = {
    templates: Object.fromEntries(body.segmentTemplates.map((template) => [template.hashCode, template])),
    alerts: body.alerts,
    region: body.region ?? body.regions[0] ?? null,
  };
  const groups = body.groups ?? [];
  // Rows are read together, so that a group of unreadable trips is a notice and only a reply of them an error.
  const sent = groups.flatMap(({ trips }, group) => (trips ?? []).map((trip) => ({ group, trip })));
  const { rows, notices } = readRows(TRIPGO, groupedTrip, sent);
  const all = rows.map(({ trip }) => trip);
  const names = positionalNames(all, parts.templates);
  const named = identitiesOf(all, parts.templates).map((identity, index): NamedTrip => ({
    identity,
    name: '',
    itinerary: '',
    ...names[index],
    ...(all[index] as WireTrip),
  }));
  return {
    notices,
    groups: groups.flatMap(({ frequency, sources }, index): TripGroup[] => {
      const trips = named
        .filter((_, row) => rows[row]?.group === index)
        .sort((a, b) => scoreOf(a) - scoreOf(b));
      const [best, ...others] = trips;
      return best ? [{ ...partsOf(trips, parts), frequency, sources, trips: [best, ...others] }] : [];
    }),
  };
}

export const coordinates = ({ latitude, longitude }: Point): string =>
  // Below a millionth, JavaScript would write an exponent.
  `(${Number(latitude.toFixed(6))},${Number(longitude.toFixed(6))})`;

const speed = (kph: number | undefined): string | undefined => (kph === undefined ? undefined : `${kph}kph`);

export function routingReply(
  client: TripGoClient,
  scope: Scope,
  query: RouteQuery,
  language: Language,
): Promise<unknown> {
  return client.send(scope, {
    operation: 'routing',
    path: '/routing.json',
    region: query.from,
    language,
    timeoutMs: TIMEOUT_MS,
    query: {
      v: VERSION,
      from: coordinates(query.from),
      to: coordinates(query.to),
      modes: query.modes,
      departAfter: query.departAfter,
      arriveBefore: query.arriveBefore,
      includeStops: true,
      wheelchair: query.wheelchair,
      // Assumed: the guide and the specification name this differently, and a server ignores the name it does not know.
      avoidStops: query.avoidStops,
      neverAllowStops: query.avoidStops,
      onlyAllowModes: query.onlyModes,
      neverAllowModes: query.neverModes,
      wm: query.maxWalkingMinutes,
      tt: query.minTransferMinutes,
      conc: query.concession,
      wp: query.priority && WEIGHTS[query.priority],
      ws: speed(query.walkingKph),
      cs: speed(query.cyclingKph),
    },
  });
}

export async function findRoutes(
  client: TripGoClient,
  scope: Scope,
  query: RouteQuery,
  language: Language,
): Promise<Routes> {
  expectRows(groupedTrip);
  return readRoutes(await routingReply(client, scope, query, language));
}

/** A trip's address as given where its host may see the key, else the same trip under the base address. */
export function tripAddress({ settings }: TripGoClient, link: string | null): URL | null {
  if (link === null) return null;
  const given = new URL(link);
  const path = /\/trip\/(update\/)?[\w-]+$/.exec(given.pathname)?.[0];
  const url = isTrusted(settings, given) ? given : path && new URL(settings.baseUrl + path + given.search);
  if (!url) return null;
  for (const name of ['v', 'includeStops', 'locale']) url.searchParams.delete(name);
  return url;
}

/** The trip at one of its own addresses, or null for "nothing has changed". */
export async function tripAt(
  client: TripGoClient,
  scope: Scope,
  url: URL,
  language: Language,
): Promise<TripGroup | null> {
  const body = await client.send(scope, {
    operation: 'trip',
    path: url,
    language,
    query: { v: VERSION, includeStops: true },
  });
  return body === undefined ? null : (readRoutes(body).groups[0] ?? null);
}
