// Generated code reads rows two to three times as fast as zod's interpreter, but making it takes up to 20 ms.
import { z } from 'zod';
import { remembered } from '../values/maps.js';

// Long enough for a first call to have left, and shorter than a provider takes.
const CALL_HAS_LEFT_MS = 40;

const known = new WeakMap<z.ZodType, z.ZodType>();

/** @param schema It is compiled on first use, so make it once. */
export function compiled<Schema extends z.ZodType>(schema: Schema): Schema {
  return remembered(known, schema, () => z.compile(schema)) as Schema;
}

/** Call it before asking for rows, so that their schema is compiled while they are on their way. */
export function expectRows(schema: z.ZodType): void {
  // The empty row has V8 compile the code in turn.
  if (!known.has(schema)) setTimeout(() => compiled(schema).safeParse({}), CALL_HAS_LEFT_MS).unref();
}
