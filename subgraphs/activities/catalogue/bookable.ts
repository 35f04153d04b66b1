// Which activities have an open day among those searched, by each one's own calendar.
import { sql } from 'kysely';
import { today } from '../../../core/values/time.js';
import { latestToday } from '../calendar.js';
import { commonDays, liesWithin, searchableDays, type Days } from '../search-dates.js';
import type { Dialect, Fragment } from './dialect.js';
import { dayOf, isOpenWithin } from './open-days.js';

/** A condition on the activity `a`. Without `dates` it is that of Viator's search: from today to a year on. */
export function isBookable(
  dialect: Dialect,
  timeZones: readonly string[],
  dates: Days | undefined,
): Fragment {
  if (dates && liesWithin(dates, searchableDays())) return isOpenWithin(dates);

  const zonesByDate = new Map<string, string[]>();
  for (const zone of timeZones) {
    const date = today(zone);
    zonesByDate.set(date, [...(zonesByDate.get(date) ?? []), zone]);
  }
  const isOpenIn = (zone: string): Fragment => {
    const days = dates ? commonDays(dates, searchableDays(zone)) : searchableDays(zone);
    return days ? isOpenWithin(days) : sql`false`;
  };
  const cases = [...zonesByDate.values()].map(
    (zones) => sql`when a.time_zone in ${dialect.codes(zones)} then ${isOpenIn(zones[0] ?? 'UTC')}`,
  );
  const exactly = sql`case when false then false ${sql.join(cases, sql` `)} else ${isOpenIn('UTC')} end`;
  return dates ? exactly : sql`(a.bookable_until >= ${dayOf(latestToday())} or ${exactly})`;
}
