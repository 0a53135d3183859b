/** Reading the good rows of a table into structs, as they would be read if the bad ones were not there. */
import { safeParseRule } from '#struct';
import { Refusal } from '../cells/cell.js';
import { type FieldNode, fieldAt, fieldTreeFor } from '../cells/field-tree.js';
import { type Notation, type NotationOptions, notationsOf } from '../cells/notation.js';
import { errorFor, type Fault } from '../cells/row-faults.js';
import { RowReader } from '../cells/row-reader.js';
import type { Table } from '../cells/table.js';
import { type Target, targetOf } from '../cells/target.js';
import type { FormatError } from '../format-error.js';

/** The notations of a table, as some of its rows show them. It records what a row's cells were told. */
class Inference {
  /** Empty for a row that reads the same whatever the others hold. */
  answers = '';
  readonly #table: Table;
  readonly #options: NotationOptions;
  #targets: readonly (Target | undefined)[] = [];
  #notations: readonly Notation[] = [];

  constructor(table: Table, options: NotationOptions) {
    this.#table = table;
    this.#options = options;
  }

  /** One notation for each column, which follows `inferFrom`. */
  notate(targets: readonly (Target | undefined)[]): Notation[] {
    this.#targets = targets;
    const { decimal, dateOrder } = this.#options;
    return targets.map((_, column) => ({
      decimal,
      dateOrder,
      inferDecimal: (text) => this.#record(this.#notations[column]?.inferDecimal(text)),
      inferOrder: () => this.#record(this.#notations[column]?.inferOrder()),
    }));
  }

  inferFrom(rows: Table['rows']): void {
    this.#notations = notationsOf(
      rows,
      this.#targets,
      this.#options,
      this.#table.assumesDecimalPoint,
    );
  }

  #record<Answer extends string>(answer: Answer | undefined): Answer | undefined {
    this.answers += answer ?? '?';
    return answer;
  }
}

function isAmbiguous({ cause }: Fault): boolean {
  return cause instanceof Refusal && cause.isAmbiguous;
}

/** The fault that makes a row bad whatever options are set. */
function definiteFault(outcome: object | undefined): Fault | undefined {
  return Array.isArray(outcome) ? outcome.find((fault) => !isAmbiguous(fault)) : undefined;
}

/** Whether a required column is missing, or an unknown one is refused. In a union, the row has a say in that. */
function isHeaderFault({ node, below, cause }: Fault): boolean {
  if (cause instanceof Refusal) return false;
  for (let step: FieldNode | undefined = node; step; step = step.parent) {
    if (step.target.options.length > 1) return false;
  }
  if (below.length === 0) return cause.message === 'unknown field';
  const field = node.children && fieldAt(node, below[0]);
  return !!field && !targetOf([field]).isOptional && !safeParseRule(field, undefined).success;
}

/** The structs of the good rows. `leaveOut` gets each other row, and a fault of the whole file throws. */
export function readValidStructs(
  type: unknown,
  table: Table,
  options: NotationOptions,
  leaveOut: (row: number, makeError: () => FormatError) => void,
): object[] {
  const inference = new Inference(table, options);
  const tree = fieldTreeFor(type, table, (targets) => inference.notate(targets));
  const reader = new RowReader(type, table, tree);
  const outcomes: (object | Fault[])[] = [];
  const answers: string[] = [];

  /** The struct's checks and converters run again only if the row now reads differently. */
  function read(row: number): void {
    inference.answers = '';
    const raw = reader.read(row);
    if (inference.answers === answers[row]) return;
    answers[row] = inference.answers;
    const outcome = reader.parse(raw);
    const fatal = Array.isArray(outcome) && outcome.find(isHeaderFault);
    if (fatal) throw errorFor(fatal, table, row);
    outcomes[row] = outcome;
  }

  // A bad row is no evidence of the notation, so the rows that depend on that are read again without it.
  let evidenceRows = [...table.rows.keys()];
  for (let open = evidenceRows; open.length > 0; open = open.filter((row) => answers[row])) {
    inference.inferFrom(evidenceRows.map((row) => table.rows[row] as Table['rows'][number]));
    open.forEach(read);
    const bad = evidenceRows.filter((row) => definiteFault(outcomes[row]));
    if (bad.length === 0) break;
    // Those that are bad by themselves go first, since the others may have failed only on their evidence.
    const certain = bad.filter((row) => !answers[row]);
    const dropped = new Set(certain.length > 0 ? certain : bad);
    evidenceRows = evidenceRows.filter((row) => !dropped.has(row));
  }

  // Where no column stands for a fault, the error must still name the row, and not the header.
  const byRow: Table = { ...table, locate: (row, column) => table.locate(row, column ?? 0) };
  return outcomes.filter((outcome, row) => {
    if (!Array.isArray(outcome)) return true;
    const fault = definiteFault(outcome);
    if (!fault) throw errorFor(outcome[0], table, row);
    leaveOut(row, () => errorFor(fault, byRow, row));
    return false;
  });
}
