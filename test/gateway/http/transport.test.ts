import { once } from 'node:events';
import { Agent, createServer } from 'node:http';
import { connect } from 'node:net';
import { buffer, json, text } from 'node:stream/consumers';
import zlib from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listen } from '../../../core/process/listen.js';
import { createTripweave } from '../../../gateway/index.js';
import { signedIn } from '../../support/client.js';
import { BOOK, bookingInput, carSearch, MY_BOOKINGS, OFFERS } from '../../support/flows.js';
import { temporaryFolder } from '../../support/processes.js';
import { useStack, withStack } from '../../support/stack.js';
import { holdProvider, rawPost, rawSocket } from '../../support/wire.js';

const stack = useStack({ env: { BOOKING_CHANGES_POLL_MS: '0' } });
const PING = { query: '{ service { mode } }' };
const PONG = { data: { service: { mode: 'SANDBOX' } } };
const NEAR = '{ latitude: 52.52, longitude: 13.405 }';

describe('compression', () => {
  const LARGE = { query: '{ __schema { types { name } } }' };
  const UNPACK = { br: zlib.createBrotliDecompress, gzip: zlib.createGunzip, deflate: zlib.createInflate };

  it.each([
    ['gzip', 'gzip'],
    ['deflate', 'deflate'],
    ['gzip, deflate, br, zstd', 'br'],
    ['br;q=0.5, GZIP', 'gzip'],
    ['*, br;q=0', 'gzip'],
    ['gzip;q=0', undefined],
    ['gzip;q=0.5, identity', undefined],
    ['zstd', undefined],
    ['', undefined],
  ] as const)('for "%s" is %s', async (accepted, encoding) => {
    const response = await rawPost(stack, LARGE, {
      'accept-encoding': accepted,
      origin: 'https://app.example',
    });
    expect([response.headers['content-encoding'], response.headers.vary]).toEqual([
      encoding,
      'Origin, Accept-Encoding',
    ]);
    const body = await text(encoding ? response.pipe(UNPACK[encoding]()) : response);
    expect(body).toBe(await text(await rawPost(stack, LARGE)));
    expect(Number(response.headers['content-length']) < body.length / 3).toBe(encoding !== undefined);
  });

  it.each(['br', 'gzip', 'deflate'] as const)(
    'with %s gives back a small answer and a large one',
    async (encoding) => {
      const lengths = [];
      for (const query of [
        '{ __type(name: "Query") { fields { description } } }',
        '{ __schema { types { description } } }',
      ]) {
        const response = await rawPost(stack, { query }, { 'accept-encoding': encoding });
        const body = await text(response.pipe(UNPACK[encoding]()));
        expect(body).toBe(await text(await rawPost(stack, { query })));
        lengths.push(body.length);
      }
      expect(lengths.map((length) => length > 2 ** 14)).toEqual([false, true]);
    },
  );

  it('leaves a short answer alone, unless the client refuses it so', async () => {
    expect(await json(await rawPost(stack, PING, { 'accept-encoding': 'gzip' }))).toEqual(PONG);
    const insisted = await rawPost(stack, PING, { 'accept-encoding': 'gzip, identity;q=0' });
    expect(await json(insisted.pipe(zlib.createGunzip()))).toEqual(PONG);
  });

  it.each([
    ['gzip', 'multipart/mixed'],
    ['br', 'multipart/mixed;incrementalSpec=v0.2'],
    ['deflate', 'text/event-stream'],
  ] as const)(
    'with %s flushes the first part of %s while the provider holds the rest',
    async (encoding, accept) => {
      await stack.clearCache();
      const release = holdProvider(stack, 'mobility');
      const query = `{ place(at: ${NEAR}) { timeZone ... @defer { carStations(first: 1) { nodes { code } } } } }`;
      const response = await rawPost(stack, { query }, { accept, 'accept-encoding': encoding });
      let body = '';
      for await (const part of response.pipe(UNPACK[encoding]())) {
        body += part;
        if (/"hasNext":true\}(\r\n---|\n\n)/.test(body)) release();
      }
      expect(body).toMatch(/Europe\/Berlin.*"hasNext":true.*station_berlin/s);
    },
  );

  it('is not read in a request, and the refusal says so', async () => {
    const response = await rawPost(stack, PING, { 'content-encoding': 'gzip' });
    expect([response.statusCode, await text(response)]).toEqual([
      415,
      expect.stringContaining('Content-Encoding'),
    ]);
  });
});

