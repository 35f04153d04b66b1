// Reads a list that a provider hands out in linked pages. Token and offset paging both build on this.
import { randomUUID } from 'node:crypto';
import { digest } from '../sealing/digest.js';
import type { Notice } from '../request/notices.js';
import { remembered } from '../values/maps.js';
import { briefKey, keyTest, passedOthers, passedRows, type Fingerprint } from './row-keys.js';
import { cursorExpired, ROW_IS_GONE, type Entry, type Mark, type Slice } from './source.js';
import type { Walk } from './walk.js';

export type Direction = 'next' | 'previous';

/** A provider's page. A handle is plain JSON that fetches one. */
export interface Link<Row, Handle> {
  handle: Handle;
  rows: readonly Row[];
  next: Handle | null;
  previous: Handle | null;
  /** The provider has not said that `next` holds rows; only fetching it will tell. */
  nextIsGuess: boolean;
  /** This page was asked for with a token used before: if it brings nothing new, the list has ended. */
  isRepeat: boolean;
  total: number | null;
  notices: readonly Notice[];
}

export interface Chain<Row, Handle> {
  provider: string;
  first: Handle;
  fetch(handle: Handle): Promise<Link<Row, Handle>>;
  keyOf(row: Row): string;
  /** How long after its fetch a page can be continued. */
  lifetimeMs: number;
  /** How many pages in a row may bring nothing new before the walk ends. */
  patience: number;
}

export interface ChainPosition<Handle> {
  /** The page's name in the walk's memory. */
  slot: string;
  handle: Handle;
  fetchedAt: number;
  /** The way the walk was going when it reached the page. */
  direction: Direction;
  /** Digests of the page's rows that an earlier page had served, so that a refetch drops them again. */
  repeats: string[];
  /** In a row's position: stands for the page's rows that the walk had passed by then. Older cursors lack it. */
  passed?: Fingerprint;
}

interface Page<Row, Handle> extends Omit<Link<Row, Handle>, 'handle'> {
  /** Names this fetch. A neighbour's slot derives from it, so pages of different fetches never pair up. */
  id: string;
  position: ChainPosition<Handle>;
  keys: string[];
  /** Keys served before this page, newest last. */
  earlier: string[];
  /** The page from which the walk came. */
  origin: { slot: string; id: string } | null;
}

const REMEMBERED_KEYS = 1000;
const repeatDigest = (key: string): string => digest(key, 8);
const opposite = (direction: Direction): Direction => (direction === 'next' ? 'previous' : 'next');

export function stalledNotice(provider: string): Notice {
  const message =
    'The provider kept sending pages without new rows, so the list ends here and may be incomplete.';
  return { provider, code: 'PAGING_STALLED', message };
}

function changedNotice(provider: string): Notice {
  const message =
    'The list had to be fetched again and has changed, so rows may be missing or repeated. Start again for an exact list.';
  return { provider, code: 'LIST_CHANGED', message };
}

const passedByKeys = new WeakMap<readonly string[], Fingerprint[]>();

const passedOn = ({ keys, position }: Page<unknown, unknown>): Fingerprint[] =>
  remembered(passedByKeys, keys, () =>
    position.direction === 'next' ? passedRows(keys) : passedRows(keys.toReversed()).reverse(),
  );

/** Its mark is put together only for a cursor. */
class ChainEntry<Row, Handle> implements Entry<Row, ChainPosition<Handle>> {
  readonly row: Row;

  constructor(
    private readonly page: Page<Row, Handle>,
    private readonly index: number,
  ) {
    this.row = page.rows[index] as Row;
  }

  get key(): string {
    return briefKey(this.page.keys[this.index] as string);
  }

  get position(): ChainPosition<Handle> {
    const { slot, handle, fetchedAt, direction, repeats } = this.page.position;
    return { slot, handle, fetchedAt, direction, repeats, passed: passedOn(this.page)[this.index] };
  }
}

/** Serves one request. */
export class ChainReader<Row, Handle> {
  readonly #fetched = new Map<string, Promise<Link<Row, Handle>>>();

  constructor(
    private readonly chain: Chain<Row, Handle>,
    private readonly walk: Walk,
  ) {}

  /** Fetches a page at most once per request. */
  fetch(handle: Handle): Promise<Link<Row, Handle>> {
    const name = JSON.stringify(handle);
    const link = this.#fetched.get(name) ?? this.chain.fetch(handle);
    this.#fetched.set(name, link);
    return link;
  }

