import { Environment, Network, type GraphQLResponse } from 'relay-runtime';

export const environment = new Environment({
  network: Network.create(async ({ text }, variables) => {
    const response = await fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: text, variables }),
    });
    return (await response.json()) as GraphQLResponse;
  }),
});
