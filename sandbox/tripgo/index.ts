import type { Simulator } from '../kit/simulator.js';

export const tripgo: Simulator = {
  name: 'tripgo',
  prefix: '/tripgo/v1',
  variables: () => ({}),
  create: () => () => ({ status: 501 }),
};
