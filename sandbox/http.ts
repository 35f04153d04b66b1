import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { SimulatedReply } from './kit/simulator.js';

export async function readJson(request: IncomingMessage): Promise<unknown> {
  try {
    return JSON.parse(await text(request));
  } catch {
    return undefined;
  }
}

export function send(response: ServerResponse, reply: SimulatedReply): void {
  if (reply.hangUp === 'at-once') {
    response.destroy();
    return;
  }
  const content = reply.text ?? (reply.json === undefined ? '' : JSON.stringify(reply.json));
  const body = typeof content === 'string' ? Buffer.from(content) : content;
  response.writeHead(reply.status ?? 200, {
    'content-type': 'application/json',
    'content-length': body.length,
    ...reply.headers,
  });
  if (reply.hangUp) response.write(body.subarray(0, body.length >> 1), () => response.destroy());
  else response.end(body);
}
