import type { ProviderDefinition } from '../definition.js';

export const gourban: ProviderDefinition = {
  name: 'GOURBAN',
  isConfigured: (env) => env.text('GOURBAN_CLIENT_KEY') !== undefined,
  probes: () => [],
};
