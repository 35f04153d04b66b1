// Reads one feed to its end, fetching each page while the one before is written.
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { badResponse } from '../../../core/errors.js';
import type { FeedPage, Resource } from '../../../providers/viator/products.js';
import { VIATOR } from '../../../providers/viator/settings.js';
import type { Change } from './entries.js';
import { commitPage } from './feeds.js';
import type { Catalogue } from './tables.js';
import type { Tally } from './writer.js';

export interface Feed<Row> {
  name: Resource;
  /** Where it stands. */
  cursor: string | null;
  fetch(cursor: string | null): Promise<FeedPage>;
  read(entry: Buffer): Change<Row>;
  write(catalogue: Catalogue, page: Change<Row>[]): Promise<Tally>;
}

const ENTRIES_PER_TURN = 25;
const MOST_EMPTY_PAGES = 3;

/** Lets the next page arrive meanwhile, and empties this one so that its memory is free by then. */
async function readPage<Row>(feed: Feed<Row>, entries: Buffer[]): Promise<Change<Row>[]> {
  const changes: Change<Row>[] = [];
  while (entries.length > 0) {
    await yieldTurn();
    changes.push(...entries.splice(0, ENTRIES_PER_TURN).map((entry) => feed.read(entry)));
  }
  // The shape has changed. Moving on would lose every entry from here, as the feed never repeats one.
  if (changes.length > 1 && changes.every(({ kind }) => kind === 'unreadable')) {
    throw badResponse(VIATOR, `no entry of a page of ${feed.name} is readable`);
  }
  return changes;
}

/** Yields after each committed page, with the codes of its unreadable entries. */
export async function* follow<Row>(
  catalogue: Catalogue,
  feed: Feed<Row>,
): AsyncGenerator<{ size: number; tally: Tally; unreadable: (string | null)[] }> {
  function fetchAhead(cursor: string | null): Promise<FeedPage> {
    const page = feed.fetch(cursor);
    page.catch(() => undefined); // It is awaited only after the page before it is written.
    return page;
  }

  const seen = new Set([feed.cursor]);
  let [from, emptyPages] = [feed.cursor, 0];
  let next: Promise<FeedPage> | null = fetchAhead(from);
  while (next) {
    const { entries, nextCursor }: FeedPage = await next;
    // The final page has no cursor, and the last one received must stay for the next sync.
    const to: string | null = nextCursor ?? from;
    const isRepeat = nextCursor !== null && seen.has(to) && entries.length > 0;
    emptyPages = entries.length > 0 ? 0 : emptyPages + 1;
    next = seen.has(to) || emptyPages === MOST_EMPTY_PAGES ? null : fetchAhead(to);
    seen.add(to);

    const changes = await readPage(feed, entries);
    const tally = await commitPage(catalogue, feed.name, { from, to }, (within) =>
      feed.write(within, changes),
    );
    const unreadable = changes.flatMap(({ kind, code }) => (kind === 'unreadable' ? [code] : []));
    yield { size: changes.length, tally, unreadable };
    if (isRepeat) throw badResponse(VIATOR, `its feed of ${feed.name} repeats a cursor`);
    from = to;
  }
}
