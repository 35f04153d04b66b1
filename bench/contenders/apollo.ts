// Stock Apollo Gateway over Tripweave's subgraph processes. The one addition is the signing hook.
import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { sign, supergraph } from './setup.js';

const gateway = new ApolloGateway({
  supergraphSdl: supergraph(),
  buildService: ({ name, url }) =>
    new RemoteGraphQLDataSource({
      url,
      willSendRequest({ request }) {
        request.http?.headers.set(...sign(name, request));
      },
    }),
});

const { url } = await startStandaloneServer(new ApolloServer({ gateway }), {
  listen: { port: 0, host: '127.0.0.1' },
});
console.log(`ready at ${url}`);
