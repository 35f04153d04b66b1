import { randomUUID } from 'node:crypto';
import type { RequestContext } from '../context.js';
import { MINUTE } from '../time.js';

const SHELF_LIFE_MS = 30 * MINUTE;

/** The memory of one pass through one list: where fetched rows wait for the next request. */
export interface Walk {
  recall<Value>(name: string): Promise<Value | undefined>;
  keep(name: string, value: unknown): void;
}

/** A part of a walk's memory, for one of several sources. */
export function walkWithin(walk: Walk, prefix: string): Walk {
  return {
    recall: (name) => walk.recall(`${prefix}/${name}`),
    keep: (name, value) => {
      walk.keep(`${prefix}/${name}`, value);
    },
  };
}

export class CachedWalk implements Walk {
  readonly #known = new Map<string, unknown>();
  readonly #unsaved = new Set<string>();
  readonly #resumed: boolean;
  #id: string | undefined;

  constructor(
    private readonly context: RequestContext,
    id: string | undefined,
  ) {
    this.#id = id;
    this.#resumed = id !== undefined;
  }

  get id(): string {
    return (this.#id ??= randomUUID());
  }

  async recall<Value>(name: string): Promise<Value | undefined> {
    if (this.#resumed && !this.#known.has(name)) {
      this.#known.set(name, await this.context.services.cache.get(this.#key(name)));
    }
    return this.#known.get(name) as Value | undefined;
  }

  keep(name: string, value: unknown): void {
    this.#known.set(name, value);
    this.#unsaved.add(name);
    if (this.#resumed) this.save();
  }

  /** A new walk is saved only when it hands out a cursor: without one, nobody can come back to it. */
  save(): void {
    for (const name of this.#unsaved) {
      void this.context.services.cache.set(this.#key(name), this.#known.get(name), SHELF_LIFE_MS);
    }
    this.#unsaved.clear();
  }

  // Rows may hold localised text, so a client that changes language mid-walk fetches them again.
  #key(name: string): string {
    return `walk:${this.id}:${this.context.locales.join()}:${name}`;
  }
}
