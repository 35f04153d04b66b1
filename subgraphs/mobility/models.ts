import type { Point } from '../../core/geo.js';
import type { Money } from '../../core/money.js';

export type CarSource = 'MOBILITY' | 'BOOKING';

export interface MobilityProviderModel {
  code: string;
  name: string | null;
  logoUrl: string | null;
  modes: string[];
}

export interface CarStationModel {
  code: string;
  provider: CarSource;
  name: string | null;
  address: string | null;
  place: Point | null;
  distanceMeters?: number | null;
  openingHours: { weekday: number; opens: string; closes: string }[];
  services: string[];
}

export interface MicromobilityOfferModel {
  code: string;
  kind: 'BIKE' | 'E_BIKE' | 'E_SCOOTER' | 'MOPED' | 'UNKNOWN';
  place: Point | null;
  operator: MobilityProviderModel | null;
  chargePercent: number | null;
  rangeMeters: number | null;
  unlockPrice: Money | null;
  pricePerMinute: Money | null;
}

export interface MobilityStopModel {
  code: string;
  name: string | null;
  place: Point | null;
  operator: MobilityProviderModel | null;
  modes: string[];
}
