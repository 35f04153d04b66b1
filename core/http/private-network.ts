// For addresses that come from a provider's answer: nothing public may lead this server into a private network.
import { lookup, type LookupAddress, type LookupOptions } from 'node:dns';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { badResponse } from '../errors.js';

export type Resolver = (
  hostname: string,
  options: LookupOptions & { all: true },
  callback: (error: NodeJS.ErrnoException | null, addresses: LookupAddress[]) => void,
) => void;

// Names that the public DNS cannot answer for, so nobody outside decides where they lead.
const LOCAL_NAME = /^[^.]+$|\.(localhost|local|internal|lan|home\.arpa)$/;
// Only this translation prefix fixes where the IPv4 address sits. The one for local use does not.
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** `unicast` for the public internet. An IPv4 address inside an IPv6 one counts as itself. */
function rangeOf(address: string): string {
  const parsed = ipaddr.process(address);
  const range = parsed.range();
  if (parsed.kind() === 'ipv4') return range;
  if (parsed.match(NAT64)) return ipaddr.fromByteArray(parsed.toByteArray().slice(12)).range();
  return range === 'unicast' && !parsed.match(GLOBAL_IPV6) ? 'reserved' : range;
}

const bare = (hostname: string): string => hostname.toLowerCase().replace(/^\[|\]$|\.$/g, '');

/** A host is private by its spelling alone, so that no DNS answer can make a public one so. */
export class PrivateNetworkGuard {
  readonly #privateNames: ReadonlySet<string>;
  readonly #variable: string;

  /** @param vouched Ordinary domain names that the operator declares private, and the variable that lists them. */
  constructor(
    private readonly provider: string,
    vouched: { names: readonly string[]; variable: string },
    private readonly resolve: Resolver = lookup,
  ) {
    this.#privateNames = new Set(vouched.names.map(bare));
    this.#variable = vouched.variable;
  }

  /** The address that `link` names in an answer from `source`. Throws if it must not be followed. */
  follow(source: URL, link: string): URL {
    const target = URL.canParse(link, source.href) ? new URL(link, source) : undefined;
    if (!target || !/^https?:$/.test(target.protocol)) {
      throw badResponse(this.provider, 'it names an address that is not http or https');
    }
    const [from, to] = [bare(source.hostname), bare(target.hostname)];
    // Clouds serve their credentials from a link-local address, which even a private source has no reason to name.
    const isLinkLocal = to !== from && ipaddr.isValid(to) && rangeOf(to) === 'linkLocal';
    if (isLinkLocal || (this.#isPrivate(to) && !this.#isPrivate(from))) {
      throw badResponse(this.provider, 'it names an address in a private network');
    }
    return target;
  }

  /** Checks the very addresses that the connection will use, so a name cannot change its answer in between. */
  readonly lookup: LookupFunction = (hostname, options, callback) => {
    this.resolve(hostname, { ...options, all: true }, (error, addresses) => {
      const [first] = error ? [] : addresses;
      if (!first) return callback(error ?? badResponse(this.provider, 'its host has no address'), []);
      const isVouchedFor = this.#isPrivate(bare(hostname));
      const isBarred = ({ address, family }: LookupAddress): boolean =>
        isVouchedFor ? family === 4 && rangeOf(address) === 'linkLocal' : rangeOf(address) !== 'unicast';
      if (addresses.some(isBarred)) {
        const problem = `its host name leads into a private network and is not listed in ${this.#variable}`;
        return callback(
          badResponse(this.provider, isVouchedFor ? 'its host name leads to a link-local address' : problem),
          [],
        );
      }
      return options.all ? callback(null, addresses) : callback(null, first.address, first.family);
    });
  };

  #isPrivate(host: string): boolean {
    if (ipaddr.isValid(host)) return rangeOf(host) !== 'unicast';
    return LOCAL_NAME.test(host) || this.#privateNames.has(host);
  }
}
