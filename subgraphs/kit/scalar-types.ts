import type { scalars } from './scalars.js';

/** The TypeScript type of each custom scalar, for GraphQL Code Generator's `scalars` option. */
export const scalarTypes = {
  DateTime: 'string',
  LocalDate: 'string',
  LocalTime: 'string',
  Decimal: 'string',
  Currency: 'string',
  Latitude: 'number',
  Longitude: 'number',
  URL: 'string',
  GeoJSON: '{ type: string; coordinates?: unknown }',
} as const satisfies Record<keyof typeof scalars, string>;
