import type { ProviderDefinition } from '../definition.js';

export const mobility: ProviderDefinition = {
  name: 'MOBILITY',
  isConfigured: (env) => env.text('MOBILITY_API_KEY') !== undefined,
  probes: () => [],
};
