import type { ViatorClient } from '../../providers/viator/client.js';
import type { Inventory } from './inventory.js';
import type { Lookups } from './reference/lookups.js';
import type { Rates } from './reference/rates.js';
import type { ReferenceSets } from './reference/sets.js';

/** All that the resolvers read from. */
export interface Sources {
  client: ViatorClient;
  inventory: Inventory;
  sets: ReferenceSets;
  lookups: Lookups;
  rates: Rates;
}
