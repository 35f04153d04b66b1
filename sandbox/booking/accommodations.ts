import { z } from 'zod';
import { distanceMeters, type Point } from '../../core/geo.js';
import { daysBetween, today } from '../../core/time.js';
import { Random } from '../kit/random.js';
import { brandWord, CITIES, PER_EURO, pointNear, type City } from '../kit/world.js';
import { paged, pageSize, refuse, type Endpoints } from './protocol.js';

interface Property {
  id: number;
  name: string;
  address: string;
  city: City;
  cityId: number;
  position: Point;
  reviewScore: number | null;
  eurosPerNight: number;
}

const PROPERTIES_PER_CITY = 237;

function inventProperties(): Property[] {
  return CITIES.flatMap((city, cityIndex) =>
    Array.from({ length: PROPERTIES_PER_CITY }, (_, index) => {
      const random = new Random('property', city.name, index);
      return {
        id: (cityIndex + 1) * 100_000 + index,
        name: `${brandWord(random)} ${random.pick(['Hotel', 'Apartments', 'Guesthouse', 'Hostel', 'Suites'])}`,
        address: `${random.integer(1, 120)} ${random.pick(city.streets)}`,
        city,
        cityId: -9_000_001 - cityIndex,
        position: pointNear(random, city.center),
        reviewScore: random.chance(0.85) ? random.integer(60, 98) / 10 : null,
        eurosPerNight: random.integer(45, 320),
      };
    }),
  );
}

const searchRequest = z.strictObject({
  booker: z.strictObject({ country: z.string().regex(/^[a-z]{2}$/), platform: z.string() }),
  checkin: z.iso.date(),
  checkout: z.iso.date(),
  guests: z.strictObject({
    number_of_adults: z.int().min(1),
    number_of_rooms: z.int().min(1),
    children: z.array(z.int().min(0).max(17)).optional(),
  }),
  currency: z.enum(Object.keys(PER_EURO)).optional(),
  city: z.int().optional(),
  coordinates: z.strictObject({ latitude: z.number(), longitude: z.number(), radius: z.number() }).optional(),
  rows: pageSize(100),
});

const detailsRequest = z.strictObject({
  accommodations: z.array(z.int().min(1)).max(100),
  languages: z.array(z.string()).default(['en-gb']),
  rows: pageSize(1000),
});

export function accommodationEndpoints(): Endpoints {
  const properties = inventProperties();
  return {
    '/accommodations/search'(body) {
      const page = paged('/accommodations/search', searchRequest, body);
      const { checkin, checkout, city, coordinates, guests } = page.request;
      const nights = daysBetween(checkin, checkout);
      if (nights < 1 || nights > 90 || checkin < today('Etc/GMT+12'))
        refuse('invalid_parameter', 'The dates are not valid.');
      const found = properties.filter(({ cityId, position }) =>
        coordinates ? distanceMeters(coordinates, position) <= coordinates.radius * 1000 : cityId === city,
      );
      const { rows, nextPage } = page.cut(found, page.request.rows);
      const data = rows.map((property) => {
        const currency = page.request.currency ?? property.city.currency;
        const book = property.eurosPerNight * nights * guests.number_of_rooms * (PER_EURO[currency] ?? 1);
        return {
          id: property.id,
          currency,
          price: { book: Number(book.toFixed(2)), total: Number((book * 1.05).toFixed(2)) },
          url: `https://stays.example/${property.id}`,
        };
      });
      return { data, next_page: nextPage };
    },
    '/accommodations/details'(body) {
      const page = paged('/accommodations/details', detailsRequest, body);
      const { accommodations, languages } = page.request;
      const { rows, nextPage } = page.cut(
        properties.filter(({ id }) => accommodations.includes(id)),
        page.request.rows,
      );
      const inEach = (text: string): object => Object.fromEntries(languages.map((tag) => [tag, text]));
      const data = rows.map((property) => ({
        id: property.id,
        name: inEach(property.name),
        location: {
          address: inEach(property.address),
          city: property.cityId,
          coordinates: property.position,
        },
        rating: { review_score: property.reviewScore },
      }));
      return { data, next_page: nextPage };
    },
  };
}