describe("GraphiQL's page", () => {
  it('is small, and its assets are compressed and may be kept', async () => {
    const page = await (await fetch(`${stack.url}/graphql`, { headers: { accept: 'text/html' } })).text();
    const addresses = page.match(/(?<=")\?graphiql-asset=[^"]+/g)!;
    expect([page.length < 30_000, addresses.length]).toEqual([true, 6]);

    const path = `/graphql${addresses.find((each) => each.includes('=css-'))}`;
    const get = (headers = {}) => rawPost(stack, undefined, headers, { method: 'GET', path });
    const packed = await get({ 'accept-encoding': 'gzip' });
    expect(packed.headers).toMatchObject({
      'content-type': 'text/css; charset=utf-8',
      'cache-control': expect.stringContaining('immutable'),
      vary: 'Accept-Encoding',
    });
    expect(zlib.gunzipSync(await buffer(packed)).equals(await buffer(await get()))).toBe(true);
    expect((await fetch(`${stack.url}/graphql?graphiql-asset=css-0`)).status).toBe(404);
  });
});

describe('an offer to upgrade to h2c', () => {
  const H2C = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AAMAAABk' };

  it('is ignored on each request of one connection, whatever the body', async () => {
    const warned = vi.spyOn(process, 'emitWarning');
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => {
      agent.destroy();
      warned.mockRestore();
    });
    const ports = new Set();
    for (let round = 0; round < 15; round++) {
      const body = { ...PING, extensions: { padding: 'ü'.repeat(round * 20_000) } };
      const framing = round % 2 ? { 'transfer-encoding': 'chunked' } : {};
      const response = await rawPost(stack, body, { ...H2C, ...framing }, { agent });
      ports.add(response.socket.localPort);
      expect(await json(response)).toEqual(PONG);
    }
    expect(
      await json(await rawPost(stack, undefined, H2C, { agent, method: 'GET', path: '/healthz' })),
    ).toEqual({ status: 'ok' });
    expect([ports.size, warned.mock.calls]).toEqual([1, []]);
  });

  it('behind an unanswered request ends the connection and not the server', async () => {
    const socket = connect(Number(new URL(stack.url).port), '127.0.0.1').on('error', () => undefined);
    const get = 'GET /graphql?query={__typename} HTTP/1.1\r\nHost: test\r\n';
    socket.resume().write(`${get}\r\n${get}Connection: Upgrade\r\nUpgrade: h2c\r\n\r\n`);
    await once(socket, 'close');
    expect(await json(await rawPost(stack, PING))).toEqual(PONG);
  });

  it('is ignored in a host application too', async () => {
    const tripweave = await createTripweave({
      env: { TRIPWEAVE_DATA_DIR: temporaryFolder() },
      sandbox: stack.sandbox,
    });
    const server = createServer(tripweave.handle).on(
      'upgrade',
      (request, socket, head) => tripweave.upgrade(request, socket, head) || socket.destroy(),
    );
    onTestFinished(() => tripweave.close().finally(() => server.close().closeAllConnections()));
    expect(await json(await rawPost({ url: await listen(server, 0, '127.0.0.1') }, PING, H2C))).toEqual(PONG);
  });
});

