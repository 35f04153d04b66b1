import { ViatorClient } from '../../providers/viator/client.js';
import type { SubgraphDefinition } from '../kit/subgraph.js';
import { checks } from './checks.js';
import { liveInventory } from './live-inventory.js';
import { Lookups } from './reference/lookups.js';
import { Rates } from './reference/rates.js';
import { ReferenceSets } from './reference/sets.js';
import { activityResolvers, loadActivity } from './resolvers/activity.js';
import { loadAttraction, loadDestination, referenceResolvers } from './resolvers/reference.js';
import type { Sources } from './sources.js';

const keyOf = ({ code }: { code: string }): string => code;

export const activities: SubgraphDefinition = {
  name: 'activities',
  checks,
  providerCalls: {
    'Query.activities': 1,
    'Query.attraction': 1,
    'Place.activities': 1,
    'Activity.availability': 1,
    'Activity.calendar': 1,
    'Activity.reviews': 1,
    'ActivityStop.attraction': 1,
    'Destination.attractions': 1,
  },
  async create(services) {
    const client = new ViatorClient(services);
    const rates = new Rates(client);
    const catalogue =
      client.settings?.mode === 'ingest'
        ? await (await import('./catalogue/index.js')).openCatalogue(services, client.settings, rates)
        : undefined;
    const sources: Sources = {
      client,
      rates,
      inventory: catalogue?.inventory ?? liveInventory(client),
      sets: new ReferenceSets(client, services.documents),
      lookups: new Lookups(client, services.documents),
    };
    const [ofActivities, ofReference] = [activityResolvers(sources), referenceResolvers(sources)];
    return {
      resolvers: { ...ofActivities, ...ofReference, Query: { ...ofActivities.Query, ...ofReference.Query } },
      start: catalogue?.startScheduler,
      nodes: {
        Activity: { keyOf, load: (code, context) => loadActivity(sources, context, code) },
        Attraction: { keyOf, load: (code, context) => loadAttraction(sources, context, code) },
        Destination: { keyOf, load: (code, context) => loadDestination(sources, context, code) },
      },
    };
  },
};
