import { badResponse, TripweaveError } from '../errors.js';
import type { Call, ProviderOptions } from './types.js';

/** Makes a code safe as one segment of a path. */
export function pathSegment(code: string): string {
  // URL parsers resolve dot segments even when they are percent-encoded.
  if (/^\.{0,2}$/.test(code) || /\p{Surrogate}/u.test(code)) {
    throw new TripweaveError('BAD_USER_INPUT', `${JSON.stringify(code)} is not a valid code.`);
  }
  return encodeURIComponent(code);
}

/** The call's address. Throws rather than let the credentials go to a host that is not the provider's. */
export function addressOf(options: ProviderOptions, { path, query = {} }: Call<unknown>): URL {
  const url = new URL(typeof path === 'string' ? options.baseUrl + path : path);
  const trusted = url.origin === new URL(options.baseUrl).origin || options.trusts?.(url) === true;
  if (!trusted || !/^https?:$/.test(url.protocol)) {
    throw badResponse(options.provider, 'it names a host that is not trusted');
  }
  for (const [name, value] of Object.entries(query)) {
    for (const each of [value ?? []].flat()) url.searchParams.append(name, String(each));
  }
  return url;
}
