import type { SimulatorHost } from './simulator.js';

/** A vendor's limit over fixed windows. Each call gives the seconds to wait, or 0 if it is within the limit. */
export function rateLimit(host: SimulatorHost, calls: number, perSeconds: number): (key?: string) => number {
  const windows = new Map<string, { used: number; endsAt: number }>();
  return (key = '') => {
    const now = Date.now();
    const current = windows.get(key);
    const window = current && current.endsAt > now ? current : { used: 0, endsAt: now + perSeconds * 1000 };
    windows.set(key, window);
    return ++window.used > calls * host.rateLimitFactor ? Math.ceil((window.endsAt - now) / 1000) : 0;
  };
}
