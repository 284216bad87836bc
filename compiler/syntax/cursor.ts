import type { Expression } from '../../runtime/tree/expression.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import { excerpt, type Fix, type Span } from '../diagnostics/diagnostic.ts';
import type { Report } from '../diagnostics/report.ts';
import type { Source, SourceSpan } from '../diagnostics/source.ts';
import { grown } from '../grouping.ts';
import { composeAccents } from './accents.ts';
import { type Token, tokenize } from './lexer.ts';
import { NO_NAMES, noteNumber } from './words.ts';

const UNPLAIN = /[^ -~]/;

/** Thrown to the nearest point from which parsing can go on. It is no `Error`, as it needs no stack trace. */
export class SyntaxFault {
  constructor(
    readonly message: string,
    readonly span: SourceSpan,
    readonly fixes: Fix[] = [],
  ) {}
}

/** Lets anything but a syntax fault fly on. */
export function asFault(thrown: unknown): SyntaxFault {
  if (thrown instanceof SyntaxFault) return thrown;
  throw thrown;
}

/** The value inlets of the box that is being read. */
export interface Inlets {
  labels: string[];
  /** What is wired into each, if that is known yet. */
  values?: readonly (Expression | undefined)[];
}

/** A position in the tokens of one source, with what every parsing function needs. */
export class Cursor {
  readonly tokens: Token[];
  readonly comments: Span[];
  index = 0;
  /** Brackets opened and not yet closed. */
  brackets = 0;
  /** How deep the parser is in processes, and in the expression at hand. */
  processDepth = 0;
  expressionDepth = 0;
  /** Set in a box, where `?` and a missing last value are inlets. */
  inlets?: Inlets;
  /** What the value at hand is for: `pitch`, `condition`. */
  purpose = 'value';
  /** Whether `always`, `until` and their like are operators here. */
  temporal = false;
  /** A definition may take the name of an output, such as `send`. */
  definitions = NO_NAMES;
  /** Where parsing last went on after a fault. */
  resumedAt = -1;

  constructor(
    readonly source: Source,
    readonly report: Report,
  ) {
    const { tokens, comments } = tokenize(source.text);
    this.tokens = tokens;
    this.comments = comments;
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  get ended(): boolean {
    return this.token.kind === 'end';
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  /** Whether a word or sign stands here. */
  sees(value: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.value === value && token.kind !== 'text';
  }

  advance(): Token {
    const { token } = this;
    if (token.kind === 'sign' && token.value.length === 1) {
      if ('([{'.includes(token.value)) this.brackets++;
      else if (')]}'.includes(token.value)) this.brackets--;
    }
    if (token.kind !== 'end') this.index++;
    return token;
  }

  accept(value: string): boolean {
    if (!this.sees(value)) return false;
    this.advance();
    return true;
  }

  /** `why` ends the message: `after the condition`. */
  expect(value: string, why: string): void {
    if (!this.accept(value)) this.expected(`\`${value}\` ${why}`);
  }

  /** Reads items with commas between them, up to and including `closer`. */
  list<Item>(closer: string, what: string, readItem: (position: number) => Item): Item[] {
    let items: Item[] = [];
    while (!this.accept(closer)) {
      items = grown(items, readItem(items.length));
      if (!this.accept(',') && !this.sees(closer)) this.expected(`\`,\` or \`${closer}\` ${what}`);
    }
    return items;
  }

  /** Reads the name that a form declares. */
  newName(what: string): { name: string; span: SourceSpan } {
    const { kind, value } = this.token;
    if (kind === 'keyword') this.fail(`\`${value}\` is a word of the language; give ${what} another name`);
    if (kind === 'number' && noteNumber(value) !== undefined) {
      this.fail(`\`${value}\` is a note (${noteNumber(value)}); give ${what} another name`);
    }
    if (kind !== 'name') this.expected(`a name for ${what}`);
    if (value.includes('.')) this.fail('a name has only letters, digits and `_`; leave out the dot');
    this.advance();
    return { name: value, span: this.spanFrom(this.index - 1) };
  }

  /** Notes where a node says its name. */
  named<Node extends object>(node: Node, span: SourceSpan): Node {
    this.report.nameSpans.set(node, span);
    return node;
  }

  /** From the token at `first` to the last one read. */
  spanFrom(first: number): SourceSpan {
    return { source: this.source, start: this.tokens[first].start, end: this.endFrom(first) };
  }

  /** Notes that a node began at `first` and has just been read. */
  placed<Node extends object>(node: Node, first: number): Node {
    this.report.spans.note(node, this.source, this.tokens[first].start, this.endFrom(first));
    return node;
  }

  /** The origin of the form that began at `first` and has just been read. */
  originFrom(first: number): Origin {
    return this.placed(this.source.originAt(this.tokens[first].start, this.textFrom(first)), first);
  }

  fail(message: string, span = this.spanHere(), fixes: Fix[] = []): never {
    throw new SyntaxFault(message, span, fixes);
  }

  expected(what: string): never {
    const { kind, value, start, end } = this.token;
    if (kind === 'bad') this.fail(value);
    if (kind === 'end') this.fail(`expected ${what}, but the ${this.inlets ? 'box' : 'text'} ends here`);
    this.fail(`expected ${what}, but found \`${excerpt(this.source.text.slice(start, end), 30)}\``);
  }

  /** Reports a fault, unless it only follows from the one before. */
  note(fault: SyntaxFault): void {
    if (this.index !== this.resumedAt) this.report.error(fault.message, { text: '' }, fault.span, fault.fixes);
  }

  private endFrom(first: number): number {
    return this.index > first ? this.tokens[this.index - 1].end : this.tokens[first].start;
  }

  private spanHere(): SourceSpan {
    if (!this.ended || this.index === 0) return { source: this.source, start: this.token.start, end: this.token.end };
    const { end } = this.tokens[this.index - 1];
    return { source: this.source, start: end, end };
  }

  /** The words as written, on one line and without comments. */
  private textFrom(first: number): string {
    const written = this.source.text.slice(this.tokens[first].start, this.endFrom(first));
    if (!UNPLAIN.test(written)) return written;
    const words = this.tokens.slice(first, this.index).map((token, position, all) => {
      const gap = position > 0 && all[position - 1].end < token.start ? ' ' : '';
      return gap + this.source.text.slice(token.start, token.end);
    });
    return composeAccents(words.join(''));
  }
}
