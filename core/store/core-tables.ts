import type { Migrations } from './store.js';

export interface CoreTables {
  documents: { key: string; value: string; expires_at: number };
  locks: { name: string; holder: string; expires_at: number };
}

export const coreMigrations: Migrations = {
  '001-documents-and-locks': {
    async up(db) {
      await db.schema
        .createTable('documents')
        .addColumn('key', 'text', (column) => column.primaryKey())
        .addColumn('value', 'text', (column) => column.notNull())
        .addColumn('expires_at', 'bigint', (column) => column.notNull())
        .execute();
      await db.schema.createIndex('documents_by_expiry').on('documents').column('expires_at').execute();
      await db.schema
        .createTable('locks')
        .addColumn('name', 'text', (column) => column.primaryKey())
        .addColumn('holder', 'text', (column) => column.notNull())
        .addColumn('expires_at', 'bigint', (column) => column.notNull())
        .execute();
    },
  },
};
