import { andThen, type Eventually } from '../concurrency/eventually.js';
import { TripweaveError } from '../errors.js';
import type { Notice } from '../request/notices.js';
import type { Lazy, Walk } from './walk.js';

/** A place in a list: a row's key, and plain JSON that lets the source find it again. Cursors hold one. */
export interface Mark<Position = unknown> {
  key: string;
  position: Position;
}

export interface Entry<Row, Position = unknown> extends Mark<Position> {
  row: Row;
}

export interface Slice<Row, Position = unknown> {
  /** In the list's order, whichever way it was read. As many as asked for, unless the list ends or a notice says why not. */
  entries: Entry<Row, Position>[];
  /** Whether the list goes on in the direction of reading. */
  more: boolean;
  /** For a list that opens in its middle: whether it goes on against the direction of reading. */
  behind?: boolean;
  total: number | null | Lazy<number>;
  notices: readonly Notice[];
  /** For feeds: the end cursor of a page without rows, from which to poll later. */
  resume?: Mark<Position>;
}

/** One way of paging. Rows are plain JSON data, as they may wait in the cache. */
export interface Source<Row, Position = unknown> {
  forward(walk: Walk, after: Mark<Position> | null, count: number): Eventually<Slice<Row, Position>>;
  /** Only where the list allows random access. */
  backward?(walk: Walk, before: Mark<Position> | null, count: number): Eventually<Slice<Row, Position>>;
}

export function cursorExpired(reason: string): TripweaveError {
  return new TripweaveError('CURSOR_EXPIRED', `The cursor has expired: ${reason}. Start again without it.`);
}

export const ROW_IS_GONE = 'its row is no longer in the list';

/** Another row in an entry's place. Its key and position may be costly to make, so they are only passed through. */
class MappedEntry<Row, Position> implements Entry<Row, Position> {
  constructor(
    readonly row: Row,
    private readonly mark: Mark<Position>,
  ) {}

  get key(): string {
    return this.mark.key;
  }

  get position(): Position {
    return this.mark.position;
  }
}

export function mapEntries<From, To, Position>(
  entries: readonly Entry<From, Position>[],
  convert: (row: From) => To,
): Entry<To, Position>[] {
  return entries.map((entry) => new MappedEntry(convert(entry.row), entry));
}

/** The same list, with each page changed. */
export function mapSlices<From, To, Position>(
  source: Source<From, Position>,
  convert: (slice: Slice<From, Position>) => Slice<To, Position>,
): Source<To, Position> {
  const backward = source.backward?.bind(source);
  return {
    forward: (walk, after, count) => andThen(source.forward(walk, after, count), convert),
    backward: backward && ((walk, before, count) => andThen(backward(walk, before, count), convert)),
  };
}

/** Transforms only the rows that are served, after they are cut from a provider's page. */
export function mapSource<From, To, Position>(
  source: Source<From, Position>,
  convert: (row: From) => To,
): Source<To, Position> {
  return mapSlices(source, (slice) => ({ ...slice, entries: mapEntries(slice.entries, convert) }));
}
