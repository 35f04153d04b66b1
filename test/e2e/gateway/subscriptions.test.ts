import { SignJWT } from 'jose';
import { describe, expect, it, vi } from 'vitest';
import { JWT_SECRET } from '../../support/client.js';
import { useStack } from '../../support/stack.js';

const JOURNEYS =
  '{ journeys(from: { latitude: 52.52, longitude: 13.405 }, to: { latitude: 52.505, longitude: 13.385 }, options: { modes: ["pt_pub"] }, first: 1) { nodes { id } } }';
const FOLLOW = 'subscription ($id: ID!) { journeyUpdated(id: $id) { id } }';

describe.each(['sse', 'ws'] as const)('subscriptions over %s', (transport) => {
  const stack = useStack({ env: { MAX_SUBSCRIPTIONS: '2' } });
  async function follow(headers = {}) {
    const stream = stack.subscribe(
      FOLLOW,
      (await stack.query(JOURNEYS)).journeys.nodes[0],
      headers,
      transport,
    );
    return { stream, first: await stream.next() };
  }

  it('are limited for each caller, who gets a place back by leaving', async () => {
    const [one, two, three] = [await follow(), await follow(), await follow()];
    expect([one.first.errors, two.first.errors]).toEqual([undefined, undefined]);
    expect(three.first.errors).toMatchObject([{ extensions: { code: 'RATE_LIMITED' } }]);

    await one.stream.close();
    await vi.waitFor(
      async () => {
        const { stream, first } = await follow();
        await stream.close();
        expect(first.errors).toBeUndefined();
      },
      { timeout: 30_000 },
    );
    await Promise.all([two.stream.close(), three.stream.close()]);
  });

  it('end with their token', async () => {
    // A token counts for five seconds past its expiry.
    const token = await new SignJWT({ sub: 'ada', exp: Date.now() / 1000 - 2 })
      .setProtectedHeader({ alg: 'HS256' })
      .sign(new TextEncoder().encode(JWT_SECRET));
    const { stream, first } = await follow({ authorization: `Bearer ${token}` });
    expect(first.data.journeyUpdated.id).toBeTruthy();
    expect((await stream.next()).errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
    expect(await stream.next()).toBeUndefined();
    await stream.close();
  });

  it('are told to come back when the server stops', async () => {
    const { stream } = await follow();
    const ending = stream.next();
    await stack.restart();
    expect((await ending).errors).toMatchObject([
      { extensions: { code: 'REQUEST_CANCELLED', retryable: true } },
    ]);
    await stream.close();
  });
});
