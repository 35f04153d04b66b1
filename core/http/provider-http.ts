import { Agent } from 'undici';
import { untilAborted } from '../concurrency/waiting.js';
import { badResponse, cancelled, ProviderError, TripweaveError } from '../errors.js';
import { SharedRuns } from '../concurrency/shared-runs.js';
import type { Scope } from '../request/scope.js';
import { inSpan } from '../telemetry/tracing.js';
import { addressOf } from './address.js';
import { Breakers, isOutage } from './breaker.js';
import { exchange, type Outgoing } from './exchange.js';
import { connectionError, RefusalError, refusalError, timeoutError } from './failures.js';
import { Pauses } from './pauses.js';
import { Quotas } from './quotas.js';
import { LONGEST_WAIT_MS, retry } from './retry.js';
import type { AccountLabels, Call, HttpDependencies, ProviderOptions, Quota, Reply } from './types.js';

export interface AccountHealth extends AccountLabels {
  /** Whether that of any endpoint is. */
  breakerOpen: boolean;
  quotaLeft: number | null;
  lastSuccessAt: number | null;
  lastFailure: { at: number; code: string } | null;
}

const DEFAULT_MAX_BYTES = 16 * 2 ** 20;

const outcomeOf = (error: unknown): string =>
  error instanceof TripweaveError ? error.code : 'INTERNAL_SERVER_ERROR';

const endpointOf = (call: Call<unknown>): string => call.endpoint ?? call.operation;

/** The way to one provider account: pool, deadlines, quota, breakers, pauses, retries and shared reads. */
export class ProviderHttp {
  readonly #labels: AccountLabels;
  readonly #agent: Agent;
  readonly #breakers: Breakers;
  readonly #pauses: Pauses;
  readonly #quotas: Quotas;
  readonly #reads = new SharedRuns<unknown>();
  readonly #options: ProviderOptions;
  #lastSuccessAt: number | null = null;
  #lastFailure: AccountHealth['lastFailure'] = null;

  constructor(
    options: ProviderOptions,
    private readonly dependencies: HttpDependencies,
  ) {
    this.#options = options;
    this.#labels = { provider: options.provider, account: options.account ?? 'default' };
    this.#agent = new Agent({ connections: options.concurrency, connect: { lookup: options.lookup } });
    this.#breakers = new Breakers(this.#labels, dependencies);
    this.#pauses = new Pauses(this.#labels, dependencies);
    this.#quotas = new Quotas(this.#labels, dependencies);
  }

