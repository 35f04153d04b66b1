// Lists every stay in the middle of Berlin with its nearest stop. The types come from nearby.graphql.
import { GraphQLClient } from 'graphql-request';
import { StopsNearStaysDocument, type StopsNearStaysQuery } from './__generated__/graphql.js';

const client = new GraphQLClient(process.argv[2] ?? 'http://127.0.0.1:4000/graphql');
const inDays = (days: number): string => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const search = {
  near: { latitude: 52.52, longitude: 13.405 },
  checkIn: inDays(30),
  checkOut: inDays(32),
  bookerCountry: 'DE',
};

let after: string | null = null;
do {
  const { stays }: StopsNearStaysQuery = await client.request(StopsNearStaysDocument, { search, after });
  for (const { accommodation, totalPrice } of stays?.nodes ?? []) {
    const stop = accommodation?.place?.stops?.nodes[0]?.name ?? 'no stop nearby';
    console.log(`${accommodation?.name}: ${totalPrice?.amount} ${totalPrice?.currency}, ${stop}`);
  }
  after = stays?.pageInfo.hasNextPage ? stays.pageInfo.endCursor : null;
} while (after);
