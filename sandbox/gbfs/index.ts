import { CITIES } from '../kit/world.js';
import type { Simulator } from '../kit/simulator.js';

export const gbfs: Simulator = {
  name: 'gbfs',
  prefix: '/gbfs',
  variables: (baseUrl) => ({
    GBFS_FEEDS: CITIES.map(({ name }) => `${baseUrl}/${name.toLowerCase()}/gbfs.json`).join(),
  }),
  create: async (host) => (await import('./publisher.js')).gbfsHandler(host),
};
