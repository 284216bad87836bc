import type { Comparison, Expression } from '../../../runtime/tree/expression.ts';
import type { VariableDeclaration } from '../../../runtime/tree/model.ts';
import type { Origin } from '../../../runtime/tree/origin.ts';
import type { Process } from '../../../runtime/tree/process.ts';
import { excerpt } from '../../diagnostics/diagnostic.ts';
import { KEYWORDS } from '../../syntax/words.ts';
import type { Atom } from '../score.ts';

export const NTCC_ADDRESS = /^\/ntcc(?:\/(.*))?$/;

/** What each message takes, by the last part of its address. */
export const NTCC_MESSAGES = {
  tell: 'a variable, a relation and a value, such as x =: 60',
  when: 'a variable, a relation and a value, such as x >: 60',
  unless: 'a variable, a relation and a value, such as x <: 60',
  next: 'a whole number of units',
  rep: 'nothing',
  star: 'nothing',
  par: 'nothing',
  sum: 'nothing',
  property: 'a formula, such as "eventually x = 60"',
} as const;

const MOST_MESSAGES = 20_000;
const MOST_VARIABLES = 1000;
const DEEPEST = 200;
const LARGEST = 2 ** 31 - 1;

const RELATIONS = new Map<string, Comparison>([
  ['=', '='],
  ['>', '>'],
  ['<', '<'],
  ['>=', '>='],
  ['=<', '<='],
  ['<=', '<='],
  ['\\=', '!='],
  ['\\\\=', '!='],
  ['!=', '!='],
]);

/** A message that makes no sense. It leaves the builder as it was. */
export class BuildError extends Error {}

type Prefix =
  { kind: 'when' | 'unless'; guard: Expression } | { kind: 'next'; units: number } | { kind: 'rep' | 'star' };
type Scope = { kind: 'par' | 'sum'; parts: Process[] };
type Frame = (Prefix | Scope) & { at: Origin };

function literal(value: number): Expression {
  if (value < 0) return { kind: 'unary', operator: '-', operand: literal(-value) };
  return { kind: 'number', value };
}

function isWhole(value: Atom | undefined): value is number {
  return typeof value === 'number' && Number.isInteger(value) && Math.abs(value) <= LARGEST;
}

function together(parts: Process[], at: Origin): Process {
  return parts.length > 1 ? { kind: 'parallel', parts, at } : (parts[0] ?? { kind: 'skip', at });
}

/** The process that a frame becomes, given the last process inside it. */
function close(frame: Frame, last: Process | undefined): Process {
  const { at } = frame;
  if ('parts' in frame) {
    const parts = last ? [...frame.parts, last] : frame.parts;
    if (frame.kind === 'par' || parts.length === 0) return together(parts, at);
    return { kind: 'sum', branches: parts.map((body) => ({ body })), at };
  }
  const body = last ?? { kind: 'skip', at };
  if ('guard' in frame) return { kind: frame.kind, guard: frame.guard, body, at };
  if (frame.kind !== 'next') return { kind: frame.kind === 'rep' ? 'replicate' : 'eventually', body, at };
  if (frame.units === 0) return body;
  return frame.units === 1 ? { kind: 'next', body, at } : { kind: 'next', delay: literal(frame.units), body, at };
}

/** Builds a process from `/ntcc` messages, one at a time, whether they come from a score or over OSC. */
export class NtccBuilder {
  variables: VariableDeclaration[] = [];
  /** The formulas of `/ntcc/property`, as written. */
  properties: Origin[] = [];
  /** The messages taken since the last `/ntcc`, itself included. */
  messages = 0;
  private names = new Set<Atom>();
  private frames: Frame[] = [];
  private finished: Process[] = [];

  get complete(): boolean {
    return this.finished.length > 0 && this.frames.length === 0;
  }

  /** The scopes that are open and the prefixes that wait for a process, outermost first. */
  get unfinished(): Origin[] {
    return this.frames.map(({ at }) => at);
  }

  /** The process so far, with its scopes closed and `skip` after any prefix that still waits. */
  process(): Process {
    const open = this.frames.reduceRight<Process | undefined>((last, frame) => close(frame, last), undefined);
    return together(open ? [...this.finished, open] : this.finished, { text: 'parallel' });
  }

