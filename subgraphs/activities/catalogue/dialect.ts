// All that SQLite and PostgreSQL do differently here. Values only ever travel as parameters.
import { sql, type RawBuilder } from 'kysely';
import type { StoreLocation } from '../../../core/store/store.js';

export type Fragment = RawBuilder<unknown>;

export interface Dialect {
  bytes: 'blob' | 'bytea';
  /** The type of a text that is only ever compared for equality. */
  label: Fragment;
  /** Ends the definition of a table that is nothing but its key. */
  onlyKeys: Fragment;
  createTermIndex: Fragment;
  tuneTermIndex: Fragment | null;
  /** A list for `in` as one parameter, so that one prepared statement serves every length. */
  ids(ids: readonly number[]): RawBuilder<number>;
  codes(codes: readonly string[]): RawBuilder<string>;
  /** Selects the `id` of the activities that have every term. */
  withTerms(terms: readonly string[]): Fragment;
  /** A table `term` with each of the terms of `t` as its `value`. */
  eachTerm: Fragment;
  /** Selects about how many rows `t` of activity_terms pass the test, as `number`. Null where counting them is cheap. */
  estimate(test: Fragment): Fragment | null;
  contains(text: Fragment, part: string): Fragment;
  /** Of `c`, a row of activity_contents. */
  timeZoneInSummary: Fragment;
  /** What keeps the index in step with `activity_terms`, where the database does not. */
  unindex(ids: readonly number[]): Fragment | null;
  index(ids: readonly number[]): Fragment | null;
  /** Tunes the connection of a sync, which is its own. */
  beforeLoad: Fragment[];
  /** The pause between two pages' transactions, in which other writers get their turn. */
  restMs: number;
  /** What to run after many rows have changed. */
  afterLoad: Fragment[];
}

const jsonList = <Item>(items: readonly Item[]): RawBuilder<Item> =>
  sql`(select value from json_each(${JSON.stringify(items)}))`;

const sqlite: Dialect = {
  bytes: 'blob',
  label: sql`text`,
  onlyKeys: sql`without rowid`,
  // Terms arrive split and folded, so the tokenizer has only spaces to find.
  createTermIndex: sql`create virtual table activity_term_index using fts5(
    terms, content = '', contentless_delete = 1, detail = none, tokenize = "ascii tokenchars '#'")`,
  tuneTermIndex: null,
  ids: jsonList,
  codes: jsonList,
  withTerms(terms) {
    const query = terms.map((term) => `"${term.replaceAll('"', '""')}"`).join(' ');
    return sql`select rowid as id from activity_term_index where activity_term_index match ${query}`;
  },
  // No term holds a character that JSON escapes.
  eachTerm: sql`json_each('["' || replace(t.terms, ' ', '","') || '"]') as term`,
  estimate: () => null,
  contains: (text, part) => sql`instr(${text}, ${part}) > 0`,
  timeZoneInSummary: sql`json_extract(c.summary, '$.timeZone')`,
  unindex: (ids) => sql`delete from activity_term_index where rowid in ${jsonList(ids)}`,
  index: (ids) => sql`insert into activity_term_index (rowid, terms)
    select id, terms from activity_terms where id in ${jsonList(ids)} order by id`,
  // A page lost to a power cut is lost with its cursor, and so read again. Rarer checkpoints copy index pages less often.
  beforeLoad: [sql`pragma synchronous = normal`, sql`pragma wal_autocheckpoint = 25000`],
  // There is one lock and no queue for it: a booking that waits tries again every 25 ms at the most.
  restMs: 30,
  afterLoad: [sql`pragma wal_checkpoint(passive)`],
};

const postgres: Dialect = {
  bytes: 'bytea',
  label: sql`text collate "C"`,
  onlyKeys: sql``,
  createTermIndex: sql`create index activity_term_index on activity_terms using gin (string_to_array(terms, ' '))`,
  // Every search reads the entries that wait to be merged, which by default are up to 4 MB.
  tuneTermIndex: sql`alter index activity_term_index set (gin_pending_list_limit = 512)`,
  ids: (ids) => sql`(select unnest(${ids}::integer[]))`,
  codes: (codes) => sql`(select unnest(${codes}::text[]))`,
  // The subquery hides the terms from the planner, which for common ones would rather split every row than use the index.
  withTerms: (terms) =>
    sql`select id from activity_terms where string_to_array(terms, ' ') @> (select ${terms}::text[])`,
  eachTerm: sql`unnest(string_to_array(t.terms, ' ')) as term (value)`,
  // Counting visits a page for each row found. The same sample each time stays in memory.
  estimate: (test) => sql`select 200 * count(*) as number
    from activity_terms t tablesample system (0.5) repeatable (0) where ${test}`,
  contains: (text, part) => sql`strpos(${text}, ${part}) > 0`,
  // A cast to JSON would refuse a text with an escaped NUL.
  timeZoneInSummary: sql`substring(c.summary from '"timeZone":"([^"]+)"')`,
  unindex: () => null,
  index: () => null,
  beforeLoad: [],
  restMs: 0,
  // Only a vacuumed table can be searched by its indexes alone.
  afterLoad: [
    sql`vacuum activities, activity_ranks`,
    sql`analyze activities, activity_ranks, activity_terms, activity_schedules, activity_contents`,
  ],
};

export const dialectOf = (kind: StoreLocation['kind']): Dialect => (kind === 'sqlite' ? sqlite : postgres);

/** A number that PostgreSQL must not take for an integer because of what it is compared with. */
export const real = (value: number): Fragment => sql`cast(${value} as double precision)`;
