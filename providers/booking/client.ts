import type { z } from 'zod';
import { notConfigured, ProviderError } from '../../core/errors.js';
import type { ProviderHttp } from '../../core/http/provider-http.js';
import type { Refusal, Reply } from '../../core/http/types.js';
import type { Source } from '../../core/paging/source.js';
import { tokenSource, type TokenPage } from '../../core/paging/token.js';
import type { Scope } from '../../core/request/scope.js';
import type { Services } from '../../core/process/services.js';
import { HOUR, SECOND } from '../../core/values/time.js';
import { expectRows } from '../../core/wire/compiled.js';
import { readBody, readRows } from '../../core/wire/lenient.js';
import { errorEnvelope, listEnvelope } from './envelope.js';
import { BOOKING, readBookingSettings } from './settings.js';

const TOKEN_LIFETIME_MS = 3 * HOUR;
/** Past its limit Booking.com refuses every call of the account for about this long, and sends no header. */
const BLOCK_SECONDS = 60;
const TIMEOUT_MS = 20 * SECOND;

function explain({ status, json }: Reply): Refusal | undefined {
  if (status < 300) return undefined;
  const body = errorEnvelope.safeParse(json).data;
  const [error] = body?.errors ?? [];
  return {
    providerCode: error?.id,
    message: error?.message ?? undefined,
    requestId: body?.request_id ?? undefined,
    pauseSeconds: status === 429 ? BLOCK_SECONDS : undefined,
  };
}

/** The Demand API 3.1. Every call is a POST, reads too. */
export class BookingClient {
  readonly #http: ProviderHttp | null;

  constructor({ env, http }: Services) {
    const settings = readBookingSettings(env);
    this.#http =
      settings &&
      http.connect({
        provider: BOOKING,
        baseUrl: settings.baseUrl,
        headers: { authorization: `Bearer ${settings.apiKey}`, 'x-affiliate-id': settings.affiliateId },
        concurrency: 32,
        quota: { name: 'account', calls: settings.callsPerMinute, perSeconds: 60 },
        explain,
      });
  }

  get isConfigured(): boolean {
    return this.#http !== null;
  }

  /** The whole body, as it came. */
  async post(scope: Scope, path: string, body: object): Promise<unknown> {
    if (!this.#http) throw notConfigured(BOOKING);
    const operation = path.slice(1).replaceAll('/', '.');
    return this.#http.send(scope, {
      operation,
      kind: 'read',
      method: 'POST',
      path,
      body,
      timeoutMs: TIMEOUT_MS,
      read: ({ json }) => json,
    });
  }

  /** One page of a list. A token goes alone: it carries the first request, and anything beside it is refused. */
  async page<Row extends z.ZodType>(
    scope: Scope,
    path: string,
    row: Row,
    request: object,
    token: string | null = null,
  ): Promise<TokenPage<z.output<Row>>> {
    expectRows(row);
    const body = await this.post(scope, path, token === null ? request : { page: token });
    const { data, next_page, metadata } = readBody(BOOKING, listEnvelope, body);
    const { rows, notices } = readRows(BOOKING, row, data);
    return {
      rows,
      notices,
      next: next_page || metadata?.next_page || null,
      total: metadata?.total_results ?? null,
    };
  }

  /** A list, for a connection. */
  source<Row extends z.ZodType>(
    scope: Scope,
    path: string,
    row: Row,
    request: object,
    keyOf: (row: z.output<Row>) => string,
  ): Source<z.output<Row>> {
    return tokenSource({
      provider: BOOKING,
      fetch: (token) => this.page(scope, path, row, request, token),
      keyOf,
      lifetimeMs: TOKEN_LIFETIME_MS,
      isExpired: (error) =>
        error instanceof ProviderError &&
        ['expired_token', 'invalid_token'].includes(error.providerCode ?? ''),
    });
  }
}
