import type { Endpoints } from './protocol.js';

export function carEndpoints(): Endpoints {
  return {};
}
