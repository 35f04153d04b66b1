// What a request says about its sender.
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { LRUCache } from 'lru-cache';
import { parseAcceptLanguage, type Locales } from '../../core/values/language.js';

const LONGEST_LANGUAGE_HEADER = 200;
const localesByHeader = new LRUCache<string, Locales>({ max: 1000, memoMethod: parseAcceptLanguage });

export function localesOf(header: string | undefined): Locales {
  const isLong = header !== undefined && header.length > LONGEST_LANGUAGE_HEADER;
  // A slice would keep the whole text alive for as long as it is a key.
  return localesByHeader.memo(
    isLong ? structuredClone(header.slice(0, LONGEST_LANGUAGE_HEADER)) : (header ?? ''),
  );
}

/** The caller's own `X-Request-Id` if it is harmless in a log, else a new one. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.:-]{1,100}$/.test(given) ? given : randomUUID();
}

/** Each of our own proxies adds one entry to `X-Forwarded-For`; whatever stands before those is the client's claim. */
export function addressOf({ headers, socket }: IncomingMessage, proxies: number): string {
  const entries = proxies > 0 ? String(headers['x-forwarded-for'] ?? '').split(',') : [];
  const forwarded = (entries.at(-proxies) ?? '').trim().replace(/^([\d.]+):\d+$|^\[(.+)\](?::\d+)?$/, '$1$2');
  const address = forwarded !== '' && isIP(forwarded) ? forwarded : (socket.remoteAddress ?? '');
  if (!address.includes(':') || !ipaddr.isValid(address)) return address;
  // One IPv6 customer has a whole /64 to send from.
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6
    ? `${parsed.parts
        .slice(0, 4)
        .map((part) => part.toString(16))
        .join(':')}::/64`
    : parsed.toString();
}
