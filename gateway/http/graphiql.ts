import type { Services } from '../../core/services.js';
import type { Route } from '../app.js';

export function graphiqlRoute(_services: Services): Route {
  return async (_, response) => {
    const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
    response
      .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
      .end(renderGraphiQL({ title: 'Tripweave' }));
  };
}
