// The seam between the resolvers and a vendor. Times are epoch seconds.
import type { Eventually } from '../../core/concurrency/eventually.js';
import type { Ranked } from '../../core/geo/nearby-index.js';
import type { Circle, Point } from '../../core/geo/points.js';
import type { List } from '../../core/paging/connection.js';
import type { WholeList } from '../../core/paging/list.js';
import type { Source } from '../../core/paging/source.js';
import type { RequestContext } from '../../core/request/context.js';
import type { Notice } from '../../core/request/notices.js';
import type { Scope } from '../../core/request/scope.js';
import type { Attribution } from '../../core/values/attribution.js';
import type { Locales } from '../../core/values/language.js';
import type {
  DepartureModel,
  GeocodeResultModel,
  JourneyFacts,
  JourneyModel,
  ModeModel,
  RegionAlertModel,
  RegionModel,
  StopModel,
  TransitLocationModel,
  TransitServiceModel,
  RouteDirectionModel,
  TransitRouteModel,
  TravelTimeModel,
} from './models.js';
import type { JourneyOrder, JourneyPriority, TransitAlert } from './resolvers.generated.js';

/** Stop and run codes are unique only within a region, and a region belongs to one source. */
export interface StopAddress {
  region: string;
  code: string;
}

export interface ServiceAddress extends StopAddress {
  /** When it is planned to leave `startStopCode`, or any time on its day. */
  time: number;
  operator: string | null;
  startStopCode: string | null;
  endStopCode: string | null;
}

export interface BoardQuery {
  /** Leaves out what has left by then. */
  from: number;
  /** Leaves out the stop's neighbours, where a source would add them. */
  thisStopOnly: boolean;
}

export interface GeocodeQuery {
  text: string;
  near: Point | undefined;
  autocomplete: boolean;
}

/** Ids and cursors are bound to this, so a new field must be absent where its option is not used. */
export interface JourneySearch {
  from: Point;
  to: Point;
  modes: readonly string[];
  departAfter?: number | undefined;
  arriveBefore?: number | undefined;
  wheelchair?: boolean | undefined;
  avoidStops?: readonly string[] | undefined;
  walkingKph?: number | undefined;
  cyclingKph?: number | undefined;
  onlyModes?: readonly string[] | undefined;
  neverModes?: readonly string[] | undefined;
  maxWalkingMinutes?: number | undefined;
  minTransferMinutes?: number | undefined;
  concession?: boolean | undefined;
  priority?: JourneyPriority | undefined;
  order?: JourneyOrder | undefined;
}

/** A journey as its source holds it. `Trip` is plain JSON data that only that source reads. */
export interface Sighting<Trip = unknown> {
  trip: Trip;
  /** Epoch milliseconds at which the source last listed it. */
  seenAt: number;
  notices?: readonly Notice[];
}

/** Where a journey came from: a search or an id. */
export interface Origin<Trip = unknown> extends Sighting<Trip> {
  planner: Planner<Trip>;
  locales: Locales;
  /** Set for a journey that was fetched by its id. */
  key?: string;
  /** What else the search found that goes the same way. */
  siblings?: () => Trip[];
}

/** The part of a source that finds journeys, and finds them again. */
export interface Planner<Trip = unknown> {
  readonly provider: string;
  /** Seals its ids, so that each goes back to the source that gave it. It never changes. */
  readonly purpose: string;
  readonly pollMs: number;
  /** Names all that changes a trip besides its id. */
  cachePrefix(locales: Locales): string;
  search(context: RequestContext, search: JourneySearch): Source<JourneyModel>;
  /** The fastest way, in as few calls as the source allows. The search has a time. */
  travelTime(context: RequestContext, search: JourneySearch): Promise<TravelTimeModel | null>;
  alternatives(context: RequestContext, origin: Origin<Trip>): List<JourneyModel>;
  describe(trip: Trip, locales: Locales): JourneyFacts;
  /** What an id holds: enough to find the trip again with no memory of it. */
  ticketOf(trip: Trip): unknown;
  /** Null if the source no longer has it. `isCurrent` saves the refresh that would follow. */
  recover(context: RequestContext, ticket: unknown): Promise<{ trip: Trip; isCurrent: boolean } | null>;
  /** Null if the source no longer lists it. */
  refresh(scope: Scope, trip: Trip): Promise<Trip | null>;
}

export interface RegionDetails {
  operators: string[];
  transitModes: ModeModel[];
  hasBicyclePathData: boolean | null;
  hasStreetWheelchairData: boolean | null;
  hasTransitWheelchairData: boolean | null;
}

export interface RouteFilter {
  text?: string | undefined;
  code?: string | undefined;
}

/** A source of regions, stops, boards, runs, geocoding and journeys. It leaves out the methods for what it lacks. */
export interface TransitSource {
  readonly provider: string;
  readonly planner: Planner;
  readonly isConfigured: boolean;
  /** The credit that all its data asks for. */
  readonly attributions: readonly Attribution[];

  regions(context: RequestContext): Promise<WholeList<RegionModel>>;
  regionNamed(context: RequestContext, code: string): Promise<RegionModel | null>;
  regionAt(context: RequestContext, point: Point): Promise<RegionModel | null>;
  modes(context: RequestContext, region: RegionModel): Promise<ModeModel[]>;
  details?(context: RequestContext, region: string): Promise<RegionDetails>;
  alerts?(context: RequestContext, region: string): Promise<WholeList<RegionAlertModel>>;
  routes?(
    context: RequestContext,
    region: string,
    filter: RouteFilter,
  ): Promise<WholeList<TransitRouteModel>>;
  directions?(context: RequestContext, route: TransitRouteModel): Promise<RouteDirectionModel[]>;

  /** Nearest first, each with its distance. */
  stopsNear(context: RequestContext, circle: Circle): Eventually<WholeList<Ranked<StopModel>>>;
  locationsNear(context: RequestContext, circle: Circle): Eventually<WholeList<Ranked<TransitLocationModel>>>;
  stop(context: RequestContext, address: StopAddress): Promise<StopModel | null>;
  /** The stop with the facts that it lacks. Null if the source does not know it. */
  complete(context: RequestContext, stop: StopModel): Promise<StopModel | null>;
  /** Null where the source does not list them. */
  routesAt(context: RequestContext, stop: StopModel): Promise<TransitRouteModel[] | null>;
  alertsAt(context: RequestContext, stop: StopModel): Promise<TransitAlert[]>;

  departures(context: RequestContext, stop: StopModel, query: BoardQuery): Source<DepartureModel>;
  service(context: RequestContext, address: ServiceAddress): Promise<TransitServiceModel | null>;
  geocode(context: RequestContext, query: GeocodeQuery): Promise<WholeList<GeocodeResultModel>>;
}
