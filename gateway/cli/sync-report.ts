import type { CatalogueStatus, FeedStatus } from '../../subgraphs/activities/catalogue/status.js';
import type { Progress } from '../../subgraphs/activities/catalogue/sync.js';

const SECONDS_BETWEEN_LOG_LINES = 10;

const figure = (count: number): string => Math.round(count).toLocaleString('en');

function describeProgress({ step, entries, seconds, tally }: Progress): string {
  const counts = Object.entries(tally ?? {}).flatMap(([kind, count]) =>
    count > 0 ? `${figure(count)} ${kind}` : [],
  );
  const line = `${step}: ${figure(entries)} in ${seconds.toFixed(1)} s, ${figure(entries / seconds)} a second`;
  return counts.length > 0 ? `${line} (${counts.join(', ')})` : line;
}

/** One line per step: rewritten in place on a terminal, and repeated now and then in a log. */
export function progressPrinter(output: { isTTY?: boolean; write(text: string): unknown }): {
  print(progress: Progress): void;
  end(): void;
} {
  let isLineOpen = false;
  let printedAt = 0;
  return {
    print(progress) {
      const { isDone, seconds } = progress;
      if (output.isTTY) {
        output.write(`\r\x1b[K${describeProgress(progress)}${isDone ? '\n' : ''}`);
        isLineOpen = !isDone;
      } else if (isDone || seconds - printedAt >= SECONDS_BETWEEN_LOG_LINES) {
        output.write(`${describeProgress(progress)}\n`);
        printedAt = isDone ? 0 : seconds;
      }
    },
    end() {
      if (isLineOpen) output.write('\n');
    },
  };
}

function describeFeed(name: string, feed: FeedStatus | null): string[] {
  if (!feed) return [`${name}: never synced`];
  const { caughtUpAt, stored, removed, excluded, unreadable, error } = feed;
  return [
    `${name}: ${caughtUpAt ? `up to date as of ${caughtUpAt}` : 'not yet read to its end'}`,
    `  entries so far: ${figure(stored)} stored, ${figure(removed)} removed, ${figure(excluded)} excluded, ${figure(unreadable)} unreadable`,
    ...(error ? [`  last attempt failed: ${error}`] : []),
  ];
}

export function describeStatus(status: CatalogueStatus): string {
  const kind = status.mode === 'SANDBOX' ? 'simulated activities' : 'activities';
  return [
    `${figure(status.activities)} ${kind}, ${figure(status.priced)} of them with a price`,
    ...describeFeed('products', status.products),
    ...describeFeed('schedules', status.schedules),
    status.isSyncing ? 'A sync is running.' : 'No sync is running.',
  ].join('\n');
}
