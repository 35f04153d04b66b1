import { createHash } from 'node:crypto';
import { describe, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../core/process/package.js';
import { serverSealer } from '../../core/process/services.js';
import { createCallSigner } from '../../gateway/index.js';
import { Client, signedIn } from '../support/client.js';
import { Child } from '../support/processes.js';
import { TEST_VARIABLES, travel, useStack, withStack } from '../support/stack.js';
import { staySearch } from '../support/world.js';

const variables = { search: staySearch(), no: false };

const QUERIES = [
  `query ($search: StaySearchInput!, $no: Boolean!) {
    __typename
    found: stays(search: $search, first: 4) { __typename pageInfo { hasNextPage } edges { node { totalPrice { amount } accommodation { ...hotel } } } }
    service @include(if: $no) { mode }
  }
  fragment hotel on Accommodation {
    id name
    place {
      timeZone
      region { id code }
      two: stops(first: 2) { nodes { id name place { timeZone carStations(first: 1) { nodes { code } } } } }
      one: stops(first: 1) @skip(if: $no) { totalCount }
      activities(currency: "eur", first: 1) { nodes { title fromPrice { amount currency } } }
    }
  }`,
  `{
    place(at: { latitude: -40, longitude: -120 }) { latitude stops { totalCount } }
    mobilityProfiles { __typename code ... on DroneProfile { payloadKilograms } }
    nodes(ids: ["${btoa('Accommodation:1000003').replace(/=/g, '')}", "${btoa('Accommodation:5').replace(/=/g, '')}"]) { id ... on Accommodation { name } }
  }`,
];

async function answersOf(client: Client) {
  const answers = await Promise.all(QUERIES.map((query) => client.attempt(query, variables)));
  return answers.map(({ data, errors }) => ({
    data,
    errors: errors.map(({ path, extensions }) => [path, extensions.code]),
  }));
}

describe('subgraph processes', () => {
  const fused = useStack();
  const processes = useStack({ topology: 'processes' });

  it('are held to a fused answer with data and one error', async () => {
    const [first, second] = await answersOf(fused);
    expect(
      first!.data.found.edges[0].node.accommodation.place.two.nodes[0].place.carStations.nodes,
    ).toHaveLength(1);
    expect([first!.errors, second!.errors]).toEqual([[], [[['place', 'stops'], 'OUTSIDE_COVERAGE']]]);
  });

  it('answer alike through stock Apollo Gateway with the signing hook', async () => {
    const env = { ...processes.variables, PATH: process.env.PATH };
    const apollo = new Child(process.execPath, ['dist/bench/contenders/apollo.js'], {
      cwd: packagePath('.'),
      env,
    });
    onTestFinished(async () => void (await apollo.stop('SIGKILL')));
    expect(await answersOf(new Client(await apollo.url()))).toEqual(await answersOf(fused));
  });

  describe('a subgraph process', () => {
    const secret = TEST_VARIABLES.TRIPWEAVE_SECRET;
    const sign = createCallSigner({ secret, mode: 'SANDBOX' });
    const request = { query: '{ viewer { subject } }' };
    const call = (header: string[] | undefined, body: object = request) =>
      fetch(`${processes.variables.SUBGRAPH_GRAPH_URL}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...(header && Object.fromEntries([header])) },
        body: JSON.stringify(body),
      });

    it('takes the identity from a signed call', async () => {
      const identity = { subject: 'ada', tenant: null, operator: false };
      expect(await (await call(sign('graph', request, { identity }))).json()).toMatchObject({
        data: { viewer: { subject: 'ada' } },
      });
    });

    it('takes the sealed claims of a signer of version 0.1', async () => {
      const sealed = serverSealer(secret, 'SANDBOX').seal('subgraph call', {
        subgraph: 'graph',
        request: createHash('sha256').update(`{}${request.query}`).digest('base64url').slice(0, 22),
        signedAt: Date.now(),
        claims: { identity: { subject: 'ada', tenant: null, operator: false } },
      });
      expect(await (await call(['x-tripweave-call', sealed])).json()).toMatchObject({
        data: { viewer: { subject: 'ada' } },
      });
    });

    it('refuses claims that were changed after signing', async () => {
      const [name, value] = sign('graph', request, {
        identity: { subject: 'ada', tenant: null, operator: false },
      });
      const claims = Buffer.from(value.slice(2, -22), 'base64url').toString();
      const withClaims = (json: string) => `2.${Buffer.from(json).toString('base64url')}${value.slice(-22)}`;
      expect((await call([name, withClaims(claims)])).status).toBe(200);
      for (const changed of [
        withClaims(claims.replace('ada', 'bob')),
        value.slice(0, -22),
        value.slice(0, -1),
        '2.',
      ])
        expect((await call([name, changed])).status).toBe(403);
    });

    it('takes a signed entity batch of several hundred kilobytes', async () => {
      const representations = Array.from({ length: 6000 }, (_, index) => ({
        __typename: 'Place',
        latitude: 52 + index / 1e5,
        longitude: 13.4,
      }));
      const batch = {
        query:
          'query ($representations: [_Any!]!) { _entities(representations: $representations) { ... on Place { timeZone } } }',
        variables: { representations },
      };
      expect(((await (await call(sign('graph', batch), batch)).json()) as any).data._entities).toHaveLength(
        6000,
      );
    });

    it('refuses a call that is unsigned, or signed for something else, or old', async () => {
      const old = sign('graph', request);
      const refused = [
        undefined,
        Object.entries(await signedIn('ada'))[0],
        sign('stays', request),
        sign('graph', { query: '{ service { mode } }' }),
        sign('graph', { ...request, variables: { other: 1 } }),
        createCallSigner({ secret, mode: 'LIVE' })('graph', request),
        createCallSigner({ secret: 'some-other-long-secret', mode: 'SANDBOX' })('graph', request),
      ];
      for (const header of refused) expect((await call(header)).status).toBe(403);
      travel(61_000);
      expect((await call(old)).status).toBe(403);
    });

    it('that is down costs only its own fields, each with a path', () =>
      withStack({ topology: 'processes' }, async (stack) => {
        const [transit] = stack.servers.splice(
          stack.servers.findIndex(({ url }) => url === stack.variables.SUBGRAPH_TRANSIT_URL),
          1,
        );
        await transit!.stop();
        const { data, errors } = await stack.attempt(
          'query ($search: StaySearchInput!) { regions { totalCount } stays(search: $search, first: 2) { nodes { accommodation { place { timeZone stops { totalCount } } } } } }',
          variables,
        );

        expect(data).toEqual({
          regions: null,
          stays: {
            nodes: Array(2).fill({ accommodation: { place: { timeZone: 'Europe/Berlin', stops: null } } }),
          },
        });
        expect(errors.map(({ path, extensions }) => `${path.join('.')} ${extensions.code}`).sort()).toEqual(
          [
            'regions',
            'stays.nodes.0.accommodation.place.stops',
            'stays.nodes.1.accommodation.place.stops',
          ].map((path) => `${path} SUBGRAPH_UNAVAILABLE`),
        );
        expect(JSON.stringify(errors)).not.toMatch(/127\.0\.0\.1|_entities/);
        expect((await fetch(`${stack.url}/readyz`)).status).toBe(200);
      }));
  });
});
