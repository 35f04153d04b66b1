// For values that we can do without but whose loss a client must hear of, such as prices.
import { z } from 'zod';
import type { Notice } from '../request/notices.js';

// Parsing is synchronous, so one variable serves all readers.
let losses: Set<string> | undefined;

const LOST = Symbol('lost');

function lose(name: string): null {
  losses?.add(name);
  return null;
}

/** A value that the provider promises. If it is absent or unreadable it becomes null, and `name` is reported. */
export function promised<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
): z.ZodType<z.output<Schema> | null> {
  // A `catch` with a callback would keep zod from compiling the schema.
  return (schema as z.ZodType<z.output<Schema> | typeof LOST>)
    .catch(LOST)
    .transform((value) => (value === LOST ? lose(name) : value));
}

/** Like `maybe`, but a value that is there and unreadable is reported. */
export function reported<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
): z.ZodType<z.output<Schema> | null> {
  return promised(name, schema.nullable().default(null));
}

/** Like `maybeList`, but what is unreadable is reported. */
export function reportedList<Schema extends z.ZodType>(
  name: string,
  item: Schema,
): z.ZodType<z.output<Schema>[]> {
  return reported(name, z.array(reported(name, item))).transform(
    (items) => items?.filter((each) => each !== null) ?? [],
  );
}

/** Runs a synchronous parse, and gives a notice of the values that it reported. */
export function withLosses<Value>(provider: string, parse: () => Value): { value: Value; notices: Notice[] } {
  const [outer, own] = [losses, new Set<string>()];
  losses = own;
  try {
    const value = parse();
    if (own.size === 0) return { value, notices: [] };
    const message = `Some values were missing or unreadable, and are null or left out: ${[...own].sort().join(', ')}.`;
    return { value, notices: [{ provider, code: 'VALUES_UNREADABLE', message }] };
  } finally {
    losses = outer;
  }
}

/** For a thing that is read by itself: what was reported while reading it goes into its `notices`. */
export function withNotices<Schema extends z.ZodType<object>>(
  provider: string,
  schema: Schema,
): z.ZodType<z.output<Schema> & { notices?: Notice[] }> {
  return z.unknown().transform((raw, context) => {
    const { value: result, notices } = withLosses(provider, () => schema.safeParse(raw));
    if (result.success) return { ...result.data, notices };
    for (const { path, message } of result.error.issues) context.addIssue({ code: 'custom', path, message });
    return z.NEVER;
  });
}
