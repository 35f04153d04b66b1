import { existsSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { ConfigError } from '../errors.js';
import type { Variables } from './env.js';
import { readTextFile } from './text-file.js';

const ASSIGNMENT = /^(?:export\s+)?([A-Za-z_]\w*)\s*=\s*(.*)$/;

// Parsers pass over a line that they cannot read, and a key lost that way would start the sandbox.
function checkedLine(line: string, where: string): string {
  if (line === '' || line.startsWith('#')) return '';
  const [, name, value = ''] = ASSIGNMENT.exec(line) ?? [];
  if (!name)
    throw new ConfigError(`${where} is not NAME=value. Correct it, or start it with # to ignore it.`);
  if (/^[“”„‘’]/.test(value)) throw new ConfigError(`${where}: ${name} has curly quotes. Use straight ones.`);
  if (/^["'`]/.test(value) && !/^(["'`])(?:(?!\1).)*\1\s*(#.*)?$/.test(value)) {
    throw new ConfigError(`${where}: the quotes around the value of ${name} do not match.`);
  }
  if (/^[^"'`\s#][^\s#]*#/.test(value)) {
    throw new ConfigError(`${where}: the # in ${name} would start a comment. Put the value in quotes.`);
  }
  return `${name}=${value}`;
}

/** The variables of a `.env` file, or none if there is no such file. */
export function readDotenv(path: string): Variables {
  if (!existsSync(path)) return {};
  const lines = readTextFile(path).split('\n');
  const checked = lines.map((line, index) => checkedLine(line.trim(), `${path}, line ${index + 1}`));
  return Object.assign({}, ...checked.map((line) => parseEnv(line))) as Variables;
}
