import type { IncomingMessage } from 'node:http';
import { RequestErrors } from '../operations/errors.js';
import { badRequest } from '../operations/params.js';

const tooLarge = (mostBytes: number): RequestErrors =>
  RequestErrors.of('QUERY_TOO_COSTLY', `The request body is larger than ${mostBytes} bytes.`, 413);

function readBytes(request: IncomingMessage, mostBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const parts: Buffer[] = [];
    let size = 0;
    request.on('data', (part: Buffer) => {
      size += part.length;
      if (size <= mostBytes) parts.push(part);
      else reject(tooLarge(mostBytes));
      // The rest is discarded for a while, so that a client still sending gets to read the refusal.
      if (size > 32 * mostBytes) request.destroy();
    });
    request.on('end', () => {
      resolve(Buffer.concat(parts));
    });
    request.on('error', () => {
      reject(badRequest('The request body was cut off.'));
    });
  });
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch {
    throw badRequest(`${what} is not valid JSON.`);
  }
}

export async function readJsonBody(
  request: IncomingMessage & { body?: unknown },
  mostBytes: number,
): Promise<unknown> {
  // Browsers send this type across sites only after a preflight, which is what keeps forged requests out.
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw badRequest('Send the body with "Content-Type: application/json".', 415);
  }
  // A host application's middleware may have read it already.
  if (request.readableEnded) return request.body;
  return parseJson((await readBytes(request, mostBytes)).toString('utf8'), 'The request body');
}