it('refuses a body of brackets before parsing it, but not a text of them', async () => {
  const brackets = '['.repeat(100_000);
  const refused = await fetch(`${stack.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: brackets,
  });
  expect(await refused.json()).toMatchObject({ errors: [{ extensions: { code: 'QUERY_TOO_COSTLY' } }] });
  expect(await json(await rawPost(stack, { ...PING, extensions: { text: `"${brackets}` } }))).toEqual(PONG);
});

describe('a batch', () => {
  const batch = async (bodies: unknown[], headers = {}, target = stack) => {
    const response = await rawPost(target, bodies, headers);
    const results: any = await json(response);
    const codes = [results].flat().map(({ errors }) => errors?.[0].extensions.code);
    return { status: response.statusCode, results, codes };
  };

  it('answers each operation in its place, and refuses a bad one alone', async () => {
    const { status, results, codes } = await batch([
      { query: `{ place(at: ${NEAR}) { ... @defer { timeZone } } }` },
      { query: '{ nothing }' },
      7,
      [PING],
      { query: 'subscription { journeyUpdated(id: "x") { id } }' },
      { query: `{ nodes(ids: [${'"x" '.repeat(101)}]) { id } }` },
      PING,
    ]);
    expect([status, results[0], results[6]]).toEqual([
      200,
      { data: { place: { timeZone: 'Europe/Berlin' } } },
      PONG,
    ]);
    expect(codes.slice(1, 6)).toEqual([
      'GRAPHQL_VALIDATION_FAILED',
      'BAD_REQUEST',
      'BAD_REQUEST',
      'BAD_REQUEST',
      'QUERY_TOO_COSTLY',
    ]);
  });

  it('has from 1 to 25 operations', async () => {
    expect((await batch(Array(25).fill(PING))).results).toEqual(Array(25).fill(PONG));
    expect(await batch(Array(26).fill(PING))).toMatchObject({ status: 413, codes: ['QUERY_TOO_COSTLY'] });
    expect(await batch([])).toMatchObject({ status: 400, codes: ['BAD_REQUEST'] });
  });

  it('may cost what one operation may', async () => {
    const dump = { query: '{ __schema { queryType { name } } }' };
    const { codes, results } = await batch([...Array(5).fill(dump), PING]);
    expect(codes).toEqual([...Array(4).fill(undefined), 'QUERY_TOO_COSTLY', undefined]);
    expect(results[4].errors[0].message).toContain('the batch costs');
  });

  it('runs its queries side by side', async () => {
    await stack.clearCache();
    const release = holdProvider(stack, 'mobility');
    stack.sandbox.intercept('booking', undefined, (_, next) => (release(), next()));
    const queries = ['{ mobilityProviders { totalCount } }', '{ accommodation(code: "1000000") { name } }'];
    expect((await batch(queries.map((query) => ({ query })))).codes).toEqual([undefined, undefined]);
  });

  it('runs a mutation after what stands before it, and before what follows', async () => {
    const user = await signedIn('ada');
    const [offer] = (await stack.query(OFFERS, { search: carSearch() }, user)).carOffers.nodes;
    const mine = { query: MY_BOOKINGS };
    const { results } = await batch(
      [mine, { query: BOOK, variables: { input: bookingInput(offer.id, 'Batch') } }, mine],
      user,
    );
    expect([results[0], results[2]].map(({ data }) => data.viewer.carBookings.nodes)).toEqual([
      [],
      [results[1].data.carBookingCreate.booking],
    ]);
  });

  it('counts each operation against the rate, and has the status that all its operations have', () =>
    withStack({ env: { RATE_LIMIT_PER_MINUTE: '4' }, sandbox: stack.sandbox }, async (limited) => {
      expect((await batch([PING, PING], { authorization: 'Bearer guess' }, limited)).status).toBe(401);
      expect(await batch([PING, PING, PING], {}, limited)).toMatchObject({
        status: 200,
        codes: [undefined, undefined, 'RATE_LIMITED'],
      });
      expect((await batch([PING, PING], {}, limited)).status).toBe(429);
    }));
});

describe('a WebSocket', () => {
  it('answers pings, without a long payload', async () => {
    const { socket, send, until } = await rawSocket(stack);
    send({ type: 'ping', payload: { at: 1 } });
    send({ type: 'ping', payload: { text: 'x'.repeat(5000) } });
    expect(await until(({ length }) => length === 2)).toEqual([
      { type: 'pong', payload: { at: 1 } },
      { type: 'pong' },
    ]);
    socket.ping();
    await once(socket, 'pong');
    socket.terminate();
  });

  it.each([
    ['an id that is too long', { type: 'subscribe', id: 'x'.repeat(1001), payload: PING }, 4400],
    ["a server's message", { type: 'next', id: '1', payload: {} }, 4400],
    ['a message over the limit', { type: 'ping', payload: { text: 'x'.repeat(2 ** 20) } }, 1009],
  ])('is closed for %s', async (_, message, code) => {
    const { socket, send } = await rawSocket(stack);
    send(message);
    expect((await once(socket, 'close'))[0]).toBe(code);
  });
});
