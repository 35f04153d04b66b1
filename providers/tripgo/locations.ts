import { z } from 'zod';
import type { Notice } from '../../core/request/notices.js';
import type { Scope } from '../../core/request/scope.js';
import { expectRows } from '../../core/wire/compiled.js';
import { maybe, readBody, readRows, wireId } from '../../core/wire/lenient.js';
import type { TripGoClient } from './client.js';
import type { Language } from './languages.js';
import { TRIPGO } from './settings.js';
import { code, count, flag, location, modeInfo, numeric, rows, source, stop, text } from './wire.js';

const list = rows.nullish();
const group = z.object({
  key: maybe(wireId),
  hashCode: maybe(z.number()),
  stops: list,
  bikePods: list,
  carPods: list,
  carParks: list,
  carRentals: list,
  freeFloating: list,
});
type Group = z.output<typeof group>;
const locationsBody = z.object({ groups: z.array(group) });

const company = maybe(z.object({ name: text }));
const details = maybe(
  z.object({
    identifier: code,
    name: text,
    operator: company,
    company,
    source: maybe(source),
    inService: flag,
    available: flag,
    disabled: flag,
    reserved: flag,
    availableBikes: count,
    availableSpaces: count,
    totalSpaces: count,
  }),
);

const facility = location.extend({
  lat: numeric,
  lng: numeric,
  id: code,
  source: maybe(source),
  modeInfo,
  bikePod: details,
  carPod: details,
  carPark: details,
  carRental: details,
  vehicle: details,
});

const FACILITY_LISTS = ['bikePods', 'carPods', 'carParks', 'carRentals', 'freeFloating'] as const;
export type WireFacility = z.output<typeof facility> & { list: (typeof FACILITY_LISTS)[number] };

interface Content<Row> {
  rows: Row[];
  notices: Notice[];
}

/** One sort of thing on the map. */
export interface Layer<Row> {
  name: string;
  options: object;
  row: z.ZodType;
  read(group: Group): Content<Row>;
}

function joined<Row>(parts: readonly Content<Row>[]): Content<Row> {
  return { rows: parts.flatMap((part) => part.rows), notices: parts.flatMap((part) => part.notices) };
}

export const STOPS: Layer<z.output<typeof stop>> = {
  name: 'stops',
  options: { includeChildren: true },
  row: stop,
  read: ({ stops }) => readRows(TRIPGO, stop, stops ?? []),
};

export const FACILITIES: Layer<WireFacility> = {
  name: 'facilities',
  options: {
    // Assumed: the general identifiers select every operator's pods when matching is not strict.
    modes: ['cy_bic-s', 'me_mic-s', 'me_car-s', 'me_car-r', 'me_car', 'stationary_parking-offstreet'],
    strictModeMatch: false,
  },
  row: facility,
  read: (each) =>
    joined(
      FACILITY_LISTS.map((name) => {
        const read = readRows(TRIPGO, facility, each[name] ?? []);
        return { rows: read.rows.map((row) => ({ ...row, list: name })), notices: read.notices };
      }),
    ),
};

export interface CellsRequest<Row> {
  layer: Layer<Row>;
  region: string;
  language: Language;
  /** The hash code last seen, or null, by cell. The region's own code, always among them, stands for level 1. */
  cells: ReadonlyMap<string, number | null>;
}

export type Cell<Row> = Content<Row> & { hashCode: number | null };

/** The cells that have content other than their hash code stands for. */
export async function changedCells<Row>(
  client: TripGoClient,
  scope: Scope,
  { layer, region, language, cells }: CellsRequest<Row>,
): Promise<Map<string, Cell<Row>>> {
  const minor = [...cells.keys()].filter((cell) => cell !== region).sort();
  const unseen = minor.filter((cell) => cells.get(cell) === null);
  const seen = [...cells].filter(([, hashCode]) => hashCode !== null);
  expectRows(layer.row);
  const body = await client.send(scope, {
    operation: 'locations',
    path: '/locations.json',
    region,
    language,
    body: {
      region,
      levels: minor.length > 0 ? [1, 2] : [1],
      ...(unseen.length > 0 && { cellIDs: unseen }),
      ...(seen.length > 0 && { cellIDHashCodes: Object.fromEntries(seen) }),
      ...layer.options,
    },
  });
  const changed = new Map<string, Cell<Row>>();
  for (const each of readBody(TRIPGO, locationsBody, body).groups) {
    // Level 1 is only "typically" keyed by the region, so a group under a key that nobody asked for is filed there.
    const key = each.key !== null && cells.has(each.key) ? each.key : region;
    if (key !== each.key && cells.get(region) !== null) continue;
    const earlier = changed.get(key);
    // A hash code stands for one group, so what came in several is fetched whole next time.
    const hashCode = earlier || key !== each.key ? null : each.hashCode;
    changed.set(key, { hashCode, ...joined([...(earlier ? [earlier] : []), layer.read(each)]) });
  }
  return changed;
}
