import { beforeEach, describe, expect, it } from 'vitest';
import { Sandbox } from '../../../sandbox/index.js';
import { useStack, withStack } from '../../support/stack.js';
import { BERLIN } from '../../support/world.js';
import { across, callsTo, serve } from './support.js';

const COUNT =
  'query ($from: PlaceInput!, $to: PlaceInput!) { journeys(from: $from, to: $to) { totalCount } }';
const [NORTH, SOUTH] = ['/servers/north/routing.json', '/servers/south/routing.json'];

describe('TRIPGO_DIRECT', () => {
  const stack = useStack({ env: { TRIPGO_DIRECT: 'true' } });
  const routed = () =>
    stack.sandbox
      .calls('tripgo')
      .map(({ path }) => path)
      .filter((path) => path.endsWith('routing.json'));
  const search = async () =>
    expect((await stack.query(COUNT, across(BERLIN))).journeys.totalCount).toBeGreaterThan(0);

  it("uses the region's first server", async () => {
    await search();
    await stack.query('query ($from: PlaceInput!) { stops(near: $from) { totalCount } }', { from: BERLIN });
    expect(routed()).toEqual([NORTH]);
    expect(callsTo(stack, '/servers/north/locations.json')[0].headers['x-tripgo-region']).toBe(
      'DE_BE_Berlin',
    );
  });

  it.each([
    [{ status: 503 }],
    [{ status: 404 }],
    [{ hangUp: 'at-once' as const }],
    [{ text: '<html></html>' }],
    [{ json: { error: 'Broke', usererror: false } }],
    [{ json: { error: 'No such region here', errorCode: 1401, usererror: true } }],
  ])('moves on after %j', async (reply) => {
    stack.sandbox.intercept('tripgo', NORTH, () => reply);
    await search();
    expect(routed()).toEqual([NORTH, SOUTH]);
  });

  it("stops at the user's own error", async () => {
    serve(stack, NORTH, { error: 'Too close', errorCode: 1101, usererror: true });
    expect((await stack.attempt(COUNT, across(BERLIN))).codes).toEqual(['PROVIDER_REJECTED']);
    expect(routed()).toEqual([NORTH]);
  });

  it('tries the shared address last', async () => {
    serve(stack, '/servers/', '', 503);
    await search();
    expect(routed()).toEqual([NORTH, SOUTH, '/routing.json']);
  });

  describe('from a cold start', () => {
    beforeEach(() => stack.restart());

    it('passes over a server on a host that is not trusted', async () => {
      const foreign = await Sandbox.start();
      stack.sandbox.intercept('tripgo', '/regions.json', async (_, next) => {
        const reply: any = await next();
        reply.json.regions[0].urls[0] = `${foreign.url.replace('127.0.0.1', 'localhost')}/tripgo/v1`;
        return reply;
      });
      await search().finally(() => foreign.close());
      expect([routed(), foreign.counts]).toEqual([[SOUTH], {}]);
    });

    it('routes by the shared address when the regions cannot be had', async () => {
      serve(stack, '/regions.json', '', 500);
      await search();
      expect(routed()).toEqual(['/routing.json']);
    });
  });
});

it('answers PROVIDER_NOT_CONFIGURED without a key, and still serves profiles', async () => {
  await withStack({ env: { TRIPGO_API_KEY: undefined }, mode: 'LIVE' }, async (stack) => {
    const { data, codes } = await stack.attempt(
      'query ($from: PlaceInput!, $to: PlaceInput!) { journeys(from: $from, to: $to) { totalCount } stops(near: $to) { totalCount } mobilityProfiles { code } }',
      across(BERLIN),
    );
    expect(codes).toEqual(['PROVIDER_NOT_CONFIGURED', 'PROVIDER_NOT_CONFIGURED']);
    expect(data.mobilityProfiles).toContainEqual({ code: 'walking' });
  });
});
