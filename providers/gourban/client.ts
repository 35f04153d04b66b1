import { z } from 'zod';
import { badResponse, ProviderError } from '../../core/errors.js';
import type { ProviderHttp } from '../../core/http/provider-http.js';
import type { Call, Reply } from '../../core/http/types.js';
import type { Notice } from '../../core/request/notices.js';
import type { OffsetPage } from '../../core/paging/offset.js';
import { allTokenPages } from '../../core/paging/token.js';
import type { Scope } from '../../core/request/scope.js';
import type { Services } from '../../core/process/services.js';
import { DAY, SECOND } from '../../core/values/time.js';
import { expectRows } from '../../core/wire/compiled.js';
import { readBody, readRows } from '../../core/wire/lenient.js';
import { explain, hasStatus, verdictOf } from './refusals.js';
import { Session, type Tokens } from './session.js';
import { GOURBAN, readGourbanSettings, type GourbanSettings } from './settings.js';

export interface Request extends Pick<Call<unknown>, 'operation' | 'query' | 'body' | 'essential'> {
  path: string;
  /** GET by default. Any other method is a write, which is never sent twice. */
  method?: 'POST' | 'PATCH';
  /** The user to act for. */
  impersonate?: string;
  /** Runs right before each sending, and can stop it by throwing. */
  beforeSend?: () => Promise<void>;
}

const READ_TIMEOUT_MS = 10 * SECOND;
// A write may wait for a vehicle on a mobile network, but must leave time to look for its outcome.
const WRITE_TIMEOUT_MS = 20 * SECOND;
const WHOLE_LIST_PAGE_SIZE = 1000;
const MOST_PAGES = 200;
const anyList = z.array(z.unknown());

function paging({ headers }: Reply, page: number): Pick<OffsetPage<unknown>, 'total' | 'size' | 'isLast'> {
  const header = (name: string): string => String(headers[`x-pagination-${name}`] ?? '').toLowerCase();
  const count = (name: string): number | null =>
    /^\d{1,9}$/.test(header(name)) ? Number(header(name)) : null;
  const pages = count('totalpages');
  const isLast = header('last') ? header('last') === 'true' : pages === null ? undefined : page + 1 >= pages;
  return { total: count('totalelements'), size: count('size'), isLast };
}

/** goUrban's user API, called as the API client or on behalf of one of its users. */
export class GourbanClient {
  readonly session: Session;
  readonly #http: ProviderHttp;

  /** Null where goUrban is not configured. */
  static from(services: Services): GourbanClient | null {
    const settings = readGourbanSettings(services.env);
    return settings && new GourbanClient(services, settings);
  }

  private constructor(
    readonly services: Services,
    readonly settings: GourbanSettings,
  ) {
    const { baseUrl, callsPerDay, reservedCalls } = settings;
    this.#http = services.http.connect({
      provider: GOURBAN,
      baseUrl,
      headers: {},
      concurrency: 32,
      quota: { name: 'account', calls: callsPerDay, perSeconds: DAY / SECOND, reserve: reservedCalls },
      explain,
    });
    this.session = new Session(services, settings, this.#http);
  }

  /** A 401 means that nothing was done, so even a write is sent once more with a new token. */
  async send<Result>(scope: Scope, request: Request, read: (reply: Reply) => Result): Promise<Result> {
    const essential = request.essential ?? false;
    const tokens = await this.session.tokens(scope, essential);
    try {
      return await this.#send(scope, request, tokens, read);
    } catch (error) {
      if (!hasStatus(error, 401) || verdictOf(error) !== null) throw error;
      return this.#send(scope, request, await this.session.tokens(scope, essential, tokens), read);
    }
  }

  one<Schema extends z.ZodType>(scope: Scope, request: Request, schema: Schema): Promise<z.output<Schema>> {
    return this.send(scope, request, ({ json }) => readBody(GOURBAN, schema, json));
  }

  /** @param page Counts from 0. */
  page<Schema extends z.ZodType>(
    scope: Scope,
    request: Request,
    row: Schema,
    page: number,
    size: number,
  ): Promise<OffsetPage<z.output<Schema>>> {
    expectRows(row);
    return this.send(scope, { ...request, query: { ...request.query, page, size } }, (reply) => ({
      ...readRows(GOURBAN, row, readBody(GOURBAN, anyList, reply.json)),
      ...paging(reply, page),
    }));
  }

  /** A whole list. One that comes without paging headers is taken as complete. */
  async all<Schema extends z.ZodType>(
    scope: Scope,
    request: Request,
    row: Schema,
  ): Promise<{ rows: z.output<Schema>[]; notices: Notice[] }> {
    let seen = 0;
    const pages = allTokenPages(
      async (token) => {
        const number = Number(token ?? 0);
        const page = await this.page(scope, request, row, number, WHOLE_LIST_PAGE_SIZE);
        seen += page.received ?? 0;
        const isLast = page.received === 0 || (page.isLast ?? seen >= (page.total ?? 0));
        return { ...page, next: isLast ? null : String(number + 1) };
      },
      () => badResponse(GOURBAN, 'a list does not end'),
      MOST_PAGES,
    );
    const whole = { rows: [] as z.output<Schema>[], notices: [] as Notice[] };
    for await (const { rows, notices = [] } of pages) {
      whole.rows = whole.rows.concat(rows);
      whole.notices.push(...notices);
    }
    return whole;
  }

  async #send<Result>(
    scope: Scope,
    { method, impersonate, beforeSend, ...request }: Request,
    { access }: Tokens,
    read: (reply: Reply) => Result,
  ): Promise<Result> {
    await beforeSend?.();
    try {
      return await this.#http.send(scope, {
        ...request,
        kind: method ? 'write' : 'read',
        method: method ?? 'GET',
        headers: {
          authorization: `Bearer ${access}`,
          ...(impersonate && { [this.settings.impersonationHeader]: impersonate }),
        },
        timeoutMs: method ? WRITE_TIMEOUT_MS : READ_TIMEOUT_MS,
        read,
      });
    } catch (error) {
      // goUrban's words reach clients, and may quote what we sent.
      if (error instanceof ProviderError) {
        for (const secret of [access, impersonate ?? access]) {
          error.message = error.message.replaceAll(secret, '[redacted]');
        }
      }
      throw error;
    }
  }
}
