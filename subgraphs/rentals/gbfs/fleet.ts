import type { Snapshot } from '../../../core/cache/reference.js';
import { Round } from '../../../core/concurrency/round.js';
import { NearbyIndex } from '../../../core/geo/nearby-index.js';
import type { Circle, Point } from '../../../core/geo/points.js';
import type { Surroundings } from '../../../core/paging/nearest.js';
import type { RequestContext } from '../../../core/request/context.js';
import { noticeOfFailure, type Notice } from '../../../core/request/notices.js';
import type { Scope } from '../../../core/request/scope.js';
import { pickText, type Locales } from '../../../core/values/language.js';
import type { Feed, FeedFile } from '../../../providers/gbfs/feed.js';
import {
  PLANS,
  STATIONS,
  STATUSES,
  SYSTEM,
  TYPES,
  VEHICLES,
  type FileKind,
} from '../../../providers/gbfs/files.js';
import { GBFS } from '../../../providers/gbfs/settings.js';
import type { StationRow, VehicleRow } from '../../../providers/gbfs/wire.js';
import {
  isPlaced,
  NEARBY_ZONE_METERS,
  UNTYPED,
  zonesAround,
  type Detail,
  type Fleet,
  type FormFactors,
  type Placed,
  type Question,
  type StationStatuses,
  type Vehicles,
  type ZoneVerdicts,
} from '../fleet.js';
import type {
  VehicleModel,
  VehicleOperatorModel,
  VehiclePricingModel,
  VehicleStationModel,
  VehicleTypeModel,
} from '../models.js';
import { formFactorOf } from '../vocabulary.js';
import { toAttribution, toPricing, toStation, toType, toVehicle } from './mapping.js';
import { Survey, type Surveyors } from './survey.js';
import { rulingsAt } from './verdicts.js';

type Table<Row> = ReadonlyMap<string, Row>;
type Stations = Surroundings<Placed<VehicleStationModel>>;

/** What was built from one version of a file. */
interface Built {
  file: FeedFile<unknown>;
  /** Built without the station file that it needs, so worth building again. */
  isPartial?: boolean;
}

const DETAILS: Record<Detail, FileKind<unknown>> = { operator: SYSTEM, types: TYPES, prices: PLANS };

function withNotices<Found extends { notices: readonly Notice[] }>(
  found: Found,
  notices: readonly Notice[],
): Found {
  return notices.length === 0 ? found : { ...found, notices: [...found.notices, ...notices] };
}

const noticesOf = ({ view, notices }: Snapshot<FeedFile<unknown>>): Notice[] => [...view.notices, ...notices];

/** For a file that the answer depends on, so that its 404 is no mere absence. */
const noticesOfNeeded = (snapshot: Snapshot<FeedFile<unknown>>): Notice[] =>
  snapshot.view.missing ? [snapshot.view.missing] : noticesOf(snapshot);

/** The operator behind one feed. */
export class GbfsFleet implements Fleet {
  readonly key: string;
  readonly provider = GBFS;
  readonly #survey: Survey;
  #vehicles: (Vehicles & Built) | undefined;
  #stations: (Stations & Built) | undefined;

  constructor(
    private readonly feed: Feed,
    surveyors: Surveyors,
  ) {
    this.key = feed.address.key;
    this.#survey = new Survey(feed, surveyors);
  }

  isRuledOut(question: Question): boolean {
    return this.#survey.rulesOut(question);
  }

  async serves(scope: Scope, question: Question): Promise<boolean> {
    try {
      return await this.#survey.serves(scope, question);
    } finally {
      // A manifest has answered by naming its systems, which are asked only once this round is over.
      if (this.feed.systems && scope instanceof Round) scope.answered();
    }
  }

  async operator(context: RequestContext): Promise<VehicleOperatorModel> {
    const system = (await this.feed.read(context, SYSTEM)).view.content;
    const translated = await this.feed.translation(context, SYSTEM, context.locales);
    return {
      fleet: this.key,
      code: system?.system_id ?? this.key,
      provider: GBFS,
      name: pickText(translated?.name ?? system?.name, context.locales),
      url: translated?.url ?? system?.url ?? null,
      attribution: toAttribution(translated, context.locales) ?? toAttribution(system, context.locales),
    };
  }

