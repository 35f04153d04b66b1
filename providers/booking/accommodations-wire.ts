import { z } from 'zod';
import { maybe, wireCurrency, wireId, wireUrl } from '../../core/wire.js';
import { coordinates, localizedText } from './envelope.js';

export interface SearchRequest {
  booker: { country: string; platform: 'desktop' };
  checkin: string;
  checkout: string;
  guests: { number_of_adults: number; number_of_rooms: number; children?: readonly number[] };
  currency?: string;
  city?: number;
  /** The radius is in kilometres. */
  coordinates?: { latitude: number; longitude: number; radius: number };
}

export const searchRow = z.object({
  id: wireId,
  currency: maybe(wireCurrency),
  price: maybe(z.object({ book: maybe(z.number()), total: maybe(z.number()) })),
  url: maybe(wireUrl),
});
export type SearchRow = z.output<typeof searchRow>;

export const detailsRow = z.object({
  id: wireId,
  name: maybe(localizedText),
  location: maybe(z.object({ address: maybe(localizedText), coordinates: maybe(coordinates) })),
  rating: maybe(z.object({ review_score: maybe(z.number()) })),
});
export type DetailsRow = z.output<typeof detailsRow>;
