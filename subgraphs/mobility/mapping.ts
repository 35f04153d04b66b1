// From the Mobility API's rows to our models.
import { enumOrUnknown } from '../../core/wire.js';
import type { MicromobilityRow, ProviderRow, StationRow, StopRow } from '../../providers/mobility/wire.js';
import type {
  CarStationModel,
  MicromobilityOfferModel,
  MobilityProviderModel,
  MobilityStopModel,
} from './models.js';

const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** In the order of the week, less ranges whose day is no English weekday. */
export function toOpeningHours(
  ranges: readonly { day: string; open: string; close: string }[],
): CarStationModel['openingHours'] {
  return WEEKDAYS.flatMap((name, index) =>
    ranges
      .filter(({ day }) => day.toLowerCase().startsWith(name))
      .map(({ open, close }) => ({ weekday: index + 1, opens: open, closes: close })),
  );
}

export function toProvider({ id, ...row }: ProviderRow): MobilityProviderModel {
  return { code: id, ...row };
}

export function toStation(row: StationRow): CarStationModel {
  return {
    code: row.id,
    provider: 'MOBILITY',
    name: row.name,
    address: row.address,
    place: row.coordinates,
    openingHours: toOpeningHours(row.openingHours),
    services: row.services,
  };
}

export function toMicromobilityOffer(row: MicromobilityRow): MicromobilityOfferModel {
  return {
    code: row.id,
    kind: enumOrUnknown(['BIKE', 'E_BIKE', 'E_SCOOTER', 'MOPED'], row.vehicleType),
    place: row.coordinates,
    operator: row.provider && toProvider(row.provider),
    chargePercent: row.batteryPercent === null ? null : Math.round(row.batteryPercent),
    rangeMeters: row.rangeMeters,
    unlockPrice: row.unlockPrice,
    pricePerMinute: row.pricePerMinute,
  };
}

export function toStop({ id, name, coordinates, provider, modes }: StopRow): MobilityStopModel {
  return { code: id, name, place: coordinates, operator: provider && toProvider(provider), modes };
}
