import type { Kysely } from 'kysely';
import type { Migrations, Store } from '../../../core/store/store.js';

export interface Owner {
  /** The goUrban API client, which alone can act for the users it created. */
  account: string;
  user_key: string;
}

export interface RiderTables {
  /** Not sealed: goUrban cannot give an impersonation id again, so it must outlive every secret. Alone it opens nothing. */
  riders: Owner & {
    impersonation_id: string;
    first_name: string;
    last_name: string;
    branch_id: string;
    created_at: number;
  };
  /** One row for each idempotency key. It is written before goUrban is asked, and gets its rental once that is known. */
  rental_requests: Owner & {
    key_digest: string;
    request_digest: string;
    rental_id: string | null;
    created_at: number;
  };
}

const migrations: Migrations = {
  '001-riders': {
    async up({ schema }) {
      await schema
        .createTable('riders')
        .addColumn('account', 'text', (column) => column.notNull())
        .addColumn('user_key', 'text', (column) => column.notNull())
        .addColumn('impersonation_id', 'text', (column) => column.notNull())
        .addColumn('first_name', 'text', (column) => column.notNull())
        .addColumn('last_name', 'text', (column) => column.notNull())
        .addColumn('branch_id', 'text', (column) => column.notNull())
        .addColumn('created_at', 'bigint', (column) => column.notNull())
        .addPrimaryKeyConstraint('riders_key', ['account', 'user_key'])
        .execute();
      await schema
        .createTable('rental_requests')
        .addColumn('account', 'text', (column) => column.notNull())
        .addColumn('user_key', 'text', (column) => column.notNull())
        .addColumn('key_digest', 'text', (column) => column.notNull())
        .addColumn('request_digest', 'text', (column) => column.notNull())
        .addColumn('rental_id', 'text')
        .addColumn('created_at', 'bigint', (column) => column.notNull())
        .addPrimaryKeyConstraint('rental_requests_key', ['account', 'user_key', 'key_digest'])
        .execute();
    },
  },
};

export function openRiderTables(store: Store): Promise<Kysely<RiderTables>> {
  return store.tables<RiderTables>('rentals', migrations);
}
