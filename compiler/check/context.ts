import type { Expression } from '../../runtime/tree/expression.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import { excerpt, type Fix } from '../diagnostics/diagnostic.ts';
import type { Report } from '../diagnostics/report.ts';
import { printExpression } from '../print/expression.ts';
import { type Meaning, Names } from './names.ts';

/** A variable that a call passes by reference. */
export interface Passing {
  argument: Meaning;
  parameter: Meaning;
  at: Origin;
  expression: Expression;
}

/** What the checks of one model share. */
export class Context {
  readonly names: Names;
  /** The form at hand. */
  at: Origin = { text: '' };
  /** Set where only constants may be read, to what is being declared: `a constant`. */
  fixed?: string;
  /** The `var` parameters that `:=` changes. */
  readonly assigned = new Set<Meaning>();
  readonly passings: Passing[] = [];

  constructor(
    readonly report: Report,
    /** The definitions that stand for a patch's shared boxes. */
    readonly generated: ReadonlySet<string> = new Set(),
  ) {
    this.names = new Names(report);
  }

  error(message: string, node?: object, fixes?: Fix[]): void {
    this.report.error(message, this.at, node && this.report.spans.get(node), fixes);
  }

  warn(message: string, node: object): void {
    this.report.warn(message, this.at, this.report.spans.get(node));
  }

  /** Marks just the name that a node declares or calls. */
  nameError(message: string, node: object, fixes?: Fix[]): void {
    this.report.error(message, this.at, this.report.nameSpans.get(node), fixes);
  }
}

/** An expression as a message quotes it. */
export function shown(expression: Expression): string {
  return excerpt(printExpression(expression), 40);
}

/** `1 value`, `2 values`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count === 0 ? 'no' : count} ${count === 1 ? one : many}`;
}
