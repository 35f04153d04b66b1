import type { Eventually } from '../concurrency/eventually.js';
import type { RequestContext } from '../request/context.js';
import { nextNonce } from '../sealing/nonces.js';
import { MINUTE } from '../values/time.js';

const SHELF_LIFE_MS = 30 * MINUTE;

/** The memory of one pass through one list: where fetched rows wait for the next request. */
export interface Walk {
  recall<Value>(name: string): Eventually<Value | undefined>;
  /** @param value Plain JSON data, or a `Lazy` of it, which is worked out only if the walk is saved or asks for it. */
  keep(name: string, value: unknown): void;
}

export class Lazy<Value> {
  #compute: (() => Value) | undefined;
  #value: Value | undefined;

  constructor(compute: () => Value) {
    this.#compute = compute;
  }

  get value(): Value {
    if (this.#compute) [this.#value, this.#compute] = [this.#compute(), undefined];
    return this.#value as Value;
  }
}

const settled = (value: unknown): unknown => (value instanceof Lazy ? value.value : value);

/** A part of a walk's memory, for one of several sources. */
export class WalkPart implements Walk {
  constructor(
    private readonly walk: Walk,
    private readonly prefix: string,
  ) {}

  recall<Value>(name: string): Eventually<Value | undefined> {
    return this.walk.recall(`${this.prefix}/${name}`);
  }

  keep(name: string, value: unknown): void {
    this.walk.keep(`${this.prefix}/${name}`, value);
  }
}

interface Memory {
  name: string;
  value: unknown;
  isSaved: boolean;
}

export class CachedWalk implements Walk {
  // A request touches a handful of names, and most walks end with their first page: a map would cost more than it saves.
  readonly #known: Memory[] = [];
  readonly #resumed: boolean;
  #id: string | undefined;
  #saving: Promise<unknown> | undefined;

  constructor(
    private readonly context: RequestContext,
    id: string | undefined,
  ) {
    this.#id = id;
    this.#resumed = id !== undefined;
  }

  get id(): string {
    return (this.#id ??= nextNonce().toString('base64url'));
  }

  recall<Value>(name: string): Eventually<Value | undefined> {
    const known = this.#known.findLast((memory) => memory.name === name);
    if (known || !this.#resumed) return settled(known?.value) as Value | undefined;
    return this.context.services.cache.get<Value>(this.#key(name)).then((value) => {
      // At the front, so that it cannot hide what was kept meanwhile.
      this.#known.unshift({ name, value, isSaved: true });
      return value;
    });
  }

  keep(name: string, value: unknown): void {
    this.#known.push({ name, value, isSaved: false });
    if (this.#resumed) void this.save();
  }

  /**
   * A new walk is saved only when it hands out a cursor: without one, nobody can come back to it. Gives what to wait
   * for where the cache is shared, as the next page may be asked of another instance.
   */
  save(): Promise<unknown> | undefined {
    const { cache, redis } = this.context.services;
    for (const memory of this.#known) {
      if (memory.isSaved) continue;
      memory.isSaved = true;
      const write = cache.set(this.#key(memory.name), settled(memory.value), SHELF_LIFE_MS);
      if (redis) this.#saving = Promise.all([this.#saving, write]);
    }
    return this.#saving;
  }

  // Rows may hold localised text, so a client that changes language mid-walk fetches them again.
  #key(name: string): string {
    return `walk:${this.id}:${this.context.locales.join()}:${name}`;
  }
}
