// Mixed traffic while a fifth of provider calls fail, and an audit of the bookings afterwards.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Sandbox } from '../../sandbox/index.js';
import { Random } from '../../sandbox/kit/random.js';
import { signedIn, type Client } from './client.js';
import * as flows from './flows.js';
import { BERLIN, LONDON, staySearch, SYDNEY } from './world.js';

export const SOAK_VARIABLES = {
  PROVIDER_TIMEOUT_MS: '1500',
  PROVIDER_RETRY_DELAY_MS: '5',
  PROVIDER_BREAKER_FAILURES: '10',
  PROVIDER_BREAKER_REST_MS: '200',
  PROVIDER_QUOTA_SHARE_PERCENT: '100',
  RATE_LIMIT_PER_MINUTE: '0',
  MOBILITY_CALLS_PER_HOUR: '0',
  MOBILITY_POLL_MS: '100',
  GOURBAN_VEHICLES_MAX_AGE_MS: '500',
  GBFS_MIN_TTL_MS: '500',
  TRIPGO_CELL_FRESH_MS: '500',
};

const STAYS = `query ($search: StaySearchInput!, $after: String) { stays(search: $search, first: 5, after: $after) {
  pageInfo { endCursor }
  nodes { accommodation { name place {
    stops(first: 2) { nodes { name } } vehicles(first: 2) { nodes { code } }
    carStations(first: 2) { nodes { name } } activities(currency: "EUR", first: 2) { nodes { title inclusions } }
  } } }
} }`;
const TRANSIT = `query ($from: PlaceInput!, $to: PlaceInput!) {
  journeys(from: $from, to: $to, first: 2) { nodes { arrival legs { action } } }
  stops(near: $to, first: 1) { nodes { departures(first: 5) { nodes { time { scheduled } } } } }
}`;

/** Together these fail about one call in five. */
export function injectFaults(sandbox: Sandbox, seed: number) {
  for (const kind of [
    'unavailable',
    'rate-limited',
    'html',
    'wrong-shape',
    'drop',
    'lost-reply',
    'cut-off',
  ] as const) {
    sandbox.inject({ kind, probability: 0.031, seed });
  }
  sandbox.inject({ kind: 'hang', probability: 0.004, seed });
  sandbox.inject({ kind: 'huge', probability: 0.001, seed });
}

export class Soak {
  /** How often each error code came back. */
  readonly codes: Record<string, number> = {};
  operations = 0;
  /** By the driver's last name, which is also the user. */
  readonly #bookings = new Map<string, Set<string>>();
  readonly #riders: string[] = [];
  readonly #random: Random;
  #steps = 0;

  constructor(
    private readonly client: Client,
    seed: number,
  ) {
    this.#random = new Random('soak', seed);
  }

