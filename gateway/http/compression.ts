import type { ServerResponse } from 'node:http';
import type { Transform } from 'node:stream';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Eventually } from '../../core/concurrency/eventually.js';
import { bestOf, readPreferences, weightOf } from './accept.js';

export type Encoding = 'br' | 'gzip' | 'deflate';

const { BROTLI_OPERATION_FLUSH, BROTLI_PARAM_LGWIN, BROTLI_PARAM_QUALITY, Z_SYNC_FLUSH } = zlib.constants;

// An answer that fits into one packet gains nothing.
const SMALLEST_BYTES = 1024;
// Up to here, handing a body to the thread pool takes longer than compressing it.
const MOST_BYTES_AT_ONCE = 2 ** 14;

// Brotli's default quality is meant for files, and is a hundred times slower.
const BROTLI = { [BROTLI_PARAM_QUALITY]: 4, [BROTLI_PARAM_LGWIN]: 20 };
const brotli = promisify(zlib.brotliCompress);
const AT_ONCE: Record<Encoding, (bytes: Buffer) => Buffer> = {
  br: (bytes) => zlib.brotliCompressSync(bytes, { params: BROTLI }),
  gzip: zlib.gzipSync,
  deflate: zlib.deflateSync,
};
const IN_POOL: Record<Encoding, (bytes: Buffer) => Promise<Buffer>> = {
  br: (bytes) => brotli(bytes, { params: BROTLI }),
  gzip: promisify(zlib.gzip),
  deflate: promisify(zlib.deflate),
};

// A stream keeps its compressor for as long as it is open, so the windows are small.
const FLUSHING = { flush: Z_SYNC_FLUSH, windowBits: 13, memLevel: 6 };
const PART_BY_PART: Record<Encoding, { create(): Transform; bytes: number }> = {
  gzip: { create: () => zlib.createGzip(FLUSHING), bytes: 2 ** 16 },
  deflate: { create: () => zlib.createDeflate(FLUSHING), bytes: 2 ** 16 },
  br: {
    create: () =>
      zlib.createBrotliCompress({
        flush: BROTLI_OPERATION_FLUSH,
        params: { ...BROTLI, [BROTLI_PARAM_LGWIN]: 16 },
      }),
    bytes: 2 ** 20,
  },
};

/** Picks by the request's `Accept-Encoding`, among equals in the given order, and sets the response's headers. */
function choose(response: ServerResponse, order: Encoding[], isWorthIt: boolean): Encoding | undefined {
  if (isWorthIt) response.appendHeader('vary', 'Accept-Encoding');
  const header = response.req.headers['accept-encoding'];
  if (!header || !(isWorthIt || header.includes('='))) return undefined;
  const preferences = readPreferences(String(header));
  const plain = weightOf(preferences, 'identity', '*');
  if (!isWorthIt && plain !== 0) return undefined;
  const encoding = bestOf([
    ...order.map((each) => [each, weightOf(preferences, each, '*')] as const),
    [undefined, plain],
  ]);
  if (encoding) response.setHeader('content-encoding', encoding);
  return encoding;
}

/** The encoding for a body of this size, if any. Sets the headers that go with it. */
export function encodingFor(response: ServerResponse, bytes: number): Encoding | undefined {
  return choose(response, ['br', 'gzip', 'deflate'], bytes >= SMALLEST_BYTES);
}

export function compress(bytes: Buffer, encoding: Encoding): Eventually<Buffer> {
  return (bytes.length > MOST_BYTES_AT_ONCE ? IN_POOL : AT_ONCE)[encoding](bytes);
}

/** A compressor that flushes each write, and about how much memory it takes. Sets the headers that go with it. */
export function compressorFor(response: ServerResponse): { stream: Transform; bytes: number } | undefined {
  const encoding = choose(response, ['gzip', 'deflate', 'br'], true);
  return encoding && { stream: PART_BY_PART[encoding].create(), bytes: PART_BY_PART[encoding].bytes };
}
