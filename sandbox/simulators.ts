import { booking } from './booking/index.js';
import { gbfs } from './gbfs/index.js';
import { gourban } from './gourban/index.js';
import type { Simulator } from './kit/simulator.js';
import { mobility } from './mobility/index.js';
import { tripgo } from './tripgo/index.js';
import { viator } from './viator/index.js';

export const SIMULATORS: readonly Simulator[] = [mobility, booking, viator, tripgo, gourban, gbfs];

/** The variables that point every provider at the sandbox with this address. */
export function sandboxVariables(sandboxUrl: string): Record<string, string> {
  return Object.fromEntries(
    SIMULATORS.flatMap((simulator) => Object.entries(simulator.variables(sandboxUrl + simulator.prefix))),
  );
}
