import { join } from 'node:path';
import type { DestinationStream, Logger } from 'pino';
import { Cache } from '../cache/cache.js';
import { withDeadline } from '../concurrency/waiting.js';
import { configuredSecret, dataDirectory, serverSecret, type Mode } from '../config/data-dir.js';
import type { Env } from '../config/env.js';
import { Counters } from '../store/counters.js';
import { ConfigError, hasCode, messageOf } from '../errors.js';
import { ProviderConnections } from '../http/connections.js';
import { Jobs } from './jobs.js';
import { createLog } from '../telemetry/log.js';
import { Metrics } from '../telemetry/metrics.js';
import { Redis } from '../store/redis.js';
import { Sealer } from '../sealing/sealer.js';
import { coreMigrations, type CoreTables } from '../store/core-tables.js';
import { Documents } from '../store/documents.js';
import { Locks } from '../store/locks.js';
import { SpendingRequests } from '../spending/requests.js';
import { Spending } from '../spending/spending.js';
import { PersonalData } from '../store/personal-data.js';
import { Store, type StoreLocation } from '../store/store.js';
import { DAY, HOUR } from '../values/time.js';

/** What one server process owns and its subgraphs share. */
export interface Services {
  env: Env;
  mode: Mode;
  log: Logger;
  metrics: Metrics;
  sealer: Sealer;
  redis: Redis | null;
  cache: Cache;
  counters: Counters;
  store: Store;
  documents: Documents;
  locks: Locks;
  jobs: Jobs;
  http: ProviderConnections;
  spending: Spending;
  personalData: PersonalData;
  /** Starts settling open requests, and retention. Only servers call it, once their subgraphs exist. */
  start(): void;
  /** @param patienceMs How long background work gets to end. What is cut off is taken up after the next start. */
  close(patienceMs?: number): Promise<void>;
}

/** The mode is part of the key, so nothing sealed or signed in the sandbox passes on a live server. */
export function serverSealer(secret: string, mode: Mode, previous?: string): Sealer {
  return new Sealer(`${mode}:${secret}`, previous === undefined ? undefined : serverSealer(previous, mode));
}

export function storeLocation(env: Env, mode: Mode): StoreLocation {
  const url = env.url('DATABASE_URL', ['postgres', 'postgresql']);
  return url
    ? { kind: 'postgres', url }
    : { kind: 'sqlite', path: join(dataDirectory(env, mode), 'tripweave.db') };
}

async function openStore(
  env: Env,
  mode: Mode,
  log: Logger,
  metrics: Metrics,
): Promise<Pick<Services, 'store' | 'documents' | 'locks' | 'spending'>> {
  const leaseMs = env.integer('LOCK_LEASE_MS', 10_000, { min: 100 });
  const timeoutMs = env.integer('DATABASE_TIMEOUT_MS', 10_000, { min: 100, max: 600_000 });
  const store = await Store.open(storeLocation(env, mode), log, timeoutMs);
  try {
    const db = await store.tables<CoreTables>('core', coreMigrations);
    const documents = new Documents(db);
    // Simulated bookings and catalogues must never turn up on a live server.
    const owner = (await documents.get<Mode>('core:mode')) ?? mode;
    if (owner !== mode) throw new Error(`it holds ${owner.toLowerCase()} data; use a database for each mode`);
    await documents.set('core:mode', mode, Infinity);
    const locks = new Locks(db, leaseMs);
    const spending = new Spending(
      SpendingRequests.in(db),
      locks,
      log,
      metrics.registry,
      ProviderConnections.readPolicy(env).longestPauseMs,
    );
    return { store, documents, locks, spending };
  } catch (error) {
    await store.close().catch(() => undefined);
    const variable = store.location.kind === 'postgres' ? 'DATABASE_URL' : 'TRIPWEAVE_DATA_DIR';
    const cause = messageOf(hasCode(error, 'STORE_UNAVAILABLE') ? error.cause : error);
    throw new ConfigError(`Cannot use the database of ${variable}: ${env.secrets.redact(cause)}.`);
  }
}

export async function openServices(env: Env, mode: Mode, logStream?: DestinationStream): Promise<Services> {
  const log = createLog(env, logStream);
  const metrics = new Metrics();
  const sealer = serverSealer(
    serverSecret(env, mode),
    mode,
    configuredSecret(env, 'TRIPWEAVE_PREVIOUS_SECRET'),
  );
  const retentionDays = env.integer('PERSONAL_DATA_RETENTION_DAYS', 0, { max: 36_500 });
  const namespace = `tripweave:${mode.toLowerCase()}`;
  const redisUrl = env.url('REDIS_URL', ['redis', 'rediss']);
  const redisTimeoutMs = env.integer('REDIS_TIMEOUT_MS', 250, { min: 1 });
  const cacheBytes = env.integer('CACHE_MEGABYTES', 40, { min: 1 }) * 2 ** 20;
  const httpPolicy = ProviderConnections.readPolicy(env);

  const stored = await openStore(env, mode, log, metrics);
  const redis = redisUrl ? await Redis.connect(redisUrl, redisTimeoutMs, log) : null;
  const cache = redis ? await Cache.inRedis(redis, namespace, metrics) : Cache.inMemory(cacheBytes, metrics);
  const counters = new Counters(redis, namespace);
  const http = new ProviderConnections({ policy: httpPolicy, counters, metrics, log, secrets: env.secrets });
  const jobs = new Jobs(log);
  jobs.every('delete expired documents', HOUR, () => stored.documents.deleteExpired());

  const personalData = new PersonalData();

  function start(): void {
    stored.spending.start(jobs);
    if (retentionDays === 0) return;
    jobs.every('remove old personal data', HOUR, (scope) =>
      personalData.expire(scope, Date.now() - retentionDays * DAY),
    );
  }

  async function close(patienceMs = 35_000): Promise<void> {
    await withDeadline(jobs.stop(), patienceMs).catch(() =>
      log.warn('stopping with background work still running'),
    );
    await http.close();
    redis?.close();
    await stored.store.close();
  }
  return {
    env,
    mode,
    log,
    metrics,
    sealer,
    redis,
    cache,
    counters,
    ...stored,
    jobs,
    http,
    personalData,
    start,
    close,
  };
}
