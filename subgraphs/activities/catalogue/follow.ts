// Reads one feed to its end, reading each page while the database writes the one before.
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { sleep } from '../../../core/concurrency/waiting.js';
import { badResponse } from '../../../core/errors.js';
import type { FeedPage, Resource } from '../../../providers/viator/products.js';
import { VIATOR } from '../../../providers/viator/settings.js';
import type { Change } from './entries.js';
import { commitPage, type CursorStep } from './feeds.js';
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

export interface WrittenPage {
  size: number;
  tally: Tally;
  /** The codes of its unreadable entries. */
  unreadable: (string | null)[];
}

// Each statement of the write that is under way waits for a turn to end.
const ENTRIES_PER_TURN = 4;
const MOST_EMPTY_PAGES = 3;

/** Lets other pages be written and arrive meanwhile, and empties this one so that its memory is free by then. */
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

/** For work that is awaited only later, so that its failure does not count as unhandled meanwhile. */
function inBackground<Value>(work: Promise<Value>): Promise<Value> {
  work.catch(() => undefined);
  return work;
}

/** @param onPage Called after each committed page. It throws to stop the feed. */
export async function follow<Row>(
  catalogue: Catalogue,
  feed: Feed<Row>,
  onPage: (page: WrittenPage) => Promise<void>,
): Promise<void> {
  let rested = Promise.resolve();
  async function write(step: CursorStep, changes: Change<Row>[]): Promise<void> {
    await rested;
    const tally = await commitPage(catalogue, feed.name, step, (within) => feed.write(within, changes));
    rested = sleep(catalogue.dialect.restMs);
    const unreadable = changes.flatMap(({ kind, code }) => (kind === 'unreadable' ? [code] : []));
    await onPage({ size: changes.length, tally, unreadable });
  }

  const seen = new Set([feed.cursor]);
  let [from, emptyPages] = [feed.cursor, 0];
  let next: Promise<FeedPage> | null = feed.fetch(from);
  let written = Promise.resolve();
  try {
    while (next) {
      const arriving: Promise<FeedPage> = next;
      // A write that fails must not wait for a slow page.
      const { entries, nextCursor } = await Promise.race([arriving, written.then(() => arriving)]);
      // The final page has no cursor, and the last one received must stay for the next sync.
      const to: string | null = nextCursor ?? from;
      const isRepeat = nextCursor !== null && seen.has(to) && entries.length > 0;
      emptyPages = entries.length > 0 ? 0 : emptyPages + 1;
      const isLast = seen.has(to) || emptyPages === MOST_EMPTY_PAGES;
      // At most three pages are held: one arrives, one is read, and the far smaller rows of one are written.
      next = isLast ? null : inBackground(feed.fetch(to));
      seen.add(to);

      const changes = await readPage(feed, entries);
      await written;
      written = inBackground(write({ from, to }, changes));
      if (isRepeat) throw badResponse(VIATOR, `its feed of ${feed.name} repeats a cursor`);
      from = to;
    }
  } finally {
    await written;
  }
}
