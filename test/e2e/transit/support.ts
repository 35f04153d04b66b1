import polylineCodec from '@googlemaps/polyline-codec';
import { sharedText } from '../../support/requirements.js';
import type { Stack } from '../../support/stack.js';

export const recording = (name: string) => sharedText(`tripgo/recorded/${name}.json`);

/** Answers a path with a fixed body. */
export function serve(stack: Stack, path: string, body: string | object, status = 200) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return stack.sandbox.intercept('tripgo', path, () => ({ status, text }));
}

export const callsTo = (stack: Stack, path: string): any[] => stack.sandbox.calls('tripgo', path);

export const polyline = (...points: [number, number][]) => polylineCodec.encode(points);

export const seconds = (instant: string) => Date.parse(instant) / 1000;

/** Points some 2.5 km apart, south-west and north-east of a centre. */
export const across = ({ latitude, longitude }: { latitude: number; longitude: number }) => ({
  from: { latitude: latitude - 0.008, longitude: longitude - 0.012 },
  to: { latitude: latitude + 0.009, longitude: longitude + 0.011 },
});
