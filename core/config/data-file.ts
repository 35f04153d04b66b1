import { parse } from 'yaml';
import type { z } from 'zod';
import { ConfigError, messageOf } from '../errors.js';
import { readTextFile } from './text-file.js';

/** Reads and checks a JSON or YAML file. Errors name the place but quote nothing, as the file may hold keys. */
export function readDataFile<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> {
  const text = readTextFile(path);
  let data: unknown;
  try {
    data = parse(text, { logLevel: 'error' });
  } catch (error) {
    const [problem = ''] = messageOf(error).split('\n');
    throw new ConfigError(`${path} is not valid JSON or YAML: ${problem.replace(/:$/, '')}.`);
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const problems = result.error.issues.map(
    ({ path: at, message }) => `${at.join('.') || 'top level'}: ${message}`,
  );
  throw new ConfigError(`${path} has mistakes:\n  ${problems.join('\n  ')}`);
}
