import { ClientError, GraphQLClient } from 'graphql-request';
import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createWsClient } from 'graphql-ws';
import { SignJWT } from 'jose';
import WebSocket from 'ws';

export const JWT_SECRET = 'a-secret-that-only-the-tests-use';

/** An `authorization` header for a user of a server with `JWT_SECRET`. */
export async function signedIn(sub: string, claims: { tenant?: string; scope?: string } = {}) {
  const token = await new SignJWT({ sub, ...claims })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('400d')
    .sign(new TextEncoder().encode(JWT_SECRET));
  return { authorization: `Bearer ${token}` };
}

type Variables = Record<string, unknown>;
type Headers = Record<string, string>;

export interface Answer {
  data: any;
  errors: any[];
  /** Each error's `extensions.code`. */
  codes: string[];
  status: number;
}

/** Talks to a gateway over HTTP, as an app would. */
export class Client {
  /** @param url The server's address, without a path. */
  constructor(public url: string) {}

  /** The answer, with or without errors. */
  async attempt(
    query: string,
    variables: Variables = {},
    headers: Headers = {},
    signal?: AbortSignal,
  ): Promise<Answer> {
    const client = new GraphQLClient(`${this.url}/graphql`, { errorPolicy: 'all', headers });
    const {
      data,
      errors = [],
      status,
    } = await client.rawRequest<any>({ query, variables, signal }).catch((error) => {
      if (error instanceof ClientError) return error.response;
      throw error;
    });
    return {
      data,
      errors: [...errors],
      codes: errors.map((error) => error.extensions?.code as string),
      status,
    };
  }

  /** The data. Fails on any error. */
  async query(query: string, variables: Variables = {}, headers: Headers = {}) {
    const { data, errors, status } = await this.attempt(query, variables, headers);
    if (errors.length > 0 || status !== 200) throw new Error(`HTTP ${status}: ${JSON.stringify(errors)}`);
    return data;
  }

  /**
   * Every row of a connection, in pages of the given sizes in turn. The query takes `$first` and `$after` and selects
   * `nodes` and `pageInfo { hasNextPage endCursor }`.
   */
  async walk(
    query: string,
    variables: Variables,
    connectionOf: (data: any) => any,
    sizes = [20],
    headers: Headers = {},
  ) {
    const rows: any[] = [];
    let after = null;
    for (let page = 0; page < 2000; page++) {
      const data = await this.query(
        query,
        { ...variables, first: sizes[page % sizes.length], after },
        headers,
      );
      const { nodes, pageInfo } = connectionOf(data);
      rows.push(...nodes);
      if (!pageInfo.hasNextPage) return rows;
      after = pageInfo.endCursor ?? after;
    }
    throw new Error('The walk did not end');
  }

  /** `next` gives each result, and undefined once the subscription has ended. A refusal arrives as `{ errors }`. */
  subscribe(
    query: string,
    variables: Variables = {},
    headers: Headers = {},
    transport: 'sse' | 'ws' = 'sse',
  ) {
    const url = `${this.url}/graphql`;
    const client =
      transport === 'sse'
        ? createSseClient({ url, headers, retryAttempts: 0 })
        : createWsClient({
            url: url.replace('http', 'ws'),
            webSocketImpl: WebSocket,
            connectionParams: headers,
            retryAttempts: 0,
          });
    const results = client.iterate({ query, variables });
    return {
      next: (): Promise<any> =>
        results.next().then(
          ({ value }) => value,
          (errors) => (Array.isArray(errors) ? { errors } : Promise.reject(errors)),
        ),
      async close() {
        await results.return?.();
        await client.dispose();
      },
    };
  }
}
