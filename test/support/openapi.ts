import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const pointer = (...steps: string[]) =>
  steps.map((step) => encodeURIComponent(step.replaceAll('~', '~0').replaceAll('/', '~1'))).join('/');

/** Turns OpenAPI's `nullable` and boolean exclusive bounds into JSON Schema, and drops the examples. */
function asJsonSchema(node: any, key = ''): any {
  if (Array.isArray(node)) return node.map((item) => asJsonSchema(item));
  if (typeof node !== 'object' || node === null) return node;
  const isSchema = key !== 'properties';
  const dropped = (name: string) =>
    isSchema &&
    (['nullable', 'example', 'examples', 'discriminator'].includes(name) ||
      (name.startsWith('exclusiveM') && typeof node[name] === 'boolean'));
  const entries = Object.entries(node).filter(([name]) => !dropped(name));
  const schema = Object.fromEntries(
    entries.map(([name, value]) => [name, asJsonSchema(value, isSchema ? name : '')]),
  );
  return isSchema && node.nullable === true ? { anyOf: [schema, { type: 'null' }] } : schema;
}

/** Checks bodies against a vendor's OpenAPI document. Each method lists the violations. */
export class OpenApi {
  readonly #ajv = new Ajv2020({
    strict: false,
    allErrors: true,
    validateSchema: false,
    logger: false,
    unicodeRegExp: false,
    multipleOfPrecision: 6,
  });
  readonly #document: any;

  constructor(document: any) {
    this.#document = asJsonSchema({ paths: document.paths, components: document.components });
    addFormats(this.#ajv);
    this.#ajv.addSchema(this.#document, 'spec');
  }

  /** @param path As the document spells it, such as `/products/{product-code}`. */
  request(method: string, path: string, body: unknown) {
    return this.#content(['paths', path, method.toLowerCase(), 'requestBody'], body);
  }

  response(method: string, path: string, body: unknown, status = 200) {
    return this.#content(['paths', path, method.toLowerCase(), 'responses', String(status)], body);
  }

  #content(steps: string[], body: unknown): string[] {
    const holder = steps.reduce((node, step) => node[step], this.#document);
    if (holder.$ref) return this.#content(holder.$ref.split('/').slice(1), body);
    const validate = this.#ajv.getSchema(
      `spec#/${pointer(...steps, 'content', Object.keys(holder.content)[0]!, 'schema')}`,
    )!;
    // As it travels: without undefined properties.
    const isValid = validate(JSON.parse(JSON.stringify(body)));
    return isValid ? [] : validate.errors!.map(({ instancePath, message }) => `${instancePath} ${message}`);
  }
}
