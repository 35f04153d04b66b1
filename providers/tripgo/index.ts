import type { ProviderDefinition } from '../definition.js';

export const tripgo: ProviderDefinition = {
  name: 'TRIPGO',
  isConfigured: (env) => env.text('TRIPGO_API_KEY') !== undefined,
  probes: () => [],
};
