import { addDays, today } from '../../core/time.js';
import { readBody } from '../../core/wire.js';
import { wireDifferences } from '../../core/wire-differences.js';
import type { ProviderDefinition } from '../definition.js';
import { searchRow } from './accommodations-wire.js';
import { carProbes } from './cars-probes.js';
import { BookingClient } from './client.js';
import { listEnvelope } from './envelope.js';
import { BOOKING, readBookingSettings } from './settings.js';

export const booking: ProviderDefinition = {
  name: BOOKING,
  isConfigured: (env) => readBookingSettings(env) !== null,
  probes(services) {
    const client = new BookingClient(services);
    return [
      {
        name: 'accommodation search',
        async run(scope) {
          const body = await client.post(scope, '/accommodations/search', {
            booker: { country: 'de', platform: 'desktop' },
            checkin: addDays(today('UTC'), 30),
            checkout: addDays(today('UTC'), 31),
            guests: { number_of_adults: 2, number_of_rooms: 1 },
            coordinates: { latitude: 52.52, longitude: 13.405, radius: 5 },
            rows: 10,
          });
          return wireDifferences(searchRow, readBody(BOOKING, listEnvelope, body).data);
        },
      },
      ...carProbes(client),
    ];
  },
};
