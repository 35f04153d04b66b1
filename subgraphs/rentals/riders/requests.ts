import type { Kysely } from 'kysely';
import type { Owner, RiderTables } from './tables.js';

export type RentalRequestRecord = Omit<RiderTables['rental_requests'], keyof Owner>;

/** One user's idempotency keys, and the rentals that they led to. */
export class RentalRequests {
  constructor(
    private readonly db: Kysely<RiderTables>,
    private readonly owner: Owner,
  ) {}

  find(key_digest: string): Promise<RentalRequestRecord | undefined> {
    return this.db
      .selectFrom('rental_requests')
      .selectAll()
      .where((row) => row.and({ ...this.owner, key_digest }))
      .executeTakeFirst();
  }

  async open(key_digest: string, request_digest: string): Promise<RentalRequestRecord> {
    const record = { key_digest, request_digest, rental_id: null, created_at: Date.now() };
    await this.db
      .insertInto('rental_requests')
      .values({ ...this.owner, ...record })
      .execute();
    return record;
  }

  async settle(key_digest: string, rental_id: string): Promise<void> {
    await this.db
      .updateTable('rental_requests')
      .set({ rental_id })
      .where((row) => row.and({ ...this.owner, key_digest }))
      .execute();
  }

  async discard(key_digest: string): Promise<void> {
    await this.db
      .deleteFrom('rental_requests')
      .where((row) => row.and({ ...this.owner, key_digest }))
      .execute();
  }

  /** Those of the rentals that one of the user's keys led to. */
  async known(rentalIds: readonly string[]): Promise<Set<string | null>> {
    if (rentalIds.length === 0) return new Set();
    const rows = await this.db
      .selectFrom('rental_requests')
      .select('rental_id')
      .where((row) => row.and(this.owner))
      .where('rental_id', 'in', rentalIds)
      .execute();
    return new Set(rows.map(({ rental_id }) => rental_id));
  }
}
