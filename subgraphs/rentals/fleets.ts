import type { Eventually } from '../../core/concurrency/eventually.js';
import { notConfigured } from '../../core/errors.js';
import type { Services } from '../../core/process/services.js';
import type { Scope } from '../../core/request/scope.js';
import { DEFAULT_PATIENCE_MS, readGbfsSettings } from '../../providers/gbfs/settings.js';
import { GourbanClient } from '../../providers/gourban/client.js';
import { GOURBAN } from '../../providers/gourban/settings.js';
import type { Fleet } from './fleet.js';
import { GbfsFleets } from './gbfs/fleets.js';
import { GourbanFleet } from './gourban/fleet.js';
import type { OfFleet } from './models.js';

/** Every configured operator. */
export class Fleets {
  readonly #gourban: GourbanFleet | null;
  readonly #gbfs: GbfsFleets | null;
  #joined: { feeds: readonly Fleet[] | undefined; all: readonly Fleet[] } | undefined;

  constructor(services: Services) {
    const client = GourbanClient.from(services);
    const settings = readGbfsSettings(services.env);
    this.#gourban = client && new GourbanFleet(client, settings?.patienceMs ?? DEFAULT_PATIENCE_MS);
    this.#gbfs = settings && new GbfsFleets(services, settings, client !== null);
  }

  /** As far as is known: see `overAll`. */
  get all(): readonly Fleet[] {
    const feeds = this.#gbfs?.all;
    if (!this.#joined || this.#joined.feeds !== feeds) {
      this.#joined = { feeds, all: [...(this.#gourban ? [this.#gourban] : []), ...(feeds ?? [])] };
    }
    return this.#joined.all;
  }

  /** Runs a search of all fleets, and again if it came upon a manifest that names further ones. */
  overAll<Answer>(search: (fleets: readonly Fleet[]) => Eventually<Answer>): Eventually<Answer> {
    this.#gbfs?.checkManifests();
    const fleets = this.all;
    const answer = search(fleets);
    if (!(answer instanceof Promise)) return answer;
    const orAgain = (): Eventually<Answer> => (fleets === this.all ? answer : this.overAll(search));
    return answer.then(orAgain, orAgain);
  }

  get gourban(): GourbanFleet {
    if (!this.#gourban) throw notConfigured(GOURBAN);
    return this.#gourban;
  }

  find(key: string): Fleet | undefined {
    return key === this.#gourban?.key ? this.#gourban : this.#gbfs?.find(key);
  }

  /** Also finds a system of a manifest that this process has not read yet. */
  async discover(scope: Scope, key: string): Promise<Fleet | undefined> {
    if (!this.find(key)) await this.#gbfs?.openManifestOf(scope, key);
    return this.find(key);
  }

  of({ fleet }: OfFleet): Fleet {
    const found = this.find(fleet);
    if (!found) throw new Error('A model names a fleet that is not configured');
    return found;
  }
}

/** The key in the id of a vehicle or station. */
export const fleetKeyOf = ({ fleet, code }: OfFleet & { code: string }): string => `${fleet}:${code}`;

export function splitFleetKey(key: string): { fleet: string; code: string } {
  const [fleet = '', ...rest] = key.split(':');
  return { fleet, code: rest.join(':') };
}
