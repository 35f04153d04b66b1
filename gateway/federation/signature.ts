import { digest } from '../../core/sealing/digest.js';
import type { Identity } from '../../core/request/identity.js';
import type { Locales } from '../../core/values/language.js';
import type { Sealer } from '../../core/sealing/sealer.js';
import { withoutTag, withTag } from '../../core/sealing/tags.js';
import { MINUTE } from '../../core/values/time.js';

export const SIGNATURE_HEADER = 'x-tripweave-call';

const PURPOSE = 'subgraph call';
const VALID_FOR_MS = MINUTE;
const VERSION = '2.';
const TAG_LENGTH = 22;

const keyOf = (sealer: Sealer): string => sealer.keyText(`${PURPOSE} tag`);

/** The part of a request that a signature covers. */
export interface SignedRequest {
  query?: string | undefined;
  variables?: Record<string, unknown> | undefined;
}

/** What a gateway vouches for. */
export interface CallClaims {
  identity?: Identity | null;
  locales?: Locales;
  requestId?: string;
  caller?: string | null;
  /** How long reads may still take. Absent for no limit. */
  timeLeftMs?: number | undefined;
  /** How many provider calls are still allowed. Absent for no limit. */
  callsLeft?: number | undefined;
}

export interface Signature {
  subgraph: string;
  request: string;
  signedAt: number;
  claims: CallClaims;
}

export function requestDigest({ query = '', variables = {} }: SignedRequest): string {
  return digest(`${JSON.stringify(variables)}${query}`);
}

/** The value of the signature header: claims, bound to one subgraph and one request. Like the body, they are not encrypted. */
export function signCall(
  sealer: Sealer,
  subgraph: string,
  request: SignedRequest,
  claims: CallClaims,
): string {
  const signature: Signature = { subgraph, request: requestDigest(request), signedAt: Date.now(), claims };
  return withTag(
    keyOf(sealer),
    VERSION + Buffer.from(JSON.stringify(signature)).toString('base64url'),
    TAG_LENGTH,
  );
}

function contentOf(sealer: Sealer, header: string): unknown {
  // The `createCallSigner` of version 0.1 seals its claims.
  if (!header.startsWith(VERSION)) return sealer.open(PURPOSE, header);
  const text = withoutTag(keyOf(sealer), header, TAG_LENGTH);
  if (text === undefined) return sealer.previous && contentOf(sealer.previous, header);
  return JSON.parse(Buffer.from(text.slice(VERSION.length), 'base64url').toString());
}

/** Undefined unless it was made with our secret and mode, for this subgraph, within the last minute. */
export function openSignature(sealer: Sealer, subgraph: string, header: unknown): Signature | undefined {
  const signature =
    typeof header === 'string' ? (contentOf(sealer, header) as Signature | undefined) : undefined;
  return signature?.subgraph === subgraph && Math.abs(Date.now() - signature.signedAt) < VALID_FOR_MS
    ? signature
    : undefined;
}
