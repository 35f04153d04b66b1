// GraphiQL's scripts, styles and icon, from this server and from nowhere else.
import { subtle } from 'node:crypto';
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { Eventually } from '../../core/concurrency/eventually.js';
import { compress, encodingFor, type Encoding } from '../http/compression.js';
import { sendBytes } from '../http/respond.js';

const SCRIPT = 'text/javascript; charset=utf-8';
const TYPES = {
  js: SCRIPT,
  editorWorkerService: SCRIPT,
  jsonWorker: SCRIPT,
  graphqlWorker: SCRIPT,
  css: 'text/css; charset=utf-8',
  favicon: 'image/x-icon',
};

export type AssetName = keyof typeof TYPES;

export interface Asset {
  /** With a digest of its content, so that a browser may keep it for good. */
  id: string;
  type: string;
  bytes: Buffer;
  compressed: Map<Encoding, Eventually<Buffer>>;
}

export type Assets = Record<AssetName, Asset>;

// The package holds them as 9 MB of source. Loading that would hold the event loop, and it would stay in the heap.
const READ_IN_A_THREAD = `
  import('node:worker_threads').then(async ({ parentPort, workerData }) => {
    const { createRequire } = await import('node:module');
    const bytesOf = (text) => (text.startsWith('data:') ? Buffer.from(text.split(',')[1], 'base64') : Buffer.from(text));
    const texts = Object.entries(createRequire(workerData)(workerData));
    parentPort.postMessage(Object.fromEntries(texts.map(([name, text]) => [name, bytesOf(text)])));
  });`;

async function load(): Promise<Assets> {
  const workerData = createRequire(import.meta.url).resolve('@graphql-yoga/render-graphiql/graphiql');
  const thread = new Worker(READ_IN_A_THREAD, { eval: true, execArgv: [], workerData });
  const [contents] = (await once(thread, 'message')) as [Record<string, Uint8Array<ArrayBuffer>>];
  const assets = Object.entries(TYPES).map(async ([name, type]) => {
    const content = contents[name];
    if (!content) throw new Error(`GraphiQL's package has no ${name}`);
    const digest = Buffer.from(await subtle.digest('SHA-256', content)).toString('hex', 0, 8);
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
    return [name, { id: `${name}-${digest}`, type, bytes, compressed: new Map() }];
  });
  return Object.fromEntries(await Promise.all(assets)) as Assets;
}

let loaded: Promise<Assets> | undefined;

export function graphiqlAssets(): Promise<Assets> {
  return (loaded ??= load());
}

export async function sendAsset(response: ServerResponse, { type, bytes, compressed }: Asset): Promise<void> {
  const encoding = encodingFor(response, bytes.length);
  if (encoding && !compressed.has(encoding)) compressed.set(encoding, compress(bytes, encoding));
  const body = (encoding && (await compressed.get(encoding))) ?? bytes;
  response.setHeader('cache-control', 'public, max-age=31536000, immutable');
  response.setHeader('x-content-type-options', 'nosniff');
  sendBytes(response, 200, type, body);
}
