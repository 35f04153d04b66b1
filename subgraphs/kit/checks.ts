// Argument rules that several subgraphs share. Each passes over an absent value.
import { badInput } from '../../core/errors.js';

const LONGEST_TEXT = 200;
const knownCountries = new Set<string>();
const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

export function checkRange(
  argument: string,
  value: number | null | undefined,
  min: number,
  max: number,
): void {
  if (value != null && (value < min || value > max)) {
    throw badInput(argument, `must be from ${min} to ${max}, but is ${value}`);
  }
}

/** For codes, names and search terms. */
export function checkText(argument: string, value: string | null | undefined, longest = LONGEST_TEXT): void {
  if (value == null) return;
  if (value.trim() === '') throw badInput(argument, 'must not be blank');
  if (value.length > longest) throw badInput(argument, `must have at most ${longest} characters`);
  if (/[\0\p{Surrogate}]/u.test(value)) throw badInput(argument, 'must be well-formed text without NUL');
}

export function checkLength(
  argument: string,
  list: readonly unknown[] | null | undefined,
  most: number,
): void {
  if (list && list.length > most)
    throw badInput(argument, `must have at most ${most} items, but has ${list.length}`);
}

/** Accepts either case. */
export function checkCountry(argument: string, value: string | null | undefined): void {
  if (value == null || knownCountries.has(value)) return;
  const code = value.toUpperCase();
  if (code === 'UK') throw badInput(argument, 'must be an ISO 3166-1 code: the United Kingdom is "GB"');
  if (!/^[A-Z]{2}$/.test(code) || code === 'ZZ' || !regionNames.of(code)) {
    throw badInput(argument, 'must be a two-letter ISO 3166-1 country code, such as "DE"');
  }
  // Asking Intl is slow, and only a few hundred spellings get this far.
  knownCountries.add(value);
}
