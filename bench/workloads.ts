// The two queries of the throughput benchmark. Stay prices may not be cached, so "warm" means a page in the middle
// of a walk, whose rows already wait in the gateway.
import { Client } from '../test/support/client.js';
import { BERLIN, LONDON, staySearch, SYDNEY } from '../test/support/world.js';

const page = (selection: string): string =>
  `query ($search: StaySearchInput!, $after: String) { stays(search: $search, first: 20, after: $after) { ${selection} } }`;

const PRICE = 'displayPrice { amount currency }';

export const QUERIES = {
  /** 20 stays, and an entity hop from each to transit and to rentals. */
  entity: page(`nodes { ${PRICE} accommodation { name place {
    stops(first: 3) { nodes { code name } }
    vehicles(first: 3) { nodes { code chargePercent } }
  } } }`),
  /** One subgraph. */
  page: page(`nodes { ${PRICE} accommodation { id name reviewScore } } pageInfo { hasNextPage endCursor }`),
};

/** Hundreds of distinct variables, so that no cache of whole answers and no merging of equal requests can help. */
export async function pageVariables(url: string): Promise<object[]> {
  const query =
    'query ($search: StaySearchInput!) { stays(search: $search, first: 100) { edges { cursor } } }';
  const byCity = await Promise.all(
    [BERLIN, LONDON, SYDNEY].map(async (near) => {
      const search = staySearch({ near });
      const { stays } = (await new Client(url).query(query, { search })) as {
        stays: { edges: { cursor: string }[] };
      };
      return stays.edges.map(({ cursor }) => ({ search, after: cursor }));
    }),
  );
  return Array.from({ length: 100 }, (_, index) =>
    byCity.flatMap((variables) => variables[index] ?? []),
  ).flat();
}
