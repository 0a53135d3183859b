import { issueSchema } from './shared.js';

/** For each schema, the function that parses by it. */
export function parsers(words, parserOf) {
  const schemas = Object.entries(issueSchema(words));
  return Object.fromEntries(schemas.map(([name, schema]) => [name, parserOf(schema)]));
}

export async function zod() {
  const { z } = await import('zod');
  const words = {
    object: z.object,
    string: z.string(),
    integer: z.int(),
    boolean: z.boolean(),
    list: z.array,
    nullable: z.nullable,
    optional: z.optional,
    oneOf: (...values) => z.enum(values),
    tagged: (options) => z.discriminatedUnion('type', options),
  };
  return {
    parse: parsers(words, (schema) => (input) => schema.parse(input)),
    safeParse: parsers(words, (schema) => (input) => schema.safeParse(input)),
  };
}

export async function valibot() {
  const v = await import('valibot');
  const words = {
    object: v.object,
    string: v.string(),
    integer: v.pipe(v.number(), v.safeInteger()),
    boolean: v.boolean(),
    list: v.array,
    nullable: v.nullable,
    optional: v.optional,
    oneOf: (...values) => v.picklist(values),
    tagged: (options) => v.variant('type', options),
  };
  return { parse: parsers(words, (schema) => (input) => v.parse(schema, input)) };
}

/** By default it checks the input and hands it back, where the others make a new value. */
export async function arktype() {
  const { type } = await import('arktype');
  const words = {
    object: (shape) => type(shape),
    string: type('string'),
    integer: type('number.integer'),
    boolean: type('boolean'),
    list: (item) => item.array(),
    nullable: (field) => field.or('null'),
    optional: (field) => field.optional(),
    oneOf: (...values) => type.enumerated(...values),
    tagged: (options) => options.reduce((union, option) => union.or(option)),
  };
  return { parse: parsers(words, (schema) => (input) => schema.assert(input)) };
}
