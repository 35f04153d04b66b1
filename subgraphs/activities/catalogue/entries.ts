// Decides what each entry of a feed means for the catalogue. Entries are stored as they came, and read in full on demand.
import { digest } from '../../../core/sealing/digest.js';
import { isTimeZone } from '../../../core/values/time.js';
import { compiled } from '../../../core/wire/compiled.js';
import { parseJsonBytes } from '../../../core/wire/json-list.js';
import {
  productOutline,
  productStatus,
  type ProductOutline,
} from '../../../providers/viator/product-wire.js';
import { isProductCode } from '../../../providers/viator/products.js';
import { scheduleOutline } from '../../../providers/viator/schedule-wire.js';
import type { Exclusions } from '../../../providers/viator/settings.js';
import type { ActivityModel, DestinationModel } from '../models.js';
import type { Coded, Tree } from '../reference/tree.js';
import { fromProduct, toOffer } from '../summary.js';
import { openDaysOf } from './open-days.js';
import { pack } from './packing.js';
import { toVector } from './sphere.js';
import type { ActivityRow, ScheduleRow } from './tables.js';
import { indexedWords, labels } from './terms.js';

export interface Trees {
  destinations: Tree<DestinationModel>;
  tags: Tree<Coded>;
}

export type Change<Row> =
  | { kind: 'stored'; code: string; row: Row }
  | { kind: 'removed' | 'excluded'; code: string }
  | { kind: 'unreadable'; code: string | null };

export interface ProductRow {
  facts: Omit<ActivityRow, 'id' | 'currency' | 'price' | 'discounted' | 'bookable_until'>;
  terms: string;
  fingerprint: string;
  summary: string;
  product: Uint8Array;
}

const LONGER_THAN_ANY = 2 ** 31 - 1;

function attractionsOf({ itinerary }: ProductOutline): string[] {
  if (!itinerary) return [];
  const visits = [...itinerary.itineraryItems, ...itinerary.days.flatMap(({ items }) => items)];
  return [
    ...visits.map(({ pointOfInterestLocation }) => pointOfInterestLocation),
    ...itinerary.routes.flatMap(({ pointsOfInterest }) => pointsOfInterest),
    ...itinerary.pointOfInterestLocations,
  ].flatMap((point) => point?.attractionId ?? []);
}

export class ProductReader {
  /** The ids met that the trees lack. */
  readonly unknown = { destinations: new Set<string>(), tags: new Set<string>() };
  readonly #excludedCodes: ReadonlySet<string>;

  constructor(
    private readonly trees: Trees,
    private readonly rules: Exclusions,
  ) {
    this.#excludedCodes = new Set(rules.products);
  }

  /** The trees that could not be loaded. */
  get missing(): (keyof Trees)[] {
    return (['destinations', 'tags'] as const).filter((kind) => this.trees[kind].rows.length === 0);
  }

  /** Changes when the trees would index any product differently. */
  get basis(): string {
    const { destinations, tags } = this.trees;
    const facts = [
      ...destinations.rows.map(({ code, name, place, parentCodes }) =>
        JSON.stringify([code, name, place, parentCodes]),
      ),
      ...tags.rows.map(({ code, parentCodes }) => JSON.stringify([code, parentCodes?.toSorted()])),
    ];
    return digest(facts.sort().join());
  }

  read(json: Buffer): Change<ProductRow> {
    const entry = parseJsonBytes(json);
    const header = compiled(productStatus).safeParse(entry).data;
    if (!header || !isProductCode(header.productCode)) return { kind: 'unreadable', code: null };
    const code = header.productCode;
    if (header.status === 'INACTIVE') return { kind: 'removed', code };
    const outline = compiled(productOutline).safeParse(entry).data;
    if (!outline) return { kind: 'unreadable', code };

    const activity = fromProduct(outline);
    const destinations = this.#withAncestors(
      'destinations',
      outline.destinations.map(({ ref }) => ref),
    );
    const tags = this.#withAncestors('tags', outline.tags);
    const { rules } = this;
    const isExcluded =
      this.#excludedCodes.has(code) ||
      rules.destinations.some((each) => destinations.includes(each)) ||
      rules.tags.some((each) => tags.includes(each)) ||
      rules.suppliers.includes(outline.supplier?.reference ?? '') ||
      (rules.manualConfirmation && activity.confirmation !== 'INSTANT');
    if (isExcluded) return { kind: 'excluded', code };

    const names = this.trees.destinations.getAll(destinations).map(({ name }) => name);
    const found = new Set([
      ...destinations.map(labels.destination),
      ...tags.map(labels.tag),
      ...attractionsOf(outline).map(labels.attraction),
      ...activity.flags.map(labels.flag),
      ...(activity.confirmation === 'INSTANT' ? [labels.instant] : []),
      ...(activity.machineTranslated ? [] : [labels.humanText]),
      ...indexedWords([activity.title, activity.description, ...names].join(' ')),
    ]);
    const terms = ` ${[...found].join(' ')} `;
    const facts = this.#factsOf(activity, outline);
    const fingerprint = digest(`${terms} ${facts.x} ${facts.y} ${facts.z}`, 12);
    return {
      kind: 'stored',
      code,
      row: { facts, terms, fingerprint, summary: JSON.stringify(activity), product: pack(json) },
    };
  }

  #withAncestors(kind: keyof Trees, codes: readonly string[]): string[] {
    const tree = this.trees[kind];
    for (const code of codes) if (!tree.get(code)) this.unknown[kind].add(code);
    return codes.flatMap((code) => tree.lineageOf(code));
  }

  #factsOf(activity: ActivityModel, { logistics }: ProductOutline): ProductRow['facts'] {
    // The destination's centre stands in until the meeting point has been looked up.
    const destination = this.trees.destinations.get(activity.destinationCode);
    const center = destination?.place;
    return {
      code: activity.code,
      review_count: activity.reviewCount,
      rating: activity.rating ?? 0,
      shortest: activity.duration?.minMinutes ?? LONGER_THAN_ANY,
      longest: activity.duration?.maxMinutes ?? -1,
      created_at: activity.createdAt ?? 0,
      ...(center ? toVector(center) : { x: null, y: null, z: null }),
      start_location: logistics?.start[0]?.location?.ref.replaceAll('\0', '') ?? null,
      located_at: 0,
      time_zone: [activity.timeZone, destination?.timeZone].find((zone) => zone && isTimeZone(zone)) ?? '',
    };
  }
}

export function readSchedule(json: Buffer): Change<ScheduleRow> {
  const entry = parseJsonBytes(json);
  const outline = compiled(scheduleOutline).safeParse(entry).data;
  const code = outline?.productCode ?? compiled(productStatus).safeParse(entry).data?.productCode ?? '';
  if (!isProductCode(code)) return { kind: 'unreadable', code: null };
  if (!outline) return { kind: 'unreadable', code };
  const offer = toOffer(outline);
  const row = {
    code,
    currency: offer?.fromPrice.currency ?? '',
    price: Number(offer?.fromPrice.amount ?? 0),
    discounted: offer?.beforeDiscount ? 1 : 0,
    offer: JSON.stringify(offer),
    ...openDaysOf(outline),
    schedule: pack(json),
  };
  return { kind: 'stored', code, row };
}
