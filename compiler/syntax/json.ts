import { grouped } from '../../runtime/tree/numerals.ts';
import { type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { Source } from '../diagnostics/source.ts';
import { LIMITS } from '../limits.ts';

const SPACE = /[ \t\n\r\u00a0\u202f\ufeff]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

type Expecting = 'a value' | 'a name in quotes' | '`:`' | '`,` or a closing bracket' | 'the end of the file';

/** Walks a JSON text before `JSON.parse` does, which has no limits and does not always say where a mistake is. */
class Scanner {
  offset = 0;
  /** Where JSON allows no such space, but editors put one. */
  readonly oddSpaces: number[] = [];
  private readonly closers: string[] = [];
  private expecting: Expecting = 'a value';
  private justOpened = false;

  constructor(private readonly text: string) {}

  /** What is wrong at `offset`, if anything is. */
  scan(deepest: number): string | undefined {
    for (let steps = 0; this.skipSpace(); steps++) {
      if (steps > LIMITS.jsonItems)
        return `the file holds more than ${grouped(LIMITS.jsonItems)} items, which is the limit`;
      if (!this.step()) return this.mistake();
      if (this.closers.length > deepest) return `the file is nested more than ${deepest} deep, which is the limit`;
    }
    if (this.expecting === 'the end of the file') return undefined;
    return this.text.trim() === '' ? 'the file is empty' : 'the file ends too early; it may have been cut short';
  }

  private mistake(): string {
    const merged = this.text.startsWith('<<<<<<<', this.offset);
    if (merged) return 'a merge has left its conflict markers here; keep one side, and remove the markers';
    return `the file is not valid JSON: ${this.habit() ?? `expected ${this.expecting}`}`;
  }

  /** What other languages allow here. */
  private habit(): string | undefined {
    const here = this.text.slice(this.offset, this.offset + 2);
    if (here === '//' || here === '/*') return 'it cannot have comments; remove this one';
    const afterComma = here[0] === this.closers.at(-1) && this.text.slice(0, this.offset).trimEnd().endsWith(',');
    return afterComma ? 'a comma cannot stand before a closing bracket; remove it' : undefined;
  }

  private skipSpace(): boolean {
    const start = this.offset;
    this.skip(SPACE);
    for (let index = start; index < this.offset; index++)
      if (this.text.charCodeAt(index) > 32) this.oddSpaces.push(index);
    return this.offset < this.text.length;
  }

  private step(): boolean {
    const { expecting, justOpened } = this;
    const sign = this.text[this.offset];
    this.justOpened = false;
    if (sign === this.closers.at(-1) && (justOpened || expecting === '`,` or a closing bracket')) {
      this.closers.pop();
      return this.pass(this.afterValue());
    }
    if (expecting === '`,` or a closing bracket') return sign === ',' && this.pass(this.item());
    if (expecting === '`:`') return sign === ':' && this.pass('a value');
    if (expecting === 'a name in quotes') return sign === '"' && this.skipString() && this.pass('`:`');
    if (expecting !== 'a value') return false;
    if (sign === '"') return this.skipString() && this.pass(this.afterValue());
    if (sign !== '{' && sign !== '[') return this.skip(LITERAL) && this.pass(this.afterValue(), 0);
    this.closers.push(sign === '{' ? '}' : ']');
    this.justOpened = true;
    return this.pass(this.item());
  }

  private item(): Expecting {
    return this.closers.at(-1) === '}' ? 'a name in quotes' : 'a value';
  }

  private afterValue(): Expecting {
    return this.closers.length > 0 ? '`,` or a closing bracket' : 'the end of the file';
  }

  private pass(next: Expecting, length = 1): true {
    this.offset += length;
    this.expecting = next;
    return true;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const found = pattern.test(this.text);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  /** Stops on the closing quote, or at the end of a text that was cut short. */
  private skipString(): boolean {
    for (this.offset++; this.offset < this.text.length && this.text[this.offset] !== '"'; ) {
      if (this.text[this.offset] < ' ') return false;
      if (this.text[this.offset] !== '\\') this.offset++;
      else if (!this.skip(ESCAPE)) return false;
    }
    return true;
  }
}

export function refuseIfHuge(text: string): Outcome<never> | undefined {
  if (text.length <= LIMITS.fileSize) return undefined;
  return refusal(`the file has more than ${grouped(LIMITS.fileSize)} characters, which is the limit`);
}

export function parseJson(text: string, deepest: number): Outcome<unknown> {
  const huge = refuseIfHuge(text);
  if (huge) return huge;
  const scanner = new Scanner(text);
  const problem = scanner.scan(deepest);
  if (problem) return refusal(problem, new Source(text).originAt(Math.min(scanner.offset, text.length), ''));
  const ends = [...scanner.oddSpaces, text.length];
  const plain = ends.map((end, position) => text.slice(position === 0 ? 0 : ends[position - 1] + 1, end)).join(' ');
  return { value: JSON.parse(plain), diagnostics: [] };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Why a saved file's `version` cannot be read, if it cannot. */
export function versionProblem(version: unknown, known: number, what: string): string | undefined {
  if (version === known) return undefined;
  if (typeof version !== 'number' || version < known)
    return `this ${what} has no valid \`version\`; it should be ${known}`;
  return `this ${what} comes from a newer version of Talea (format ${version}; this one reads up to ${known}); update Talea to open it`;
}
