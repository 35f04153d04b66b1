// One inverted index answers words, destinations, tags, attractions and flags together.
import { fold, isAscii } from '../text.js';

const LONGEST_WORD = 40;
// These scripts put no spaces between words, so each pair of neighbouring characters counts as one.
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]+/gu;

function pairs(run: string, withSingles: boolean): string {
  const characters = [...run];
  const twos = characters.slice(1).map((character, index) => `${characters[index] ?? ''}${character}`);
  return ` ${[...twos, ...(withSingles || twos.length === 0 ? characters : [])].join(' ')} `;
}

function split(text: string, isIndexed: boolean): string[] {
  const folded = fold(text);
  const words = isAscii(folded)
    ? folded.match(/[a-z0-9]+/g)
    : folded.replace(UNSPACED, (run) => pairs(run, isIndexed)).match(/[\p{L}\p{N}]+/gu);
  // Dropping a final s lets "museums" find "museum".
  return (words ?? []).map((word) =>
    word.length > LONGEST_WORD
      ? [...word].slice(0, LONGEST_WORD).join('')
      : word.length > 3 && word.endsWith('s')
        ? word.slice(0, -1)
        : word,
  );
}

export const indexedWords = (text: string): string[] => split(text, true);
export const searchedWords = (text: string): string[] => [...new Set(split(text, false))];

const label =
  (kind: string) =>
  (code: string): string =>
    `#${kind}${code.toLowerCase().replace(/[^a-z0-9]/g, '')}`;

/** A word never holds `#`, so no text can pose as one of these. */
export const labels = {
  destination: label('d'),
  tag: label('t'),
  attraction: label('a'),
  flag: label('f'),
  instant: '#instant',
  humanText: '#human',
};
