import type { Env } from '../../../core/config/env.js';
import { badInput } from '../../../core/errors.js';
import { BUILT_IN } from './built-in.js';
import { catalogFile, type Profile, type Zone } from './profile.js';

function byCode<Item extends { code: string }>(items: readonly Item[]): ReadonlyMap<string, Item> {
  return new Map(items.map((item) => [item.code, item]));
}

function lookUp<Item>(items: ReadonlyMap<string, Item>, argument: string, code: string): Item {
  const item = items.get(code);
  if (!item) throw badInput(argument, `must be one of: ${[...items.keys()].join(', ')}`);
  return item;
}

/** The built-in profiles and zones, and the operator's, which replace those with the same code. */
export class Catalog {
  readonly #profiles: ReadonlyMap<string, Profile>;
  readonly #zones: ReadonlyMap<string, Zone>;

  constructor(env: Env) {
    const files = [catalogFile.parse(BUILT_IN), env.file('MOBILITY_PROFILES_FILE', catalogFile)];
    this.#profiles = byCode(files.flatMap((file) => file?.profiles ?? []));
    this.#zones = byCode(files.flatMap((file) => file?.zones ?? []));
  }

  get profiles(): Profile[] {
    return [...this.#profiles.values()];
  }

  get zones(): Zone[] {
    return [...this.#zones.values()];
  }

  named(argument: string, code: string): Profile {
    return lookUp(this.#profiles, argument, code);
  }

  zoneNamed(argument: string, code: string): Zone {
    return lookUp(this.#zones, argument, code);
  }

  /** All profiles where no codes are given. */
  selection(argument: string, codes: readonly string[] | null | undefined): Profile[] {
    return codes?.map((code, index) => this.named(`${argument}.${index}`, code)) ?? this.profiles;
  }
}
