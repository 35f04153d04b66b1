import DataLoader from 'dataloader';
import { ByCircle } from '../../../core/cache/by-circle.js';
import { RevalidatingCache, type Revalidated } from '../../../core/cache/revalidating.js';
import { perLocales, perRequest, type RequestContext } from '../../../core/request/context.js';
import type { Circle, Point } from '../../../core/geo/points.js';
import { nearestAmong, type Ranked } from '../../../core/geo/nearby-index.js';
import { paceOf, wholeBatches } from '../../../core/request/pace.js';
import type { Notice } from '../../../core/request/notices.js';
import type { WholeList } from '../../../core/paging/list.js';
import type { Services } from '../../../core/process/services.js';
import { DAY } from '../../../core/values/time.js';
import { cellAt, cellsAround } from '../../../providers/tripgo/cells.js';
import type { TripGoClient } from '../../../providers/tripgo/client.js';
import { tripGoLanguage } from '../../../providers/tripgo/languages.js';
import { changedCells, type Cell, type Layer } from '../../../providers/tripgo/locations.js';
import { TRIPGO } from '../../../providers/tripgo/settings.js';
import { lastKnown } from '../notices.js';
import { outsideCoverage, type CoverageOf } from './regions.js';

interface Located {
  code: string;
  place: Point | null;
}

interface CellView<Row> extends Cell<Row> {
  /** Lets a search pass over most of a region's major places, which come as one list. */
  byCell: ReadonlyMap<string, readonly Row[]>;
}

interface CellKey {
  region: string;
  cell: string;
  cacheKey: string;
}

export interface NearbyOptions<Wire, Row> {
  layer: Layer<Wire>;
  toRow(row: Wire, region: string): Row;
  freshMs: number;
}

const MAX_BYTES = 32 * 2 ** 20;
const LONGEST_REMEMBERED = 200;

function indexCell<Row extends Located>(content: Cell<Row>): CellView<Row> {
  const byCell = new Map<string, Row[]>();
  for (const row of content.rows) {
    if (!row.place) continue;
    const cell = cellAt(row.place);
    if (!byCell.get(cell)?.push(row)) byCell.set(cell, [row]);
  }
  const lost = content.rows.filter(({ place }) => !place);
  if (lost.length === 0) return { ...content, byCell };
  const message = `${lost.length} of ${content.rows.length} rows have no usable coordinates and were left out, such as ${lost[0]?.code ?? ''}.`;
  return {
    ...content,
    byCell,
    notices: [...content.notices, { provider: TRIPGO, code: 'ROWS_SKIPPED', message }],
  };
}

/** @param loaded The region's major places, then each of the cells. */
function nearestIn<Row extends Located>(
  loaded: readonly Revalidated<CellView<Row>>[],
  cells: readonly string[],
  circle: Circle,
): Required<WholeList<Ranked<Row>>> {
  const lists = cells.map((cell) => loaded[0]?.view.byCell.get(cell));
  const notices: Notice[] = [];
  loaded.forEach(({ view, failure }, index) => {
    if (index > 0) lists.push(view.rows);
    notices.push(...view.notices);
    if (failure) notices.push(lastKnown(TRIPGO, failure));
  });
  return { rows: nearestAmong(lists, circle), notices };
}

