// Every way to see a booking. The provider knows only tenants, so ownership comes from our own table.
import type { Eventually } from '../../../core/concurrency/eventually.js';
import type { RequestContext } from '../../../core/request/context.js';
import { TripweaveError } from '../../../core/errors.js';
import { requireOperator, requireUser, userKey } from '../../../core/request/identity.js';
import type { PageArguments } from '../../../core/paging/arguments.js';
import { paginate, type Connection } from '../../../core/paging/connection.js';
import { pageNumberSource } from '../../../core/paging/offset.js';
import { mapSource } from '../../../core/paging/source.js';
import { SharedPolls } from '../../../core/concurrency/shared-polls.js';
import type { Scope } from '../../../core/request/scope.js';
import { isBeingUndone, isUnsettled } from '../../../core/spending/request.js';
import { formatInstant, MINUTE } from '../../../core/values/time.js';
import { readBooking } from '../../../providers/mobility/bookings.js';
import type { MobilityAccounts, MobilityClient } from '../../../providers/mobility/client.js';
import { LARGEST_PAGE } from '../../../providers/mobility/envelope.js';
import { MOBILITY } from '../../../providers/mobility/settings.js';
import { routes, type BookingRow } from '../../../providers/mobility/wire.js';
import { keyOfId } from '../../kit/ids.js';
import { toBookingFacts } from '../mapping.js';
import type { CarBookingModel } from '../models.js';
import { CAR_BOOKING, type Reservation, type Reservations } from './kind.js';

/** Starts the key of a booking that was made elsewhere with the tenant's key. */
const FOREIGN = 'code:';
/** After this long, `node` asks whether a confirmed booking still stands. */
const FRESH_MS = MINUTE;

export function toBooking(row: Reservation): CarBookingModel {
  const { clues, ...facts } = row.facts;
  return {
    ...facts,
    key: row.id,
    code: row.code,
    status: row.status === 'ENDED' ? 'CONFIRMED' : row.status,
    cancellationPending: isBeingUndone(row),
    createdAt: formatInstant(row.created_at),
    checkedAt: row.checked_at === null ? null : formatInstant(row.checked_at),
  };
}

/** The provider's row, filled in from ours if there is one. */
function toListedBooking(row: BookingRow, stored: Reservation | undefined): CarBookingModel {
  const current = { code: row.id, status: row.status, checkedAt: formatInstant(Date.now()) };
  if (!stored) {
    const createdAt = row.createdAt === null ? null : formatInstant(row.createdAt);
    return {
      ...toBookingFacts(row),
      key: FOREIGN + row.id,
      createdAt,
      agreedPrice: null,
      cancellationPending: false,
      ...current,
    };
  }
  const known = toBooking(stored);
  const confirmationNumber = row.confirmationNumber ?? known.confirmationNumber;
  return { ...known, price: row.price ?? known.price, confirmationNumber, ...current };
}

export class ReservationReads {
  readonly #polls = new SharedPolls<CarBookingModel>();

  constructor(
    private readonly accounts: MobilityAccounts,
    private readonly ledger: Reservations['ledger'],
  ) {}

  ofViewer(context: RequestContext, page: PageArguments): Eventually<Connection<CarBookingModel>> {
    const user = requireUser(context);
    this.accounts.of(user);
    const owner = userKey(user);
    const source = this.ledger.requests.list({ kind: CAR_BOOKING, owner }, 'newest first');
    return paginate(context, page, {
      name: 'Viewer.carBookings',
      boundTo: owner,
      source: mapSource(source, toBooking),
    });
  }

  ofTenant(context: RequestContext, page: PageArguments): Eventually<Connection<CarBookingModel>> {
    const operator = requireOperator(context);
    const client = this.accounts.of(operator);
    const source = pageNumberSource<CarBookingModel>({
      provider: MOBILITY,
      pageSize: LARGEST_PAGE,
      fetch: async (number) => {
        const listed = await client.numberedPage(context, routes.bookings(), number);
        const stored = await this.ledger.requests.byCodes(
          { kind: CAR_BOOKING, account: client.tenant ?? '' },
          listed.rows.map(({ id }) => id),
        );
        return { ...listed, rows: listed.rows.map((row) => toListedBooking(row, stored.get(row.id))) };
      },
      keyOf: ({ code, key }) => code ?? key,
    });
    return paginate(context, page, { name: 'carBookings', boundTo: userKey(operator), source });
  }

  /** Null unless the caller owns the booking or is an operator of its tenant. */
  async load(key: string, context: RequestContext): Promise<CarBookingModel | null> {
    const { identity } = context;
    if (!identity) return null;
    const client = this.accounts.find(identity);
    if (!client) return null;
    if (key.startsWith(FOREIGN)) {
      return identity.operator ? this.#loadForeign(client, context, key.slice(FOREIGN.length)) : null;
    }
    const row = await this.ledger.requests.get(key);
    if (
      row?.kind !== CAR_BOOKING ||
      row.tenant !== (client.tenant ?? '') ||
      !(identity.operator || row.owner === userKey(identity))
    )
      return null;
    return toBooking(await this.#refreshed(client, context, row));
  }

  async watch(context: RequestContext, id: string): Promise<AsyncIterable<CarBookingModel>> {
    const client = this.accounts.of(requireUser(context));
    const key = keyOfId('CarBooking', id);
    const current = key === null ? null : await this.load(key, context);
    if (!current) throw new TripweaveError('NOT_FOUND', 'There is no such booking.', { argument: 'id' });
    // Settlement polls the provider for our own bookings, on whichever instance; subscribers follow the store.
    const isOurs = !current.key.startsWith(FOREIGN);
    return this.#polls.subscribe(JSON.stringify([client.tenant, key]), context.signal, {
      current,
      intervalMs: this.ledger.kind.pollMs * (isOurs ? 0.25 : 15),
      poll: async (scope) => {
        if (!isOurs) return this.#loadForeign(client, scope, current.code ?? '');
        const row = await this.ledger.requests.get(current.key);
        return row ? toBooking(row) : null;
      },
      fingerprint: ({ code, status, price, confirmationNumber, cancellationPending }) =>
        JSON.stringify([code, status, price, confirmationNumber, cancellationPending]),
      isFinal: (booking) => !isUnsettled(booking) && !booking.cancellationPending,
    });
  }

  async #loadForeign(client: MobilityClient, scope: Scope, code: string): Promise<CarBookingModel | null> {
    if (/^\.{0,2}$/.test(code)) return null;
    const row = await readBooking(client, scope, code, { essential: false });
    return row && toListedBooking(row, undefined);
  }

  /** A supplier can cancel too. If the provider fails, `checkedAt` shows how old the answer is. */
  async #refreshed(client: MobilityClient, scope: Scope, row: Reservation): Promise<Reservation> {
    if (row.status !== 'CONFIRMED' || row.code === null || Date.now() - (row.checked_at ?? 0) < FRESH_MS)
      return row;
    const found = await readBooking(client, scope, row.code, { essential: false }).catch((error: unknown) => {
      if (error instanceof TripweaveError) return null;
      throw error;
    });
    return (found && (await this.ledger.record(row, found))) ?? row;
  }
}
