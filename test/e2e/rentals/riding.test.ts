import { describe, expect, it } from 'vitest';
import { toGlobalId } from '../../../subgraphs/kit/ids.js';
import { describeWith, sharedJson } from '../../support/requirements.js';
import { travel, useStack } from '../../support/stack.js';
import { BERLIN, LONDON } from '../../support/world.js';
import { App, codes, control, freshVehicle, north, refusal } from './support.js';

const MINUTE = 60_000;

describe('riding', () => {
  const stack = useStack();
  const posts = (path: string) =>
    stack.sandbox.calls('gourban', path).filter(({ method }) => method === 'POST');
  const loseCreate = (kind: 'lost-reply' | 'drop') =>
    stack.sandbox.inject({ provider: 'gourban', path: '/front/rentals', method: 'POST', kind, times: 1 });

  it('runs the whole journey: register, terms, reserve, start, park, drive, end refused, end, rate', async () => {
    const app = await App.open(stack);
    const nearestMoped = async () => {
      const query = `query ($near: PlaceInput!) {
        vehicles(near: $near, first: 1, filter: { formFactors: [MOPED] }) { nodes { id code place { latitude longitude } } } }`;
      return (await app.query(query, { near: BERLIN })).vehicles.nodes[0];
    };
    const vehicle = await nearestMoped();
    const order = {
      vehicleId: vehicle.id,
      reserve: true,
      additions: ['HELMET'],
      paidReservationMinutes: 5,
      idempotencyKey: 'k',
    };
    expect((await app.create(order)).userErrors).toMatchObject([{ code: 'RIDER_NOT_REGISTERED' }]);

    expect(await app.register()).toEqual({
      rider: { firstName: 'Ada', lastName: 'Quill', branch: { name: 'Berlin' } },
      userErrors: [],
    });
    const refused = await app.create(order);
    expect(refused).toMatchObject({
      rental: null,
      termsToAccept: { url: 'https://rides.example/terms/berlin/v1' },
      userErrors: [{ code: 'TERMS_NOT_ACCEPTED', providerCode: 'U601' }],
    });
    expect((await app.accept(refused.termsToAccept.id)).userErrors).toEqual([]);

    const { rental } = await app.create(order);
    const { id } = rental;
    expect(rental).toMatchObject({ state: 'RESERVATION', price: null, additions: ['HELMET'] });
    expect(Date.parse(rental.reservedUntil) - Date.parse(rental.startedAt)).toBe(20 * MINUTE);
    expect((await nearestMoped()).id).not.toBe(vehicle.id);
    const renewed = (await app.operate(id, 'RENEW_RESERVATION')).rental;
    expect(Date.parse(renewed.reservedUntil) - Date.parse(rental.reservedUntil)).toBe(15 * MINUTE);

    expect((await app.operate(id, 'START')).rental).toMatchObject({ state: 'ACTIVE', parked: false });
    expect((await app.query('{ viewer { activeRental { id } } }')).viewer.activeRental).toEqual({ id });
    travel(6 * MINUTE);
    expect((await app.operate(id, 'PARK')).rental).toMatchObject({ state: 'ACTIVE', parked: true });
    travel(3 * MINUTE + 100);
    expect((await app.operate(id, 'DRIVE')).rental).toMatchObject({ state: 'ACTIVE', parked: false });

    await control(stack.sandbox, `/vehicles/${vehicle.code}`, north(5000, vehicle.place));
    expect((await app.operate(id, 'END')).userErrors).toEqual([
      {
        code: 'OUTSIDE_BUSINESS_AREA',
        providerCode: 'R131',
        message: 'End the ride inside the business area.',
        field: null,
      },
    ]);
    await control(stack.sandbox, `/vehicles/${vehicle.code}`, north(1000, vehicle.place));
    const ended = (await app.operate(id, 'END')).rental;
    // 5 × 0.10 reserved + 0.50 helmet + 1.00 unlock + 7 × 0.29 driving + 3 × 0.10 parked
    expect(ended).toMatchObject({
      state: 'ENDED',
      price: { amount: '4.33', currency: 'EUR' },
      distanceMeters: 9000,
    });
    expect(ended.endedAt).toMatch(/\+0[12]:00$/);
    expect((await app.operate(id, 'OPEN_TAILBOX')).userErrors).toEqual([]);

    expect((await app.rate(id, 4, ['CLEAN'])).rental).toMatchObject({ stars: 4, tags: ['CLEAN'] });
    expect(await app.history()).toMatchObject([{ id, state: 'ENDED', stars: 4 }]);
  });

  it('creates the goUrban user once, at the nearest branch, when called twice at once', async () => {
    const app = await App.open(stack);
    stack.sandbox.inject({ provider: 'gourban', path: '/front/customers', delayMs: 100 });
    const answers = await Promise.all([1, 2].map(() => app.register({ near: north(80_000, LONDON) })));

    expect(answers).toMatchObject(Array(2).fill({ rider: { branch: { name: 'London' } } }));
    expect(posts('/front/customers').map(({ body }) => body)).toEqual([
      { firstName: 'Ada', lastName: 'Quill', birthDate: '1990-05-17', branchId: 200 },
    ]);
  });

  it('registers afresh a rider whom goUrban has deleted, and only such a one', async () => {
    const app = await App.ready(stack);
    const { impersonateUuid } = posts('/front/customers')[0]!.reply!.json as any;
    const used = { vehicleCode: freshVehicle(), idempotencyKey: 'used' };
    await app.create(used);
    const pending = { vehicleCode: freshVehicle(), idempotencyKey: 'pending' };
    loseCreate('drop');
    await app.create(pending);
    const heal = stack.sandbox.inject({ provider: 'gourban', path: '/front', kind: 'html', times: 1 });
    expect((await app.register({ firstName: 'Bea' })).rider).toMatchObject({ firstName: 'Ada' });
    heal();

    stack.sandbox.intercept('gourban', '/front', ({ headers }, next) =>
      headers['gourban-impersonate'] === impersonateUuid ? refusal('U106', 404) : next(),
    );
    const answers = [
      await app.create({ vehicleCode: 'BER002' }),
      await app.create(used),
      await app.create(pending),
      await app.operate(toGlobalId('Rental', '1'), 'END'),
    ];
    expect(answers).toMatchObject(
      Array(4).fill({ userErrors: [{ code: 'RIDER_NOT_REGISTERED', providerCode: 'U106' }] }),
    );

    const riders = await Promise.all([1, 2].map(() => app.register({ firstName: 'Bea' })));
    expect(riders).toMatchObject(Array(2).fill({ rider: { firstName: 'Bea' }, userErrors: [] }));
    expect(posts('/front/customers')).toHaveLength(2);
    await app.accept((await app.create(pending)).termsToAccept.id);
    expect((await app.create(pending)).rental).toMatchObject({ state: 'ACTIVE' });
    expect((await app.create(used)).userErrors).toMatchObject([{ code: 'NOT_FOUND' }]);
  });

  it('blames the birth date of a child, and registers nobody', async () => {
    const app = await App.open(stack);
    const { userErrors } = await app.register({ birthDate: `${new Date().getFullYear() - 10}-01-01` });

    expect(userErrors).toMatchObject([
      { code: 'INVALID_INPUT', providerCode: 'U132', field: ['input', 'birthDate'] },
    ]);
    expect(await app.query('{ viewer { rider { firstName } rentals { totalCount } } }')).toEqual({
      viewer: { rider: null, rentals: { totalCount: 0 } },
    });
  });

  it('keeps the impersonation id from clients and logs, and takes none from a client', async () => {
    const app = await App.ready(stack);
    const { impersonateUuid } = posts('/front/customers')[0]!.reply!.json as any;
    const other = await App.ready(stack);
    await app.create({ vehicleCode: freshVehicle() });
    other.headers['gourban-impersonate'] = impersonateUuid;
    expect(await other.history()).toEqual([]);

    stack.sandbox.intercept('gourban', '/front/rentals', () =>
      refusal('U131', 403, `User ${impersonateUuid} is locked`),
    );
    const { userErrors } = await app.create({ vehicleCode: freshVehicle() });
    expect(userErrors).toMatchObject([
      { code: 'UNKNOWN', providerCode: 'U131', message: 'User [redacted] is locked' },
    ]);
    expect(stack.logs.join()).not.toContain(impersonateUuid);
  });

  it("lets nobody read or operate another's rental, even if goUrban would", async () => {
    const [owner, other] = [await App.ready(stack), await App.ready(stack)];
    const { rental } = await owner.create({ vehicleCode: freshVehicle() });
    const { subject } = (await owner.query('{ viewer { subject } }')).viewer;
    const namesake = await App.open(stack, subject, { tenant: 'another' });
    const operator = await App.open(stack, 'boss', { scope: 'operator' });
    const NODE = 'query ($id: ID!) { node(id: $id) { id ... on Rental { state } } }';
    expect((await owner.query(NODE, rental)).node).toEqual({ id: rental.id, state: 'ACTIVE' });
    const direct = `/front/rentals/${rental.code}`;
    stack.sandbox.intercept('gourban', direct, () => ({ json: { id: Number(rental.code), state: 'ENDED' } }));
    stack.sandbox.resetCalls();

    for (const reader of [other, namesake, operator, stack])
      expect((await reader.query(NODE, rental)).node).toBeNull();
    expect((await other.operate(rental.id, 'END')).userErrors).toMatchObject([{ code: 'NOT_FOUND' }]);
    expect((await other.rate(rental.id, 1)).userErrors).toMatchObject([{ code: 'NOT_FOUND' }]);
    expect((await namesake.operate(rental.id, 'END')).userErrors).toMatchObject([
      { code: 'RIDER_NOT_REGISTERED' },
    ]);
    expect(stack.sandbox.calls('gourban').filter(({ path }) => path.startsWith(direct))).toEqual([]);
  });

  it('gives one rental for a double tap, and refuses the key for another request', async () => {
    const app = await App.ready(stack);
    const order = { vehicleCode: freshVehicle(), idempotencyKey: 'tap' };
    stack.sandbox.resetCalls();
    const [one, two] = await Promise.all([app.create(order), app.create(order)]);

    expect(two.rental.id).toBe(one.rental.id);
    expect(posts('/front/rentals').map(({ body }) => body)).toEqual([
      { startRentalState: 'ACTIVE', vehicleCode: order.vehicleCode, userGroupCode: 'SANDBOX' },
    ]);
    expect((await app.create({ ...order, reserve: true })).userErrors).toMatchObject([
      { code: 'INVALID_INPUT', field: ['input', 'idempotencyKey'] },
    ]);
    expect((await app.create({ vehicleCode: freshVehicle() })).userErrors).toMatchObject([
      { code: 'RENTAL_ALREADY_ACTIVE', providerCode: 'R102.1' },
    ]);
  });

  it('finds the rental after a lost reply without sending again', async () => {
    const app = await App.ready(stack);
    stack.sandbox.resetCalls();
    loseCreate('lost-reply');

    expect(await app.create({ vehicleCode: freshVehicle() })).toMatchObject({
      rental: { state: 'ACTIVE' },
      userErrors: [],
    });
    expect(posts('/front/rentals')).toHaveLength(1);
  });

  it('says that the outcome is unknown while it cannot look, and settles it after a restart', async () => {
    const app = await App.ready(stack);
    const order = { vehicleCode: freshVehicle(), idempotencyKey: 'lost' };
    stack.sandbox.resetCalls();
    loseCreate('lost-reply');
    const heal = stack.sandbox.inject({
      provider: 'gourban',
      path: '/front/rentals',
      method: 'GET',
      kind: 'unavailable',
    });

    expect((await app.create(order)).userErrors).toMatchObject([{ code: 'OUTCOME_UNKNOWN' }]);
    expect((await app.create(order)).userErrors).toMatchObject([{ code: 'OUTCOME_UNKNOWN' }]);
    heal();
    await stack.restart();
    expect((await app.create(order)).rental).toMatchObject({ state: 'ACTIVE' });
    expect(posts('/front/rentals')).toHaveLength(1);
  });

  it('does not take an earlier ride for a request that never arrived', async () => {
    const app = await App.ready(stack);
    const order = { vehicleCode: freshVehicle(), idempotencyKey: 'second' };
    const { rental: earlier } = await app.create({ vehicleCode: order.vehicleCode });
    expect((await app.operate(earlier.id, 'END')).rental).toMatchObject({
      state: 'ENDED',
      endedWithoutMovement: true,
    });
    loseCreate('drop');

    expect((await app.create(order)).userErrors).toMatchObject([{ code: 'OUTCOME_UNKNOWN' }]);
    const { rental } = await app.create(order);
    expect(codes(await app.history())).toEqual([rental.code, earlier.code]);
  });

  it('reads the rental when the reply to an operation is lost', async () => {
    const app = await App.ready(stack);
    const { rental } = await app.create({ vehicleCode: freshVehicle() });
    const path = `/front/rentals/${rental.code}/operation`;

    stack.sandbox.inject({ provider: 'gourban', path, kind: 'drop', times: 1 });
    expect((await app.operate(rental.id, 'END')).userErrors).toMatchObject([{ code: 'OUTCOME_UNKNOWN' }]);
    stack.sandbox.inject({ provider: 'gourban', path, kind: 'lost-reply', times: 1 });
    expect((await app.operate(rental.id, 'END')).rental).toMatchObject({ state: 'ENDED' });
    expect(posts(path)).toHaveLength(2);
  });

  it('tries an unreachable vehicle three times, under any status', async () => {
    const app = await App.ready(stack);
    const order = { vehicleCode: freshVehicle(), idempotencyKey: 'weak signal' };
    await control(stack.sandbox, `/vehicles/${order.vehicleCode}`, { unreachable: true });
    stack.sandbox.resetCalls();
    expect((await app.create(order)).userErrors).toMatchObject([
      { code: 'VEHICLE_UNREACHABLE', providerCode: 'R170.1' },
    ]);
    expect(posts('/front/rentals')).toHaveLength(3);

    await control(stack.sandbox, `/vehicles/${order.vehicleCode}`, { unreachable: false });
    let failures = 2;
    stack.sandbox.intercept('gourban', '/front/rentals', (_, next) =>
      failures-- > 0 ? refusal('R170', 504) : next(),
    );
    expect((await app.create(order)).rental).toMatchObject({ state: 'ACTIVE' });
  });

  it('returns the new terms, not the cached ones, when they change', async () => {
    const app = await App.ready(stack);
    const vehicleCode = freshVehicle();
    const { branches } = await app.query('{ branches(first: 1) { nodes { terms { id } } } }');
    await control(stack.sandbox, '/branches/100/terms');

    const { userErrors, termsToAccept } = await app.create({ vehicleCode });
    expect([userErrors[0].providerCode, termsToAccept.version]).toEqual(['U602', '2']);
    expect((await app.accept(branches.nodes[0].terms.id)).userErrors).toMatchObject([{ code: 'NOT_FOUND' }]);
    await app.accept(termsToAccept.id);
    expect((await app.create({ vehicleCode })).userErrors).toEqual([]);
  });

  it('cancels a reservation, lets one expire, and passes on what the state forbids', async () => {
    const app = await App.ready(stack);
    const reserve = async () => (await app.create({ vehicleCode: freshVehicle(), reserve: true })).rental.id;
    expect((await app.operate(await reserve(), 'END')).rental.state).toBe('CANCELLED');
    const id = await reserve();
    travel(16 * MINUTE);

    expect((await app.operate(id, 'START')).userErrors).toMatchObject([
      { code: 'UNKNOWN', providerCode: 'R299' },
    ]);
    expect(await app.history()).toMatchObject([{ state: 'EXPIRED' }, { state: 'CANCELLED' }]);
  });

  it("takes a promotion's discount off the price", async () => {
    const app = await App.ready(stack);
    await control(stack.sandbox, '/vehicles/BER100', north(2000));
    const { rental } = await app.create({ vehicleCode: 'BER100' });

    // A quarter off 1.00 + 0.29
    expect((await app.operate(rental.id, 'END')).rental).toMatchObject({
      price: { amount: '0.97' },
      rebates: [{ name: 'Bring one back', amount: { amount: '0.32' } }],
    });
  });

  it('pages the history without repeats when new rentals shift the pages', async () => {
    const [app, other] = [await App.ready(stack), await App.ready(stack)];
    const rentals = Array.from({ length: 120 }, (_, index) => ({ id: 120 - index, state: 'ENDED' }));
    const expected = rentals.map(({ id }) => String(id));
    stack.sandbox.resetCalls();
    stack.sandbox.intercept('gourban', '/front/rentals', ({ query }) => {
      const [page, size] = [Number(query.get('page')), Number(query.get('size'))];
      const headers = {
        'X-Pagination-TotalElements': String(rentals.length),
        'X-Pagination-Last': String((page + 1) * size >= rentals.length),
      };
      const json = rentals.slice(page * size, (page + 1) * size);
      rentals.unshift({ id: rentals.length + 1, state: 'ENDED' });
      return { headers, json };
    });
    const PAGE = `query ($first: Int, $after: String) { viewer { rentals(first: $first, after: $after) {
      nodes { code } pageInfo { hasNextPage endCursor } } } }`;

    expect(
      codes(await stack.walk(PAGE, {}, (data) => data.viewer.rentals, [10, 4, 37], app.headers)),
    ).toEqual(expected);
    expect(stack.sandbox.calls('gourban')).toHaveLength(3);
    const after = (await app.query(PAGE, { first: 1 })).viewer.rentals.pageInfo.endCursor;
    expect((await stack.attempt(PAGE, { after }, other.headers)).codes).toEqual(['CURSOR_MISMATCH']);
  });

  it('refuses what cannot be rented, and bad input, without asking goUrban', async () => {
    const app = await App.ready(stack);
    const attempt = async (call: string) => {
      const { errors } = await stack.attempt(`mutation { ${call} { userErrors { code } } }`, {}, app.headers);
      return errors.map(({ extensions }) => extensions.argument);
    };
    stack.sandbox.resetCalls();

    const vehicleId = toGlobalId('Vehicle', 'somefeed:abc');
    expect((await app.create({ vehicleId })).userErrors).toMatchObject([
      { code: 'INVALID_INPUT', field: ['input', 'vehicleId'] },
    ]);
    expect((await app.create({ vehicleId: 'nonsense' })).userErrors).toMatchObject([{ code: 'NOT_FOUND' }]);
    expect((await app.operate(toGlobalId('Rental', '../x'), 'END')).userErrors).toMatchObject([
      { code: 'NOT_FOUND' },
    ]);
    expect(await attempt('rentalCreate(input: { idempotencyKey: "k" })')).toEqual(['input']);
    expect(await attempt('rentalCreate(input: { vehicleCode: "A", idempotencyKey: " " })')).toEqual([
      'input.idempotencyKey',
    ]);
    expect(await attempt('rentalRate(rentalId: "x", stars: 6)')).toEqual(['stars']);
    expect(stack.sandbox.calls()).toEqual([]);
  });

  it('reads either spelling of the price, and a state that is new', async () => {
    const app = await App.ready(stack);
    const json = [
      {
        id: 3,
        state: 'ENDED',
        currency: 'DKK',
        price: { grossPrice: 18 },
        endTime: '2030-01-02T03:04:05.123456Z',
      },
      { id: 2, state: 'TOWED', currency: 'DKK', price: { priceGross: -3.05 } },
    ];
    stack.sandbox.intercept('gourban', '/front/rentals', () => ({ json }));

    expect(await app.history()).toMatchObject([
      { state: 'ENDED', price: { amount: '18.00', currency: 'DKK' }, endedAt: '2030-01-02T03:04:05Z' },
      { state: 'UNKNOWN', price: { amount: '-3.05' }, endedAt: null },
    ]);
  });

  describeWith('shared', 'the recorded rental', () => {
    it('comes through with the values in the file', async () => {
      const app = await App.ready(stack);
      const json = [sharedJson('gourban/recorded/rental-ended.item.json')];
      stack.sandbox.intercept('gourban', '/front/rentals', () => ({ json }));
      const [rental] = await app.history();

      expect(rental).toMatchObject({
        code: '123456789',
        state: 'ENDED',
        price: null,
        distanceMeters: 2800,
        startAddress: json[0].startAddress,
        vehicle: { qrCode: json[0].vehicle.code, name: json[0].vehicle.name },
        rebates: [{ kind: 'SUBSCRIPTION', amount: { amount: '3.85' } }],
        // The sandbox's branch 100 is in Berlin.
        startedAt: '2026-03-30T19:18:59+02:00',
        driveStartedAt: '2026-03-30T19:32:17+02:00',
        endedAt: '2026-03-30T19:39:06+02:00',
      });
    });
  });
});