/** Finds one sort of thing around points. The cells that a query lacks are fetched in one call per region. */
export class Nearby<Wire, Row extends Located> {
  readonly #cells: RevalidatingCache<Cell<Row>, CellView<Row>>;
  readonly #answers = new ByCircle<WholeList<Ranked<Row>>>();
  readonly #language = perLocales(tripGoLanguage);
  readonly #loader = perRequest(
    (context) =>
      new DataLoader((keys: readonly CellKey[]) => this.#loadCells(context, keys), {
        ...wholeBatches(context),
        cacheKeyFn: ({ cacheKey }) => cacheKey,
      }),
  );

  constructor(
    private readonly client: TripGoClient,
    private readonly coverage: CoverageOf,
    { cache }: Services,
    private readonly options: NearbyOptions<Wire, Row>,
  ) {
    const { freshMs } = options;
    // How TripGo reports a cell that became empty is not known, so each is fetched whole once a day.
    this.#cells = new RevalidatingCache({
      cache,
      index: indexCell,
      freshMs,
      lifetimeMs: DAY,
      maxBytes: MAX_BYTES,
    });
  }

  /** Nearest first. */
  find(
    context: RequestContext,
    center: Point,
    radiusMeters: number,
  ): WholeList<Ranked<Row>> | Promise<WholeList<Ranked<Row>>> {
    return (
      this.#answers.get({ center, radiusMeters }, this.#language(context)) ??
      this.#search(context, center, radiusMeters)
    );
  }

  async #search(
    context: RequestContext,
    center: Point,
    radiusMeters: number,
  ): Promise<WholeList<Ranked<Row>>> {
    const coverage = await this.coverage(context);
    const region = coverage.view.at(center)?.name;
    if (region === undefined) throw outsideCoverage();
    const cells = cellsAround(center, radiusMeters);
    const prefix = this.#prefix(context, region);
    const wanted = [region, ...cells].map((cell) => {
      const cacheKey = prefix + cell;
      return this.#cells.peek(cacheKey) ?? this.#loader(context).load({ region, cell, cacheKey });
    });
    const isAtHand = wanted.every((each): each is Revalidated<CellView<Row>> => !(each instanceof Promise));
    const loaded = isAtHand ? wanted : await Promise.all(wanted);

    const list = await paceOf(context).calculate(() => nearestIn(loaded, cells, { center, radiusMeters }));
    if (coverage.notices.length > 0) return { ...list, notices: [...coverage.notices, ...list.notices] };

    if (list.rows.length <= LONGEST_REMEMBERED) {
      const freshUntil = Math.min(...[region, ...cells].map((cell) => this.#cells.freshUntil(prefix + cell)));
      this.#answers.set({ center, radiusMeters }, list, { freshUntil, variant: this.#language(context) });
    }
    return list;
  }

  #prefix(context: RequestContext, region: string): string {
    return `${this.client.cachePrefix}:${this.options.layer.name}:2:${this.#language(context)}:${region}:`;
  }

  async #loadCells(
    context: RequestContext,
    keys: readonly CellKey[],
  ): Promise<(Revalidated<CellView<Row>> | Error)[]> {
    const results = new Map<string, Revalidated<CellView<Row>> | Error | undefined>();
    await Promise.all(
      [...new Set(keys.map(({ region }) => region))].map(async (region) => {
        const own = keys.filter((key) => key.region === region);
        const cacheKeys = own.map(({ cacheKey }) => cacheKey);
        const cells = await this.#cells.load(cacheKeys, context.signal, (due, signal) =>
          this.#revalidate({ ...context, signal }, region, own, due),
        );
        cacheKeys.forEach((cacheKey, index) => results.set(cacheKey, cells[index]));
      }),
    );
    return keys.map(({ cacheKey }) => results.get(cacheKey) ?? new Error(`No result for ${cacheKey}`));
  }

  async #revalidate(
    context: RequestContext,
    region: string,
    keys: readonly CellKey[],
    due: ReadonlyMap<string, Cell<Row> | undefined>,
  ): Promise<Map<string, Cell<Row>>> {
    const asked = keys.filter(({ cacheKey }) => due.has(cacheKey));
    const major = this.#cells.peek(this.#prefix(context, region) + region)?.view;
    const changed = await changedCells(this.client, context, {
      layer: this.options.layer,
      region,
      language: this.#language(context),
      cells: new Map([
        [region, major?.hashCode ?? null],
        ...asked.map(({ cell, cacheKey }) => [cell, due.get(cacheKey)?.hashCode ?? null] as const),
      ]),
    });
    return new Map(
      asked.map(({ cell, cacheKey }) => {
        const [now, before] = [changed.get(cell), due.get(cacheKey)];
        if (now) return [cacheKey, { ...now, rows: now.rows.map((row) => this.options.toRow(row, region)) }];
        // Silence means unchanged where a hash code was sent, and empty where none was.
        return [cacheKey, before?.hashCode == null ? { hashCode: null, rows: [], notices: [] } : before];
      }),
    );
  }
}
