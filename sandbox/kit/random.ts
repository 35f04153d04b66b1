import { hash } from 'node:crypto';

/** Repeatable choices: the same seed always gives the same world. */
export class Random {
  #state: number;

  constructor(...seed: (string | number)[]) {
    this.#state = hash('sha1', seed.join('/'), 'buffer').readUInt32BE() || 1;
  }

  /** From 0 up to, not including, 1 (xorshift). */
  fraction(): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) / 2 ** 32;
  }

  /** Both ends included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)] as Item;
  }

  /** Each item with the given probability, in their order. */
  some<Item>(items: readonly Item[], probability: number): Item[] {
    return items.filter(() => this.chance(probability));
  }
}
