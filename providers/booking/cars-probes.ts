import type { Probe } from '../definition.js';
import type { BookingClient } from './client.js';

export function carProbes(_client: BookingClient): Probe[] {
  return [];
}
