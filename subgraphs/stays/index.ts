import { keyedLoader } from '../../core/batch.js';
import type { RequestContext } from '../../core/context.js';
import { DAY } from '../../core/time.js';
import {
  accommodationDetails,
  DETAILS_PER_CALL,
  isAccommodationId,
} from '../../providers/booking/accommodations.js';
import { BookingClient } from '../../providers/booking/client.js';
import { bookingLanguage } from '../../providers/booking/languages.js';
import type { SubgraphDefinition } from '../kit/subgraph.js';
import { toAccommodation } from './mapping.js';
import type { AccommodationModel } from './models.js';
import type { PlaceStaysArgs, QueryStaysArgs, Resolvers } from './resolvers.generated.js';
import { checkStay, checkStaySearch, searchStays } from './search.js';

export const stays: SubgraphDefinition = {
  name: 'stays',
  checks: {
    'Query.stays': ({ search }: QueryStaysArgs) => checkStaySearch(search),
    'Place.stays': (args: PlaceStaysArgs) => checkStay('', args),
  },
  providerCalls: { 'Query.stays': 1, 'Place.stays': 1 },
  create(services) {
    const booking = new BookingClient(services);
    const accommodations = keyedLoader<AccommodationModel>({
      maxBatchSize: DETAILS_PER_CALL,
      keyOf: ({ code }) => code,
      shared: {
        ttlMs: DAY,
        key: ({ locales }, code) => `booking:accommodation:${bookingLanguage(locales)}:${code}`,
      },
      async fetch(context, codes) {
        const language = bookingLanguage(context.locales);
        const rows = await accommodationDetails(booking, context, codes, language);
        return rows.map((row) => toAccommodation(row, language));
      },
    });
    const loadAccommodation = (code: string, context: RequestContext): Promise<AccommodationModel | null> =>
      isAccommodationId(code) ? accommodations(context).load(code) : Promise.resolve(null);

    const resolvers: Resolvers = {
      Query: {
        stays: (_, args, context) => searchStays(booking, context, args.search, args),
        accommodation: (_, { code }, context) => loadAccommodation(code, context),
      },
      Place: { stays: (near, args, context) => searchStays(booking, context, { ...args, near }, args) },
      StayOffer: {
        accommodation: (offer, _, context) => loadAccommodation(offer.accommodationCode, context),
      },
    };
    return {
      resolvers,
      nodes: { Accommodation: { keyOf: ({ code }: AccommodationModel) => code, load: loadAccommodation } },
    };
  },
};
