import { checkLength, checkRange, checkText } from '../../kit/checks.js';
import type {
  JourneyComparisonArgs,
  MobilityProfileRangeArgs,
  QueryMobilityEstimatesArgs,
  QueryRouteCheckArgs,
  Resolvers,
} from '../resolvers.generated.js';
import { inUnit, toMeters } from '../units.js';
import type { Catalog } from './catalog.js';
import { estimates, rangeMeters } from './estimates.js';
import type { Profile } from './profile.js';
import { routeViolations } from './route-check.js';
import { routingOf } from './routing.js';

const AROUND_THE_WORLD_METERS = 40_000_000;
const SEGMENT_MEASURES = [
  'lengthMeters',
  'maxHeightMeters',
  'maxWidthMeters',
  'maxLengthMeters',
  'maxWeightKilograms',
  'maxAxleKilograms',
  'minAltitudeMeters',
] as const;

export function checkComparison({ profiles }: JourneyComparisonArgs): void {
  checkLength('profiles', profiles, 50);
}

export function checkEstimates(args: QueryMobilityEstimatesArgs): void {
  checkRange('distance', args.distance, 0, Math.floor(inUnit(AROUND_THE_WORLD_METERS, args.unit)));
  checkComparison(args);
}

export function checkRoute({ segments }: QueryRouteCheckArgs): void {
  checkLength('segments', segments, 1000);
  segments.forEach((segment, index) => {
    checkText(`segments.${index}.code`, segment.code);
    for (const name of SEGMENT_MEASURES)
      checkRange(`segments.${index}.${name}`, segment[name], 0, AROUND_THE_WORLD_METERS);
    for (const name of ['allowedAccess', 'features', 'zones'] as const)
      checkLength(`segments.${index}.${name}`, segment[name], 50);
  });
}

const TYPE_NAMES = {
  PEDESTRIAN: 'PedestrianProfile',
  BICYCLE: 'BicycleProfile',
  VEHICLE: 'VehicleProfile',
  PUBLIC_TRANSIT: 'PublicTransitProfile',
  DRONE: 'DroneProfile',
} as const satisfies Record<Profile['mobilityClass'], string>;

const profileFields = {
  range: (profile: Profile, { unit }: MobilityProfileRangeArgs) => inUnit(rangeMeters(profile), unit),
  modes: (profile: Profile) => routingOf(profile)?.modes ?? [],
};

export function profileResolvers(catalog: Catalog): Resolvers {
  return {
    Query: {
      mobilityProfiles: () => catalog.profiles,
      mobilityZones: () => catalog.zones,
      mobilityEstimates: (_, { distance, unit, profiles }) =>
        estimates(catalog.selection('profiles', profiles), toMeters(distance, unit)),
      routeCheck(_, { profile, segments }) {
        const violations = routeViolations(catalog, catalog.named('profile', profile), segments);
        return { passable: violations.length === 0, violations };
      },
    },
    MobilityProfile: { __resolveType: ({ mobilityClass }) => TYPE_NAMES[mobilityClass] },
    PedestrianProfile: profileFields,
    BicycleProfile: profileFields,
    VehicleProfile: profileFields,
    PublicTransitProfile: profileFields,
    DroneProfile: {
      ...profileFields,
      maxAltitude: ({ maxAltitudeMeters }, { unit }) => inUnit(maxAltitudeMeters, unit),
    },
    MobilityDimensions: {
      height: ({ heightMeters }, { unit }) => inUnit(heightMeters, unit),
      width: ({ widthMeters }, { unit }) => inUnit(widthMeters, unit),
      length: ({ lengthMeters }, { unit }) => inUnit(lengthMeters, unit),
    },
    MobilityEstimate: { distance: ({ meters }, { unit }) => inUnit(meters, unit) },
  };
}
