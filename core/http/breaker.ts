import {
  BrokenCircuitError,
  circuitBreaker,
  CircuitState,
  ConsecutiveBreaker,
  handleWhen,
  type CircuitBreakerPolicy,
} from 'cockatiel';
import { ProviderError } from '../errors.js';
import type { HttpDependencies } from './types.js';

export function isOutage(error: unknown): boolean {
  return error instanceof ProviderError && ['PROVIDER_UNAVAILABLE', 'PROVIDER_TIMEOUT'].includes(error.code);
}

/** Fails calls at once while a provider is down, and lets one through after a rest to see if it is back. */
export class Breaker {
  readonly #circuit: CircuitBreakerPolicy;
  readonly #restMs: number;

  constructor(
    private readonly labels: { provider: string; account: string },
    { policy, metrics, log }: HttpDependencies,
  ) {
    this.#restMs = policy.breakerRestMs;
    this.#circuit = circuitBreaker(handleWhen(isOutage), {
      halfOpenAfter: policy.breakerRestMs,
      breaker: new ConsecutiveBreaker(policy.breakerFailures || Infinity),
    });
    metrics.breakerOpen.set(labels, 0);
    this.#circuit.onBreak(() => {
      metrics.breakerOpen.set(labels, 1);
      log.warn(labels, 'provider breaker opened');
    });
    this.#circuit.onReset(() => {
      metrics.breakerOpen.set(labels, 0);
      log.info(labels, 'provider breaker closed');
    });
  }

  get isOpen(): boolean {
    return this.#circuit.state !== CircuitState.Closed;
  }

  async run<Value>(work: () => Promise<Value>): Promise<Value> {
    try {
      return await this.#circuit.execute(work);
    } catch (error) {
      if (!(error instanceof BrokenCircuitError)) throw error;
      const { provider } = this.labels;
      throw new ProviderError('PROVIDER_UNAVAILABLE', `${provider} keeps failing; calls to it are paused.`, {
        provider,
        retryable: true,
        retryAfterSeconds: Math.ceil(this.#restMs / 1000),
      });
    }
  }
}
