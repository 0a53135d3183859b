import { issueSchema } from './shared.js';

export async function zod() {
  const { z } = await import('zod');
  const { event, flat } = issueSchema({
    object: z.object,
    string: z.string(),
    integer: z.int(),
    boolean: z.boolean(),
    list: z.array,
    nullable: z.nullable,
    optional: z.optional,
    oneOf: (...values) => z.enum(values),
  });
  return { parseEvent: (input) => event.parse(input), parseFlat: (input) => flat.parse(input) };
}

export async function valibot() {
  const v = await import('valibot');
  const { event, flat } = issueSchema({
    object: v.object,
    string: v.string(),
    integer: v.pipe(v.number(), v.safeInteger()),
    boolean: v.boolean(),
    list: v.array,
    nullable: v.nullable,
    optional: v.optional,
    oneOf: (...values) => v.picklist(values),
  });
  return {
    parseEvent: (input) => v.parse(event, input),
    parseFlat: (input) => v.parse(flat, input),
  };
}
