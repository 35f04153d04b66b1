import type { ProviderError } from '../../core/errors.js';
import { refusalKind } from '../../providers/mobility/bookings.js';
import type { UserError } from './resolvers.generated.js';

/** Ends a mutation with a user error. */
export class Refused extends Error {
  constructor(readonly userError: UserError) {
    super(userError.message);
  }
}

/** Runs a mutation, and turns a refusal into its payload. */
export async function payloadOf<Payload>(
  mutation: () => Promise<Payload>,
): Promise<Payload | { userErrors: UserError[] }> {
  try {
    return await mutation();
  } catch (error) {
    if (error instanceof Refused) return { userErrors: [error.userError] };
    throw error;
  }
}

export const OFFER_EXPIRED: UserError = {
  code: 'OFFER_EXPIRED',
  message: 'The offer has expired. Search again.',
};
export const OFFER_TAKEN: UserError = {
  code: 'OFFER_EXPIRED',
  message: 'The offer is already booked, or held for someone else. Search again.',
};

const CODES = { expired: 'OFFER_EXPIRED', invalid: 'INVALID_INPUT', other: 'UNKNOWN' } as const;

/** The provider's refusal as a user error. Null for a failure that the user can do nothing about. */
export function userErrorOf(error: unknown): UserError | null {
  const kind = refusalKind(error);
  if (kind === null) return null;
  const { message, providerCode } = error as ProviderError;
  return { code: CODES[kind], message, providerCode };
}

export function throwAsRefusal(error: unknown): never {
  const userError = userErrorOf(error);
  throw userError ? new Refused(userError) : error;
}
