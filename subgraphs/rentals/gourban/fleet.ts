import type DataLoader from 'dataloader';
import { LRUCache } from 'lru-cache';
import { keyedLoader } from '../../../core/request/batch.js';
import { CoveringAreas } from '../../../core/cache/covering-areas.js';
import { Reference, type Snapshot } from '../../../core/cache/reference.js';
import type { RequestContext } from '../../../core/request/context.js';
import type { Notice } from '../../../core/request/notices.js';
import type { Scope } from '../../../core/request/scope.js';
import type { Circle, Point } from '../../../core/geo/points.js';
import { pickText } from '../../../core/values/language.js';
import { NearbyIndex } from '../../../core/geo/nearby-index.js';
import type { Surroundings } from '../../../core/paging/nearest.js';
import { HOUR } from '../../../core/values/time.js';
import {
  listCategories,
  listVehicles,
  readVehicle,
  type Listed,
} from '../../../providers/gourban/catalogue.js';
import type { GourbanClient } from '../../../providers/gourban/client.js';
import { GOURBAN } from '../../../providers/gourban/settings.js';
import { isGourbanId, type CategoryRow, type VehicleDetails } from '../../../providers/gourban/wire.js';
import {
  isPlaced,
  type Detail,
  type Fleet,
  type FormFactors,
  type Placed,
  type Question,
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
import { Branches } from './branches.js';
import { GOURBAN_FLEET, percentOf, toPricing, toType, toVehicle } from './mapping.js';
import { TermsShelf } from './terms.js';

type Loader<Row> = (context: RequestContext) => DataLoader<string, Row | null>;

/** The one operator behind GOURBAN_BASE_URL. */
export class GourbanFleet implements Fleet {
  readonly key = GOURBAN_FLEET;
  readonly provider = GOURBAN;
  readonly branches: Branches;
  readonly terms: TermsShelf;
  /** When each vehicle was rented through this process, so that a list from before then does not offer it. */
  readonly #takenAt = new LRUCache<string, number>({ max: 10_000 });
  readonly #areas: CoveringAreas<Vehicles>;
  readonly #categories: Reference<
    Listed<CategoryRow>,
    Pick<Listed<CategoryRow>, 'notices'> & { byCode: Map<string, VehicleTypeModel> }
  >;
  readonly #types: Loader<VehicleTypeModel>;
  readonly #details: Loader<VehicleDetails & { fetchedAt: number }>;

  constructor(
    readonly client: GourbanClient,
    patienceMs: number,
  ) {
    const { settings, services } = client;
    const patience = { refreshMs: patienceMs, stop: services.jobs.scope.signal };
    this.branches = new Branches(client, patience);
    this.terms = new TermsShelf(client);
    this.#areas = new CoveringAreas<Vehicles>({
      about: { provider: GOURBAN, title: 'The list of vehicles' },
      maxAgeMs: settings.vehiclesMaxAgeMs,
      restMs: settings.vehiclesMaxAgeMs,
      patience,
      async load(scope, area) {
        const fetchedAt = Date.now();
        const { rows, notices } = await listVehicles(client, scope, area);
        return {
          index: new NearbyIndex(rows.map((row) => toVehicle(row, fetchedAt)).filter(isPlaced)),
          notices,
        };
      },
    });
    this.#categories = new Reference({
      load: (scope) =>
        listCategories(client, scope, async () =>
          (await this.branches.network(scope)).branches.map(({ code }) => code),
        ),
      index: ({ rows, notices }) => ({ byCode: new Map(rows.map((row) => [row.id, toType(row)])), notices }),
      maxAgeMs: HOUR,
      about: { provider: GOURBAN, title: 'The list of vehicle categories' },
      patience,
      keep: { shelf: services.cache, key: `gourban:category-list:${settings.account}` },
    });
    this.#types = keyedLoader<VehicleTypeModel>({
      maxBatchSize: 10_000,
      keyOf: ({ code }) => code,
      fetch: async (context, codes) => {
        const { view } = await this.#categories.get(context);
        const knowsAll = codes.every((code) => view.byCode.has(code));
        return [...(knowsAll ? view : (await this.#categories.refresh(context)).view).byCode.values()];
      },
    });
    this.#details = keyedLoader({
      maxBatchSize: 1,
      keyOf: ({ id }) => id,
      shared: {
        ttlMs: settings.vehiclesMaxAgeMs,
        key: (_, id) => `gourban:vehicle:${settings.account}:${id}`,
      },
      async fetch(context, [id = '']) {
        const details = await readVehicle(client, context, id);
        return details ? [{ ...details, fetchedAt: Date.now() }] : [];
      },
    });
  }

  operator(): Promise<VehicleOperatorModel> {
    return Promise.resolve({
      fleet: this.key,
      code: GOURBAN_FLEET,
      provider: GOURBAN,
      name: null,
      url: null,
      attribution: null,
    });
  }

  isRuledOut(question: Question): boolean {
    return question.topic === 'operator' && question.code !== GOURBAN_FLEET;
  }

  serves(_: Scope, question: Question): Promise<boolean> {
    return Promise.resolve(!this.isRuledOut(question));
  }

  operatorCode(): Promise<{ code: string; notices: readonly Notice[] }> {
    return Promise.resolve({ code: GOURBAN_FLEET, notices: [] });
  }

  async noticesOn(scope: Scope, detail: Detail): Promise<readonly Notice[]> {
    return detail === 'types' ? (await this.formFactors(scope)).notices : [];
  }

  async vehicles(scope: Scope, circle: Circle): Promise<Vehicles> {
    return this.#untaken(await this.#areas.get(scope, circle));
  }

  vehiclesAtHand(circle: Circle): Vehicles | undefined {
    const area = this.#areas.atHand(circle);
    return area && this.#untaken(area);
  }

  #untaken({ view, notices }: Snapshot<Vehicles>): Vehicles {
    const accepts =
      this.#takenAt.size > 0
        ? ({ code, fetchedAt }: VehicleModel): boolean => (this.#takenAt.peek(code) ?? 0) < fetchedAt
        : undefined;
    return { index: view.index, accepts, notices: [...view.notices, ...notices] };
  }

  markTaken(code: string): void {
    this.#takenAt.set(code, Date.now());
  }

  async vehicle(context: RequestContext, code: string): Promise<VehicleModel | null> {
    const details = isGourbanId(code) ? await this.#details(context).load(code) : null;
    return details && toVehicle(details, details.fetchedAt);
  }

  async formFactors(scope: Scope): Promise<FormFactors> {
    const { view, notices } = await this.#categories.get(scope);
    return { byCode: view.byCode, notices: [...view.notices, ...notices] };
  }

  type(context: RequestContext, code: string): Promise<VehicleTypeModel | null> {
    return this.#types(context).load(code);
  }

  async pricing(context: RequestContext, { code }: VehicleModel): Promise<VehiclePricingModel | null> {
    const details = await this.#details(context).load(code);
    return details && toPricing(details);
  }

  plans(): Promise<null> {
    return Promise.resolve(null);
  }

  async discountPercent(context: RequestContext, { code }: VehicleModel): Promise<number | null> {
    return percentOf((await this.#details(context).load(code))?.discount?.discountPercentage);
  }

  async stations(scope: Scope): Promise<Surroundings<Placed<VehicleStationModel>>> {
    const { stationIndex, notices } = await this.branches.network(scope);
    return { index: stationIndex, notices };
  }

  async station(context: RequestContext, code: string): Promise<VehicleStationModel | null> {
    return (await this.branches.network(context)).stations.find((station) => station.code === code) ?? null;
  }

  stationName({ locales }: RequestContext, { names }: VehicleStationModel): Promise<string | null> {
    return Promise.resolve(pickText(names, locales));
  }

  statuses(): Promise<null> {
    return Promise.resolve(null);
  }

  rideEnd(scope: Scope, place: Point): Promise<ZoneVerdicts> {
    return this.branches.rideEnd(scope, place);
  }
}
