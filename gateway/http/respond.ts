import type { ServerResponse } from 'node:http';
import { andThen } from '../../core/concurrency/eventually.js';
import { SECOND } from '../../core/values/time.js';
import type { RequestErrors } from '../operations/errors.js';
import { JSON_TYPE } from './accept.js';
import { compress, encodingFor } from './compression.js';

// A client that reads nothing for this long has lost its answer.
export const STALLED_MS = 30 * SECOND;
// Past this, a body waits for its reader outside the heap.
const LARGE_BYTES = 2 ** 16;

const STATUS_BY_CODE = new Map([
  ['UNAUTHENTICATED', 401],
  ['FORBIDDEN', 403],
  ['RATE_LIMITED', 429],
]);

export function sendBytes(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Buffer,
): void {
  response.writeHead(status, { 'content-type': type, 'content-length': Buffer.byteLength(body) }).end(body);
  if (response.writableLength > 0) response.setTimeout(STALLED_MS, () => response.destroy());
}

/** Sends a whole body, compressed as the client accepts. */
export function sendText(
  response: ServerResponse,
  status: number,
  type: string,
  text: string,
): void | Promise<void> {
  const encoding = encodingFor(response, text.length);
  if (!encoding)
    return sendBytes(response, status, type, text.length > LARGE_BYTES ? Buffer.from(text) : text);
  return andThen(compress(Buffer.from(text), encoding), (body) => sendBytes(response, status, type, body));
}

/** For short bodies and for calls between our own processes: never compressed. */
export function sendJson(response: ServerResponse, status: number, body: unknown, type = JSON_TYPE): void {
  sendBytes(response, status, `${type}; charset=utf-8`, JSON.stringify(body));
}

/** The status of a refusal that concerns the caller and not the operation, with the headers that go with it. */
export function callerStatus(response: ServerResponse, { errors }: RequestErrors): number | undefined {
  const { code, retryAfterSeconds } = errors[0]?.extensions ?? {};
  const status = STATUS_BY_CODE.get(String(code));
  if (typeof retryAfterSeconds === 'number') response.setHeader('retry-after', retryAfterSeconds);
  if (status === 401) response.setHeader('www-authenticate', 'Bearer');
  return status;
}

/** By the GraphQL over HTTP specification, a request error is a 200 for plain JSON and a 400 for the newer type. */
export function sendRefusal(response: ServerResponse, refusal: RequestErrors, type = JSON_TYPE): void {
  const byCode = callerStatus(response, refusal);
  const status = refusal.status ?? byCode ?? (type === JSON_TYPE ? 200 : 400);
  if (status === 405) response.setHeader('allow', 'GET, POST');
  sendJson(response, status, { errors: refusal.errors }, type);
}

/** Calls back once, when the response has been sent or its connection is gone. */
export function whenOver(response: ServerResponse, callback: () => void): void {
  const { socket } = response.req;
  if (socket.destroyed) return queueMicrotask(callback);
  if (response.socket) return void response.once('close', callback);
  // A response that waits behind another on its connection is not told when that closes.
  const over = (): void => {
    socket.off('close', over);
    response.off('close', over);
    callback();
  };
  socket.setMaxListeners(0).on('close', over);
  response.on('close', over);
}

/** A controller that aborts if the client hangs up before the response is complete. */
export function abortOnLeave(response: ServerResponse): AbortController {
  const controller = new AbortController();
  whenOver(response, () => {
    if (!response.writableEnded) controller.abort();
  });
  return controller;
}
