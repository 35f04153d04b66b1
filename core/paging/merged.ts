import { noticeOfFailure, type Notice } from '../notices.js';
import type { Entry, Mark, Source } from './source.js';
import { walkWithin, type Walk } from './walk.js';

export interface MergedPart<Row> {
  /** Names the part inside cursors, so it never changes. */
  name: string;
  provider: string;
  source: Source<Row>;
}

interface MergedPosition {
  /** By part: the last row served, or 'done'. A part that has served nothing is absent. */
  marks: Record<string, Mark | 'done'>;
  /** The part that served the last row. */
  last: string;
}

/** One part's progress within one request. */
class Lane<Row> {
  waiting: Entry<Row>[] = [];
  more: boolean;
  total: number | null = null;
  failure: { error: unknown } | undefined;
  readonly notices: Notice[] = [];
  #mark: Mark | null;

  constructor(
    readonly part: MergedPart<Row>,
    private readonly walk: Walk,
    start: Mark | 'done' | undefined,
  ) {
    this.more = start !== 'done';
    this.#mark = start === 'done' ? null : (start ?? null);
  }

  get needsRows(): boolean {
    return this.waiting.length === 0 && this.more && !this.failure;
  }

  get isDone(): boolean {
    return this.waiting.length === 0 && !this.more;
  }

  async fill(count: number): Promise<void> {
    try {
      const slice = await this.part.source.forward(walkWithin(this.walk, this.part.name), this.#mark, count);
      this.waiting = [...slice.entries];
      this.more = slice.more && slice.entries.length > 0;
      this.total = slice.total;
      this.notices.push(...slice.notices);
    } catch (error) {
      this.notices.push(noticeOfFailure(this.part.provider, error));
      this.failure = { error };
    }
  }

  take(): { row: Row; mark: Mark } {
    const { row, key, position } = this.waiting.shift() as Entry<Row>;
    this.#mark = { key, position };
    return { row, mark: this.#mark };
  }
}

/**
 * Forward paging over several sources, with one position for each. Rows take turns in the parts' order, or follow
 * `compare` where every part is sorted by it. A part that fails becomes a notice and is tried on the next page.
 */
export function mergedSource<Row>(
  parts: readonly MergedPart<Row>[],
  compare?: (a: Row, b: Row) => number,
): Source<Row, MergedPosition> {
  /** The lane whose row comes next, or that must be filled to tell. */
  function nextLane(lanes: Lane<Row>[], last: string | undefined): Lane<Row> | undefined {
    const start = compare ? 0 : lanes.findIndex(({ part }) => part.name === last) + 1;
    const live = [...lanes.slice(start), ...lanes.slice(0, start)].filter(
      (lane) => lane.waiting.length > 0 || lane.needsRows,
    );
    if (!compare || live.length < 2) return live[0];
    const head = (lane: Lane<Row>): Row => (lane.waiting[0] as Entry<Row>).row;
    return (
      live.find((lane) => lane.needsRows) ??
      live.reduce((best, lane) => (compare(head(lane), head(best)) < 0 ? lane : best))
    );
  }

  return {
    async forward(walk, after, count) {
      let position = after?.position;
      const lanes = parts.map((part) => new Lane(part, walk, position?.marks[part.name]));
      const entries: Entry<Row, MergedPosition>[] = [];
      // Taking turns needs only a share from each part; asking for more could cost a provider call.
      const wanted = (): number => {
        const sharers = compare ? 1 : lanes.filter((lane) => !lane.isDone && !lane.failure).length;
        return Math.max(1, Math.ceil((count - entries.length) / sharers));
      };
      const share = wanted();
      await Promise.all(lanes.filter((lane) => lane.needsRows).map((lane) => lane.fill(share)));

      while (entries.length < count) {
        const lane = nextLane(lanes, position?.last);
        if (!lane) break;
        if (lane.needsRows) {
          await lane.fill(wanted());
          continue;
        }
        const { row, mark } = lane.take();
        const marks = { ...position?.marks, [lane.part.name]: mark };
        for (const each of lanes) if (each.isDone) marks[each.part.name] = 'done';
        position = { marks, last: lane.part.name };
        entries.push({ row, key: `${lane.part.name}:${mark.key}`, position });
      }

      const failure = lanes.find((lane) => lane.failure)?.failure;
      if (failure && entries.length === 0 && lanes.every((lane) => lane.failure ?? lane.isDone))
        throw failure.error;
      const totals = lanes.map((lane) => lane.total);
      return {
        entries,
        more: lanes.some((lane) => !lane.isDone),
        total: totals.reduce((sum, total) => (sum === null || total === null ? null : sum + total), 0),
        notices: lanes.flatMap((lane) => lane.notices),
      };
    },
  };
}
