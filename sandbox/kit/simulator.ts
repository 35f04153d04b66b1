import type { IncomingHttpHeaders } from 'node:http';

export interface SimulatedRequest {
  /** The simulator's name. */
  provider: string;
  method: string;
  /** Below the simulator's prefix, still percent-encoded. */
  path: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  /** The parsed JSON body; undefined if there is none or it is malformed. */
  body: unknown;
  /** Aborts when the caller hangs up before the reply. */
  signal: AbortSignal;
}

export interface SimulatedReply {
  /** Default 200. */
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  /** Sent as it is, in place of `json`. */
  text?: string | Buffer;
  /** Breaks the connection instead: before any reply, or halfway through the body. */
  hangUp?: 'at-once' | 'midway';
}

export interface SimulatorHost {
  /** The simulator's own address, prefix included. */
  baseUrl: string;
  /** Scales the vendor's rate limits; Infinity turns them off. */
  rateLimitFactor: number;
  /** Free-form settings for tests and benchmarks, such as a catalogue's size. */
  tuning: Readonly<Record<string, number | string | boolean | undefined>>;
  /** JSON that outlives a restart of the sandbox, such as bookings. Call `save` after changing `value`. */
  state<Value>(initial: Value): { value: Value; save(): void };
}

/** Plays one vendor's API. It shares no code with the client, so that the two can disagree. */
export interface Simulator {
  /** The provider's folder name. */
  name: string;
  /** The path under which it is served, such as `/booking/3.1`. */
  prefix: string;
  /** The variables that point Tripweave at it. */
  variables(baseUrl: string): Record<string, string>;
  /** Called for the first request, so that building its world does not slow the start. */
  create(host: SimulatorHost): Handler | Promise<Handler>;
}

export type Handler = (request: SimulatedRequest) => SimulatedReply | Promise<SimulatedReply>;

/** Thrown inside a simulator to answer at once, typically with the vendor's error. */
export class EarlyReply extends Error {
  constructor(readonly reply: SimulatedReply) {
    super(`Simulated reply with status ${reply.status ?? 200}`);
  }
}
