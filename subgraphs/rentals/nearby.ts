// Searches all fleets at once.
import { andThen, type Eventually } from '../../core/concurrency/eventually.js';
import { Round } from '../../core/concurrency/round.js';
import type { RequestContext } from '../../core/request/context.js';
import { notConfigured } from '../../core/errors.js';
import { pointOf, type Circle, type Point } from '../../core/geo/points.js';
import { NearbyIndex, type Located } from '../../core/geo/nearby-index.js';
import type { PageArguments } from '../../core/paging/arguments.js';
import { paginate, type Connection } from '../../core/paging/connection.js';
import { nearestSource, type NearestPart, type Surroundings } from '../../core/paging/nearest.js';
import { noticeOfFailure, type Notice } from '../../core/request/notices.js';
import type { Scope } from '../../core/request/scope.js';
import { GOURBAN } from '../../providers/gourban/settings.js';
import { checkLength, checkRange, checkText } from '../kit/checks.js';
import { isRentable, UNTYPED, type Fleet, type Placed, type StationStatuses } from './fleet.js';
import type { VehicleModel, VehicleStationModel } from './models.js';
import type { VehicleFilterInput, VehicleStationFilterInput } from './resolvers.generated.js';

type Filter = VehicleFilterInput & VehicleStationFilterInput;

export interface NearbyArguments extends PageArguments {
  radiusMeters?: number | null;
  filter?: Filter | null;
}

type Load<Row extends Located> = (
  fleet: Fleet,
  scope: Scope,
  circle: Circle,
  filter: Filter,
) => Promise<Surroundings<Row> | null>;

const FIELDS = { vehicles: 'vehicles', stations: 'vehicleStations' };
const DEFAULT_RADIUS_METERS = 1000;
const LARGEST_INT = 2 ** 31 - 1;
const NONE_AVAILABLE = { vehiclesAvailable: 0, byType: null };
const NONE_KNOWN = { vehiclesAvailable: null, byType: null };

export function checkNearby({ radiusMeters, filter }: NearbyArguments): void {
  checkRange('radiusMeters', radiusMeters, 1, 200_000);
  if (!filter) return;
  checkRange('filter.minChargePercent', filter.minChargePercent, 0, 100);
  checkRange('filter.minRangeMeters', filter.minRangeMeters, 0, LARGEST_INT);
  checkRange('filter.minVehiclesAvailable', filter.minVehiclesAvailable, 0, LARGEST_INT);
  checkLength('filter.operatorCodes', filter.operatorCodes, 50);
  for (const code of filter.operatorCodes ?? []) checkText('filter.operatorCodes', code);
}

const reaches = (value: number | null | undefined, least: number | null | undefined): boolean =>
  least == null || (value != null && value >= least);

function search<Row extends Located>(
  topic: keyof typeof FIELDS,
  fleets: readonly Fleet[],
  context: RequestContext,
  near: Point,
  args: NearbyArguments,
  load: Load<Row>,
  atHand?: (fleet: Fleet, circle: Circle) => Surroundings<Row> | undefined,
): Eventually<Connection<Row>> {
  const filter = args.filter ?? {};
  const { providers, operatorCodes } = filter;
  const chosen = providers?.length ? fleets.filter(({ provider }) => providers.includes(provider)) : fleets;
  if (chosen.length === 0) {
    const wanted = providers?.length
      ? providers.find((each) => each === GOURBAN || each === 'GBFS')
      : GOURBAN;
    if (wanted) throw notConfigured(wanted);
  }
  const circle = { center: pointOf(near), radiusMeters: args.radiusMeters ?? DEFAULT_RADIUS_METERS };
  const question = { topic, circle };
  const round = new Round(context);
  // On a later page the others may answer from the walk's memory, unheard here.
  if (args.after != null && chosen.length > 1) round.answered();

  async function ask(fleet: Fleet): Promise<Surroundings<Row> | null> {
    if (!(await fleet.serves(round, question))) return null;
    if (operatorCodes?.length) {
      const { code, notices } = await fleet.operatorCode(round);
      if (!operatorCodes.includes(code)) return { index: new NearbyIndex<Row>([]), notices };
    }
    return load(fleet, round, circle, filter);
  }
  function answered(found: Surroundings<Row> | null): Surroundings<Row> | null {
    round.answered();
    return found;
  }
  const parts = chosen
    .filter((fleet) => !fleet.isRuledOut(question))
    .map((fleet): NearestPart<Row> => ({
      name: fleet.key,
      provider: fleet.provider,
      load: () => andThen(atHand?.(fleet, circle) ?? ask(fleet), answered),
    }));
  // That the others have nothing here is an answer too, so a failure of those asked is not one of the whole list.
  if (parts.length < chosen.length) {
    round.answered();
    parts.push({ name: 'elsewhere', provider: 'GBFS', load: () => null });
  }
  return paginate<Row>(context, args, {
    name: FIELDS[topic],
    boundTo: { circle, filter },
    source: nearestSource(parts, circle),
  });
}

