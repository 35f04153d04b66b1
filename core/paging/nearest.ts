// Pages through things that move, nearest first. A walk sees each source as it was when the walk first read it.
import { andThen, type Eventually } from '../concurrency/eventually.js';
import { distanceMeters, type Circle } from '../geo/points.js';
import {
  compareRanks,
  withDistance,
  type Located,
  type NearbyIndex,
  type Rank,
  type Ranked,
} from '../geo/nearby-index.js';
import { NO_NOTICES, type Notice } from '../request/notices.js';
import { remembered } from '../values/maps.js';
import { mergedSource, type PartSource } from './merged.js';
import { briefKey, keyTest } from './row-keys.js';
import {
  cursorExpired,
  mapEntries,
  ROW_IS_GONE,
  type Entry,
  type Mark,
  type Slice,
  type Source,
} from './source.js';
import { Lazy, type Walk } from './walk.js';

/** What one source has right now. */
export interface Surroundings<Row extends Located> {
  index: NearbyIndex<Row>;
  accepts?: ((row: Row) => boolean) | undefined;
  notices: readonly Notice[];
}

export interface NearestPart<Row extends Located> {
  /** Names the part inside cursors, so it never changes. */
  name: string;
  provider: string;
  /** Null where the source has nothing to offer. */
  load(): Eventually<Surroundings<Row> | null>;
}

/** A stretch of one source's list, fixed for one walk. */
interface Stretch<Row> {
  rows: Ranked<Row>[];
  more: boolean;
  /** The name of the stretch before, which knows further rows that are served. Null if there is none to ask. */
  previous: string | null;
  /** What the stretches began after, where the walk's memory was lost. */
  floor: Rank | null;
  notices: readonly Notice[];
}

/** The distance is the eight bytes of its number in base64url, which is half as long. Older cursors hold the number. */
type Position = [stretch: string, distanceMeters: string | number];

type Place<Row> = [name: string, stretch: Stretch<Row>, index: number];
type Page<Row> = Slice<Ranked<Row>, Position>;

const scratch = Buffer.alloc(8);

const distanceIn = ([, distance]: Position): number =>
  typeof distance === 'number' ? distance : Buffer.from(distance, 'base64url').readDoubleBE();

/** Its mark is put together only for a cursor. */
class NearestEntry<Row> implements Entry<Ranked<Row>, Position> {
  constructor(
    readonly row: Ranked<Row>,
    private readonly stretch: string,
  ) {}

  get key(): string {
    return briefKey(this.row.code);
  }

  get position(): Position {
    scratch.writeDoubleBE(this.row.distanceMeters);
    return [this.stretch, scratch.toString('base64url')];
  }
}

const codesByIndex = new WeakMap<object, Map<string, string>>();

/** The code of the row that a cursor names, if that is still there. */
function codeIn(index: NearbyIndex<Located>, key: string): string | undefined {
  if (index.get(key)) return key;
  return remembered(
    codesByIndex,
    index,
    () => new Map(index.rows.map(({ code }) => [briefKey(code), code])),
  ).get(key);
}

const OPENING = '0';
const AFTER_EVERY_CODE = '\uffff';

// Names count up along a walk, so stretches cannot link in a circle, whatever is lost and cut again.
const nameAfter = (stretch: string, code: string): string => `${parseInt(stretch, 10) + 1}:${briefKey(code)}`;

/** Reads one source for one request. */
class NearestReader<Row extends Located> implements PartSource<Ranked<Row>, Position> {
  /** What the source has, once this request has loaded it. */
  now: Surroundings<Row> | null | undefined;

  constructor(
    private readonly part: NearestPart<Row>,
    private readonly circle: Circle,
    private readonly stretchRows: number,
  ) {}

  forward(
    walk: Walk,
    after: Mark<Position> | null,
    count: number,
    hasCursorRow: boolean,
  ): Eventually<Page<Row>> {
    const start = after ? this.#after(walk, after, hasCursorRow) : this.#opening(walk, count);
    return andThen(start, (place) => this.#read(walk, place, count, []));
  }

  #read(
    walk: Walk,
    [name, stretch, start]: Place<Row>,
    count: number,
    entries: NearestEntry<Row>[],
  ): Eventually<Page<Row>> {
    const { rows, notices } = stretch;
    let index = start;
    while (index < rows.length && entries.length < count)
      entries.push(new NearestEntry(rows[index++] as Ranked<Row>, name));
    const more = stretch.more || index < rows.length;
    if (entries.length === count || !more) return { entries, more, total: null, notices };
    return this.#next(walk, name, stretch).then((next) => this.#read(walk, next, count, entries));
  }

