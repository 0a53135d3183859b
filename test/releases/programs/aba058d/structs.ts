import {
  type AnyField,
  type AnyStructType,
  extras,
  type Field,
  getAs,
  type InputOf,
  type Issue,
  type List,
  type OpenStruct,
  type OutputOf,
  openStruct,
  type SafeParseResult,
  type SimpleField,
  type StructOptions,
  type StructType,
  struct,
  structFrom,
  t,
  ValidationError,
} from 'varve/struct';

export function text(isRequired: boolean, custom?: SimpleField<string>) {
  let field = t.string;
  if (isRequired) field = t.check(field, (value) => value !== '', 'is empty');
  if (custom) field = custom;
  const choices = [t.string];
  choices.push(t.check(field, (value) => value.length < 9));
  return t.union(...choices);
}

const amounts = (amount = t.number) => t.map(amount);
const note = (field = t.optional(t.string)) => t.transient(field);
const described = <Types>(field: Field<Types>, _text: string) => field;
const required = <T>(field: SimpleField<T>) => t.check(field, Boolean);

const options: StructOptions = { unknownKeys: 'keep' };
class Task extends struct(
  'Task',
  {
    id: required(t.integer),
    title: text(true),
    costs: amounts(t.convert(t.number, Number)),
    note: note(t.convert(t.optional(t.string), String)),
    done: t.optional(described(t.boolean, 'Finished?'), false),
    due: t.nullable(t.date),
    tags: t.set(t.oneOf('home', 'work')),
    more: t.unknown,
    steps: t.optional(t.list(t.lazy(() => Task)), []),
    next: t.optional(t.lazy(() => Task)),
    either: t.nullable(
      t.union(
        t.string,
        t.lazy(() => Task),
      ),
    ),
    parent: t.transient(t.optional(t.lazy(() => Task))),
    byName: t.map(t.lazy(() => Task)),
  },
  options,
) {}

export function edit(input: InputOf<typeof Task>, task: OutputOf<typeof Task> = Task.parse(input)) {
  task = task.set('id', task.id + 1).update('done', (done) => !done);
  const steps: List<Task> = task.steps;
  const cost: number = getAs(extras(task), 'cost', t.number, 0);
  return [steps, cost];
}

export function issuesOf(inputs: unknown[]): Issue[] {
  const results: SafeParseResult<Task>[] = inputs.map((input) => Task.safeParse(input));
  return results.flatMap(({ error }) => (error instanceof ValidationError ? error.issues : []));
}

export function named<S extends { [name: string]: AnyField }>(shape: S): StructType<S> {
  return struct('Named', shape);
}

export const types: AnyStructType[] = [Task, structFrom('Pair', ['left', 'right'])];
export const settings: OpenStruct<{ port: number }> = openStruct({ port: 80 });
