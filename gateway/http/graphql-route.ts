import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Route } from '../app.js';
import { RequestErrors } from '../operations/errors.js';
import { badRequest, readParams, type Params } from '../operations/params.js';
import type { Outcome, Pipeline } from '../operations/pipeline.js';
import { isStream } from '../operations/streams.js';
import { parseJson, readJsonBody } from './body.js';
import { addressOf, localesOf, requestIdOf } from './client.js';
import type { Origins } from './origins.js';
import { abortOnLeave, GRAPHQL_RESPONSE_TYPE, JSON_TYPE, sendJson, sendRefusal } from './respond.js';
import { sendApolloSubscription, sendEvents, sendMultipart } from './streams.js';

export interface FrontDoor {
  pipeline: Pipeline;
  origins: Origins;
  /** How many reverse proxies stand in front of the server. */
  proxies: number;
}

interface Accepted {
  /** The type for a single result, if the client takes one. */
  json: string | undefined;
  events: boolean;
  multipart: boolean;
  apolloSubscription: boolean;
}

function acceptedBy(header: string): Accepted {
  const types = header
    .toLowerCase()
    .split(',')
    .map((entry) => entry.split(';', 1)[0]?.trim());
  const json = types.find((type) => type === GRAPHQL_RESPONSE_TYPE || type === JSON_TYPE);
  return {
    json: json ?? (types.some((type) => type === '*/*' || type === 'application/*') ? JSON_TYPE : undefined),
    events: types.includes('text/event-stream'),
    multipart: types.includes('multipart/mixed'),
    apolloSubscription: header.includes('subscriptionSpec'),
  };
}

function paramsInUrl(url: string): Params {
  const search = new URLSearchParams(url.slice(url.indexOf('?') + 1));
  const json = (name: string): unknown => parseJson(search.get(name) || 'null', `"${name}"`);
  return readParams({
    ...Object.fromEntries(search),
    variables: json('variables'),
    extensions: json('extensions'),
  });
}

function send(response: ServerResponse, outcome: Outcome, accepted: Accepted): void | Promise<void> {
  if (outcome instanceof RequestErrors) {
    // A client of server-sent events reads errors only from the stream.
    const inStream = accepted.events && !accepted.json && outcome.status === undefined;
    return inStream
      ? sendEvents(response, { errors: outcome.errors })
      : sendRefusal(response, outcome, accepted.json);
  }
  if (!isStream(outcome) && accepted.json) return sendJson(response, 200, outcome, accepted.json);
  if (accepted.events) return sendEvents(response, outcome);
  return (accepted.apolloSubscription ? sendApolloSubscription : sendMultipart)(response, outcome);
}

/** GraphQL over HTTP: GET and POST, with single results, server-sent events or multipart. */
export function graphqlRoute({ pipeline, origins, proxies }: FrontDoor, graphiql: Route | undefined): Route {
  async function run(
    request: IncomingMessage,
    response: ServerResponse,
    accepted: Accepted,
  ): Promise<Outcome> {
    const { method, headers } = request;
    const requestId = requestIdOf(request);
    response.setHeader('x-request-id', requestId);
    if (!origins.permits(request)) {
      throw RequestErrors.of(
        'FORBIDDEN',
        "This page's origin is not listed in the server's CORS_ORIGINS.",
        403,
      );
    }
    if (method !== 'GET' && method !== 'POST') throw badRequest('Use GET or POST.', 405);
    const acceptsStream = accepted.events || accepted.multipart;
    if (!accepted.json && !acceptsStream)
      throw badRequest(`Accept ${JSON_TYPE} or ${GRAPHQL_RESPONSE_TYPE}.`, 406);
    // An answer depends on the token and the language, and holds prices that no cache may keep.
    // It may hold reviews too, which must be kept from search engines.
    if (method === 'GET')
      response.setHeader('cache-control', 'no-store').setHeader('x-robots-tag', 'noindex');
    const controller = abortOnLeave(response);
    return pipeline.run({
      params:
        method === 'GET'
          ? paramsInUrl(request.url ?? '')
          : readParams(await readJsonBody(request, pipeline.limits.bodyBytes)),
      requestId,
      authorization: headers.authorization,
      address: addressOf(request, proxies),
      locales: localesOf(headers['accept-language']),
      controller,
      isReadOnly: method === 'GET',
      acceptsStream,
    });
  }

  return async (request, response) => {
    const accept = request.headers.accept || '*/*';
    if (graphiql && request.method === 'GET' && accept.includes('text/html'))
      return graphiql(request, response);
    origins.addHeaders(request, response);
    if (request.method === 'OPTIONS') {
      response.writeHead(204).end();
      return;
    }
    const accepted = acceptedBy(accept);
    return send(
      response,
      await run(request, response, accepted).catch((error: unknown) => RequestErrors.from(error)),
      accepted,
    );
  };
}
