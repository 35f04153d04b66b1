import { andThen, type Eventually } from '../concurrency/eventually.js';
import { NO_NOTICES, type Notice } from '../request/notices.js';
import { briefKey, keyTest, passedOthers, passedRows, type Fingerprint } from './row-keys.js';
import { cursorExpired, ROW_IS_GONE, type Entry, type Mark, type Slice, type Source } from './source.js';
import type { Walk } from './walk.js';

export interface WholeList<Row> {
  rows: readonly Row[];
  notices?: readonly Notice[];
}

/** A list that is at hand whole. Its keys must be distinct: see `distinctBy`. */
export interface ListScheme<Row> {
  load(): Eventually<WholeList<Row>>;
  keyOf(row: Row): string;
  /**
   * Keeps the list as first seen for the rest of the walk. For lists that cost a call or that reorder, such as
   * moving vehicles; not for stable ones that are cached anyway.
   */
  snapshot: boolean;
}

/** The first row of each key. */
export function distinctBy<Row>(rows: readonly Row[], keyOf: (row: Row) => string): Row[] {
  const seen = new Set<string>();
  return rows.filter((row) => seen.size < seen.add(keyOf(row)).size);
}

/** The row's index, which is checked against its key; in a snapshot also what stands for the rows up to it. */
type Position = number | [index: number, passed: Fingerprint];

export const isListMark = (mark: Mark): mark is Mark<Position> =>
  typeof mark.position === 'number' || Array.isArray(mark.position);

const passedIn = <Row>(scheme: ListScheme<Row>, rows: readonly Row[], end: number): Fingerprint[] =>
  passedRows(rows.slice(0, end).map((row) => scheme.keyOf(row)));

/** Its key is worked out only for a cursor. */
class ListEntry<Row> implements Entry<Row, Position> {
  constructor(
    readonly row: Row,
    readonly position: Position,
    private readonly scheme: ListScheme<Row>,
  ) {}

  get key(): string {
    return briefKey(this.scheme.keyOf(this.row));
  }
}

class ListSource<Row> implements Source<Row, Position> {
  constructor(private readonly scheme: ListScheme<Row>) {}

  forward(walk: Walk, after: Mark<Position> | null, count: number): Eventually<Slice<Row, Position>> {
    return andThen(this.#load(walk), (list) => {
      const start = after ? this.#indexOf(list, after) + 1 : 0;
      return this.#cut(list, start, start + count, start + count < list.rows.length);
    });
  }

  backward(walk: Walk, before: Mark<Position> | null, count: number): Eventually<Slice<Row, Position>> {
    return andThen(this.#load(walk), (list) => {
      const end = before ? this.#indexOf(list, before) : list.rows.length;
      return this.#cut(list, Math.max(0, end - count), end, end > count);
    });
  }

  #load(walk: Walk): Eventually<WholeList<Row>> {
    return this.scheme.snapshot ? this.#snapshot(walk) : this.scheme.load();
  }

  async #snapshot(walk: Walk): Promise<WholeList<Row>> {
    const kept = await walk.recall<WholeList<Row>>('list');
    if (kept) return kept;
    const { rows, notices } = await this.scheme.load();
    walk.keep('list', { rows, notices });
    return { rows, notices };
  }

  #indexOf({ rows }: WholeList<Row>, { key, position }: Mark<Position>): number {
    const { scheme } = this;
    const [expected, passed] = typeof position === 'number' ? [position] : position;
    const isHeld = keyTest(key);
    const isWanted = (row: Row | undefined): boolean => row !== undefined && isHeld(scheme.keyOf(row));
    const index = isWanted(rows[expected]) ? expected : rows.findIndex(isWanted);
    if (index < 0) throw cursorExpired(ROW_IS_GONE);
    if (passed !== undefined && passedOthers(passed, passedIn(scheme, rows, index + 1)[index])) {
      throw cursorExpired('the list had to be fetched again, and the rows before the cursor differ');
    }
    return index;
  }

  #cut(
    { rows, notices = NO_NOTICES }: WholeList<Row>,
    start: number,
    end: number,
    more: boolean,
  ): Slice<Row, Position> {
    const { scheme } = this;
    const passed = scheme.snapshot ? passedIn(scheme, rows, end) : undefined;
    const entries = rows.slice(start, end).map((row, offset) => {
      const index = start + offset;
      return new ListEntry(row, passed ? [index, passed[index] ?? 0] : index, scheme);
    });
    return { entries, more, total: rows.length, notices };
  }
}

/** Paging both ways over a whole list. */
export const listSource = <Row>(scheme: ListScheme<Row>): Source<Row, Position> => new ListSource(scheme);
