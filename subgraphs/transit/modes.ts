import type { WireModeInfo } from '../../providers/tripgo/wire.js';
import type { ModeModel } from './models.js';
import type { ModeGroup, Resolvers } from './resolvers.generated.js';

const GROUPS = new Map<string, ModeGroup>([
  ['pt', 'PUBLIC_TRANSPORT'],
  ['ps', 'ON_DEMAND'],
  ['me', 'SELF_DRIVEN'],
  ['cy', 'CYCLING'],
  ['wa', 'WALKING'],
  ['in', 'INTERCITY'],
  ['stationary', 'STATIONARY'],
]);

/** `coarse` stands in where an old reply has no identifier in its `modeInfo`. */
export function toMode(info: WireModeInfo, coarse: string | null = null): ModeModel | null {
  const code = info?.identifier ?? coarse;
  if (code === null) return null;
  return {
    code,
    title: info?.alt ?? null,
    color: info?.color ?? null,
    icon: info?.localIcon ?? info?.remoteIcon ?? null,
  };
}

// Parts hold hyphens, so only a split tells `me_car` from `me_car-s`.
const part = (code: string, index: number): string | null => code.split('_')[index] || null;

export const modeResolvers: Resolvers = {
  Mode: {
    group: ({ code }) => GROUPS.get(part(code, 0) ?? '') ?? 'UNKNOWN',
    mode: ({ code }) => part(code, 1),
    provider: ({ code }) => part(code, 2),
  },
};
