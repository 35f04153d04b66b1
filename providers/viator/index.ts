import type { ProviderDefinition } from '../definition.js';

export const viator: ProviderDefinition = {
  name: 'VIATOR',
  isConfigured: (env) => env.text('VIATOR_API_KEY') !== undefined,
  probes: () => [],
};
