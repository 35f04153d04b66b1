// What cursors hold in place of rows' keys. The hashes only have to tell rows apart, and they run for every row of a page.

/** FNV-1a, with a last round that spreads the high bits. */
function hashOf(key: string, hash = 0x811c9dc5, prime = 0x01000193): number {
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), prime);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
}

const LONGEST_BRIEF_KEY = 13;
const FINGERPRINTS = 1_000_000;

/** In base 36, which is a third shorter. Older cursors hold a number, some with all 32 bits, and the oldest none. */
export type Fingerprint = string | number;

const fingerprintOf = (sum: number): string => (sum % FINGERPRINTS).toString(36);

/** A short key as it is, and 52 bits of a long one. A brief key stays the same, so older cursors' whole keys compare too. */
export function briefKey(key: string): string {
  if (key.length <= LONGEST_BRIEF_KEY) return key;
  return ((hashOf(key) >>> 0) * 2 ** 20 + (hashOf(key, 0x2545f491, 0x5bd1e995) >>> 12)).toString(36);
}

/** Tells the key of the row that a cursor holds. */
export function keyTest(held: string): (key: string) => boolean {
  const wanted = briefKey(held);
  return (key) => briefKey(key) === wanted;
}

/**
 * For each key, a fingerprint of the set of keys up to it. A cursor holds its row's, so that a list that is fetched
 * again shows whether the rows already passed are still the same ones.
 */
export function passedRows(keys: readonly string[]): Fingerprint[] {
  let sum = 0;
  return keys.map((key) => fingerprintOf((sum = (sum + hashOf(key)) >>> 0)));
}

/** Whether a cursor's fingerprint tells of other rows. */
export const passedOthers = (held: Fingerprint | undefined, now: Fingerprint | undefined): boolean =>
  held !== undefined && (typeof held === 'number' ? fingerprintOf(held) : held) !== now;
