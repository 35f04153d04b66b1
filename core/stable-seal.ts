import { createCipheriv, createHmac } from 'node:crypto';
import type { Sealer } from './sealer.js';

const VERSION = Buffer.of(1);
const NONCE_BYTES = 12;

/**
 * Like `Sealer.seal`, and opened by `Sealer.open`, but equal values give equal texts, as ids must. The nonce is a keyed
 * hash of the content, so it repeats only where the content does.
 */
export function sealStably(sealer: Sealer, purpose: string, value: unknown): string {
  const json = JSON.stringify(value);
  const nonce = createHmac('sha256', sealer.key(`${purpose} nonce`))
    .update(json)
    .digest()
    .subarray(0, NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', sealer.key(purpose), nonce);
  const text = cipher.update(json, 'utf8');
  return Buffer.concat([VERSION, nonce, text, cipher.final(), cipher.getAuthTag()]).toString('base64url');
}
