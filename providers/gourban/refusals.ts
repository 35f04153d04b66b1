import { ProviderError } from '../../core/errors.js';
import type { Refusal, Reply } from '../../core/http/types.js';
import { errorBody } from './wire.js';

/** Whether the code turns down what was asked. The rest are about this server's access or goUrban's health. */
function isVerdict(code: string, status: number): boolean {
  if (/^(AUTH|A\d|UG)/.test(code) || status === 429) return false;
  // The status of most codes is not published, so rental, user and vehicle codes count under any.
  return /^[RUV]\d/.test(code) || (status < 500 && ![401, 403, 408].includes(status));
}

export function explain({ status, json }: Reply): Refusal | undefined {
  if (status < 300) return undefined;
  const body = errorBody.safeParse(json).data;
  const providerCode = body?.errorCode ?? undefined;
  return {
    providerCode,
    message: body?.userMessage ?? body?.message ?? undefined,
    requestId: body?.traceId ?? undefined,
    ...(providerCode && isVerdict(providerCode, status) && { code: 'PROVIDER_REJECTED', retryable: false }),
  };
}

/** The code by which goUrban turned the request down, less its `.n` suffix. Null for any other failure. */
export function verdictOf(error: unknown): string | null {
  if (!(error instanceof ProviderError) || !error.providerCode) return null;
  return isVerdict(error.providerCode, error.status ?? 0) ? error.providerCode.replace(/\..*/, '') : null;
}

/** Whether goUrban may have carried out a request that we have no answer to. */
export function isLostReply(error: unknown): boolean {
  return error instanceof ProviderError && error.outcomeUnknown && verdictOf(error) === null;
}

/** Whether goUrban no longer knows the user acted for. */
export const isDeletedUser = (error: unknown): boolean => verdictOf(error) === 'U106';

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof ProviderError && statuses.includes(error.status ?? 0);
}
