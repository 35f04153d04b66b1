import { allOf, andThen, attempt, type Eventually } from '../concurrency/eventually.js';
import { NO_NOTICES, noticeOfFailure } from '../request/notices.js';
import type { Entry, Mark, Slice, Source } from './source.js';
import { WalkPart, type Walk } from './walk.js';

export interface PartSource<Row, Position = unknown> {
  /** @param hasCursorRow The cursor's own row is this part's. Its mark in any other only says how far that was read. */
  forward(
    walk: Walk,
    after: Mark<Position> | null,
    count: number,
    hasCursorRow: boolean,
  ): Eventually<Slice<Row, Position>>;
}

export interface MergedPart<Row> {
  /** Names the part inside cursors, so it never changes. */
  name: string;
  provider: string;
  source: PartSource<Row>;
}

interface MergedPosition {
  /** By part: the last row served, or 'done'. A part that has served nothing may be absent. */
  marks: Record<string, Mark | 'done'>;
  /** The part that served the last row. */
  last: string;
}

/** One part's progress within one request. */
class Lane<Row> {
  more: boolean;
  total: Slice<Row>['total'] = null;
  failure: { error: unknown } | undefined;
  notices = NO_NOTICES;
  /** How many rows the page had when this part ran out. */
  doneAt: number;
  #entries: readonly Entry<Row>[] = [];
  #taken = 0;
  #mark: Mark | null;
  readonly #hasCursorRow: boolean;

  constructor(
    readonly part: MergedPart<Row>,
    private readonly walk: Walk,
    start: MergedPosition | undefined,
  ) {
    const mark = start?.marks[part.name];
    this.#hasCursorRow = part.name === start?.last;
    this.more = mark !== 'done';
    this.doneAt = this.more ? Infinity : 0;
    this.#mark = mark === 'done' ? null : (mark ?? null);
  }

  get head(): Entry<Row> | undefined {
    return this.#entries[this.#taken];
  }

  get needsRows(): boolean {
    return this.more && !this.failure && !this.head;
  }

  get isDone(): boolean {
    return !this.more && !this.head;
  }

  fill(count: number, served: number): Eventually<void> {
    const { name, provider, source } = this.part;
    const slice = attempt(() =>
      source.forward(new WalkPart(this.walk, name), this.#mark, count, this.#hasCursorRow),
    );
    if (!(slice instanceof Promise)) return this.#hold(slice, served);
    return slice.then(
      (read) => this.#hold(read, served),
      (error: unknown) => {
        this.notices = [...this.notices, noticeOfFailure(provider, error)];
        this.failure = { error };
      },
    );
  }

  #hold({ entries, more, total, notices }: Slice<Row>, served: number): void {
    this.#entries = entries;
    this.#taken = 0;
    this.more = more && entries.length > 0;
    this.total = total;
    if (this.isDone) this.doneAt = served;
    if (notices.length > 0) this.notices = [...this.notices, ...notices];
  }

  take(served: number): Entry<Row> {
    const entry = this.#entries[this.#taken++] as Entry<Row>;
    this.#mark = entry;
    if (this.isDone) this.doneAt = served + 1;
    return entry;
  }
}

/** The rows of one page, and where each came from. */
interface MergedPage<Row> {
  start: MergedPosition | undefined;
  lanes: readonly Lane<Row>[];
  entries: MergedEntry<Row>[];
  count: number;
  compare: ((a: Row, b: Row) => number) | undefined;
  isSparse: boolean;
}

/** Its position names many parts, so it is put together only for a cursor. */
class MergedEntry<Row> implements Entry<Row, MergedPosition> {
  readonly row: Row;

  constructor(
    private readonly page: MergedPage<Row>,
    private readonly index: number,
    readonly partName: string,
    private readonly own: Entry<Row>,
  ) {
    this.row = own.row;
  }

  /** The position says all, and a list that pages only forward never compares keys. */
  get key(): string {
    return '';
  }

  get position(): MergedPosition {
    const { start, lanes, entries, isSparse } = this.page;
    const marks = { ...start?.marks };
    for (const { part, doneAt } of lanes) {
      const own = entries.findLast(
        ({ index, partName }) => index <= this.index && partName === part.name,
      )?.own;
      if (isSparse && !own && !marks[part.name]) continue;
      if (doneAt <= this.index + 1) marks[part.name] = 'done';
      else if (own) marks[part.name] = { position: own.position, key: own.key };
    }
    return { marks, last: this.partName };
  }
}

