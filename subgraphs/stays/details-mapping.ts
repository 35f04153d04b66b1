import { pointOrNull } from '../../core/geo.js';
import { pickText } from '../../core/language.js';
import { moneyOrNull } from '../../core/money.js';
import type { DetailsRow, SearchRow } from '../../providers/booking/accommodations-wire.js';
import type { AccommodationModel, StayOfferModel } from './models.js';

export function toStayOffer({ id, currency, price, url }: SearchRow): StayOfferModel {
  return {
    accommodationCode: id,
    displayPrice: moneyOrNull(price?.book, currency),
    totalPrice: moneyOrNull(price?.total, currency),
    bookingUrl: url,
  };
}

export function toAccommodation(
  { id, name, location, rating }: DetailsRow,
  language: string,
): AccommodationModel {
  return {
    code: id,
    name: pickText(name, [language]),
    address: pickText(location?.address, [language]),
    reviewScore: rating?.review_score ?? null,
    place: pointOrNull(location?.coordinates?.latitude, location?.coordinates?.longitude),
  };
}
