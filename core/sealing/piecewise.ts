// Seals many similar texts so that gzip can see what they share. Whole ciphertexts never repeat, so each would cost its
// full length. Here a text is cut into pieces, and each distinct piece is encrypted once.
//
// Format, all in the letters of base64url: "2", a nonce, the pieces, a tag over all that. A piece is its first block in
// the key stream (AES-256-CTR), its length and kind, and its letters, each shifted by one byte of that stream.
import { createCipheriv, type Cipher } from 'node:crypto';
import { LETTERS, rankAt, readCount, writeCount } from './letters.js';
import { nextNonce, NONCE_BYTES } from './nonces.js';
import type { Sealer } from './sealer.js';
import { withoutTag, withTag } from './tags.js';

export interface PiecewiseFormat {
  purpose: string;
  /** Up to 31 property names that take one byte each. A name keeps its index for good. */
  names: readonly string[];
}

const VERSION = '2';
const HEAD_LENGTH = VERSION.length + (NONCE_BYTES * 4) / 3;
/** 66 bits. A guess can be tried only by sending it to the server. */
const TAG_LENGTH = 11;
const BLOCK_BYTES = 16;
const FIRST_STRETCH = Buffer.alloc(48 * BLOCK_BYTES);

/** A value in JSON, or a part of one, that is in those letters already. What lies between words is put into base64url. */
const WORD = /(?<![\w-])(?!null\b)([\w-]+)(?![\w-]|":)/;

class KeyStream {
  readonly #cipher: Cipher;
  #bytes: Buffer;

  constructor(sealer: Sealer, purpose: string, nonce: Buffer) {
    const counter = Buffer.concat([nonce], BLOCK_BYTES);
    this.#cipher = createCipheriv('aes-256-ctr', sealer.key(`${purpose} pieces`), counter);
    this.#bytes = this.#cipher.update(FIRST_STRETCH);
  }

  /** @param sign 1 encrypts, -1 decrypts. */
  shift(letters: string, block: number, sign: number): string {
    const offset = block * BLOCK_BYTES;
    while (this.#bytes.length < offset + letters.length)
      this.#bytes = Buffer.concat([this.#bytes, this.#cipher.update(Buffer.alloc(this.#bytes.length))]);
    let shifted = '';
    for (let index = 0; index < letters.length; index++)
      shifted += LETTERS.charAt(
        (rankAt(letters, index) + sign * (this.#bytes[offset + index] as number)) & 63,
      );
    return shifted;
  }
}

// JSON has no bare control characters, so those can stand for the names.
const abbreviate = (text: string, names: readonly string[]): string =>
  text.replace(/"(\w+)":/g, (whole, name: string) =>
    names.includes(name) ? String.fromCharCode(names.indexOf(name)) : whole,
  );

const spellOut = (text: string, names: readonly string[]): string =>
  text.replace(/[^ -\uffff]/g, (mark) => `"${names[mark.charCodeAt(0)]}":`);

/** Seals the JSON texts of one answer. A reader learns which of their pieces are equal, and how long they are. */
export class PiecewiseSealer {
  readonly #head: string;
  readonly #stream: KeyStream;
  readonly #tagKey: string;
  readonly #sealed = new Map<string, string>();
  #nextBlock = 0;

  constructor(
    sealer: Sealer,
    private readonly format: PiecewiseFormat,
  ) {
    const nonce = nextNonce();
    this.#head = VERSION + nonce.toString('base64url');
    this.#stream = new KeyStream(sealer, format.purpose, nonce);
    this.#tagKey = sealer.keyText(`${format.purpose} tag`);
  }

  seal(json: string): string {
    let text = this.#head;
    json.split(WORD).forEach((piece, index) => {
      if (piece !== '') text += this.#sealed.get(piece) ?? this.#sealPiece(piece, index % 2 === 1);
    });
    return withTag(this.#tagKey, text, TAG_LENGTH);
  }

  #sealPiece(piece: string, isWord: boolean): string {
    const letters = isWord ? piece : Buffer.from(abbreviate(piece, this.format.names)).toString('base64url');
    const block = this.#nextBlock;
    this.#nextBlock += Math.ceil(letters.length / BLOCK_BYTES);
    const sealed =
      writeCount(block) +
      writeCount(2 * letters.length + Number(isWord)) +
      this.#stream.shift(letters, block, 1);
    this.#sealed.set(piece, sealed);
    return sealed;
  }
}

export const isPiecewise = (sealed: string): boolean => sealed.startsWith(VERSION);

/** The JSON, or undefined if the text was altered or sealed with another secret or purpose. */
export function openPiecewise(sealer: Sealer, format: PiecewiseFormat, sealed: string): string | undefined {
  const text = withoutTag(sealer.keyText(`${format.purpose} tag`), sealed, TAG_LENGTH);
  if (text === undefined) return sealer.previous && openPiecewise(sealer.previous, format, sealed);

  const nonce = Buffer.from(text.slice(VERSION.length, HEAD_LENGTH), 'base64url');
  const stream = new KeyStream(sealer, format.purpose, nonce);
  let json = '';
  for (let index = HEAD_LENGTH; index < text.length;) {
    const [block, afterBlock] = readCount(text, index);
    const [lengthAndKind, start] = readCount(text, afterBlock);
    index = start + (lengthAndKind >>> 1);
    const piece = stream.shift(text.slice(start, index), block, -1);
    json +=
      lengthAndKind % 2 === 1 ? piece : spellOut(Buffer.from(piece, 'base64url').toString(), format.names);
  }
  return json;
}