/** The next lane after `last` that has rows or may have more. */
function laneInTurn<Row>(lanes: readonly Lane<Row>[], last: string | undefined): Lane<Row> | undefined {
  const start = lanes.findIndex(({ part }) => part.name === last) + 1;
  const isLive = (lane: Lane<Row>): boolean => lane.head !== undefined || lane.needsRows;
  return lanes.slice(start).find(isLive) ?? lanes.find(isLive);
}

/** The lane with the least row, or one that must be filled to tell. */
function laneInOrder<Row>(
  lanes: readonly Lane<Row>[],
  compare: (a: Row, b: Row) => number,
): Lane<Row> | undefined {
  let best: Lane<Row> | undefined;
  for (const lane of lanes) {
    if (lane.needsRows) return lane;
    if (lane.head && (!best?.head || compare(lane.head.row, best.head.row) < 0)) best = lane;
  }
  return best;
}

/** How many rows to ask of a part. Taking turns needs only a share from each; asking for more could cost a provider call. */
function shareOf<Row>({ lanes, entries, count, compare }: MergedPage<Row>): number {
  const sharers = compare ? 1 : lanes.filter((lane) => !lane.isDone && !lane.failure).length;
  return Math.max(1, Math.ceil((count - entries.length) / sharers));
}

function fillPage<Row>(page: MergedPage<Row>): Eventually<Slice<Row, MergedPosition>> {
  const { start, lanes, entries, count, compare } = page;
  while (entries.length < count) {
    const served = entries.length;
    const lane = compare
      ? laneInOrder(lanes, compare)
      : laneInTurn(lanes, entries.at(-1)?.partName ?? start?.last);
    if (!lane) break;
    if (lane.needsRows) return andThen(lane.fill(shareOf(page), served), () => fillPage(page));
    entries.push(new MergedEntry(page, served, lane.part.name, lane.take(served)));
  }
  return sliceOf(page);
}

function sliceOf<Row>({ start, lanes, entries, isSparse }: MergedPage<Row>): Slice<Row, MergedPosition> {
  const isExhausted = entries.length === 0 && lanes.every((lane) => lane.failure ?? lane.isDone);
  if (isExhausted) {
    const hasAnswer = lanes.some((lane) => !lane.failure);
    const cutsShort = ({ part }: Lane<Row>): boolean =>
      start !== undefined && (!isSparse || part.name in start.marks);
    const failure = lanes.find((lane) => lane.failure && (!hasAnswer || cutsShort(lane)))?.failure;
    if (failure) throw failure.error;
  }
  let total: number | null = 0;
  let notices = NO_NOTICES;
  for (const lane of lanes) {
    total = total !== null && typeof lane.total === 'number' ? total + lane.total : null;
    if (lane.notices.length > 0) notices = [...notices, ...lane.notices];
  }
  // Without a row there is no cursor to go on from.
  return { entries, more: !isExhausted && lanes.some((lane) => !lane.isDone), total, notices };
}

/**
 * Forward paging over several sources, with one position for each. Rows take turns in the parts' order, or follow
 * `compare` where every part is sorted by it. A part that fails becomes a notice and is tried on the next page.
 * A page without rows is an error instead, unless it shows that the other parts have nothing.
 *
 * @param isSparse For very many parts that are cheap to ask again: a cursor names only those that have served a row,
 *   and a walk may end without one that has never answered.
 */
export function mergedSource<Row>(
  parts: readonly MergedPart<Row>[],
  compare?: (a: Row, b: Row) => number,
  { isSparse = false } = {},
): Source<Row, MergedPosition> {
  return {
    forward(walk, after, count) {
      const start = after?.position;
      const lanes = parts.map((part) => new Lane(part, walk, start));
      const page: MergedPage<Row> = { start, lanes, entries: [], count, compare, isSparse };
      const share = shareOf(page);
      const filling = lanes.map((lane) => (lane.needsRows ? lane.fill(share, 0) : undefined));
      return andThen(allOf(filling), () => fillPage(page));
    },
  };
}
