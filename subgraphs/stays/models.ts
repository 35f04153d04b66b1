import type { Point } from '../../core/geo.js';
import type { Money } from '../../core/money.js';

export interface StayOfferModel {
  accommodationCode: string;
  displayPrice: Money | null;
  totalPrice: Money | null;
  bookingUrl: string | null;
}

export interface AccommodationModel {
  code: string;
  name: string | null;
  address: string | null;
  reviewScore: number | null;
  place: Point | null;
}
