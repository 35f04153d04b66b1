import { createHash } from 'node:crypto';
import { getIntrospectionQuery } from 'graphql';
import { serverAudits } from 'graphql-http';
import { describe, expect, it } from 'vitest';
import { signedIn } from '../../support/client.js';
import { useStack } from '../../support/stack.js';
import { staySearch } from '../../support/world.js';

describe('GraphQL over HTTP', () => {
  const stack = useStack();
  const post = (body: unknown, headers = {}) =>
    fetch(`${stack.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const get = (params: Record<string, string>, headers = {}) =>
    fetch(`${stack.url}/graphql?${new URLSearchParams(params)}`, { headers });

  it('passes every audit of graphql-http', async () => {
    const results = await Promise.all(serverAudits({ url: `${stack.url}/graphql` }).map(({ fn }) => fn()));
    expect(results.length).toBeGreaterThanOrEqual(60);
    expect(
      results
        .filter(({ status }) => status !== 'ok')
        .map((result: any) => `${result.name}: ${result.reason}`),
    ).toEqual([]);
  });

  it('answers health checks that send no headers', async () => {
    expect(
      await Promise.all(
        ['healthz', 'readyz'].map(async (path) => (await fetch(`${stack.url}/${path}`)).status),
      ),
    ).toEqual([200, 200]);
  });

  it('runs a query by GET, uncached, and refuses a mutation', async () => {
    const query = await get({
      query: 'query ($at: PlaceInput!) { place(at: $at) { timeZone } }',
      variables: '{"at":{"latitude":52,"longitude":13}}',
    });
    expect(await query.json()).toEqual({ data: { place: { timeZone: 'Europe/Berlin' } } });
    expect(query.headers.get('cache-control')).toBe('no-store');

    expect((await get({ query: 'mutation { __typename }' }, await signedIn('ada'))).status).toBe(405);
  });

  it('refuses a body over 1 MB with a JSON 413, and takes one just under it', async () => {
    const padded = (bytes: number) =>
      post({ query: '{ __typename }', extensions: { padding: 'x'.repeat(bytes) } });
    const tooLarge = await padded(2 ** 20);
    expect([tooLarge.status, ((await tooLarge.json()) as any).errors[0].extensions.code]).toEqual([
      413,
      'QUERY_TOO_COSTLY',
    ]);
    expect((await padded(2 ** 20 - 100)).status).toBe(200);
  });

  it.each(['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data'])(
    'refuses a POST of %s, which any site could send',
    async (type) => {
      expect((await post({ query: '{ __typename }' }, { 'content-type': type })).status).toBe(415);
    },
  );

  it("answers GraphiQL's introspection, also beside other fields", async () => {
    const { __schema } = await stack.query(
      getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true, schemaDescription: true }),
    );
    const names = __schema.types.map(({ name }) => name);
    expect(names).toContain('StayOfferConnection');
    expect(names.filter((name) => /^(_[A-Z]|join__|link__)/.test(name))).toEqual([]);
    expect(await stack.query('{ __type(name: "Money") { name } service { mode } }')).toEqual({
      __type: { name: 'Money' },
      service: { mode: 'SANDBOX' },
    });
  });

  it('remembers an automatic persisted query, and only under its true hash', async () => {
    const query = '{ service { mode } }';
    const extensions = {
      persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(query).digest('hex') },
    };

    expect(await (await post({ extensions })).json()).toMatchObject({
      errors: [{ message: 'PersistedQueryNotFound' }],
    });
    expect((await post({ query: '{ __typename }', extensions })).status).toBe(400);
    await post({ query, extensions });
    expect(await (await get({ extensions: JSON.stringify(extensions) })).json()).toEqual({
      data: { service: { mode: 'SANDBOX' } },
    });
  });

  it('lists the provider calls of an operation on request', async () => {
    await stack.clearCache();
    const query =
      'query ($search: StaySearchInput!) { stays(search: $search) { nodes { accommodation { name } } } }';
    const answer = async (extensions = {}): Promise<any> =>
      (await post({ query, variables: { search: staySearch() }, extensions })).json();

    expect((await answer({ providerCalls: true })).extensions.providerCalls).toEqual(
      ['accommodations.search', 'accommodations.details'].map((operation) => ({
        provider: 'BOOKING',
        operation,
        outcome: 'OK',
        attempts: 1,
        milliseconds: expect.any(Number),
      })),
    );
    expect(await answer()).not.toHaveProperty('extensions');
  });

  it('echoes a harmless request id and replaces any other', async () => {
    const idFor = async (id: string) =>
      (await post({ query: '{ nothing }' }, { 'x-request-id': id })).headers.get('x-request-id');
    expect(await idFor('trace-42')).toBe('trace-42');
    expect(await idFor('"} {"forged')).toMatch(/^[\da-f-]{36}$/);
    expect(stack.logs.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ requestId: 'trace-42', errors: ['GRAPHQL_VALIDATION_FAILED'] }),
    );
  });

  describe('@defer', () => {
    const stays = (selection: string) =>
      `query ($search: StaySearchInput!) { stays(search: $search, first: 1) { nodes { ${selection} } } }`;
    const onPlace = stays(
      'accommodation { place { timeZone ... @defer { carStations(first: 1) { totalCount } } } }',
    );
    const variables = { search: staySearch() };

    async function partsOf(query: string, onFirstPart = () => {}) {
      const response = await post(
        { query, variables },
        { accept: 'multipart/mixed;deferSpec=20220824, application/json' },
      );
      let text = '';
      for await (const chunk of response.body!.pipeThrough(new TextDecoderStream())) {
        text += chunk;
        if (text.includes('"hasNext":true')) onFirstPart();
      }
      return text.match(/^\{.*\}$/gm)!.map((part) => JSON.parse(part));
    }

    it('sends the first part while the provider still holds the rest', async () => {
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      stack.sandbox.intercept('mobility', undefined, (_, next) => released.then(next));

      const [first, ...later] = await partsOf(onPlace, release);
      expect(first).toEqual({
        data: { stays: { nodes: [{ accommodation: { place: { timeZone: 'Europe/Berlin' } } }] } },
        hasNext: true,
      });
      expect(later.flatMap(({ incremental = [] }) => incremental)).toEqual([
        {
          data: { carStations: { totalCount: null } },
          path: ['stays', 'nodes', 0, 'accommodation', 'place'],
        },
      ]);
      expect(later.at(-1).hasNext).toBe(false);
    });

    it('delivers a deferred field of a type without a key, in whichever part', async () => {
      const text = JSON.stringify(
        await partsOf(stays('accommodationCode ... @defer { accommodation { code } }')),
      );
      expect(text).toContain('"accommodation":{"code":"1000000"}');
    });

    it('answers in one piece where the client takes no stream', async () => {
      expect((await stack.query(onPlace, variables)).stays.nodes).toEqual([
        { accommodation: { place: { timeZone: 'Europe/Berlin', carStations: { totalCount: null } } } },
      ]);
    });
  });

  it.each(['sse', 'ws'] as const)('runs a query over %s, with errors in the stream', async (transport) => {
    const run = async (query: string) => {
      const stream = stack.subscribe(query, {}, await signedIn('ada'), transport);
      return stream.next().finally(stream.close);
    };
    expect(await run('{ viewer { subject } }')).toEqual({ data: { viewer: { subject: 'ada' } } });
    expect(await run('{ node(id: "?") { id } }')).toMatchObject({
      data: { node: null },
      errors: [{ extensions: { code: 'BAD_USER_INPUT' } }],
    });
    expect(await run('{ nothing }')).toMatchObject({
      errors: [{ extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }],
    });
  });
});