  #load(): Eventually<Surroundings<Row> | null> {
    return andThen(this.part.load(), (now) => (this.now = now));
  }

  #cut(now: Surroundings<Row> | null, limit: number, accepts = now?.accepts): Stretch<Row> {
    const rows = now?.index.nearest(this.circle, limit + 1, accepts) ?? [];
    const more = rows.length > limit;
    if (more) rows.pop();
    return { rows, more, previous: null, floor: null, notices: now?.notices ?? NO_NOTICES };
  }

  #opening(walk: Walk, count: number): Eventually<Place<Row>> {
    return andThen(walk.recall<Stretch<Row>>(OPENING), (kept) =>
      kept ? [OPENING, kept, 0] : andThen(this.#load(), (now) => this.#open(walk, now, count)),
    );
  }

  /** The first rows alone. The whole stretch is cut from the same index if the walk is saved. */
  #open(walk: Walk, now: Surroundings<Row> | null, count: number): Place<Row> {
    const whole = new Lazy(() => this.#cut(now, this.stretchRows));
    walk.keep(OPENING, whole);
    return [OPENING, count < this.stretchRows ? this.#cut(now, count) : whole.value, 0];
  }

  async #after(walk: Walk, mark: Mark<Position>, hasCursorRow: boolean): Promise<Place<Row>> {
    const [name] = mark.position;
    const stretch = await walk.recall<Stretch<Row>>(name);
    const isHeld = keyTest(mark.key);
    const index = stretch?.rows.findIndex(({ code }) => isHeld(code)) ?? -1;
    return stretch && index >= 0 ? [name, stretch, index + 1] : this.#resume(walk, mark, hasCursorRow);
  }

  /** Without the walk's memory, the cursor's distance is all that tells served rows from the rest. */
  async #resume(walk: Walk, { key, position }: Mark<Position>, hasCursorRow: boolean): Promise<Place<Row>> {
    const name = nameAfter(position[0], key);
    const kept = await walk.recall<Stretch<Row>>(name);
    if (kept) return [name, kept, 0];
    const now = await this.#load();
    const code = now && codeIn(now.index, key);
    if (code == null && hasCursorRow) throw cursorExpired(ROW_IS_GONE);
    const floor = { code: code ?? AFTER_EVERY_CODE, distanceMeters: distanceIn(position) };
    return [name, this.#keep(walk, name, now, new Set(), { previous: null, floor }), 0];
  }

  /** The nearest rows that no earlier stretch holds, wherever they have moved since. */
  async #next(walk: Walk, previous: string, from: Stretch<Row>): Promise<Place<Row>> {
    const { code, distanceMeters } = from.rows.at(-1) as Rank;
    const name = nameAfter(previous, code);
    const kept = await walk.recall<Stretch<Row>>(name);
    if (kept) return [name, kept, 0];

    const served = new Set<string>();
    let floor: Rank | null = null;
    for (let stretch: Stretch<Row> | undefined = from; stretch;) {
      for (const row of stretch.rows) served.add(row.code);
      floor ??= stretch.floor;
      if (stretch.previous === null) break;
      stretch = await walk.recall<Stretch<Row>>(stretch.previous);
      if (!stretch) floor = { code, distanceMeters };
    }
    return [name, this.#keep(walk, name, await this.#load(), served, { previous, floor }), 0];
  }

  #keep(
    walk: Walk,
    name: string,
    now: Surroundings<Row> | null,
    served: ReadonlySet<string>,
    origin: Pick<Stretch<Row>, 'previous' | 'floor'>,
  ): Stretch<Row> {
    const { floor } = origin;
    const isBeyondFloor = ({ code, place }: Row): boolean =>
      floor === null ||
      (code !== floor.code &&
        compareRanks({ code, distanceMeters: distanceMeters(this.circle.center, place) }, floor) > 0);
    const isNew = (row: Row): boolean =>
      !served.has(row.code) && now?.accepts?.(row) !== false && isBeyondFloor(row);
    const value = { ...this.#cut(now, this.stretchRows, isNew), ...origin };
    walk.keep(name, value);
    return value;
  }
}

/**
 * Forward paging over the rows of several sources within a circle.
 *
 * @param stretchRows How many rows of a source a walk fixes at a time. It bounds the memory of one walk.
 */
export function nearestSource<Row extends Located>(
  parts: readonly NearestPart<Row>[],
  circle: Circle,
  stretchRows = 1000,
): Source<Row & Rank> {
  const lanes = parts.map((part) => ({
    name: part.name,
    provider: part.provider,
    source: new NearestReader(part, circle, stretchRows),
  }));
  const merged: Source<Ranked<Row>> = mergedSource<Ranked<Row>>(lanes, compareRanks, { isSparse: true });
  const countRows = (): number =>
    lanes.reduce((sum, { source: { now } }) => sum + (now?.index.count(circle, now.accepts) ?? 0), 0);
  function countIn(walk: Walk): Lazy<number> | null {
    if (lanes.some(({ source }) => source.now === undefined)) return null;
    const total = new Lazy(countRows);
    walk.keep('total', total);
    return total;
  }
  return {
    forward: (walk, after, count) =>
      andThen(merged.forward(walk, after, count), ({ entries, more, notices }) =>
        andThen(after ? walk.recall<number>('total') : undefined, (kept) => ({
          entries: mapEntries(entries, withDistance),
          more,
          total: kept ?? countIn(walk),
          notices,
        })),
      ),
  };
}
