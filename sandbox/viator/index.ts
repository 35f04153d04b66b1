import type { Simulator } from '../kit/simulator.js';

const API_KEY = 'sandbox-viator-key';

export const viator: Simulator = {
  name: 'viator',
  prefix: '/viator/partner',
  variables: (baseUrl) => ({ VIATOR_BASE_URL: baseUrl, VIATOR_API_KEY: API_KEY }),
  create: async (host) => (await import('./api.js')).createApi(host, API_KEY),
};
