import { andThen, type Eventually } from '../../core/concurrency/eventually.js';
import { hasCode } from '../../core/errors.js';
import type { Point } from '../../core/geo/points.js';
import type { WholeList } from '../../core/paging/list.js';
import { cursorExpired, type Mark, type Slice, type Source } from '../../core/paging/source.js';
import { WalkPart, type Walk } from '../../core/paging/walk.js';
import type { Services } from '../../core/process/services.js';
import type { RequestContext } from '../../core/request/context.js';
import { noticeOfFailure, type Notice } from '../../core/request/notices.js';
import type { RegionModel } from './models.js';
import { MotisSource } from './motis/index.js';
import { MOTIS_REGION } from './motis/places.js';
import { missing } from './notices.js';
import type { TransitSource } from './source.js';
import { TripGoSource } from './tripgo/index.js';

/** The position in a cursor of MOTIS. TripGo's cursors are older, and hold their positions bare. */
interface Labelled {
  source: string;
  position: unknown;
}

const isLabelled = (position: unknown): position is Labelled =>
  typeof position === 'object' && position !== null && 'source' in position;

/** Decides which source answers: TripGo in its regions and MOTIS elsewhere. Ids and cursors go back to the one that gave them. */
export class Sources {
  readonly all: readonly TransitSource[];
  readonly #tripgo: TransitSource;
  readonly #motis: TransitSource;
  /** Set where the place does not matter. */
  readonly #only: TransitSource | undefined;

  constructor(services: Services) {
    const prefersMotis = services.env.choice('TRANSIT_PREFER', ['tripgo', 'motis'], 'tripgo') === 'motis';
    this.#motis = new MotisSource(services);
    this.#tripgo = new TripGoSource(services, { hasStandIn: this.#motis.isConfigured });
    this.all = [this.#tripgo, this.#motis];
    if (!this.#motis.isConfigured) this.#only = this.#tripgo;
    else if (prefersMotis || !this.#tripgo.isConfigured) this.#only = this.#motis;
  }

  ofRegion(code: string): TransitSource {
    return code === MOTIS_REGION ? this.#motis : this.#tripgo;
  }

  async regions(context: RequestContext): Promise<WholeList<RegionModel>> {
    const configured = this.all.filter((source) => source.isConfigured);
    if (configured.length < 2) return (configured[0] ?? this.#tripgo).regions(context);
    const lists = await Promise.all(
      configured.map((source) =>
        source.regions(context).catch((error: unknown) => ({
          rows: [],
          notices: [missing('Its regions', noticeOfFailure(source.provider, error))],
        })),
      ),
    );
    return {
      rows: lists.flatMap(({ rows }) => rows),
      notices: lists.flatMap(({ notices }) => notices ?? []),
    };
  }

  async regionAt(context: RequestContext, point: Point): Promise<RegionModel | null> {
    if (this.#only) return this.#only.regionAt(context, point);
    return (await this.#tripgo.regionAt(context, point)) ?? this.#motis.regionAt(context, point);
  }

  /** The answer of the source that serves the places, and a notice if another has stood in for it. */
  async ask<Value>(
    context: RequestContext,
    places: readonly Point[],
    question: (source: TransitSource) => Eventually<Value>,
  ): Promise<[Value, Notice[]]> {
    if (this.#only) return [await question(this.#only), []];
    const notices: Notice[] = [];
    const regions: (RegionModel | null)[] = await Promise.all(
      places.map((place) => this.#tripgo.regionAt(context, place)),
    ).catch((error: unknown) => {
      const notice = noticeOfFailure(this.#tripgo.provider, error);
      notices.push({
        ...notice,
        message: `${this.#motis.provider} answered, as TripGo's regions are not known. ${notice.message}`,
      });
      return [];
    });
    try {
      if (regions.length > 0 && !regions.includes(null)) return [await question(this.#tripgo), notices];
    } catch (error) {
      // It routes between only some pairs of its regions.
      if (!hasCode(error, 'OUTSIDE_COVERAGE')) throw error;
    }
    return [await question(this.#motis), notices];
  }

  /** The list of the source that serves the places. */
  listAt<Row>(
    context: RequestContext,
    places: readonly Point[],
    open: (source: TransitSource) => Source<Row>,
  ): Source<Row> {
    const read =
      (direction: 'forward' | 'backward') =>
      (walk: Walk, mark: Mark | null, count: number): Eventually<Slice<Row>> => {
        const from = (source: TransitSource, inner: Mark | null): Eventually<Slice<Row>> => {
          const list = open(source) as Required<Source<Row>>;
          if (source === this.#tripgo) return list[direction](walk, inner, count);
          return andThen(list[direction](new WalkPart(walk, source.provider), inner, count), (slice) => ({
            ...slice,
            entries: slice.entries.map(({ row, key, position }) => ({
              row,
              key,
              position: { source: source.provider, position },
            })),
          }));
        };
        if (mark) {
          const { key, position } = mark;
          const source = isLabelled(position) ? this.#motis : this.#tripgo;
          if (!source.isConfigured) throw cursorExpired(`${source.provider} no longer serves this list`);
          return from(source, isLabelled(position) ? { key, position: position.position } : mark);
        }
        if (this.#only) return from(this.#only, null);
        return this.ask(context, places, (source) => from(source, null)).then(([slice, notices]) => ({
          ...slice,
          notices: [...notices, ...slice.notices],
        }));
      };
    return { forward: read('forward'), backward: read('backward') };
  }
}
