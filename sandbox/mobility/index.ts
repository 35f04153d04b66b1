import type { Simulator } from '../kit/simulator.js';

export const mobility: Simulator = {
  name: 'mobility',
  prefix: '/mobility/v2',
  variables: () => ({}),
  create: () => () => ({ status: 501 }),
};
