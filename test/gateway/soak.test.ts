import { expect, it } from 'vitest';
import { signedIn } from '../support/client.js';
import * as flows from '../support/flows.js';
import { injectFaults, Soak, SOAK_VARIABLES } from '../support/soak.js';
import { useStack } from '../support/stack.js';
import { BERLIN, staySearch } from '../support/world.js';

const SEED = 7;
const stack = useStack({
  env: { ...SOAK_VARIABLES, LOG_LEVEL: 'debug', METRICS_TOKEN: 'the-metrics-token' },
});

// Vitest itself fails the run on an unhandled rejection, and `useStack` on a logged bug.
it(
  'comes through mixed traffic, with a fifth of provider calls failing, with no double or lost booking',
  { timeout: 240_000 },
  async () => {
    injectFaults(stack.sandbox, SEED);
    const soak = new Soak(stack, SEED);
    await soak.run(6, (steps) => steps < 150);
    stack.sandbox.resetFaults();
    const { booked, rentals, problems } = await soak.audit();

    expect(problems).toEqual([]);
    expect(booked).toBeGreaterThan(15);
    expect(rentals).toBeGreaterThan(3);
    expect(Object.keys(soak.codes)).toEqual(
      expect.arrayContaining(['PROVIDER_BAD_RESPONSE', 'PROVIDER_RATE_LIMITED']),
    );
    expect(soak.codes).not.toHaveProperty('INTERNAL_SERVER_ERROR');
  },
);

it('lets no secret or personal detail into a response, a log or the metrics, even when providers repeat them', async () => {
  const user = await signedIn('ada', { scope: 'operator' });
  const { carOffers } = await stack.query(flows.OFFERS, { search: flows.carSearch() }, user);
  const rental = await flows.startRide(stack, user);
  const sent = stack.sandbox
    .calls('gourban')
    .flatMap(({ headers }) => [headers.authorization?.slice(7), headers['gourban-impersonate']]);
  const secrets = [
    ...Object.entries(stack.variables).flatMap(([name, value]) =>
      /_(KEY|SECRET|TOKEN)$/.test(name) ? value! : [],
    ),
    ...new Set(sent.filter((value) => typeof value === 'string')),
    user.authorization.slice(7),
  ];
  expect(secrets.length).toBeGreaterThanOrEqual(11);

  const seen: unknown[] = [];
  for (const status of [400, 401, 500]) {
    await stack.restart();
    stack.sandbox.intercept(undefined, undefined, ({ provider, headers, body }) => {
      const credentials = [
        headers.authorization,
        headers['exp-api-key'],
        headers['x-tripgo-key'],
        headers['gourban-impersonate'],
        (body as any)?.clientKey,
      ];
      const message = `Refused ${credentials.filter(Boolean).join(' ')}`;
      const error = provider === 'mobility' ? { code: 'INVALID_REQUEST', message } : message;
      return {
        status,
        json: {
          success: false,
          error,
          message,
          userMessage: message,
          errorCode: 'A100',
          errors: [{ id: 'x', message }],
        },
      };
    });
    const everything = `query ($search: StaySearchInput!, $near: PlaceInput!) {
      stays(search: $search) { totalCount } stops(near: $near) { notices { message } } carStations(near: $near) { totalCount }
      vehicles(near: $near) { notices { message } } activities(search: { near: $near, currency: "EUR" }) { totalCount }
      viewer { rentals { totalCount } } service { providers { accounts { name lastFailureCode } } }
    }`;
    seen.push(
      await stack.attempt(everything, { search: staySearch(), near: BERLIN }, user),
      await stack.attempt(
        flows.BOOK,
        { input: flows.bookingInput(carOffers.nodes[0].id, 'Unmistakable') },
        user,
      ),
      await stack.attempt(flows.END_RIDE, rental, user),
      await (
        await fetch(`${stack.url}/metrics`, { headers: { authorization: 'Bearer the-metrics-token' } })
      ).text(),
    );
  }

  const [responses, logs] = [JSON.stringify(seen), stack.logs.join('')];
  expect(responses).toContain('Refused Bearer [redacted]');
  expect(logs).toContain('provider call failed');
  expect(secrets.filter((secret) => (responses + logs).includes(secret))).toEqual([]);
  expect(logs).not.toMatch(/unmistakable|493012345678|1990-01-01/i);
});
