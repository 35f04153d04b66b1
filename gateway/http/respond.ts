import type { ServerResponse } from 'node:http';
import type { RequestErrors } from '../operations/errors.js';

export const JSON_TYPE = 'application/json';
export const GRAPHQL_RESPONSE_TYPE = 'application/graphql-response+json';

const STATUS_BY_CODE = new Map([
  ['UNAUTHENTICATED', 401],
  ['FORBIDDEN', 403],
  ['RATE_LIMITED', 429],
]);

export function sendJson(response: ServerResponse, status: number, body: unknown, type = JSON_TYPE): void {
  const text = JSON.stringify(body);
  response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'content-length': Buffer.byteLength(text),
  });
  response.end(text);
}

/** By the GraphQL over HTTP specification, a request error is a 200 for plain JSON and a 400 for the newer type. */
export function sendRefusal(
  response: ServerResponse,
  { errors, status }: RequestErrors,
  type = JSON_TYPE,
): void {
  const { code, retryAfterSeconds } = errors[0]?.extensions ?? {};
  const chosen = status ?? STATUS_BY_CODE.get(String(code)) ?? (type === JSON_TYPE ? 200 : 400);
  if (typeof retryAfterSeconds === 'number') response.setHeader('retry-after', retryAfterSeconds);
  if (chosen === 401) response.setHeader('www-authenticate', 'Bearer');
  if (chosen === 405) response.setHeader('allow', 'GET, POST');
  sendJson(response, chosen, { errors }, type);
}

/** A controller that aborts if the client hangs up before the response is complete. */
export function abortOnLeave(response: ServerResponse): AbortController {
  const controller = new AbortController();
  response.on('close', () => {
    if (!response.writableEnded) controller.abort();
  });
  return controller;
}
