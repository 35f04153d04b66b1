// What all of Viator's endpoints have in common.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { EarlyReply, type SimulatedRequest } from '../kit/simulator.js';
import { CURRENCIES } from './money.js';

/** By method and path, where `*` stands for a code. Each gives its body, or a buffer that holds it as JSON. */
export type Endpoints = Record<string, (request: SimulatedRequest, code: string) => unknown>;

const CODES = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  415: 'UNSUPPORTED_MEDIA_TYPE',
  429: 'TOO_MANY_REQUESTS',
};

export function refuse(
  status: keyof typeof CODES,
  message: string,
  { code = CODES[status], headers = {} }: { code?: string; headers?: Record<string, string> } = {},
): never {
  const trackingId = randomUUID();
  throw new EarlyReply({
    status,
    headers: { 'x-unique-id': trackingId, ...headers },
    json: { code, message, timestamp: new Date().toISOString(), trackingId },
  });
}

export function checked<Schema extends z.ZodType>(schema: Schema, body: unknown): z.output<Schema> {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  return refuse(400, `${issue?.path.join('.') ?? ''}: ${issue?.message ?? ''}`);
}

export const currency = z.enum(CURRENCIES);

export const position = z.int().min(1);
