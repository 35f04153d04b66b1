import { z } from 'zod';
import { checked, cursorFields, numberedPage, refuse, sessionPage, type Endpoints } from './protocol.js';
import { providers, stations, stops, vehicles, within } from './world.js';

const latitude = z.coerce.number().min(-90).max(90);
const longitude = z.coerce.number().min(-180).max(180);
const radius = z.coerce.number().positive().max(100_000).default(5000);

export const area = z.strictObject({
  type: z.literal('coordinates'),
  coordinates: z.strictObject({ latitude, longitude }),
  radiusMeters: radius,
});

const stationSearch = z.strictObject({ latitude, longitude, radius, ...cursorFields });
const vehicleSearch = z.strictObject({ location: area, ...cursorFields });
const stopSearch = z.strictObject({
  latitude: latitude.optional(),
  longitude: longitude.optional(),
  radius,
  query: z.string().min(1).optional(),
  provider: z.string().optional(),
  ...cursorFields,
});

export const searchEndpoints: Endpoints = {
  'GET /mobility-providers': ({ input }) => numberedPage('providers', providers, input),

  'GET /cars/stations': ({ tenant, input }) => {
    const search = checked(stationSearch, input);
    return sessionPage('stations', tenant, search, within(stations, search, search.radius));
  },

  'POST /micromobility': ({ tenant, input }) => {
    const search = checked(vehicleSearch, input);
    const { coordinates, radiusMeters } = search.location;
    return sessionPage('results', tenant, search, within(vehicles, coordinates, radiusMeters));
  },

  'GET /public-transport/stops': ({ tenant, input }) => {
    const search = checked(stopSearch, input);
    const { latitude, longitude, query, provider } = search;
    const center = latitude === undefined || longitude === undefined ? null : { latitude, longitude };
    if (!center && !query) refuse(400, 'MISSING_REQUIRED_FIELD', 'Give coordinates or a query.');
    const found = (center ? within(stops, center, search.radius) : stops).filter(
      (stop) =>
        (provider ?? stop.provider.id) === stop.provider.id &&
        stop.name.toLowerCase().includes(query?.toLowerCase() ?? ''),
    );
    // Text alone is merged over all providers in one go, and says that there is no more.
    return sessionPage('stops', tenant, search, center || provider ? found : found.slice(0, search.limit));
  },
};
