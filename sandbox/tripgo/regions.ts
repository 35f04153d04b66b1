import { z } from 'zod';
import { offsetBy } from '../kit/world.js';
import { networkNamed, NETWORKS, REGION_RADIUS_METERS, type Network } from './network.js';
import { checked, encodePath, hashCodeOf, modeInfo, wantsGerman, type Endpoints } from './protocol.js';

export const ROUTED_MODES = ['pt_pub', 'wa_wal', 'cy_bic', 'me_mic_bic', 'ps_tax', 'me_car', 'me_mot'];
const TRANSIT_MODES = ['pt_pub_bus', 'pt_pub_tram', 'pt_pub_subway'];
const CORNERS = 24;

function regionJson({ region, city }: Network, baseUrl: string): object {
  const outline = Array.from({ length: CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / CORNERS;
    return offsetBy(
      city.center,
      REGION_RADIUS_METERS * Math.sin(angle),
      REGION_RADIUS_METERS * Math.cos(angle),
    );
  });
  return {
    name: region,
    polygon: encodePath(outline),
    timezone: city.timeZone,
    cities: [
      {
        identifier: region.replaceAll('_', '.'),
        title: `${city.name}, ${city.countryName}`,
        lat: city.center.latitude,
        lng: city.center.longitude,
        timezone: city.timeZone,
      },
    ],
    modes: ROUTED_MODES,
    urls: [`${baseUrl}/servers/north`, `${baseUrl}/servers/south`],
  };
}

export function regionEndpoints(baseUrl: string): Endpoints {
  return {
    'POST /regions.json': (request) => {
      const asked = checked(z.object({ v: z.literal(2), hashCode: z.int().optional() }), request.body);
      const modes = ROUTED_MODES.map((mode) => {
        const { alt, color, localIcon } = modeInfo(mode, wantsGerman(request));
        return [mode, { title: alt, color, icon: localIcon }] as const;
      });
      const content = {
        regions: NETWORKS.map((each) => regionJson(each, baseUrl)),
        modes: Object.fromEntries(modes),
      };
      const hashCode = hashCodeOf(content);
      return { json: asked.hashCode === hashCode ? { hashCode } : { hashCode, ...content } };
    },
    'POST /regionInfo.json': ({ body }) => {
      const { region, operator } = networkNamed(checked(z.object({ region: z.string() }), body).region);
      const types = TRANSIT_MODES.map((mode) => modeInfo(mode));
      const details = {
        code: region,
        streetBicyclePaths: true,
        streetWheelchairAccessibility: false,
        transitBicycleAccessibility: true,
        transitConcessionPricing: false,
        transitWheelchairAccessibility: true,
        transitModes: types,
        operators: [
          { id: region, name: operator, numberOfServices: 18_000, realTimeStatus: 'IS_REAL_TIME', types },
        ],
      };
      return { json: { regions: [details] } };
    },
  };
}
