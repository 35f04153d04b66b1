import { GraphQLError } from 'graphql';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { useStack } from '../../support/stack.js';
import { fileWith, HOTEL_ID, link, TeamServer } from './support.js';

const SHELVES = {
  typeDefs: `${link('@key', '@external', '@requires')}
    scalar Latitude
    scalar Longitude
    enum Mood { CALM, BUSY }
    type Accommodation @key(fields: "id") { id: ID!, mood: Mood, rank: Int, twin: Place }
    type Place @key(fields: "latitude longitude") { latitude: Latitude!, longitude: Longitude!, echo(word: String!): String,
      opposite: Place, timeZone: String @external, clock: String @requires(fields: "timeZone") }
    type Query { shelf: [Accommodation] }`,
  resolvers: {
    Query: { shelf: () => [{ id: HOTEL_ID }, { id: HOTEL_ID }] },
    Accommodation: { mood: () => 'CALM' },
    Place: {
      opposite: () => ({ latitude: 51.5, longitude: -0.12 }),
      clock: ({ timeZone }: any) => `in ${timeZone}`,
      echo: (_: unknown, { word }: any) =>
        word || new GraphQLError('Say a word.', { extensions: { code: 'SILENCE' } }),
    },
  },
};

describe('joins with an added subgraph', () => {
  const team = new TeamServer(SHELVES);
  const stack = useStack({
    env: async () => ({
      SUBGRAPHS_FILE: fileWith({ subgraphs: { shelves: { url: (await team.start()).url } } }),
    }),
  });
  beforeEach(() => void (team.fault = undefined));
  afterAll(() => team.stop());
  const HOTEL = '{ accommodation(code: "1000000") { code mood } }';
  const answer = (body: object) => (team.fault = (response) => response.end(JSON.stringify(body)));

  it('keep apart what is asked below one entity in several places', async () => {
    const { data, errors } = await stack.attempt(`{
      a: shelf { place { echo(word: "a") } }
      b: shelf { place { echo(word: "b") } }
      c: shelf { place { echo(word: "") } }
    }`);
    const twice = (echo: string | null) => [{ place: { echo } }, { place: { echo } }];
    expect(data).toEqual({ a: twice('a'), b: twice('b'), c: twice(null) });
    expect(errors.map(({ path }) => path.join('.'))).toEqual(['c.0.place.echo', 'c.1.place.echo']);
  });

  it('meet a requirement that leads back to the first subgraph', async () => {
    const { place } = await stack.query(
      '{ place(at: { latitude: 52.52, longitude: 13.405 }) { opposite { clock } } }',
    );
    expect(place).toEqual({ opposite: { clock: 'in Europe/London' } });
  });

  it.each([
    ['rank', { rank: 'first' }],
    ['rank', 'no entity'],
    ['twin { latitude }', { twin: 'no place' }],
    ['twin { latitude }', { twin: [] }],
  ])('report %s that comes as %j', async (field, entity) => {
    answer({ data: { _entities: [entity] } });
    const { data, errors } = await stack.attempt(`{ accommodation(code: "1000000") { ${field} } }`);
    expect([Object.values(data.accommodation), errors.length]).toEqual([[null], 1]);
    stack.logs.length = 0;
  });

  it('report an entity that comes without its __typename', async () => {
    answer({ data: { shelf: [{ id: HOTEL_ID }, { __typename: 'Accommodation', id: HOTEL_ID }] } });
    const { data, errors } = await stack.attempt('{ shelf { name } }');
    expect(data).toEqual({ shelf: [{ name: null }, { name: expect.any(String) }] });
    expect(errors).toMatchObject([{ path: ['shelf', 0] }]);
    expect(stack.logs.splice(0).join()).toContain('without its __typename');
  });

  it("let no subgraph replace another's values", async () => {
    answer({ data: { _entities: [{ mood: 'BUSY', code: '7' }] } });
    expect(await stack.query(HOTEL)).toEqual({ accommodation: { code: '1000000', mood: 'BUSY' } });
  });

  it('do not ask again once an answer has begun', async () => {
    team.calls = [];
    team.fault = (response) => response.writeHead(200).write('{"data"', () => response.destroy());
    expect([(await stack.attempt(HOTEL)).codes, team.calls.length]).toEqual([['SUBGRAPH_UNAVAILABLE'], 1]);
  });

  it('report an enum value that the schema does not have', async () => {
    answer({ data: { _entities: [{ mood: 'FURIOUS' }] } });
    const { data, errors } = await stack.attempt(HOTEL);
    expect(data).toEqual({ accommodation: { code: '1000000', mood: null } });
    expect(errors).toMatchObject([{ path: ['accommodation', 'mood'] }]);
    expect(stack.logs.splice(0).join()).toContain('a Mood that the schema does not have');
  });

  it.each([[undefined], [['_entities']], [['_entities', 7, 'mood']]])(
    'pass on an error with the path %j',
    async (path) => {
      answer({
        data: { _entities: [{ mood: null }] },
        errors: [{ message: 'Closed.', path, extensions: { code: 'CLOSED' } }],
      });
      const { data, codes } = await stack.attempt(HOTEL);
      expect([data, codes]).toEqual([{ accommodation: { code: '1000000', mood: null } }, ['CLOSED']]);
    },
  );
});
