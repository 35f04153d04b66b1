import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { Agent } from 'undici';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exchange } from '../../../core/http/exchange.js';
import { listen } from '../../../core/process/listen.js';

const TEXT = randomBytes(200_000).toString('hex');
const GZIP = { 'content-encoding': 'gzip' };
const agent = new Agent();
let [url, reply] = ['', { body: Buffer.alloc(0) as Buffer, headers: {} }];
const server = createServer((_, response) => response.writeHead(200, reply.headers).end(reply.body));
beforeAll(async () => void (url = await listen(server, 0, '127.0.0.1')));
afterAll(() => agent.destroy().then(() => void server.close()));

describe.each([
  ['announced', true],
  ['unknown', false],
])('a body of %s length', (_, isAnnounced) => {
  async function received(body: Buffer, headers = {}, maxBytes = TEXT.length) {
    reply = { body, headers: { ...headers, ...(isAnnounced && { 'content-length': body.length }) } };
    const outgoing = { provider: 'VIATOR', url: new URL(url), method: 'GET', headers: {}, body: undefined };
    return (await exchange(agent, { ...outgoing, maxBytes, unparsed: false }, new AbortController().signal))
      .text;
  }
  const refusal = { code: 'PROVIDER_BAD_RESPONSE' };

  it.each([
    ['empty', ''],
    ['short', '{}'],
    ['as long as allowed', TEXT],
    ['very repetitive', 'a'.repeat(TEXT.length)],
  ])('arrives whole if it is %s', async (_, text) => {
    expect(await received(Buffer.from(text))).toBe(text);
    expect(await received(gzipSync(text), GZIP)).toBe(text);
  });

  it('arrives whole if its trailer names only the last of several members', async () => {
    const members = [TEXT.slice(0, -5), TEXT.slice(-5)].map((part) => gzipSync(part));
    expect(await received(Buffer.concat(members), GZIP)).toBe(TEXT);
  });

  it('is refused one byte over the limit', async () => {
    await expect(received(Buffer.from(`${TEXT}.`))).rejects.toMatchObject(refusal);
    await expect(received(gzipSync(`${TEXT}.`), GZIP)).rejects.toMatchObject(refusal);
  });

  it('is refused if it is cut short or its trailer is false', async () => {
    const whole = gzipSync(TEXT);
    for (const body of [
      whole.subarray(0, 2),
      whole.subarray(0, 5000),
      Buffer.from(whole).fill(0xff, whole.length - 4),
    ])
      await expect(received(body, GZIP)).rejects.toMatchObject(refusal);
  });
});