  /** Takes a message whose address matches `NTCC_ADDRESS`. Throws `BuildError`. */
  receive(address: string, values: readonly Atom[], place: Omit<Origin, 'text'> = {}): void {
    const name = NTCC_ADDRESS.exec(address)?.[1];
    const at = { text: [address, ...values].join(' '), ...place };
    if (!name) this.begin(values, at);
    else if (!Object.hasOwn(NTCC_MESSAGES, name)) {
      const known = Object.keys(NTCC_MESSAGES).join(', ');
      throw new BuildError(`There is no message ${excerpt(address)}. After /ntcc/ comes one of ${known}.`);
    } else if (this.messages === 0) throw new BuildError(`${address} comes before /ntcc, which names the variables.`);
    else if (this.messages >= MOST_MESSAGES) throw new BuildError(`A process takes at most ${MOST_MESSAGES} messages.`);
    else this.extend(name as keyof typeof NTCC_MESSAGES, values, at);
    this.messages++;
  }

  private begin([min, max, ...names]: readonly Atom[], at: Origin): void {
    if (!isWhole(min) || !isWhole(max) || min > max) {
      throw new BuildError('/ntcc takes a least and a greatest whole number, then names: /ntcc 0 127 x y.');
    }
    if (names.length > MOST_VARIABLES) throw new BuildError(`/ntcc takes at most ${MOST_VARIABLES} variables.`);
    const unfit = names.find((name) => !/^[\p{L}_][\p{L}0-9_]*$/u.test(String(name)) || isReserved(String(name)));
    if (unfit !== undefined) throw new BuildError(`"${excerpt(String(unfit))}" cannot be the name of a variable.`);
    const type = { kind: 'int', bounds: { from: literal(min), to: literal(max) } } as const;
    this.names = new Set(names);
    this.variables = [...this.names].map((name) => ({ name: String(name), role: 'var', dimensions: 0, type, at }));
    this.properties = [];
    this.frames = [];
    this.finished = [];
    this.messages = 0;
  }

  private extend(name: keyof typeof NTCC_MESSAGES, values: readonly Atom[], at: Origin): void {
    const misuse = new BuildError(`/ntcc/${name} takes ${NTCC_MESSAGES[name]}.`);
    const innermost = this.frames.at(-1);
    if (name === 'property') {
      if (values.length === 0) throw misuse;
      this.properties.push({ ...at, text: values.join(' ') });
    } else if (name === 'tell' || name === 'when' || name === 'unless') {
      const guard = this.constraint(values, misuse);
      if (name === 'tell') this.add({ kind: 'tell', constraint: guard, at });
      else this.open({ kind: name, guard, at });
    } else if (name === 'next') {
      const [units = 1, spare] = values;
      if (!isWhole(units) || units < 0 || spare !== undefined) throw misuse;
      // The first unit after an `unless` is that form's own.
      this.open({ kind: name, units: innermost?.kind === 'unless' ? Math.max(0, units - 1) : units, at });
    } else if (values.length > 0) throw misuse;
    else if (name === 'rep' || name === 'star') this.open({ kind: name, at });
    else if (innermost?.kind !== name) this.open({ kind: name, parts: [], at });
    else this.add(close(this.frames.pop() as Frame, undefined));
  }

  private constraint([left, relation, right, spare]: readonly Atom[], misuse: BuildError): Expression {
    const operator = RELATIONS.get(String(relation).replace(/:$/, ''));
    if (!operator || right === undefined || spare !== undefined) throw misuse;
    return { kind: 'binary', operator, left: this.operand(left), right: this.operand(right) };
  }

  private operand(value: Atom): Expression {
    if (isWhole(value)) return literal(value);
    if (typeof value === 'number') throw new BuildError(`The variables hold whole numbers, and ${value} is not one.`);
    if (this.names.has(value)) return { kind: 'name', name: value };
    throw new BuildError(`"${excerpt(value)}" is not a variable. Add it to the /ntcc message.`);
  }

  private open(frame: Frame): void {
    if (this.frames.length >= DEEPEST) throw new BuildError(`Processes lie at most ${DEEPEST} deep in one another.`);
    this.frames.push(frame);
  }

  private add(process: Process): void {
    const innermost = this.frames.at(-1);
    if (!innermost) this.finished.push(process);
    else if ('parts' in innermost) innermost.parts.push(process);
    else this.add(close(this.frames.pop() as Frame, process));
  }
}

/** A keyword, or a note name such as `A4`, which would be read as its number. */
function isReserved(name: string): boolean {
  return KEYWORDS.includes(name) || /^[A-G]b?\d$/.test(name);
}
