import {
  getNullableType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
  isSpecifiedScalarType,
  getNamedType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';

interface Element {
  name: string;
  description?: string | null | undefined;
  deprecationReason?: string | null | undefined;
}

const CASES = { type: /^[A-Z][A-Za-z\d]*$/, member: /^[a-z][A-Za-z\d]*$/, value: /^[A-Z][A-Z\d_]*$/ };
const MEASURE = /(^|[a-z])(distance|duration|radius|speed|weight|height|width|length)$/i;

function elementProblems(path: string, element: Element, casing: keyof typeof CASES): string[] {
  return [
    !element.description?.trim() && 'has no description',
    !CASES[casing].test(element.name) && 'is not in the usual case',
    element.deprecationReason != null &&
      !element.deprecationReason.includes('`') &&
      'is deprecated without naming what replaces it',
  ].flatMap((problem) => (problem ? `${path} ${problem}` : []));
}

function fieldProblems(path: string, field: GraphQLField<unknown, unknown>): string[] {
  const type = getNullableType(field.type);
  const { name: typeName } = getNamedType(type);
  const argumentNames = field.args.map(({ name }) => name);
  const isConnection = typeName.endsWith('Connection');
  const isNumber = typeName === 'Int' || typeName === 'Float';
  const problems = [
    // A connection is null only beside an error, which the docs say once for all.
    !isNonNullType(field.type) &&
      !isConnection &&
      !/\bnull\b/i.test(field.description ?? '') &&
      'does not say what null means',
    isListType(type) &&
      !isNonNullType(type.ofType) &&
      path !== 'Query.nodes' &&
      'is a list of nullable items',
    isConnection &&
      !(argumentNames.includes('first') && argumentNames.includes('after')) &&
      'is a connection without first and after',
    argumentNames.includes('last') !== argumentNames.includes('before') && 'has only one of last and before',
    isNumber && MEASURE.test(field.name) && !argumentNames.includes('unit') && 'does not name its unit',
  ].flatMap((problem) => (problem ? `${path} ${problem}` : []));
  return [
    ...elementProblems(path, field, 'member'),
    ...problems,
    ...field.args.flatMap((argument) => elementProblems(`${path}(${argument.name}:)`, argument, 'member')),
  ];
}

function memberProblems(type: GraphQLNamedType): string[] {
  const pathOf = ({ name }: Element): string => `${type.name}.${name}`;
  if (isEnumType(type))
    return type.getValues().flatMap((value) => elementProblems(pathOf(value), value, 'value'));
  if (isInputObjectType(type)) {
    const fields = Object.values(type.getFields()).flatMap((field) =>
      elementProblems(pathOf(field), field, 'member'),
    );
    return type.name.endsWith('Input') ? fields : [`${type.name} does not end in Input`, ...fields];
  }
  if (!isObjectType(type) && !isInterfaceType(type)) return [];
  return Object.values(type.getFields()).flatMap((field) => fieldProblems(pathOf(field), field));
}

/** Where a schema departs from our conventions for names, descriptions, units and paging. */
export function schemaProblems(schema: GraphQLSchema): string[] {
  return Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type))
    .flatMap((type) => [...elementProblems(type.name, type, 'type'), ...memberProblems(type)]);
}
