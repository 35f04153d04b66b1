import type { Simulator } from '../kit/simulator.js';

export const viator: Simulator = {
  name: 'viator',
  prefix: '/viator/partner',
  variables: () => ({}),
  create: () => () => ({ status: 501 }),
};
