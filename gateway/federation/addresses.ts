import type { Env } from '../../core/config/env.js';
import { SUBGRAPH_NAMES, type SubgraphName } from '../../subgraphs/kit/subgraph.js';

/** 4001 for `graph`, and upward from there, so that all run side by side on one machine with no configuration. */
export function defaultSubgraphPort(name: SubgraphName): number {
  return 4001 + SUBGRAPH_NAMES.indexOf(name);
}

/** Each subgraph's address, without `/graphql`. */
export function readSubgraphUrls(env: Env): Record<SubgraphName, string> {
  const urlOf = (name: SubgraphName): string =>
    env.url(`SUBGRAPH_${name.toUpperCase()}_URL`)?.replace(/\/graphql$/, '') ??
    `http://127.0.0.1:${defaultSubgraphPort(name)}`;
  return Object.fromEntries(SUBGRAPH_NAMES.map((name) => [name, urlOf(name)])) as Record<
    SubgraphName,
    string
  >;
}