  async operatorCode(scope: Scope): Promise<{ code: string; notices: readonly Notice[] }> {
    const { content, missing } = (await this.#survey.read(scope, 'operator')).view;
    return { code: content?.system_id ?? this.key, notices: missing ? [missing] : [] };
  }

  async noticesOn(scope: Scope, detail: Detail, isNeeded: boolean): Promise<readonly Notice[]> {
    const snapshot = await this.feed.read(scope, DETAILS[detail]);
    return isNeeded ? noticesOfNeeded(snapshot) : noticesOf(snapshot);
  }

  async vehicles(scope: Scope): Promise<Vehicles> {
    const snapshot = await this.#survey.read(scope, 'vehicles');
    return (
      this.#indexed(snapshot) ?? withNotices(await this.#indexVehicles(scope, snapshot), snapshot.notices)
    );
  }

  vehiclesAtHand(circle: Circle): Vehicles | undefined {
    const snapshot = this.#survey.hasSeen({ topic: 'vehicles', circle }) && this.feed.atHand(VEHICLES);
    return snapshot ? this.#indexed(snapshot) : undefined;
  }

  #indexed({ view, notices }: Snapshot<FeedFile<unknown>>): Vehicles | undefined {
    const known = this.#vehicles;
    return known?.file === view && !known.isPartial ? withNotices(known, notices) : undefined;
  }

  async vehicle(context: RequestContext, code: string): Promise<VehicleModel | null> {
    return (await this.vehicles(context)).index.get(code) ?? null;
  }

  async formFactors(scope: Scope): Promise<FormFactors> {
    const snapshot = await this.feed.read(scope, TYPES);
    const [types, notices] = [snapshot.view.content, noticesOfNeeded(snapshot)];
    // The specification takes all vehicles of a feed without this file for bicycles.
    if (!types) return { byCode: new Map([[UNTYPED, { formFactor: 'BICYCLE' }]]), notices };
    const byCode = new Map(
      [...types].map(([id, row]) => [id, { formFactor: formFactorOf(row.form_factor) }]),
    );
    const [first, ...others] = byCode.values();
    if (first && others.every(({ formFactor }) => formFactor === first.formFactor))
      byCode.set(UNTYPED, first);
    return { byCode, notices };
  }

  async type(context: RequestContext, code: string): Promise<VehicleTypeModel | null> {
    const row = await this.#localRow(context, TYPES, code);
    return row ? toType(row, context.locales) : null;
  }

  async pricing(
    context: RequestContext,
    { planCode, typeCode }: VehicleModel,
  ): Promise<VehiclePricingModel | null> {
    let code = planCode;
    if (!code && typeCode) {
      const type = (await this.feed.read(context, TYPES)).view.content?.get(typeCode);
      code =
        type?.default_pricing_plan_id ??
        (type?.pricing_plan_ids?.length === 1 ? type.pricing_plan_ids[0] : null);
    }
    const row = code ? await this.#localRow(context, PLANS, code) : undefined;
    return row ? toPricing(row, context.locales) : null;
  }

  async plans(context: RequestContext): Promise<VehiclePricingModel[]> {
    const plans = (await this.feed.read(context, PLANS)).view.content ?? [];
    const translated = await this.feed.translation(context, PLANS, context.locales);
    return [...plans].map(([id, row]) => toPricing(translated?.get(id) ?? row, context.locales));
  }