  async run(concurrency: number, goesOn: (steps: number) => boolean) {
    const steps = [this.#browse, this.#browse, this.#travel, this.#book, this.#book, this.#ride];
    const worker = async () => {
      while (goesOn(this.#steps)) await this.#random.pick(steps).call(this, ++this.#steps);
    };
    await Promise.all(Array.from({ length: concurrency }, worker));
  }

  /** Call it with the faults removed. It sends no booking again: the server must settle them by itself. */
  async audit() {
    const owned = new Map<string, { id: string; code: string | null; status: string }[]>();
    const giveUpAt = performance.now() + 70_000;
    for (const name of this.#bookings.keys()) {
      do {
        if (owned.has(name)) await sleep(200);
        owned.set(
          name,
          (await this.client.query(flows.MY_BOOKINGS, {}, await signedIn(name))).viewer.carBookings.nodes,
        );
      } while (owned.get(name)!.some(({ status }) => status === 'UNKNOWN') && performance.now() < giveUpAt);
    }
    const operator = await signedIn('auditor', { scope: 'operator' });
    const made = await this.client.walk(flows.ALL_BOOKINGS, {}, (data) => data.carBookings, [100], operator);

    const problems: string[] = [];
    for (const [name, told] of this.#bookings) {
      const atProvider = made.filter(({ driver }) => driver.lastName === name).map(({ code }) => code);
      const own = owned.get(name)!;
      const standing = own.filter(({ status }) => status !== 'FAILED').map(({ code }) => code);
      if (atProvider.length > 1 || told.size > 1) problems.push(`${name} is booked twice`);
      if (standing.join() !== atProvider.join())
        problems.push(`${name} has [${standing.join()}] here and [${atProvider.join()}] at the provider`);
      if ([...told].some((id) => !own.some((booking) => booking.id === id)))
        problems.push(`${name} was told of a booking that is gone`);
    }
    let rentals = 0;
    for (const name of this.#riders) {
      const { viewer } = await this.client.query(
        '{ viewer { rentals { nodes { id } } } }',
        {},
        await signedIn(name),
      );
      const count = viewer.rentals?.nodes.length ?? 0;
      rentals += count;
      if (count > 1) problems.push(`${name} has ${count} rentals`);
    }
    return { attempted: this.#bookings.size, booked: made.length, rentals, problems };
  }

  async #send(query: string, variables: Record<string, unknown>, user?: string) {
    const { data, codes } = await this.client.attempt(query, variables, user ? await signedIn(user) : {});
    const userErrors = Object.values<any>(data ?? {}).flatMap((payload) => payload?.userErrors ?? []);
    for (const code of new Set([...codes, ...userErrors.map((error) => error.code)]))
      this.codes[code] = (this.codes[code] ?? 0) + 1;
    this.operations += 1;
    return data;
  }

  async #browse() {
    const search = staySearch({
      near: this.#random.pick([BERLIN, LONDON, SYDNEY]),
      adults: this.#random.integer(1, 3),
    });
    const after = (await this.#send(STAYS, { search }))?.stays?.pageInfo.endCursor;
    if (after) await this.#send(STAYS, { search, after });
  }

  async #travel() {
    await this.#send(TRANSIT, {
      from: BERLIN,
      to: { latitude: 52.505, longitude: 13.385 + this.#random.fraction() / 30 },
    });
  }

  async #book(step: number) {
    const name = `Driver${step}`;
    const offers = (await this.#send(flows.OFFERS, { search: flows.carSearch(1 + (step % 300)) }, name))
      ?.carOffers?.nodes;
    if (!offers?.length) return;
    const told = new Set<string>();
    this.#bookings.set(name, told);
    const input = flows.bookingInput(this.#random.pick<any>(offers).id, name);
    // A double tap, and one more try after it.
    const answers = [
      ...(await Promise.all([1, 2].map(() => this.#send(flows.BOOK, { input }, name)))),
      await this.#send(flows.BOOK, { input }, name),
    ];
    for (const answer of answers)
      if (answer?.carBookingCreate?.booking) told.add(answer.carBookingCreate.booking.id);
  }

  async #ride(step: number) {
    const name = `Rider${step}`;
    const vehicle = this.#random.pick<any>(
      (await this.#send(flows.VEHICLES, { near: BERLIN }))?.vehicles?.nodes ?? [],
    );
    if (!vehicle?.terms) return;
    this.#riders.push(name);
    const ride = { near: BERLIN, termsId: vehicle.terms.id, vehicleId: vehicle.id };
    const answers = await Promise.all([1, 2].map(() => this.#send(flows.RIDE, ride, name)));
    const id = answers.map((answer) => answer?.rentalCreate?.rental?.id).find(Boolean);
    for (let tries = 0; id && tries < 5; tries++) {
      if ((await this.#send(flows.END_RIDE, { id }, name))?.rentalOperate?.rental?.state === 'ENDED') break;
    }
    // With the ride over, only the idempotency key stands between this and a second rental.
    await this.#send(flows.RIDE, ride, name);
  }
}
