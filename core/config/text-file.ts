import { readFileSync } from 'node:fs';
import { ConfigError, messageOf } from '../errors.js';

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero half of the first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Reads a file that people edit: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
export function readTextFile(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new ConfigError(`Cannot read ${path}: ${messageOf(error)}.`);
  }
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  // Another code page does no harm in a comment.
  const line = text.split('\n').findIndex((each) => /[\uFFFD\0]/.test(each) && !/^\s*#/.test(each));
  if (line >= 0) {
    throw new ConfigError(`${path}, line ${line + 1}, is neither UTF-8 nor UTF-16. Save the file as UTF-8.`);
  }
  return text;
}
