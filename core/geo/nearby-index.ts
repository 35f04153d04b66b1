import { around } from 'geokdbush';
import KDBush from 'kdbush';
import { ByCircle } from '../cache/by-circle.js';
import { boxTest, reachOf } from './bounds.js';
import { distanceMeters, type Circle, type Point } from './points.js';

export interface Located {
  /** Distinct within an index. */
  code: string;
  place: Point;
}

export interface Rank {
  code: string;
  distanceMeters: number;
}

export interface Ranked<Row> extends Rank {
  row: Row;
}

/** Nearest first, and by code among equals, such as the bikes in one dock. */
export function compareRanks(a: Rank, b: Rank): number {
  return a.distanceMeters - b.distanceMeters || (a.code < b.code ? -1 : a.code > b.code ? 1 : 0);
}

type Measured<Row> = Row & { distanceMeters: number };

// With the spread last V8 gives all copies one shape, and is seven times as fast.
const copyOf = <Row>({ distanceMeters, row }: Ranked<Row>): Measured<Row> => ({ distanceMeters, ...row });

/** A remembered answer is served many times, so it keeps its copies. To a cache it is plain data. */
class Found<Row> implements Ranked<Row> {
  #copy: Measured<Row> | undefined;

  constructor(
    readonly code: string,
    readonly distanceMeters: number,
    readonly row: Row,
  ) {}

  get copy(): Measured<Row> {
    return (this.#copy ??= copyOf(this));
  }
}

/** A copy of the row with its distance. */
export const withDistance = <Row extends object>(ranked: Ranked<Row>): Measured<Row> =>
  ranked instanceof Found ? (ranked as Found<Row>).copy : copyOf(ranked);

/** The rows in the circle, nearest first and each code once, from lists that are too short to be worth an index. */
export function nearestAmong<Row extends { code: string; place?: Point | null }>(
  lists: readonly (readonly Row[] | undefined)[],
  circle: Circle,
): Ranked<Row>[] {
  const found = new Map<string, Ranked<Row>>();
  const mayBeNear = boxTest(circle);
  for (const rows of lists) {
    for (const row of rows ?? []) {
      const { code, place } = row;
      const meters = place && mayBeNear(place) ? distanceMeters(circle.center, place) : Infinity;
      if (meters <= circle.radiusMeters && meters < (found.get(code)?.distanceMeters ?? Infinity))
        found.set(code, new Found(code, meters, row));
    }
  }
  return [...found.values()].sort(compareRanks);
}

const LEAF_SIZE = 16;
const LONGEST_REMEMBERED = 25;
/** In a wider circle, finding out that the rows are many could cost more than the search. */
const FEW = { rows: 150, radiusMeters: 2000 };
// The tree measures on a slightly different sphere, so it only nominates rows and `distanceMeters` decides.
const withSlack = (meters: number): number => meters * 1.00001 + 0.001;

/** Finds rows by their distance from a point. It never changes once built. */
export class NearbyIndex<Row extends Located> {
  readonly rows: readonly Row[];
  readonly #tree: KDBush;
  readonly #byCode = new Map<string, Row>();
  readonly #answers = new ByCircle<{ limit: number; rows: Ranked<Row>[] }>();
  #last: { circle: Circle; rows: Ranked<Row>[] | undefined } | undefined;

  /** Of rows with the same code, the first counts. */
  constructor(rows: readonly Row[]) {
    for (const row of rows) if (!this.#byCode.has(row.code)) this.#byCode.set(row.code, row);
    this.rows = [...this.#byCode.values()];
    this.#tree = new KDBush(this.rows.length, LEAF_SIZE);
    for (const { place } of this.rows) this.#tree.add(place.longitude, place.latitude);
    this.#tree.finish();
  }

  get(code: string): Row | undefined {
    return this.#byCode.get(code);
  }

  /** Up to `limit` rows in the circle, with their distance, in the order of `compareRanks`. */
  nearest(circle: Circle, limit: number, accepts?: (row: Row) => boolean): Ranked<Row>[] {
    if (accepts || limit > LONGEST_REMEMBERED) return this.#search(circle, limit, accepts);
    let known = this.#answers.get(circle);
    if (!known || known.limit < limit)
      this.#answers.set(circle, (known = { limit, rows: this.#search(circle, limit) }));
    return known.rows.slice(0, limit);
  }

  #search(circle: Circle, limit: number, accepts?: (row: Row) => boolean): Ranked<Row>[] {
    const few = this.#few(circle, accepts);
    if (few) return few.slice(0, limit);
    let found = this.#around(circle, limit + 1, accepts);
    const [last, next] = [found[limit - 1], found[limit]];
    // The tree breaks ties at will, so a cut through equally distant rows needs all of them.
    if (last && next && next.distanceMeters <= withSlack(last.distanceMeters)) {
      found = this.#around({ ...circle, radiusMeters: last.distanceMeters }, Infinity, accepts);
    }
    return found.slice(0, limit);
  }

  count(circle: Circle, accepts?: (row: Row) => boolean): number {
    const few = this.#few(circle, accepts);
    if (few) return few.length;
    let count = 0;
    for (const id of this.#inBox(circle)) {
      const row = this.rows[id] as Row;
      if (distanceMeters(circle.center, row.place) <= circle.radiusMeters && accepts?.(row) !== false)
        count += 1;
    }
    return count;
  }

  /** All rows of a circle that holds few. Measuring each is then faster than a search, and serves a page, its walk and its count. */
  #few(circle: Circle, accepts?: (row: Row) => boolean): Ranked<Row>[] | undefined {
    if (circle.radiusMeters > FEW.radiusMeters) return undefined;
    if (this.#last?.circle !== circle) {
      const ids = this.#inBox(circle);
      this.#last = { circle, rows: ids.length > FEW.rows ? undefined : this.#ranked(ids, circle) };
    }
    return accepts ? this.#last.rows?.filter(({ row }) => accepts(row)) : this.#last.rows;
  }

  #inBox(circle: Circle): number[] {
    const { latitude, longitude } = circle.center;
    const { north, east } = reachOf(circle);
    const [left, right] =
      Math.abs(longitude) + east > 180 ? [-180, 180] : [longitude - east, longitude + east];
    return this.#tree.range(left, latitude - north, right, latitude + north);
  }

  #around(circle: Circle, limit: number, accepts?: (row: Row) => boolean): Ranked<Row>[] {
    const { longitude, latitude } = circle.center;
    const kilometers = withSlack(circle.radiusMeters) / 1000;
    const passes = accepts && ((id: number): boolean => accepts(this.rows[id] as Row));
    return this.#ranked(
      around(this.#tree, longitude, latitude, limit, kilometers, passes) as number[],
      circle,
    );
  }

  #ranked(ids: readonly number[], { center, radiusMeters }: Circle): Ranked<Row>[] {
    const found: Ranked<Row>[] = [];
    for (const id of ids) {
      const row = this.rows[id] as Row;
      const meters = distanceMeters(center, row.place);
      if (meters <= radiusMeters) found.push(new Found(row.code, meters, row));
    }
    return found.sort(compareRanks);
  }
}
