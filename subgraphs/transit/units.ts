import type { DistanceUnit } from './resolvers.generated.js';

const METERS_PER: Record<DistanceUnit, number> = {
  METERS: 1,
  KILOMETERS: 1000,
  FEET: 0.3048,
  MILES: 1609.344,
};

export function toMeters(distance: number, unit: DistanceUnit): number {
  return distance * METERS_PER[unit];
}

export function rounded(value: number, digits: number): number {
  return Number(value.toFixed(digits));
}

export function inUnit(meters: number, unit?: DistanceUnit): number;
export function inUnit(meters: number | null, unit?: DistanceUnit): number | null;
export function inUnit(meters: number | null, unit: DistanceUnit = 'METERS'): number | null {
  return meters === null ? null : rounded(meters / METERS_PER[unit], 3);
}
