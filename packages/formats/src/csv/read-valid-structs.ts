/** Reads the valid rows of a table into structs, exactly as if the invalid rows were not there. */
import { safeParseRule } from '#struct';
import { Refusal } from '../cells/cell.js';
import { type FieldNode, fieldAt, fieldTreeFor } from '../cells/field-tree.js';
import { type Notation, type NotationOptions, notationsOf } from '../cells/notation.js';
import { errorFor, type Fault } from '../cells/row-faults.js';
import { RowReader } from '../cells/row-reader.js';
import type { Table } from '../cells/table.js';
import { type Target, targetOf } from '../cells/target.js';
import type { FormatError } from '../format-error.js';

/**
 * Infers each column's notation from a chosen set of rows, and records the answers that it gives.
 */
class Inference {
  /**
   * The inferred answers that the current row has used. Empty if the row does not depend on others.
   */
  answers = '';
  readonly #table: Table;
  readonly #options: NotationOptions;
  #targets: readonly (Target | undefined)[] = [];
  #notations: readonly Notation[] = [];

  constructor(table: Table, options: NotationOptions) {
    this.#table = table;
    this.#options = options;
  }

  /** Returns one notation for each column. Each uses the rows last passed to `inferFrom`. */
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

/** The first fault that is not an ambiguity, so that no option could make the row valid. */
function definiteFault(outcome: object | undefined): Fault | undefined {
  return Array.isArray(outcome) ? outcome.find((fault) => !isAmbiguous(fault)) : undefined;
}

/**
 * Whether the header is at fault: a required column is missing, or an unknown one is rejected.
 * Inside a union that depends on the row, so there it counts as the row's fault.
 */
function isHeaderFault({ node, below, cause }: Fault): boolean {
  if (cause instanceof Refusal) return false;
  for (let step: FieldNode | undefined = node; step; step = step.parent) {
    if (step.target.options.length > 1) return false;
  }
  if (below.length === 0) return cause.message === 'unknown field';
  const field = node.children && fieldAt(node, below[0]);
  return !!field && !targetOf([field]).isOptional && !safeParseRule(field, undefined).success;
}

/**
 * Returns the structs of the valid rows, and calls `leaveOut` for each other row. A fault of the
 * whole file throws.
 */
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

  // A bad row must not affect the inferred notation. So drop the bad rows, infer again, and reread
  // the rows that depend on inference, until no more are dropped.
  let evidenceRows = [...table.rows.keys()];
  for (let open = evidenceRows; open.length > 0; open = open.filter((row) => answers[row])) {
    inference.inferFrom(evidenceRows.map((row) => table.rows[row] as Table['rows'][number]));
    open.forEach(read);
    const bad = evidenceRows.filter((row) => definiteFault(outcomes[row]));
    if (bad.length === 0) break;
    // First drop the rows that fail without any inference. They may have caused the other failures.
    const certain = bad.filter((row) => !answers[row]);
    const dropped = new Set(certain.length > 0 ? certain : bad);
    evidenceRows = evidenceRows.filter((row) => !dropped.has(row));
  }

  // A fault with no column would point at the header. Make it point at the row.
  const byRow: Table = { ...table, locate: (row, column) => table.locate(row, column ?? 0) };
  return outcomes.filter((outcome, row) => {
    if (!Array.isArray(outcome)) return true;
    const fault = definiteFault(outcome);
    if (!fault) throw errorFor(outcome[0], table, row);
    leaveOut(row, () => errorFor(fault, byRow, row));
    return false;
  });
}
