import { promisify } from 'node:util';
import { constants, gunzip } from 'node:zlib';
import type { Dispatcher } from 'undici';
import { badResponse } from '../errors.js';
import { jsonIfAny } from '../wire/json.js';
import type { Reply } from './types.js';

export interface Outgoing {
  provider: string;
  url: URL;
  method: string;
  headers: Record<string, string>;
  body: string | undefined;
  maxBytes: number;
  unparsed: boolean;
}

const gunzipped = promisify(gunzip);
// Keeps a false trailer from reserving much memory.
const LIKELY_RATIO = 50;

/** Copies each part as it arrives: parts that are kept until the end outlive the collector's cheap rounds. */
async function receive(
  { headers, body }: Dispatcher.ResponseData,
  { provider, maxBytes }: Outgoing,
): Promise<Buffer> {
  const announced = Number(headers['content-length']) || 0;
  let [bytes, size] = [Buffer.alloc(0), 0];
  for await (const part of body as AsyncIterable<Buffer>) {
    const needed = Math.max(announced, size + part.length);
    if (needed > maxBytes) throw badResponse(provider, `the body is larger than ${maxBytes} bytes`);
    if (needed > bytes.length) {
      const larger = Buffer.allocUnsafe(Math.min(Math.max(needed, 2 * size), maxBytes));
      bytes.copy(larger, 0, 0, size);
      bytes = larger;
    }
    size += part.copy(bytes, size);
  }
  return bytes.subarray(0, size);
}

/** In one piece of the size that the trailer names, as each further piece waits for a turn of the event loop. */
async function decompress(bytes: Buffer, maxBytes: number): Promise<Buffer> {
  const named = Math.min(bytes.readUInt32LE(bytes.length - 4), bytes.length * LIKELY_RATIO, maxBytes);
  // A piece that is filled to its end would be followed by another as large.
  const chunkSize = Math.max(named + 1, constants.Z_DEFAULT_CHUNK);
  return gunzipped(bytes, { chunkSize, maxOutputLength: maxBytes });
}

/** One request and its whole reply, within a size limit. Redirects are not followed. */
export async function exchange(
  dispatcher: Dispatcher,
  outgoing: Outgoing,
  signal: AbortSignal,
): Promise<Reply> {
  const { provider, url, method, headers, body, maxBytes } = outgoing;
  const response = await dispatcher.request({
    origin: url.origin,
    path: url.pathname + url.search,
    method,
    headers,
    body,
    signal,
  });
  let bytes = await receive(response, outgoing);
  if (response.headers['content-encoding'] === 'gzip' && bytes.length > 0) {
    bytes = await decompress(bytes, maxBytes).catch(() => {
      throw badResponse(provider, `the compressed body is damaged or larger than ${maxBytes} bytes`);
    });
  }
  const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (hasByteOrderMark) bytes = bytes.subarray(3);
  const head = { status: response.statusCode, headers: response.headers };
  if (outgoing.unparsed && head.status < 300) return { ...head, text: '', json: undefined, bytes };
  const text = bytes.toString('utf8');
  return { ...head, text, json: jsonIfAny(text) };
}
