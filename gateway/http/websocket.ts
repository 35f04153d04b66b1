import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { GraphQLError, parse, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { RequestErrors } from '../operations/errors.js';
import { isRecord, readParams } from '../operations/params.js';
import type { Outcome } from '../operations/pipeline.js';
import { addressOf, localesOf } from './client.js';
import type { FrontDoor } from './graphql-route.js';

export interface WebSockets {
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

// graphql-ws wants a document to execute, but the pipeline has run the operation by then.
const PLACEHOLDER = parse('{ __typename }');

/** Browsers cannot set headers on a WebSocket, so the connection's parameters stand in, flat or under `headers`. */
function headerOf(
  name: string,
  parameters: Record<string, unknown> | undefined,
  request: IncomingMessage,
): string | undefined {
  const entries = Object.entries({ ...parameters, ...(isRecord(parameters?.headers) && parameters.headers) });
  const given = entries.find(([key]) => key.toLowerCase() === name)?.[1] ?? request.headers[name];
  return given == null ? undefined : typeof given === 'string' ? given : JSON.stringify(given);
}

/** The graphql-transport-ws protocol, for operations of every type. */
export function createWebSockets({ pipeline, origins, proxies }: FrontDoor): WebSockets {
  const { bodyBytes } = pipeline.limits;
  const server = new WebSocketServer({
    noServer: true,
    maxPayload: Number.isFinite(bodyBytes) ? bodyBytes : 0,
  });
  const running = new WeakMap<object, Map<string, AbortController>>();

  const protocol = useServer(
    {
      async onSubscribe(connection, id, payload): Promise<ExecutionArgs | GraphQLError[]> {
        const { connectionParams, extra } = connection;
        const controller = new AbortController();
        running.set(
          connection,
          (running.get(connection) ?? new Map<string, AbortController>()).set(id, controller),
        );
        let outcome: Outcome;
        try {
          outcome = await pipeline.run({
            params: readParams(payload),
            requestId: randomUUID(),
            authorization: headerOf('authorization', connectionParams, extra.request),
            address: addressOf(extra.request, proxies),
            locales: localesOf(headerOf('accept-language', connectionParams, extra.request)),
            controller,
            isReadOnly: false,
            acceptsStream: true,
          });
        } catch (error) {
          outcome = RequestErrors.from(error);
        }
        if (!(outcome instanceof RequestErrors))
          return { schema: pipeline.schema, document: PLACEHOLDER, rootValue: outcome };
        running.get(connection)?.delete(id);
        return outcome.errors.map(({ message, extensions }) => new GraphQLError(message, { extensions }));
      },
      execute: ({ rootValue }) => rootValue as ExecutionResult,
      // By default graphql-ws calls `toJSON` on each error, and ours are plain data already.
      onNext: (_connection, _id, _payload, _args, result) => result,
      onComplete(connection, id) {
        running.get(connection)?.get(id)?.abort();
        running.get(connection)?.delete(id);
      },
      onClose(connection) {
        for (const controller of running.get(connection)?.values() ?? []) controller.abort();
      },
    },
    server,
  );

  return {
    upgrade(request, socket, head) {
      if (!origins.permits(request)) {
        socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
        return;
      }
      server.handleUpgrade(request, socket, head, (client) => server.emit('connection', client, request));
    },
    async close() {
      // Ended subscriptions send their last event first.
      await setImmediate();
      // A client that never answers the closing handshake must not hold up the shutdown.
      const cutOff = setTimeout(() => {
        for (const client of server.clients) client.terminate();
      }, 1000);
      await protocol.dispose();
      clearTimeout(cutOff);
    },
  };
}
