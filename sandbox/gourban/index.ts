import type { Simulator } from '../kit/simulator.js';

export const gourban: Simulator = {
  name: 'gourban',
  prefix: '/gourban/v1/demo',
  variables: () => ({}),
  create: () => () => ({ status: 501 }),
};
