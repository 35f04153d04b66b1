import { distanceMeters, type Circle } from '../geo/points.js';
import type { Scope } from '../request/scope.js';
import { Reference, type ReferenceOptions, type Snapshot } from './reference.js';

export interface CoveringAreasOptions<Data> extends Omit<
  ReferenceOptions<Data, Data>,
  'load' | 'index' | 'keep'
> {
  load(scope: Scope, area: Circle): Promise<Data>;
}

interface Area<Data> extends Circle {
  live: Reference<Data>;
}

// Wide enough for a second question anywhere in the same city.
const MARGIN_METERS = 40_000;
const RADIUS_STEP_METERS = 10_000;
const MOST_AREAS = 100;

// A centre on a grid of a tenth of a degree tells the provider nothing about where a user stands.
const snapped = (degrees: number): number => Math.round(degrees * 10) / 10;

/** Answers questions about small circles from a few large ones, so that all the places of a city share one call. */
export class CoveringAreas<Data> {
  /** The most recently used is first. */
  #areas: Area<Data>[] = [];

  constructor(private readonly options: CoveringAreasOptions<Data>) {}

  /** The data of an area that holds the whole circle. */
  async get(scope: Scope, circle: Circle): Promise<Snapshot<Data>> {
    const area = this.#use(this.#holding(circle) ?? this.#cover(circle, scope.caller));
    try {
      return await area.live.get(scope);
    } catch (error) {
      if (!area.live.last && !area.live.isLoading) this.#areas = this.#without(area);
      throw error;
    }
  }

  /** What `get` would give, if that takes no load. */
  atHand(circle: Circle): Snapshot<Data> | undefined {
    const area = this.#holding(circle);
    return area && this.#use(area).live.atHand;
  }

  #holding(circle: Circle): Area<Data> | undefined {
    return this.#areas.find(
      ({ center, radiusMeters }) =>
        distanceMeters(center, circle.center) + circle.radiusMeters <= radiusMeters,
    );
  }

  #use(area: Area<Data>): Area<Data> {
    if (area !== this.#areas[0]) this.#areas = [area, ...this.#without(area)].slice(0, MOST_AREAS);
    return area;
  }

  #without(area: Area<Data>): Area<Data>[] {
    return this.#areas.filter((each) => each !== area);
  }

  #cover({ center, radiusMeters }: Circle, caller: string | null): Area<Data> {
    const circle = {
      center: { latitude: snapped(center.latitude), longitude: snapped(center.longitude) },
      radiusMeters: Math.ceil((radiusMeters + MARGIN_METERS) / RADIUS_STEP_METERS) * RADIUS_STEP_METERS,
    };
    const live = new Reference<Data>({
      ...this.options,
      index: (data) => data,
      // A new area counts against its caller's share, or one caller could spend the quota on scanning the globe.
      load: (scope, previous) => this.options.load(previous ? scope : { ...scope, caller }, circle),
    });
    return { ...circle, live };
  }
}
