import type { Simulator } from '../kit/simulator.js';

export const gbfs: Simulator = {
  name: 'gbfs',
  prefix: '/gbfs',
  variables: () => ({}),
  create: () => () => ({ status: 501 }),
};
