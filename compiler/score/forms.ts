import type { Expression } from '../../runtime/tree/expression.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { Process } from '../../runtime/tree/process.ts';

/** An expression with the text that it would be typed as. */
export interface Condition {
  expression: Expression;
  text: string;
}

function number(value: number): Expression {
  return { kind: 'number', value };
}

export function signal(name: string, index?: number): Condition {
  const target: Expression = { kind: 'name', name };
  if (index === undefined) return { expression: target, text: name };
  return { expression: { kind: 'index', target, indexes: [number(index)] }, text: `${name}[${index}]` };
}

/** Halves the list at each step, so that hundreds of conditions do not nest hundreds deep. */
export function join(operator: 'and' | 'or', conditions: Condition[]): Condition {
  if (conditions.length === 1) return conditions[0];
  const middle = Math.ceil(conditions.length / 2);
  const [left, right] = [join(operator, conditions.slice(0, middle)), join(operator, conditions.slice(middle))];
  return {
    expression: { kind: 'binary', operator, left: left.expression, right: right.expression },
    text: `${left.text} ${operator} ${right.text}`,
  };
}

/** Builds the ordinary forms that one object of a score stands for, each with that object as its origin. */
export class Forms {
  constructor(private readonly box: string) {}

  at(text: string): Origin {
    return { text, box: this.box };
  }

  tell({ expression, text }: Condition): Process {
    return { kind: 'tell', constraint: expression, at: this.at(`tell ${text}`) };
  }

  always(body: Process): Process {
    return { kind: 'replicate', body, at: this.at('!') };
  }

  guarded(kind: 'wait' | 'until', { expression, text }: Condition, body: Process): Process {
    return { kind, guard: expression, body, at: this.at(`${kind} ${text}`) };
  }

  later(units: number, body: Process): Process {
    if (units === 0) return body;
    if (units === 1) return { kind: 'next', body, at: this.at('next') };
    return { kind: 'next', delay: number(units), body, at: this.at(`next[${units}]`) };
  }

  together(processes: Process[]): Process {
    const parts = processes.flatMap((process) => (process.kind === 'parallel' ? process.parts : [process]));
    if (parts.length === 0) return { kind: 'skip', at: this.at('skip') };
    return parts.length === 1 ? parts[0] : { kind: 'parallel', parts, at: this.at('parallel') };
  }

  call(name: string): Process {
    return { kind: 'call', name, arguments: [], at: this.at(name) };
  }

  output(name: 'play' | 'release', pitch: number, options: Record<string, number>): Process {
    const given = Object.entries(options);
    const text = `${name}(${[pitch, ...given.map(([option, value]) => `${option}: ${value}`)].join(', ')})`;
    const values = Object.fromEntries(given.map(([option, value]) => [option, number(value)]));
    return { kind: 'output', name, arguments: [number(pitch)], options: values, at: this.at(text) };
  }
}
