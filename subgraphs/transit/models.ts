import type { Point } from '../../core/geo.js';
import type { WireRegion } from '../../providers/tripgo/regions.js';
import type { Accessibility, TransitLocationKind } from './resolvers.generated.js';

export type RegionModel = WireRegion;

export interface ModeModel {
  code: string;
  title: string | null;
  color: string | null;
  icon: string | null;
}

export interface StopModel {
  regionCode: string;
  code: string;
  name: string | null;
  place: Point | null;
  timeZone: string | null;
  mode: ModeModel | null;
  platform: string | null;
  lines: string | null;
  wheelchair: Accessibility;
  platforms: StopModel[];
}

export interface TransitLocationModel {
  kind: TransitLocationKind;
  code: string;
  name: string | null;
  address: string | null;
  place: Point | null;
  mode: ModeModel | null;
  operator: string | null;
  inService: boolean | null;
  bikesAvailable: number | null;
  spacesAvailable: number | null;
  totalSpaces: number | null;
}
