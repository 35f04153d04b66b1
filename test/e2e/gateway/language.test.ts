// Corners of the GraphQL language in which compilers and planners have gone wrong.
import { describe, expect, it } from 'vitest';
import { useStack } from '../../support/stack.js';
import { staySearch } from '../../support/world.js';

const { checkIn, checkOut } = staySearch();
const AT = 'place(at: { latitude: 52.52, longitude: 13.405 })';
const STAY = `checkIn: "${checkIn}", checkOut: "${checkOut}", bookerCountry: "de"`;
const NODE = `node(id: "${Buffer.from('Accommodation:1000000').toString('base64url')}")`;
const first = { stays: { nodes: [{ accommodationCode: '1000000' }] } };
const stays = (search: string) => `stays(search: { ${search} }, first: 1) { nodes { accommodationCode } }`;

describe('the language', () => {
  const stack = useStack();

  it.each([
    [
      'a default of a non-null variable',
      'query ($north: Latitude! = 52.5) { place(at: { latitude: $north, longitude: 13 }) { latitude } }',
      {},
      { place: { latitude: 52.5 } },
    ],
    [
      'variables inside a literal',
      `query ($in: LocalDate!, $out: LocalDate!) { ${stays('country: "de", checkIn: $in, checkOut: $out, bookerCountry: "de"')} }`,
      { in: checkIn, out: checkOut },
      first,
    ],
    [
      'an absent variable inside a literal',
      `query ($adults: Int, $ages: [Int!]) { ${stays(`country: "de", ${STAY}, adults: $adults, childAges: $ages`)} }`,
      {},
      first,
    ],
    [
      'a null variable inside a literal',
      `query ($near: PlaceInput) { ${stays(`country: "de", ${STAY}, near: $near`)} }`,
      { near: null },
      first,
    ],
    [
      'one value for a list',
      `query ($codes: [String!]) { ${stays(`accommodationCodes: $codes, ${STAY}`)} }`,
      { codes: '1000000' },
      first,
    ],
    [
      'a variable inside a list',
      `query ($code: String!) { ${stays(`accommodationCodes: [$code], ${STAY}`)} }`,
      { code: '1000000' },
      first,
    ],
    [
      "an absent variable for an argument's default",
      'query ($unit: DistanceUnit) { mobilityEstimates(distance: 5, unit: $unit) { __typename } }',
      {},
      { mobilityEstimates: expect.arrayContaining([{ __typename: 'MobilityEstimate' }]) },
    ],
    [
      'whole and tiny numbers',
      '{ place(at: { latitude: 0.0000001, longitude: -0.0 }) { latitude } b: place(at: { latitude: 1e1, longitude: 13.0 }) { latitude } }',
      {},
      { place: { latitude: 1e-7 }, b: { latitude: 10 } },
    ],
    [
      'text that needs escaping',
      '{ cities(country: "de", text: "\\"`${x}\\\\ \\u2028 \\n \'ü😀") { totalCount } }',
      {},
      { cities: { totalCount: 0 } },
    ],
    [
      'a field both skipped and not',
      `query ($yes: Boolean!) { ${AT} { timeZone @skip(if: $yes) ... { timeZone } latitude @include(if: $yes) @skip(if: $yes) } }`,
      { yes: true },
      { place: { timeZone: 'Europe/Berlin' } },
    ],
    [
      'a fragment both skipped and not',
      `query ($no: Boolean = false) { a: ${AT} { ...zone @include(if: $no) latitude } b: ${AT} { ...zone } } fragment zone on Place { timeZone }`,
      {},
      { a: { latitude: 52.52 }, b: { timeZone: 'Europe/Berlin' } },
    ],
    [
      'merged fields, one skipped',
      `query ($yes: Boolean!) { ${AT} @skip(if: $yes) { timeZone } ${AT} { latitude } }`,
      { yes: true },
      { place: { latitude: 52.52 } },
    ],
    [
      'nothing left after skipping',
      'query ($yes: Boolean!) { service @skip(if: $yes) { mode } }',
      { yes: true },
      {},
    ],
    ['nothing left after a literal skip', '{ service @skip(if: true) { mode } }', {}, {}],
    [
      'type names alone',
      `{ service { __typename } ${NODE} { kind: __typename } }`,
      {},
      { service: { __typename: 'Service' }, node: { kind: 'Accommodation' } },
    ],
    [
      'aliases that shadow a key',
      `{ ${AT} { latitude: timeZone longitude: latitude region { __typename } } }`,
      {},
      { place: { latitude: 'Europe/Berlin', longitude: 52.52, region: { __typename: 'Region' } } },
    ],
    [
      'aliases that JavaScript reserves',
      '{ constructor: service { toString: mode } class: service { mode } }',
      {},
      { constructor: { toString: 'SANDBOX' }, class: { mode: 'SANDBOX' } },
    ],
    [
      'an operation named like a keyword',
      'query delete { service { mode } }',
      {},
      { service: { mode: 'SANDBOX' } },
    ],
    [
      'a fragment on an interface inside a type',
      '{ accommodation(code: "1000000") { ... on Node { ... on Accommodation { code } } } }',
      {},
      { accommodation: { code: '1000000' } },
    ],
  ])('runs %s', async (_, query, variables, data) => {
    expect(await stack.attempt(query, variables)).toMatchObject({ errors: [] });
    expect(JSON.parse(JSON.stringify(await stack.query(query, variables)))).toEqual(data);
  });
});
