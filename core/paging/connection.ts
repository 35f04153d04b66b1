import { andThen, type Eventually } from '../concurrency/eventually.js';
import { perRequest, type RequestContext } from '../request/context.js';
import { canonicalJson, digest } from '../sealing/digest.js';
import { badInput } from '../errors.js';
import { distinctNotices, type Notice } from '../request/notices.js';
import { checkPageArguments, pageSize, readsBackward, type PageArguments } from './arguments.js';
import { cursorSealer, openCursor, type CursorContent } from './cursor.js';
import { keyTest } from './row-keys.js';
import type { Entry, Mark, Slice, Source } from './source.js';
import { CachedWalk, Lazy } from './walk.js';

/** A promise while the rows that it leads to are on their way to a shared cache. */
type Cursor = string | Promise<string>;

export interface PageInfo {
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  readonly startCursor: Cursor | null;
  readonly endCursor: Cursor | null;
}

export interface Edge<Row> {
  readonly cursor: Cursor;
  readonly node: Row;
}

/** A Relay connection. Cursors are sealed when they are read, so a query that selects none pays for none. */
export interface Connection<Row> {
  readonly edges: readonly Edge<Row>[];
  readonly nodes: readonly Row[];
  readonly pageInfo: PageInfo;
  readonly totalCount: number | null;
  readonly notices: readonly Notice[];
}

export interface List<Row> {
  /** The field's name. Cursors are bound to it, so it never changes. */
  name: string;
  /** All else that decides the rows and their order: arguments, the parent, the tenant, and a private list's user. */
  boundTo: unknown;
  source: Source<Row>;
}

const sealerOf = perRequest(({ services }) => cursorSealer(services.sealer));

/** Opens and seals the cursors of one request for one list. */
class Cursors {
  readonly after: CursorContent | null;
  readonly before: CursorContent | null;
  readonly walk: CachedWalk;
  #sealed: Map<Mark, Cursor> | undefined;
  #binding: string | undefined;

  constructor(
    private readonly context: RequestContext,
    private readonly list: List<unknown>,
    { after, before }: PageArguments,
  ) {
    const { sealer } = context.services;
    this.after = after == null ? null : openCursor(sealer, 'after', after, this.binding);
    this.before = before == null ? null : openCursor(sealer, 'before', before, this.binding);
    this.walk = new CachedWalk(context, (this.after ?? this.before)?.walkId);
  }

  private get binding(): string {
    return (this.#binding ??= digest(`${this.list.name} ${canonicalJson(this.list.boundTo)}`, 16));
  }

  seal(mark: Mark): Cursor {
    let cursor = (this.#sealed ??= new Map<Mark, Cursor>()).get(mark);
    if (cursor === undefined) {
      const sealed = sealerOf(this.context)({ binding: this.binding, walkId: this.walk.id, mark });
      cursor = this.walk.save()?.then(() => sealed) ?? sealed;
      this.#sealed.set(mark, cursor);
    }
    return cursor;
  }
}

class LazyEdge<Row> implements Edge<Row> {
  readonly node: Row;

  constructor(
    private readonly entry: Entry<Row>,
    private readonly cursors: Cursors,
  ) {
    this.node = entry.row;
  }

  get cursor(): Cursor {
    return this.cursors.seal(this.entry);
  }
}

class Page<Row> implements Connection<Row>, PageInfo {
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;

  constructor(
    private readonly slice: Slice<Row>,
    private readonly cursors: Cursors,
    backward: boolean,
  ) {
    this.hasNextPage = backward ? (slice.behind ?? cursors.before !== null) : slice.more;
    this.hasPreviousPage = backward ? slice.more : (slice.behind ?? cursors.after !== null);
  }

  get edges(): Edge<Row>[] {
    return this.slice.entries.map((entry) => new LazyEdge(entry, this.cursors));
  }

  get nodes(): Row[] {
    return this.slice.entries.map((entry) => entry.row);
  }

  get pageInfo(): PageInfo {
    return this;
  }

  get totalCount(): number | null {
    const { total } = this.slice;
    return total instanceof Lazy ? total.value : total;
  }

  get notices(): readonly Notice[] {
    return distinctNotices(this.slice.notices);
  }

  get startCursor(): Cursor | null {
    const [first] = this.slice.entries;
    return first ? this.cursors.seal(first) : null;
  }

  get endCursor(): Cursor | null {
    const last = this.slice.entries.at(-1) ?? this.slice.resume;
    return last ? this.cursors.seal(last) : null;
  }
}

/** Cuts off what lies at or beyond a cursor at the far end. The slice has one row more than `count`, to show whether the range goes on. */
function withinRange<Row>(slice: Slice<Row>, until: Mark, count: number, backward: boolean): Slice<Row> {
  const inReadingOrder = backward ? slice.entries.toReversed() : slice.entries;
  const end = inReadingOrder.map(({ key }) => key).findIndex(keyTest(until.key));
  const inRange = end < 0 ? inReadingOrder : inReadingOrder.slice(0, end);
  const entries = inRange.slice(0, count);
  return { ...slice, entries: backward ? entries.reverse() : entries, more: inRange.length > count };
}

/** Answers a connection field from any source. */
export function paginate<Row>(
  context: RequestContext,
  page: PageArguments,
  list: List<Row>,
): Eventually<Connection<Row>> {
  checkPageArguments(page);
  const cursors = new Cursors(context, list, page);
  const { source } = list;
  const { walk, after, before } = cursors;
  const backward = readsBackward(page);
  const until = (backward ? after : before)?.mark;
  const count = pageSize(page);
  const wanted = until ? count + 1 : count;
  const read = backward
    ? source.backward?.(walk, before?.mark ?? null, wanted)
    : source.forward(walk, after?.mark ?? null, wanted);
  if (!read) throw badInput('last', 'is not available: this list pages forward only');
  return andThen(
    read,
    (slice) => new Page(until ? withinRange(slice, until, count, backward) : slice, cursors, backward),
  );
}