  /** Reads from a mark, or without one from the page that `edge` names at that end of the list. */
  async read(
    direction: Direction,
    from: Mark<ChainPosition<Handle>> | null,
    count: number,
    edge: () => Handle | Promise<Handle>,
  ): Promise<Slice<Row, ChainPosition<Handle>>> {
    const step = direction === 'next' ? 1 : -1;
    const startOf = ({ rows }: Page<Row, Handle>): number => (step > 0 ? 0 : rows.length - 1);
    let page = from
      ? await this.#locate(from)
      : ((await this.walk.recall<Page<Row, Handle>>(direction)) ??
        (await this.#load(direction, await edge(), direction, null)));
    let index = from ? page.keys.findIndex(keyTest(from.key)) + step : startOf(page);
    const entries: Entry<Row, ChainPosition<Handle>>[] = [];
    const notices = [...page.notices];
    if (from && passedOthers(from.position.passed, passedOn(page)[index - step])) {
      notices.push(changedNotice(this.chain.provider));
    }

    for (;;) {
      for (; entries.length < count && index in page.rows; index += step)
        entries.push(new ChainEntry(page, index));
      const onward = page[direction];
      const isKnown = entries.length === count && !(direction === 'next' && page.nextIsGuess);
      if (index in page.rows || onward === null || isKnown) break;
      page = await this.#neighbour(page, direction, onward);
      index = startOf(page);
      notices.push(...page.notices);
    }
    const more = index in page.rows || page[direction] !== null;
    return { entries: step > 0 ? entries : entries.reverse(), more, total: page.total, notices };
  }

  /** The page that holds the mark's row: from the walk's memory, else fetched again. */
  async #locate({ key, position }: Mark<ChainPosition<Handle>>): Promise<Page<Row, Handle>> {
    if (Date.now() - position.fetchedAt > this.chain.lifetimeMs) throw cursorExpired('it is too old');
    const kept = await this.walk.recall<Page<Row, Handle>>(position.slot);
    if (kept?.keys.some(keyTest(key))) return kept;

    const link = await this.fetch(position.handle);
    // Rows added or removed since may have pushed the row over the page's edge.
    for (const handle of [link.handle, link.next, link.previous]) {
      if (handle === null) continue;
      const candidate = await this.fetch(handle);
      const page = this.#sift(candidate, position.slot, position.direction, [], position.repeats);
      if (!page.keys.some(keyTest(key))) continue;
      page.position.repeats = [...new Set([...position.repeats, ...page.position.repeats])];
      this.walk.keep(position.slot, page);
      return page;
    }
    throw cursorExpired(ROW_IS_GONE);
  }

  async #neighbour(
    from: Page<Row, Handle>,
    direction: Direction,
    handle: Handle,
  ): Promise<Page<Row, Handle>> {
    if (from.origin && direction !== from.position.direction) {
      const origin = await this.walk.recall<Page<Row, Handle>>(from.origin.slot);
      if (origin?.id === from.origin.id) return origin;
    }
    const slot = `${from.id}:${direction}`;
    return (await this.walk.recall<Page<Row, Handle>>(slot)) ?? this.#load(slot, handle, direction, from);
  }

  /** Fetches onward until a page brings new rows or the list ends. */
  async #load(
    slot: string,
    start: Handle,
    direction: Direction,
    from: Page<Row, Handle> | null,
  ): Promise<Page<Row, Handle>> {
    const behind = from?.position.direction === direction ? from : undefined;
    const earlier = [...(behind?.earlier ?? []), ...(from?.keys ?? [])].slice(-REMEMBERED_KEYS);
    const notices: Notice[] = [];
    let link = await this.fetch(start);
    if (from) link = await this.#withShiftedRows(from, link, direction);

    for (let barren = 1; ; barren++) {
      const page = this.#sift(link, slot, direction, earlier, behind?.position.repeats ?? []);
      const onward = page[direction];
      notices.push(...link.notices);
      if (page.rows.length === 0 && onward !== null) {
        if (barren < this.chain.patience && !link.isRepeat) {
          link = await this.fetch(onward);
          continue;
        }
        page[direction] = null;
        notices.push(stalledNotice(this.chain.provider));
      }
      page.notices = notices;
      page.total ??= from?.total ?? null;
      page.origin = from && { slot: from.position.slot, id: from.id };
      this.walk.keep(slot, page);
      return page;
    }
  }

  /**
   * When an offset list shrinks between two fetches (or grows, going backward), unserved rows slide into the
   * range already read. The total gives that away, so read that range again and take them along.
   */
  async #withShiftedRows(
    from: Page<Row, Handle>,
    link: Link<Row, Handle>,
    direction: Direction,
  ): Promise<Link<Row, Handle>> {
    if (from.total === null || link.total === null || link[opposite(direction)] === null) return link;
    if (direction === 'next' ? link.total >= from.total : link.total <= from.total) return link;
    const { rows } = await this.chain.fetch(from.position.handle);
    const served = new Set(from.keys);
    const isServed = (row: Row): boolean => served.has(this.chain.keyOf(row));
    return direction === 'next'
      ? { ...link, rows: [...rows.slice(rows.findLastIndex(isServed) + 1), ...link.rows] }
      : {
          ...link,
          rows: [...link.rows, ...(rows.some(isServed) ? rows.slice(0, rows.findIndex(isServed)) : rows)],
        };
  }

  /** Makes a page of the rows that the walk has not served yet. */
  #sift(
    { handle, ...link }: Link<Row, Handle>,
    slot: string,
    direction: Direction,
    earlier: string[],
    knownRepeats: readonly string[],
  ): Page<Row, Handle> {
    const served = new Set(earlier);
    const fresh = new Map<string, Row>();
    const repeats: string[] = [];
    for (const row of link.rows) {
      const key = this.chain.keyOf(row);
      if (served.has(key) || (knownRepeats.length > 0 && knownRepeats.includes(repeatDigest(key)))) {
        repeats.push(repeatDigest(key));
      } else if (!fresh.has(key)) {
        fresh.set(key, row);
      }
    }
    return {
      ...link,
      id: randomUUID().slice(0, 8),
      position: { slot, handle, fetchedAt: Date.now(), direction, repeats },
      rows: [...fresh.values()],
      keys: [...fresh.keys()],
      earlier,
      origin: null,
    };
  }
}
