// A hash that is cut this short cannot be extended, so it needs no HMAC around it, which costs several times as much.
import { timingSafeEqual } from 'node:crypto';
import { digest } from './digest.js';

/** The text with a tag that only a holder of the key can make. @param length Up to 22 letters, of six bits each. */
export const withTag = (key: string, text: string, length: number): string =>
  text + digest(key + text, length);

/** The text before the tag, or undefined if the tag is not that of this key. */
export function withoutTag(key: string, tagged: string, length: number): string | undefined {
  const text = tagged.slice(0, -length);
  const given = Buffer.from(tagged.slice(-length));
  const tag = Buffer.from(digest(key + text, length));
  return given.length === tag.length && timingSafeEqual(given, tag) ? text : undefined;
}
