// graphql-scalars judges the input, but each value stays as it was written: the stock scalars shift instants to UTC
// and rewrite addresses.
import { GraphQLError, GraphQLScalarType, Kind, valueFromASTUntyped, type ValueNode } from 'graphql';
import {
  GraphQLCurrency,
  GraphQLDateTime,
  GraphQLLocalDate,
  GraphQLLocalTime,
  GraphQLURL,
} from 'graphql-scalars';

/** A JavaScript date has no leap second. */
const CLOCK = /:[0-5]\d(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$/;
/** The stock list has today's codes only, and these two that name no money. */
const FORMER_CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
const NO_MONEY = ['XXX', 'XTS'];

function scalar<Value>(
  name: string,
  expected: string,
  read: (input: unknown) => Value | undefined,
): GraphQLScalarType<Value> {
  function parse(input: unknown, node?: ValueNode): Value {
    const value = read(input);
    if (value !== undefined) return value;
    const found = JSON.stringify(input ?? null).slice(0, 60);
    throw new GraphQLError(`${name} must be ${expected}, but is ${found}.`, { nodes: node });
  }
  return new GraphQLScalarType({
    name,
    // Results were checked at the provider's boundary.
    serialize: (value) => value as Value,
    parseValue: (input) => parse(input),
    parseLiteral: (node, variables) => {
      // A decimal literal is read from its digits.
      const isExact = name === 'Decimal' && (node.kind === Kind.FLOAT || node.kind === Kind.INT);
      return parse(isExact ? node.value : valueFromASTUntyped(node, variables), node);
    },
  });
}

const text =
  (isValid: (value: string) => boolean, tidy = (value: string): string => value) =>
  (input: unknown): string | undefined =>
    typeof input === 'string' && isValid(tidy(input)) ? tidy(input) : undefined;

function passes(stock: GraphQLScalarType, input: unknown): boolean {
  try {
    stock.parseValue(input);
    return true;
  } catch {
    return false;
  }
}

// The stock ones go through text, which shows in a batch of places.
const degrees =
  (most: number) =>
  (input: unknown): number | undefined =>
    typeof input === 'number' && Math.abs(input) <= most ? input : undefined;

const upperCase = (value: string): string => value.trim().toUpperCase();
const readDecimal = text((value) => /^-?\d{1,20}(\.\d{1,20})?$/.test(value));

export const scalars = {
  DateTime: scalar(
    'DateTime',
    'a real instant with seconds and an offset, such as "2030-05-01T09:30:00+02:00"',
    text((value) => CLOCK.test(value) && passes(GraphQLDateTime, value), upperCase),
  ),
  LocalDate: scalar(
    'LocalDate',
    'a real day written as YYYY-MM-DD',
    text((value) => passes(GraphQLLocalDate, value)),
  ),
  LocalTime: scalar(
    'LocalTime',
    'a time written as HH:mm',
    text((value) => value.length === 'HH:mm'.length && passes(GraphQLLocalTime, value)),
  ),
  // The stock scalars have no exact decimal.
  Decimal: scalar('Decimal', 'a decimal number such as "142.80"', (input) =>
    readDecimal(typeof input === 'number' ? String(input) : input),
  ),
  Currency: scalar(
    'Currency',
    'an ISO 4217 currency code such as "EUR"',
    text(
      (code) => (passes(GraphQLCurrency, code) && !NO_MONEY.includes(code)) || FORMER_CURRENCIES.has(code),
      upperCase,
    ),
  ),
  Latitude: scalar('Latitude', 'a number from -90 to 90', degrees(90)),
  Longitude: scalar('Longitude', 'a number from -180 to 180', degrees(180)),
  URL: scalar(
    'URL',
    'an absolute address',
    text((value) => passes(GraphQLURL, value)),
  ),
  // No argument has this type. The stock one would walk every outline of every answer again.
  GeoJSON: scalar('GeoJSON', 'a GeoJSON geometry', (input) =>
    typeof input === 'object' && input !== null && 'type' in input ? input : undefined,
  ),
};
