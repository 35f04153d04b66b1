import { checkRange, checkText } from '../kit/checks.js';
import type { NodeType, SubgraphDefinition } from '../kit/subgraph.js';
import { fleetKeyOf, Fleets, splitFleetKey } from './fleets.js';
import { checkNearby } from './nearby.js';
import type { PlaceRideEndArgs, VehiclePricingEstimateArgs } from './resolvers.generated.js';
import { vehicleResolvers } from './vehicle-resolvers.js';

const codeOf = ({ code }: { code: string }): string => code;

export const rentals: SubgraphDefinition = {
  name: 'rentals',
  checks: {
    'Query.vehicles': checkNearby,
    'Query.vehicleStations': checkNearby,
    'Place.vehicles': checkNearby,
    'Place.vehicleStations': checkNearby,
    'Place.rideEnd': ({ operatorCode, vehicleTypeCode }: PlaceRideEndArgs) => {
      checkText('operatorCode', operatorCode);
      checkText('vehicleTypeCode', vehicleTypeCode);
    },
    'VehiclePricing.estimate': ({ minutes, distanceMeters }: VehiclePricingEstimateArgs) => {
      checkRange('minutes', minutes, 0, 43_200);
      checkRange('distanceMeters', distanceMeters, 0, 10_000_000);
    },
  },
  providerCalls: {
    'Query.vehicles': 1,
    'Vehicle.pricing': 1,
    'Vehicle.discountPercent': 1,
    'Vehicle.terms': 1,
    'Branch.promotions': 1,
    'Branch.terms': 1,
  },
  create(services) {
    const fleets = new Fleets(services);
    const ofFleet = (kind: 'vehicle' | 'station'): NodeType => ({
      keyOf: fleetKeyOf,
      async load(key, context) {
        const { fleet, code } = splitFleetKey(key);
        return (await fleets.find(fleet)?.[kind](context, code)) ?? null;
      },
    });
    return {
      resolvers: vehicleResolvers(fleets),
      nodes: {
        Vehicle: ofFleet('vehicle'),
        VehicleStation: ofFleet('station'),
        Branch: { keyOf: codeOf, load: async (code, context) => fleets.gourban.branches.find(context, code) },
        Terms: { keyOf: codeOf, load: async (code) => fleets.gourban.terms.find(code) },
      },
    };
  },
};
