import DataLoader from 'dataloader';
import { RevalidatingCache, type Revalidated } from '../../../core/cache/revalidating.js';
import { reachOf, type Bounds } from '../../../core/geo/bounds.js';
import { nearestAmong, type Ranked } from '../../../core/geo/nearby-index.js';
import type { Circle, Point } from '../../../core/geo/points.js';
import type { WholeList } from '../../../core/paging/list.js';
import type { Services } from '../../../core/process/services.js';
import { perRequest, type RequestContext } from '../../../core/request/context.js';
import { paceOf, wholeBatches } from '../../../core/request/pace.js';
import { isTooMany } from '../../../providers/motis/client.js';
import { MOTIS } from '../../../providers/motis/settings.js';
import { lastKnown } from '../notices.js';

const CELLS_PER_DEGREE = 50;
const HALF_TURN = 180 * CELLS_PER_DEGREE;
/** About 25 km, which holds a city's centre and stays below the servers' limit on stops. */
const LARGEST_BOX = { rows: 12, columns: 18 };
const MAX_BYTES = 32 * 2 ** 20;

type Cell = [row: number, column: number];

interface Located {
  code: string;
  place: Point | null;
}

export interface CellsOptions<Row> {
  /** Names all that changes the rows. */
  prefix(context: RequestContext): string;
  fetch(context: RequestContext, bounds: Bounds): Promise<WholeList<Row>>;
  freshMs: number;
  /** How long rows may be served, with a notice, while the server fails. */
  lifetimeMs: number;
}

const indexOf = (degrees: number): number => Math.floor(degrees * CELLS_PER_DEGREE);
const wrapped = (column: number): number => ((column + 3 * HALF_TURN) % (2 * HALF_TURN)) - HALF_TURN;

function cellsAround(circle: Circle): Cell[] {
  const { latitude, longitude } = circle.center;
  const { north, east: reach } = reachOf(circle);
  // Around a pole a circle would touch every column.
  const east = Math.min(reach, 1);
  const cells: Cell[] = [];
  for (let row = indexOf(latitude - north); row <= indexOf(latitude + north); row++) {
    for (let column = indexOf(longitude - east); column <= indexOf(longitude + east); column++)
      cells.push([row, wrapped(column)]);
  }
  return cells;
}

function spanOf(cells: readonly Cell[], axis: 0 | 1): [first: number, count: number] {
  const indexes = cells.map((cell) => cell[axis]);
  return [Math.min(...indexes), Math.max(...indexes) - Math.min(...indexes) + 1];
}

function boundsOf(cells: readonly Cell[]): Bounds {
  const [[south, rows], [west, columns]] = [spanOf(cells, 0), spanOf(cells, 1)];
  const latitude = (row: number): number => Math.max(-90, Math.min(90, row / CELLS_PER_DEGREE));
  return [
    west / CELLS_PER_DEGREE,
    latitude(south),
    (west + columns) / CELLS_PER_DEGREE,
    latitude(south + rows),
  ];
}

/** Cuts across the longer side. */
function halves(cells: readonly Cell[]): Cell[][] {
  const axis =
    spanOf(cells, 0)[1] / LARGEST_BOX.rows >= spanOf(cells, 1)[1] / LARGEST_BOX.columns &&
    spanOf(cells, 0)[1] > 1
      ? 0
      : 1;
  const [first, count] = spanOf(cells, axis);
  const middle = first + Math.floor(count / 2);
  return [cells.filter((cell) => cell[axis] < middle), cells.filter((cell) => cell[axis] >= middle)];
}

/** Cells that lie near each other, so that one box holds them. */
function clusters(cells: readonly Cell[]): Cell[][] {
  const found: Cell[][] = [];
  for (const cell of cells) {
    const fits = (others: Cell[]): boolean =>
      spanOf([...others, cell], 0)[1] <= LARGEST_BOX.rows &&
      spanOf([...others, cell], 1)[1] <= LARGEST_BOX.columns;
    if (!found.find(fits)?.push(cell)) found.push([cell]);
  }
  return found;
}

/** Finds one sort of thing around points. MOTIS answers by box, so the cells that a query lacks in one town cost one call. */
export class Cells<Row extends Located> {
  readonly #cache: RevalidatingCache<WholeList<Row>, WholeList<Row>>;
  readonly #loader = perRequest(
    (context) =>
      new DataLoader((cells: readonly Cell[]) => this.#load(context, cells), {
        ...wholeBatches(context),
        cacheKeyFn: String,
      }),
  );

  constructor(
    { cache }: Services,
    private readonly options: CellsOptions<Row>,
  ) {
    const { freshMs, lifetimeMs } = options;
    this.#cache = new RevalidatingCache({
      cache,
      index: (list) => list,
      freshMs,
      lifetimeMs,
      maxBytes: MAX_BYTES,
    });
  }

  /** Nearest first, each with its distance. */
  async find(context: RequestContext, circle: Circle): Promise<WholeList<Ranked<Row>>> {
    const prefix = this.options.prefix(context);
    const cells = await Promise.all(
      cellsAround(circle).map(
        async (cell) => this.#cache.peek(prefix + String(cell)) ?? this.#loader(context).load(cell),
      ),
    );
    const lists = cells.map(({ view }) => view.rows);
    return {
      rows: await paceOf(context).calculate(() => nearestAmong(lists, circle)),
      notices: cells.flatMap(({ view, failure }) => [
        ...(view.notices ?? []),
        ...(failure ? [lastKnown(MOTIS, failure)] : []),
      ]),
    };
  }

  async #load(
    context: RequestContext,
    cells: readonly Cell[],
  ): Promise<(Revalidated<WholeList<Row>> | Error)[]> {
    const prefix = this.options.prefix(context);
    const keyOf = (cell: Cell): string => prefix + String(cell);
    const results = new Map<Cell, Revalidated<WholeList<Row>> | Error | undefined>();
    await Promise.all(
      clusters(cells).map(async (cluster) => {
        const loaded = await this.#cache.load(cluster.map(keyOf), context.signal, async (due, signal) => {
          const fetched = await this.#fetch(
            { ...context, signal },
            cluster.filter((cell) => due.has(keyOf(cell))),
          );
          return new Map(fetched.map(([cell, list]) => [keyOf(cell), list]));
        });
        cluster.forEach((cell, index) => results.set(cell, loaded[index]));
      }),
    );
    return cells.map((cell) => results.get(cell) ?? new Error(`No result for cell ${String(cell)}`));
  }

  async #fetch(context: RequestContext, cells: readonly Cell[]): Promise<[Cell, WholeList<Row>][]> {
    try {
      const { rows, notices = [] } = await this.options.fetch(context, boundsOf(cells));
      const lists = new Map(cells.map((cell) => [String(cell), [] as Row[]]));
      for (const row of rows)
        if (row.place)
          lists.get(String([indexOf(row.place.latitude), wrapped(indexOf(row.place.longitude))]))?.push(row);
      return cells.map((cell) => [cell, { rows: lists.get(String(cell)) ?? [], notices }]);
    } catch (error) {
      if (!isTooMany(error) || cells.length === 1) throw error;
      return (await Promise.all(halves(cells).map((half) => this.#fetch(context, half)))).flat();
    }
  }
}
