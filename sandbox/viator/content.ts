// Products and schedules: singly, in bulk and as feeds.
import { z } from 'zod';
import { checkedItems, currentDay, scheduleRow } from './availability.js';
import { productJson, productRow } from './products.js';
import { checked, currency, position, refuse, type Endpoints } from './protocol.js';
import { tourAt, tourByCode, type Tour } from './tours.js';

const bulkRequest = z.strictObject({ productCodes: z.array(z.string()).min(1).max(500) });
const feedRequest = z.strictObject({
  count: z.coerce.number().int().min(1).max(500),
  cursor: z.string().optional(),
});
const checkRequest = z.strictObject({
  productCode: z.string(),
  travelDate: z.iso.date(),
  currency,
  paxMix: z.array(z.strictObject({ ageBand: z.string(), numberOfTravelers: position })).min(1),
  productOptionCode: z.string().optional(),
  startTime: z.string().optional(),
});

// A little more than a product takes on average. Room that is never written to costs nothing.
const BYTES_PER_ROW = 36_000;

/** Writes each row as soon as it is made: holding 500 whole products for the collector to copy costs more than making them. */
function feedPage(
  field: string,
  { tours, nextCursor }: { tours: Tour[]; nextCursor?: string },
  jsonOf: (tour: Tour) => string,
): Buffer {
  let [page, size] = [Buffer.alloc(0), 0];
  function write(text: string): void {
    const mostBytes = size + 3 * text.length;
    if (mostBytes > page.length) {
      const larger = Buffer.allocUnsafe(Math.max(2 * mostBytes, tours.length * BYTES_PER_ROW));
      page.copy(larger, 0, 0, size);
      page = larger;
    }
    size += page.write(text, size);
  }
  write(`{"${field}":[`);
  tours.forEach((tour, index) => {
    if (index > 0) write(',');
    write(jsonOf(tour));
  });
  write(nextCursor === undefined ? ']}' : `],"nextCursor":${JSON.stringify(nextCursor)}}`);
  return page.subarray(0, size);
}

export function contentEndpoints(size: number): Endpoints {
  const one = (code: string): Tour => tourByCode(code, size) ?? refuse(404, 'There is no such product.');
  // Viator promises no order, so this one differs from the request's.
  const many = (body: unknown): Tour[] =>
    checked(bulkRequest, body)
      .productCodes.flatMap((code) => tourByCode(code, size) ?? [])
      .reverse();

  /** The world's dates move with the calendar, so each day a feed brings everything again. */
  function feed(
    name: 'products' | 'schedules',
    query: URLSearchParams,
  ): { tours: Tour[]; nextCursor?: string } {
    const { count, cursor } = checked(feedRequest, Object.fromEntries(query));
    const [owner, day, offset] = cursor
      ? Buffer.from(cursor, 'base64').toString().split('|')
      : [name, currentDay(), 0];
    if (owner !== name || !(Number(offset) >= 0)) refuse(400, 'The cursor is not one of this endpoint.');
    const startsOver = Number(offset) >= size && Number(day) < currentDay();
    const start = startsOver ? 0 : Number(offset);
    const end = Math.min(size, start + count);
    if (start >= end) return { tours: [] };
    // The two feeds run in opposite orders, as a schedule may come before its product.
    const tours = Array.from({ length: end - start }, (_, index) =>
      tourAt(name === 'products' ? start + index : size - 1 - start - index),
    );
    return { tours, nextCursor: btoa(`${name}|${startsOver ? currentDay() : day}|${end}`) };
  }

  return {
    'GET /products/*': (_, code) => productRow(one(code)),
    'POST /products/bulk': ({ body }) => many(body).map(productRow),
    'GET /products/modified-since': ({ query }) => feedPage('products', feed('products', query), productJson),
    'GET /availability/schedules/*': (_, code) => scheduleRow(one(code)),
    'POST /availability/schedules/bulk': ({ body }) => ({
      availabilitySchedules: many(body).map(scheduleRow),
    }),
    'GET /availability/schedules/modified-since': ({ query }) =>
      feedPage('availabilitySchedules', feed('schedules', query), (tour) =>
        JSON.stringify(scheduleRow(tour)),
      ),
    'POST /availability/check'({ body }) {
      const check = checked(checkRequest, body);
      const { productCode, currency, travelDate } = check;
      const tour = one(productCode);
      return {
        currency,
        productCode,
        travelDate,
        bookableItems: tour.isActive ? checkedItems(tour, check) : [],
      };
    },
  };
}
