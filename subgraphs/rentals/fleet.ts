import type { RequestContext } from '../../core/request/context.js';
import type { Circle, Point } from '../../core/geo/points.js';
import type { Notice } from '../../core/request/notices.js';
import type { Scope } from '../../core/request/scope.js';
import type { Locales } from '../../core/values/language.js';
import type { Surroundings } from '../../core/paging/nearest.js';
import type {
  RideEndVerdictModel,
  VehicleModel,
  VehicleOperatorModel,
  VehiclePricingModel,
  VehicleStationModel,
  VehicleTypeModel,
} from './models.js';

export type Placed<Model> = Model & { place: Point };

export const isPlaced = <Model extends { place: Point | null }>(model: Model): model is Placed<Model> =>
  model.place !== null;

export interface StationStatus {
  vehiclesAvailable: number | null;
  byType: readonly { typeCode: string; count: number }[] | null;
  docksAvailable: number | null;
  renting: boolean | null;
  returning: boolean | null;
  reportedAt: number | null;
}

export interface StationStatuses {
  byCode: ReadonlyMap<string, StationStatus>;
  updatedAt: number | null;
  fetchedAt: number;
  notices: readonly Notice[];
}

export const isRentable = (vehicle: VehicleModel, statuses: StationStatuses | null): boolean =>
  !vehicle.reserved &&
  !vehicle.disabled &&
  statuses?.byCode.get(vehicle.stationCode ?? '')?.renting !== false;

export interface Vehicles extends Surroundings<Placed<VehicleModel>> {
  /** Whether any names a station, whose status then has a say in `isRentable`. */
  someAtStations?: boolean;
}

export interface FormFactors {
  byCode: ReadonlyMap<string, Pick<VehicleTypeModel, 'formFactor'>>;
  notices: readonly Notice[];
}

export interface ZoneVerdicts {
  /** Empty if the operator publishes no zones. */
  verdicts: RideEndVerdictModel[];
  /** Whether it has zones within `NEARBY_ZONE_METERS`; with global rules alone, vehicles or stations. */
  isNearby: boolean;
  notices: readonly Notice[];
}

export const NEARBY_ZONE_METERS = 50_000;

/** What a search wants of a fleet. Most fleets of a country have nothing to say to it. */
export type Question =
  { topic: 'vehicles' | 'stations' | 'zones'; circle: Circle } | { topic: 'operator'; code: string };
export type Topic = Question['topic'];

export const zonesAround = (center: Point): Question => ({
  topic: 'zones',
  circle: { center, radiusMeters: NEARBY_ZONE_METERS },
});

/** What describes a fleet's rows, and is fetched apart from them. */
export type Detail = 'operator' | 'types' | 'prices';

/** The key in `FormFactors.byCode` for vehicles that name no type. */
export const UNTYPED = '';

/** One operator's vehicles and stations, whichever provider tells of them. Each method fetches only what it needs. */
export interface Fleet {
  /** Names it inside ids and cursors. It holds no colon. */
  readonly key: string;
  readonly provider: 'GOURBAN' | 'GBFS';
  /** Whether it is known, with no call, that it has nothing to say. */
  isRuledOut(question: Question): boolean;
  /** Whether it may have something to say. Finding that out may take calls. */
  serves(scope: Scope, question: Question): Promise<boolean>;
  operator(context: RequestContext): Promise<VehicleOperatorModel>;
  operatorCode(scope: Scope): Promise<{ code: string; notices: readonly Notice[] }>;
  /** Says where a detail is stale or partly unreadable and, if some row needs it, where it is missing. */
  noticesOn(scope: Scope, detail: Detail, isNeeded: boolean): Promise<readonly Notice[]>;
  /** At least those in the circle. */
  vehicles(scope: Scope, circle: Circle): Promise<Vehicles>;
  /** The same, if it is known to serve there and needs no call. */
  vehiclesAtHand(circle: Circle): Vehicles | undefined;
  vehicle(context: RequestContext, code: string): Promise<VehicleModel | null>;
  formFactors(scope: Scope): Promise<FormFactors>;
  type(context: RequestContext, code: string): Promise<VehicleTypeModel | null>;
  pricing(context: RequestContext, vehicle: VehicleModel): Promise<VehiclePricingModel | null>;
  /** Null where the provider has prices for single vehicles only. */
  plans(context: RequestContext): Promise<VehiclePricingModel[] | null>;
  stations(scope: Scope): Promise<Surroundings<Placed<VehicleStationModel>>>;
  station(context: RequestContext, code: string): Promise<VehicleStationModel | null>;
  stationName(context: RequestContext, station: VehicleStationModel): Promise<string | null>;
  /** Null where the provider has no counts. */
  statuses(scope: Scope): Promise<StationStatuses | null>;
  rideEnd(scope: Scope, place: Point, typeCode: string | null, locales: Locales): Promise<ZoneVerdicts>;
  /** For a place that it does not serve: whether its zones forbid ending a ride there. */
  barsElsewhere?(scope: Scope, place: Point): Promise<boolean>;
}
