import type { ProviderDefinition } from '../definition.js';

export const gbfs: ProviderDefinition = {
  name: 'GBFS',
  isConfigured: (env) => env.text('GBFS_FEEDS') !== undefined,
  probes: () => [],
};
