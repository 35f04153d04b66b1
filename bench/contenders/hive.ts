// Stock Hive Gateway over Tripweave's subgraph processes. The one addition is the signing hook.
import { createServer } from 'node:http';
import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';
import { announce, sign, supergraph } from './setup.js';

const runtime = createGatewayRuntime({
  supergraph: supergraph(),
  logging: false,
  plugins: () => [
    {
      onFetch({ executionRequest, options, setOptions }) {
        const request = JSON.parse(options.body as string) as Parameters<typeof sign>[1];
        const [name, value] = sign(executionRequest?.subgraphName ?? '', request);
        setOptions({ ...options, headers: { ...options.headers, [name]: value } });
      },
    },
  ],
});

await announce(createServer((request, response) => void runtime(request, response)));