  /** Rejects with a `ProviderError`, or a `TripweaveError` where the operation's budget or the caller's leaving stopped the call. */
  async send<Result>(scope: Scope, call: Call<Result>): Promise<Result> {
    const outgoing = this.#outgoing(call);
    // Before joining others, so that no client's read comes to wait for the turn of paced work.
    if (scope.isPaced && !call.essential) await this.#quotas.awaitTurn(this.#quotasOf(call), scope.signal);
    if (call.kind !== 'read') return this.#run(scope, call, outgoing, undefined);
    const key = JSON.stringify([call.operation, outgoing.url, call.headers, outgoing.body]);
    return this.#reads.joinCharged(key, scope.signal, (signal) =>
      this.#run(scope, call, outgoing, signal),
    ) as Promise<Result>;
  }

  health(): AccountHealth {
    const { quota } = this.#options;
    return {
      ...this.#labels,
      breakerOpen: this.#breakers.isAnyOpen,
      quotaLeft: (quota && this.#quotas.left.get(quota.name)) ?? null,
      lastSuccessAt: this.#lastSuccessAt,
      lastFailure: this.#lastFailure,
    };
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  #outgoing(call: Call<unknown>): Outgoing {
    const body = call.body === undefined ? undefined : JSON.stringify(call.body);
    return {
      provider: this.#labels.provider,
      url: addressOf(this.#options, call),
      method: call.method,
      headers: {
        accept: 'application/json',
        'accept-encoding': 'gzip',
        'user-agent': 'tripweave',
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...lowerCased(this.#options.headers),
        ...lowerCased(call.headers ?? {}),
      },
      body,
      maxBytes: call.maxBytes ?? DEFAULT_MAX_BYTES,
      unparsed: call.unparsed ?? false,
    };
  }

  #quotasOf(call: Call<unknown>): Quota[] {
    return [call.quota, this.#options.quota].filter((quota): quota is Quota => !!quota?.calls);
  }

  async #charge({ ledger, caller }: Scope, call: Call<unknown>): Promise<void> {
    if (!call.essential) ledger?.spend(this.#labels.provider);
    if (caller === null || this.dependencies.policy.callerSharePercent === 100) return;
    // A share of a window of seconds would only refuse one honest screen.
    for (const quota of this.#quotasOf(call)) {
      if (quota.perSeconds >= 60) await this.#quotas.takeShare(quota, caller, call.essential ?? false);
    }
  }

  async #run<Result>(
    scope: Scope,
    call: Call<Result>,
    outgoing: Outgoing,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    const { policy } = this.dependencies;
    const { provider } = this.#labels;
    const ownDeadline = Date.now() + Math.min(call.timeoutMs, policy.timeoutMs || Infinity);
    const deadline = call.kind === 'read' ? Math.min(ownDeadline, scope.deadline) : ownDeadline;
    const attempts = call.kind === 'write' ? 1 : (call.attempts ?? policy.attempts);
    const endpoint = endpointOf(call);
    const record = { provider, operation: call.operation, outcome: 'OK', attempts: 0, milliseconds: 0 };
    const startedAt = performance.now();
    const sitOutPause = async (): Promise<void> => {
      const latest = attempts > 1 ? Math.min(deadline, Date.now() + LONGEST_WAIT_MS) : 0;
      if (!call.essential) await this.#pauses.sitOut(endpoint, latest, signal);
    };
    const attempt = async (): Promise<Result> => {
      if (record.attempts > 0) await sitOutPause();
      for (const quota of this.#quotasOf(call)) await this.#quotas.take(quota, call.essential ?? false);
      record.attempts += 1;
      return this.#attempt(call, outgoing, deadline, signal);
    };
    const allAttempts = (): Promise<Result> =>
      retry({ attempts, delayMs: policy.retryDelayMs, deadline, signal }, attempt);

    await sitOutPause();
    await this.#charge(scope, call);
    try {
      return await inSpan(`${provider} ${call.operation}`, 'client', () =>
        call.essential ? allAttempts() : this.#breakers.run(endpoint, allAttempts),
      );
    } catch (error) {
      if (error instanceof RefusalError) await this.#pauses.backOff(endpoint, error);
      record.outcome = outcomeOf(error);
      throw error;
    } finally {
      record.milliseconds = Math.round(performance.now() - startedAt);
      if (record.attempts > 0) scope.ledger?.calls.push(record);
    }
  }

  async #attempt<Result>(
    call: Call<Result>,
    outgoing: Outgoing,
    deadline: number,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    const { metrics, log } = this.dependencies;
    const { provider } = this.#labels;
    const stopTimer = metrics.providerSeconds.startTimer({ provider });
    let outcome = 'OK';
    try {
      const result = this.#interpret(call, await this.#exchange(outgoing, deadline, signal));
      this.#lastSuccessAt = Date.now();
      return result;
    } catch (error) {
      outcome = outcomeOf(error);
      if (error instanceof ProviderError) {
        if (error.code === 'PROVIDER_BAD_RESPONSE') error.outcomeUnknown = true;
        // A refusal of one request, such as an unknown id, says nothing about the provider's health.
        const unwell = isOutage(error) || error.outcomeUnknown || [401, 429].includes(error.status ?? 0);
        if (unwell) this.#lastFailure = { at: Date.now(), code: error.code };
        const facts = {
          ...this.#labels,
          operation: call.operation,
          status: error.status,
          ...error.extensions,
        };
        log[unwell ? 'warn' : 'debug']({ ...facts }, 'provider call failed');
      }
      if (error instanceof RefusalError) await this.#pauses.note(endpointOf(call), error);
      throw error;
    } finally {
      stopTimer();
      metrics.providerCalls.inc({ provider, operation: call.operation, outcome });
    }
  }

  async #exchange(outgoing: Outgoing, deadline: number, signal: AbortSignal | undefined): Promise<Reply> {
    if (signal?.aborted) throw cancelled();
    const controller = new AbortController();
    const timer = setTimeout(
      () => {
        controller.abort(timeoutError(outgoing.provider));
      },
      Math.max(0, deadline - Date.now()),
    );
    const leave = (): void => {
      controller.abort(cancelled());
    };
    signal?.addEventListener('abort', leave);
    try {
      // undici notices an abort only when a queued request reaches a connection.
      return await untilAborted(exchange(this.#agent, outgoing, controller.signal), controller.signal);
    } catch (error) {
      throw error instanceof TripweaveError ? error : connectionError(outgoing.provider, error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', leave);
    }
  }

  #interpret<Result>(call: Call<Result>, reply: Reply): Result {
    const { provider } = this.#labels;
    if (call.accepts?.(reply)) return call.read(reply);
    const refusal = this.#options.explain(reply);
    if (refusal || reply.status >= 300) {
      throw refusalError(provider, reply, refusal ?? {}, this.dependencies.secrets);
    }
    if (reply.json === undefined && reply.text.trim() !== '')
      throw badResponse(provider, 'the body is not JSON');
    return call.read(reply);
  }
}

function lowerCased(headers: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
}