interface FormTest {
  hasForm?(typeCode: string | null): boolean;
  notices: readonly Notice[];
}

/** Without `hasForm` if the filter names no form factor. */
async function formFactorTest(fleet: Fleet, scope: Scope, { formFactors }: Filter): Promise<FormTest> {
  if (!formFactors?.length) return { notices: [] };
  const { byCode, notices } = await fleet.formFactors(scope);
  return {
    hasForm: (typeCode) => formFactors.includes(byCode.get(typeCode ?? UNTYPED)?.formFactor ?? 'UNKNOWN'),
    notices,
  };
}

const hasRowsIn = <Row extends Located>({ index }: Surroundings<Row>, circle: Circle): boolean =>
  index.nearest(circle, 1).length > 0;

/** A vehicle whose station's status cannot be read counts as rentable, with a notice. */
export function statusesIfAny(fleet: Fleet, scope: Scope): Promise<StationStatuses | null> {
  return fleet.statuses(scope).catch((error: unknown) => {
    const notices = [noticeOfFailure(fleet.provider, error)];
    return { byCode: new Map(), updatedAt: null, fetchedAt: Date.now(), notices };
  });
}

const filteredVehicles: Load<Placed<VehicleModel>> = async (fleet, scope, circle, filter) => {
  const found = await fleet.vehicles(scope, circle);
  if (!hasRowsIn(found, circle)) return found;
  const [forms, statuses] = await Promise.all([
    formFactorTest(fleet, scope, filter),
    filter.rentable != null && found.someAtStations ? statusesIfAny(fleet, scope) : null,
  ]);
  return {
    index: found.index,
    notices: [...found.notices, ...forms.notices, ...(statuses?.notices ?? [])],
    accepts: (vehicle) =>
      found.accepts?.(vehicle) !== false &&
      forms.hasForm?.(vehicle.typeCode) !== false &&
      reaches(vehicle.chargePercent, filter.minChargePercent) &&
      reaches(vehicle.rangeMeters, filter.minRangeMeters) &&
      (filter.rentable == null || filter.rentable === isRentable(vehicle, statuses)),
  };
};

const filteredStations: Load<Placed<VehicleStationModel>> = async (fleet, scope, circle, filter) => {
  const needsCounts = !!filter.formFactors?.length || filter.minVehiclesAvailable != null;
  // goUrban's stations have no counts, so none of them passes.
  if (needsCounts && fleet.provider === GOURBAN) return null;
  const found = await fleet.stations(scope);
  if (!needsCounts || !hasRowsIn(found, circle)) return found;
  const [statuses, forms] = await Promise.all([fleet.statuses(scope), formFactorTest(fleet, scope, filter)]);
  if (!statuses) return null;
  return {
    index: found.index,
    notices: [...found.notices, ...statuses.notices, ...forms.notices],
    accepts({ code }) {
      const status = statuses.byCode.get(code);
      // The counts of a station that is not renting say what it would have.
      const { vehiclesAvailable, byType } =
        status?.renting === false ? NONE_AVAILABLE : (status ?? NONE_KNOWN);
      const counts = byType ?? [{ typeCode: UNTYPED, count: vehiclesAvailable ?? 0 }];
      const offersForm =
        !forms.hasForm || counts.some(({ typeCode, count }) => count > 0 && forms.hasForm?.(typeCode));
      return offersForm && reaches(vehiclesAvailable, filter.minVehiclesAvailable);
    },
  };
};

export function searchVehicles(
  fleets: readonly Fleet[],
  context: RequestContext,
  near: Point,
  args: NearbyArguments,
): Eventually<Connection<VehicleModel>> {
  if (args.filter) return search('vehicles', fleets, context, near, args, filteredVehicles);
  return search(
    'vehicles',
    fleets,
    context,
    near,
    args,
    (fleet, scope, circle) => fleet.vehicles(scope, circle),
    (fleet, circle) => fleet.vehiclesAtHand(circle),
  );
}

export function searchStations(
  fleets: readonly Fleet[],
  context: RequestContext,
  near: Point,
  args: NearbyArguments,
): Eventually<Connection<VehicleStationModel>> {
  return search('stations', fleets, context, near, args, filteredStations);
}
