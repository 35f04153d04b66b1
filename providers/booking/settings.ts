import { missingSetting, type Env } from '../../core/config/env.js';
import { ConfigError } from '../../core/errors.js';

export const BOOKING = 'BOOKING';

export interface BookingSettings {
  baseUrl: string;
  apiKey: string;
  affiliateId: string;
  /** Booking.com does not publish its limit, so there is none unless the operator gives it. */
  callsPerMinute: number;
}

export function readBookingSettings(env: Env): BookingSettings | null {
  const apiKey = env.apiKey('BOOKING_API_KEY');
  const affiliateId = env.text('BOOKING_AFFILIATE_ID');
  const baseUrl = env.url('BOOKING_BASE_URL') ?? 'https://demandapi.booking.com/3.1';
  if (!apiKey && !affiliateId) return null;
  if (!apiKey) missingSetting('BOOKING_API_KEY', 'BOOKING_AFFILIATE_ID');
  if (!affiliateId) missingSetting('BOOKING_AFFILIATE_ID', 'BOOKING_API_KEY');
  if (!/^\d+$/.test(affiliateId))
    throw new ConfigError('BOOKING_AFFILIATE_ID is not a number. Give its digits only.');
  if (/\/3\.[2-9]$/.test(baseUrl)) {
    throw new ConfigError(
      'BOOKING_BASE_URL names a version other than 3.1, whose prices differ. End it in /3.1.',
    );
  }
  return { baseUrl, apiKey, affiliateId, callsPerMinute: env.integer('BOOKING_CALLS_PER_MINUTE', 0) };
}
