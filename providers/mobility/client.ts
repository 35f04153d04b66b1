import { z } from 'zod';
import { notConfigured, ProviderError } from '../../core/errors.js';
import type { ProviderHttp } from '../../core/http/provider-http.js';
import type { Call, Refusal, Reply } from '../../core/http/types.js';
import { unknownTenant, type Identity } from '../../core/request/identity.js';
import { baseLanguage, type Locales } from '../../core/values/language.js';
import { stalledNotice } from '../../core/paging/chain.js';
import type { OffsetPage } from '../../core/paging/offset.js';
import type { TokenPage, TokenScheme } from '../../core/paging/token.js';
import type { Scope } from '../../core/request/scope.js';
import type { Services } from '../../core/process/services.js';
import { MINUTE, SECOND } from '../../core/values/time.js';
import { expectRows } from '../../core/wire/compiled.js';
import { readBody, readRows, type Rows } from '../../core/wire/lenient.js';
import { spelledObject } from '../../core/wire/spellings.js';
import { cursorPaging, failureEnvelope, LARGEST_PAGE, numberedPaging, successEnvelope } from './envelope.js';
import { MOBILITY, readAccounts, type AccountSettings } from './settings.js';
import { EXPIRED_CURSOR_STATUSES, LANGUAGE_HEADER, type ListRoute, type Route } from './wire.js';

/** The vendor's advice for each kind of operation. */
export const TIMEOUTS_MS = { search: 25 * SECOND, booking: 30 * SECOND, other: 15 * SECOND };
const SESSION_MS = 30 * MINUTE;
/** The part of the hourly quota that only bookings may use. */
const RESERVE = 0.1;

export type MobilityScope = Scope & { readonly locales?: Locales };
type Manner<Result> = Partial<Pick<Call<Result>, 'kind' | 'timeoutMs' | 'essential' | 'accepts'>> &
  Pick<Call<Result>, 'read'>;

function explain({ status, json }: Reply): Refusal | undefined {
  const body = failureEnvelope.safeParse(json).data;
  if (status < 300 && body?.success !== false) return undefined;
  return {
    providerCode: body?.error?.code ?? undefined,
    message: body?.error?.message ?? undefined,
    requestId: body?.meta?.requestId ?? undefined,
  };
}

/** Whether the reply is the vendor's error with this code. */
export const isRefusal = (reply: Reply, code: string): boolean => explain(reply)?.providerCode === code;

export const dataOf = ({ json }: Reply): Record<string, unknown> =>
  readBody(MOBILITY, successEnvelope, json).data;

export function itemsOf(route: ListRoute<unknown>, data: Record<string, unknown>): unknown[] {
  const lists = spelledObject({ [route.list]: z.array(z.unknown()) }, { [route.list]: route.otherLists });
  const items = readBody(MOBILITY, lists, data)[route.list] ?? [];
  return route.flatten?.(items) ?? items;
}

const rowsOf = <Row>(route: ListRoute<Row>, data: Record<string, unknown>): Rows<Row> =>
  readRows(MOBILITY, route.row, itemsOf(route, data));

export const withInput = (route: Route, more: Route['input']): Route => ({
  ...route,
  input: { ...route.input, ...more },
});

/** One tenant's access to the Mobility API: its key, quota, pool and breaker. */
export class MobilityClient {
  readonly tenant: string | null;
  /** Makes the provider's words fit for a client. */
  readonly quote: (words: string) => string;
  readonly #http: ProviderHttp;

  constructor({ http, env }: Services, { tenant, baseUrl, apiKey, callsPerHour }: AccountSettings) {
    this.tenant = tenant;
    this.quote = (words) => env.secrets.quote(words);
    this.#http = http.connect({
      provider: MOBILITY,
      account: tenant ?? undefined,
      baseUrl,
      headers: { authorization: `Bearer ${apiKey}` },
      concurrency: 32,
      quota: {
        name: 'key',
        calls: callsPerHour,
        perSeconds: 3600,
        reserve: Math.floor(callsPerHour * RESERVE),
      },
      explain,
    });
  }

  send<Result>(scope: MobilityScope, route: Route, manner: Manner<Result>): Promise<Result> {
    const { operation, method, path, input } = route;
    return this.#http.send(scope, {
      operation,
      method,
      path,
      ...(method === 'GET' ? { query: input as Call<Result>['query'] } : { body: input }),
      headers: scope.locales && { [LANGUAGE_HEADER]: baseLanguage(scope.locales[0]) },
      kind: 'read',
      timeoutMs: TIMEOUTS_MS.other,
      ...manner,
    });
  }

  /** A search over the session cursor. Every page repeats the first request exactly, or the session would restart. */
  search<Row>(scope: MobilityScope, route: ListRoute<Row>, keyOf: (row: Row) => string): TokenScheme<Row> {
    expectRows(route.row);
    const foundNothing = (reply: Reply): boolean => isRefusal(reply, 'NO_OFFERS_AVAILABLE');
    const read = (reply: Reply): TokenPage<Row> => {
      if (foundNothing(reply)) return { rows: [], next: null };
      const data = dataOf(reply);
      const { rows, notices } = rowsOf(route, data);
      const { hasMore, nextCursor } = readBody(MOBILITY, cursorPaging, data).pagination;
      if (hasMore && !nextCursor) notices.push(stalledNotice(MOBILITY));
      return { rows, notices, next: (hasMore && nextCursor) || null };
    };
    return {
      provider: MOBILITY,
      fetch: (cursor) =>
        this.send(scope, withInput(route, { limit: LARGEST_PAGE, cursor: cursor ?? undefined }), {
          timeoutMs: TIMEOUTS_MS.search,
          accepts: foundNothing,
          read,
        }),
      keyOf,
      lifetimeMs: SESSION_MS,
      restartsSilently: true,
      isExpired: (error) =>
        error instanceof ProviderError && EXPIRED_CURSOR_STATUSES.includes(error.status ?? 0),
    };
  }

  /** @param page Counts from 0. */
  numberedPage<Row>(
    scope: MobilityScope,
    route: ListRoute<Row>,
    page: number,
    essential = false,
  ): Promise<OffsetPage<Row> & Rows<Row>> {
    expectRows(route.row);
    return this.send(scope, withInput(route, { page, limit: LARGEST_PAGE }), {
      essential,
      read(reply) {
        const data = dataOf(reply);
        const { total, limit } = readBody(MOBILITY, numberedPaging, data).pagination;
        return { ...rowsOf(route, data), total, size: limit };
      },
    });
  }
}

type Tenancy = Pick<Identity, 'tenant'> | null;

/** The client of each tenant. Anonymous callers, and tokens without a tenant, get the default one. */
export class MobilityAccounts {
  readonly all: readonly MobilityClient[];
  readonly #byTenant: ReadonlyMap<string | null, MobilityClient>;

  constructor(services: Services) {
    this.all = readAccounts(services.env).map((settings) => new MobilityClient(services, settings));
    this.#byTenant = new Map(this.all.map((client) => [client.tenant, client]));
  }

  /** Undefined where the provider is not configured. An unknown tenant is refused: it never gets another's key. */
  find(caller: Tenancy): MobilityClient | undefined {
    const tenant = caller?.tenant ?? null;
    const client = this.#byTenant.get(tenant);
    if (client || tenant === null || this.all.length === 0) return client;
    throw unknownTenant();
  }

  of(caller: Tenancy): MobilityClient {
    const client = this.find(caller);
    if (!client) throw notConfigured(MOBILITY);
    return client;
  }
}
