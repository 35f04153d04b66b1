import type { Simulator } from '../kit/simulator.js';
import { CLIENT_ID, CLIENT_KEY, IMPERSONATION_HEADER, USER_GROUP_CODE } from './credentials.js';

export const gourban: Simulator = {
  name: 'gourban',
  prefix: '/gourban/v1/demo',
  variables: (baseUrl) => ({
    GOURBAN_BASE_URL: baseUrl,
    GOURBAN_CLIENT_ID: CLIENT_ID,
    GOURBAN_CLIENT_KEY: CLIENT_KEY,
    GOURBAN_USER_GROUP_CODE: USER_GROUP_CODE,
    GOURBAN_IMPERSONATION_HEADER: IMPERSONATION_HEADER,
  }),
  create: async (host) => (await import('./routes.js')).gourbanHandler(host),
};
