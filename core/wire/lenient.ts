// Building blocks for lenient wire schemas: check what is used, ignore the rest.
import { z } from 'zod';
import { badResponse } from '../errors.js';
import { distinctNotices, type Notice } from '../request/notices.js';
import { compiled } from './compiled.js';
import { withLosses } from './reported.js';

/** A field we can do without: absent, null and unreadable all become null. */
export function maybe<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | null> {
  return schema.nullable().default(null).catch(null);
}

/** A list we can do without, less its unreadable items. */
export function maybeList<Schema extends z.ZodType>(item: Schema): z.ZodType<z.output<Schema>[]> {
  return maybe(z.array(maybe(item))).transform((items) => items?.filter((each) => each !== null) ?? []);
}

/** An identifier that may arrive as a string or a number. */
export const wireId = z.union([z.string().min(1), z.number().transform(String)]);

/** Text that is not blank. */
export const wireText = z.string().trim().min(1);

export const wireCurrency = z
  .string()
  .regex(/^[a-z]{3}$/i)
  .toUpperCase();

/** An absolute address that a client can safely link to, exactly as sent. */
export const wireUrl = z
  .string()
  .trim()
  .refine(
    (text) =>
      URL.canParse(text) &&
      (text.startsWith('https:') || !/^(javascript|data|vbscript|file):/.test(new URL(text).protocol)),
  );

/** Maps a provider's word to one of our enum values by upper-casing it. New words become UNKNOWN. */
export function enumOrUnknown<const Value extends string>(
  values: readonly Value[],
  word: string | null | undefined,
): Value | 'UNKNOWN' {
  const wanted = word?.toUpperCase().replace(/[\s-]+/g, '_');
  return values.find((value) => value === wanted) ?? 'UNKNOWN';
}

function firstIssue(error: z.ZodError): string {
  const [issue] = error.issues;
  return `${issue?.path.join('.') || 'the value'} is missing or malformed`;
}

/** Reads a body that must have the schema's shape. */
export function readBody<Schema extends z.ZodType>(
  provider: string,
  schema: Schema,
  body: unknown,
): z.output<Schema> {
  const result = schema.safeParse(body);
  if (!result.success) throw badResponse(provider, firstIssue(result.error));
  return result.data;
}

export interface Rows<Row> {
  rows: Row[];
  /** How many rows the provider sent, unreadable ones included. */
  received: number;
  notices: Notice[];
}

/**
 * Reads rows one by one, skipping unreadable ones with a notice, as for each `reported` value. If none of several is readable, the shape has changed.
 *
 * @param schema It is compiled on first use, so make it once.
 */
export function readRows<Schema extends z.ZodType>(
  provider: string,
  schema: Schema,
  items: readonly unknown[],
): Rows<z.output<Schema>> {
  if (items.length === 0) return { rows: [], received: 0, notices: [] };
  const reader = compiled(schema);
  const rows: z.output<Schema>[] = [];
  let problem: string | undefined;
  const losses: Notice[] = [];
  for (const item of items) {
    const { value: result, notices } = withLosses(provider, () => reader.safeParse(item));
    if (result.success) {
      rows.push(result.data);
      losses.push(...notices);
    } else problem ??= firstIssue(result.error);
  }
  const notices = [...distinctNotices(losses)];
  if (problem === undefined) return { rows, received: items.length, notices };
  if (rows.length === 0 && items.length > 1) throw badResponse(provider, `no row is readable (${problem})`);
  const message = `${items.length - rows.length} of ${items.length} rows were unreadable and left out (${problem}).`;
  return { rows, received: items.length, notices: [{ provider, code: 'ROWS_SKIPPED', message }, ...notices] };
}

/** For rows that are matched by key: an error stands for the unreadable ones, so that their keys do not pass for unknown. */
export function rowsAndGaps<Row>({
  rows,
  notices = [],
}: {
  rows: readonly Row[];
  notices?: readonly Notice[];
}): (Row | Error)[] {
  const skipped = notices.find(({ code }) => code === 'ROWS_SKIPPED');
  return skipped ? [...rows, badResponse(skipped.provider, 'a row is unreadable')] : [...rows];
}
