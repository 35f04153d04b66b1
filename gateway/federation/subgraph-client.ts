import { GraphQLError } from 'graphql';
import { createClient } from 'graphql-sse';
import { Agent, request as httpRequest } from 'undici';
import type { RequestContext } from '../../core/request/context.js';
import type { TripweaveError } from '../../core/errors.js';
import type { CallRecord } from '../../core/request/scope.js';
import type { Services } from '../../core/process/services.js';
import { remembered } from '../../core/values/maps.js';
import { SECOND } from '../../core/values/time.js';
import { injectTrace } from '../../core/telemetry/tracing.js';
import { SUBGRAPH_NAMES, type SubgraphName } from '../../subgraphs/kit/subgraph.js';
import type { Result } from '../engine/engine.js';
import { relayStream } from '../operations/streams.js';
import { readSubgraphUrl } from './addresses.js';
import { subgraphUnavailable } from './failed-call.js';
import { post } from './post.js';
import { signCall, SIGNATURE_HEADER, type SignedRequest } from './signature.js';

// A subgraph reports its providers' timeouts itself; this is how much longer we wait for that report.
const GRACE_MS = 2 * SECOND;
const LONGEST_WAIT_MS = 180 * SECOND;

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

// Planners relocate only real `GraphQLError`s.
function withRealErrors({ data, errors }: Result): Result {
  if (!errors) return { data };
  return {
    data,
    errors: errors.map(({ message, path, extensions }) => new GraphQLError(message, { path, extensions })),
  };
}

/** Signed calls to subgraph processes, which carry the caller's identity, language, deadline and budget. */
export class SubgraphClient {
  readonly #agent = new Agent({ connectTimeout: 5 * SECOND });
  readonly #urls: ReadonlyMap<SubgraphName, string>;
  readonly #parsed = new Map<string, URL>();

  /** @param urls Addresses for the subgraphs that have no variable. */
  constructor(
    private readonly services: Services,
    urls?: ReadonlyMap<string, string | undefined>,
  ) {
    this.#urls = new Map(
      SUBGRAPH_NAMES.map((name) => [name, readSubgraphUrl(services.env, name, urls?.get(name))]),
    );
  }

  async execute(
    subgraph: SubgraphName,
    request: SignedRequest,
    context: RequestContext,
    mayRepeat: boolean,
  ): Promise<Result> {
    const { extensions, ...result } = await this.post<Result>(
      subgraph,
      '/graphql',
      request,
      context,
      mayRepeat,
    );
    const calls = (extensions?.providerCalls ?? []) as CallRecord[];
    if (context.ledger) {
      context.ledger.spent += calls.length;
      context.ledger.calls.push(...calls);
    }
    return withRealErrors(result);
  }

  async post<Body>(
    subgraph: SubgraphName,
    path: string,
    request: SignedRequest,
    context: RequestContext,
    mayRepeat: boolean,
  ): Promise<Body> {
    const waitMs = Math.round(
      Math.min(Math.max(0, context.deadline - Date.now()) + GRACE_MS, LONGEST_WAIT_MS),
    );
    try {
      const { status, text } = await post(this.#agent, {
        url: remembered(this.#parsed, `${this.#urls.get(subgraph)}${path}`, (url) => new URL(url)),
        headers: this.#headers(subgraph, request, context),
        body: JSON.stringify(request),
        waitMs,
        signal: context.signal,
        mayRepeat,
      });
      if (status !== 200) throw new Error(`HTTP ${status}: ${text.slice(0, 300)}`);
      return JSON.parse(text) as Body;
    } catch (error) {
      throw this.#failure(subgraph, context, error);
    }
  }

  subscribe(
    subgraph: SubgraphName,
    request: SignedRequest & { query: string },
    context: RequestContext,
  ): AsyncIterable<Result> {
    const client = createClient({
      url: `${this.#urls.get(subgraph)}/graphql`,
      headers: () => this.#headers(subgraph, request, context),
      retryAttempts: 0,
    });
    return relayStream(client.iterate(request), {
      signal: context.signal,
      convert: (event) => withRealErrors(event as Result),
      fail: (error) => {
        const { message, extensions } = this.#failure(subgraph, context, error);
        return withRealErrors({ errors: [{ message, extensions: { ...extensions } }] });
      },
      ended: () => {
        client.dispose();
      },
    });
  }

  async isReady(subgraph: SubgraphName): Promise<boolean> {
    try {
      const options = { dispatcher: this.#agent, signal: AbortSignal.timeout(GRACE_MS) };
      const { statusCode, body } = await httpRequest(`${this.#urls.get(subgraph)}/readyz`, options);
      await body.dump();
      return statusCode === 200;
    } catch {
      return false;
    }
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  #headers(subgraph: SubgraphName, request: SignedRequest, context: RequestContext): Record<string, string> {
    const { identity, locales, requestId, caller, deadline, ledger } = context;
    const timeLeftMs = finite(deadline - Date.now());
    const callsLeft = ledger ? finite(ledger.budget - ledger.spent) : undefined;
    const claims = { identity, locales, requestId, caller, timeLeftMs, callsLeft };
    return injectTrace({
      'content-type': 'application/json',
      [SIGNATURE_HEADER]: signCall(this.services.sealer, subgraph, request, claims),
    });
  }

  #failure(subgraph: SubgraphName, { requestId, signal }: RequestContext, error: unknown): TripweaveError {
    if (!signal.aborted) this.services.log.warn({ requestId, subgraph, err: error }, 'subgraph call failed');
    return subgraphUnavailable(subgraph);
  }
}