  async stations(scope: Scope): Promise<Stations> {
    const { view: file, notices } = await this.#survey.read(scope, 'stations');
    if (this.#stations?.file !== file) {
      const rows = [...(file.content?.values() ?? [])].map((row) => toStation(row, this.key));
      this.#stations = { file, index: new NearbyIndex(rows), notices: file.notices };
    }
    return withNotices(this.#stations, notices);
  }

  async station(context: RequestContext, code: string): Promise<VehicleStationModel | null> {
    return (await this.stations(context)).index.get(code) ?? null;
  }

  async stationName(context: RequestContext, { code, names }: VehicleStationModel): Promise<string | null> {
    const translated = await this.feed.translation(context, STATIONS, context.locales);
    return pickText(translated?.get(code)?.name ?? names, context.locales);
  }

  async statuses(scope: Scope): Promise<StationStatuses> {
    const snapshot = await this.feed.read(scope, STATUSES);
    const { content, missing, updatedAt, frozenAt } = snapshot.view;
    const notices = noticesOfNeeded(snapshot);
    if (!content && !missing && this.feed.lists(STATIONS)) {
      const message = `Feed ${this.feed.address.label} has stations and lists no station_status file, so their counts are unknown.`;
      notices.push({ provider: GBFS, code: 'PROVIDER_BAD_RESPONSE', message });
    }
    return { byCode: content ?? new Map(), updatedAt, fetchedAt: frozenAt ?? snapshot.loadedAt, notices };
  }

  async rideEnd(
    scope: Scope,
    place: Point,
    typeCode: string | null,
    locales: Locales,
  ): Promise<ZoneVerdicts> {
    const zones = await this.#survey.read(scope, 'zones');
    const fence = zones.view.content;
    const notices = noticesOf(zones);
    if (!fence) return { verdicts: [], isNearby: false, notices };
    const isNearby =
      fence.boxes.length > 0
        ? fence.hasZoneWithin(place, NEARBY_ZONE_METERS)
        : fence.hasRules && (await this.#operatesNear(scope, place));
    const types = await this.feed.read(scope, TYPES).catch((error: unknown) => {
      notices.push(noticeOfFailure(GBFS, error));
      return null;
    });
    const verdicts = rulingsAt(place, fence, types?.view.content ?? null, typeCode).map((ruling) => ({
      fleet: this.key,
      vehicleTypeCode: ruling.typeCode,
      allowed: ruling.mayEnd,
      stationRequired: ruling.stationRequired,
      zoneName: pickText(ruling.zoneName, locales),
    }));
    const hasTypes = typeCode !== null || fence.typeIds.length > 0;
    if (types) notices.push(...(hasTypes ? noticesOfNeeded(types) : noticesOf(types)));
    return { verdicts, isNearby, notices };
  }

  async barsElsewhere(scope: Scope, place: Point): Promise<boolean> {
    await this.#survey.settle(scope, zonesAround(place));
    return this.#survey.coverage.of('zones')?.barsElsewhere ?? false;
  }

  async #operatesNear(scope: Scope, center: Point): Promise<boolean> {
    const circle = { center, radiusMeters: NEARBY_ZONE_METERS };
    for (const topic of ['vehicles', 'stations'] as const) {
      await this.#survey.settle(scope, { topic, circle });
      if (this.#survey.coverage.operatesWithin(center, NEARBY_ZONE_METERS)) return true;
    }
    return false;
  }

  async #localRow<Row>(
    context: RequestContext,
    kind: FileKind<Table<Row>>,
    id: string,
  ): Promise<Row | undefined> {
    const row = (await this.feed.read(context, kind)).view.content?.get(id);
    return row && ((await this.feed.translation(context, kind, context.locales))?.get(id) ?? row);
  }

  async #indexVehicles(
    scope: Scope,
    { view: file, loadedAt }: Snapshot<FeedFile<Table<VehicleRow>>>,
  ): Promise<Vehicles> {
    const rows = [...(file.content?.values() ?? [])];
    const notices = [...file.notices];
    let stations: Table<StationRow> | null = null;
    let isPartial = false;
    try {
      // A docked vehicle may have no position of its own.
      if (rows.some(({ place }) => !place))
        stations = (await this.#survey.read(scope, 'stations')).view.content;
    } catch (error) {
      if (rows.every(({ place }) => !place)) throw error;
      notices.push(noticeOfFailure(GBFS, error));
      isPartial = true;
    }
    if (this.#vehicles?.file === file && (isPartial || !this.#vehicles.isPartial)) return this.#vehicles;

    const origin = { fleet: this.key, updatedAt: file.updatedAt, fetchedAt: file.frozenAt ?? loadedAt };
    const placed = rows.map((row) => toVehicle(row, origin, stations)).filter(isPlaced);
    if (placed.length < rows.length && !isPartial) {
      const message = `Feed ${this.feed.address.label}: ${rows.length - placed.length} vehicles at unknown stations were left out.`;
      notices.push({ provider: GBFS, code: 'ROWS_SKIPPED', message });
    }
    const someAtStations = rows.some(({ stationId }) => stationId !== null);
    this.#vehicles = { file, index: new NearbyIndex(placed), notices, isPartial, someAtStations };
    return this.#vehicles;
  }
}
