import { excerpt } from '../../diagnostics/diagnostic.ts';
import { ANTESCOFO_LIMITS, ScoreError } from '../score.ts';
import { closerOf, splitAtCommas, trimLines } from './brackets.ts';
import { isSign, keywordOf, type Token, textOf, tooDeep, tooLarge } from './tokens.ts';

/** A longer word counts as several in a macro, which could otherwise repeat it into gigabytes. */
const USUAL_WORD = 16;

/** What `@macro_def` and `@fun_def` have in common: `name(parameters) { body }`. */
export interface Template {
  name: string;
  parameters: string[];
  body: Token[];
}

/** Old scores write names without the `@` or `$` of new ones. */
export function bareName(text: string): string {
  return text.replace(/^[@$]/, '');
}

/** Reads the definition whose keyword stands at `start`; `end` is the index of its closing brace. */
export function readTemplate(tokens: readonly Token[], start: number): Template & { end: number } {
  const keyword = tokens[start];
  const malformed = new ScoreError(`Write this definition as ${keyword.text} name(parameters) { … }.`, keyword);
  if (tokens[start + 1]?.kind !== 'name') throw malformed;
  let open = start + 2;
  let parameters: Token[][] = [];
  if (isSign(tokens[open], '(')) {
    const close = closerOf(tokens, open);
    parameters = splitAtCommas(tokens.slice(open + 1, close));
    open = close + 1;
  }
  while (tokens[open]?.kind === 'newline') open++;
  if (!isSign(tokens[open], '{') || parameters.some((each) => each.length !== 1 || each[0].kind !== 'name')) {
    throw malformed;
  }
  const end = closerOf(tokens, open);
  const body = trimLines(tokens.slice(open + 1, end));
  return { name: bareName(tokens[start + 1].text), parameters: parameters.map(textOf), body, end };
}

class Expansion {
  readonly output: Token[] = [];
  private readonly macros = new Map<string, Template>();
  /** Counts what is substituted too, so that macros that expand to nothing cannot run for ever. */
  private work = 0;

  expand(tokens: readonly Token[], depth: number): void {
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      const macro = this.macroAt(tokens, index);
      if (keywordOf(token) === '@macro_def') {
        const { end, ...template } = readTemplate(tokens, index);
        this.macros.set(template.name, template);
        index = end;
      } else if (macro) {
        if (depth >= ANTESCOFO_LIMITS.depth) throw tooDeep(token, 'Macros');
        const hasArguments =
          isSign(tokens[index + 1], '(') && (macro.parameters.length > 0 || !tokens[index + 1].spaced);
        const end = hasArguments ? closerOf(tokens, index + 1) : index;
        this.expand(this.substitute(macro, splitAtCommas(tokens.slice(index + 2, end)), token), depth + 1);
        index = end;
      } else if (this.output.push(token) > ANTESCOFO_LIMITS.tokens) {
        throw tooLarge(token);
      }
    }
  }

  /** Without its `@`, a macro's name is a call only before a bracket: elsewhere it may be a label. */
  private macroAt(tokens: readonly Token[], index: number): Template | undefined {
    const { kind, text } = tokens[index];
    if (kind !== 'name') return undefined;
    if (text.startsWith('@')) return this.macros.get(text.slice(1));
    return isSign(tokens[index + 1], '(') ? this.macros.get(text) : undefined;
  }

  /** Every token takes the place of the call, which is the line that a composer would look at. */
  private substitute({ name, parameters, body }: Template, given: Token[][], call: Token): Token[] {
    if (given.length !== parameters.length) {
      const message = `The macro ${excerpt(name)} takes ${parameters.length} arguments, but is given ${given.length}.`;
      throw new ScoreError(message, call);
    }
    const values = new Map(parameters.map((parameter, index) => [parameter, given[index]]));
    const result: Token[] = [];
    this.work += 1 + parameters.length;
    for (const token of body) {
      const replacement = (token.kind === 'name' ? values.get(token.text) : undefined) ?? [token];
      this.work += Math.max(1, replacement.length);
      for (const { text } of replacement) this.work += Math.floor(text.length / USUAL_WORD);
      if (this.work > 2 * ANTESCOFO_LIMITS.tokens) throw tooLarge(call);
      for (const [index, each] of replacement.entries()) {
        const spaced = result.length === 0 ? call.spaced : index === 0 ? token.spaced : each.spaced;
        result.push({ kind: each.kind, text: each.text, spaced, line: call.line, column: call.column });
      }
    }
    return result;
  }
}

/** Removes the macro definitions, and replaces each call by its body. A macro is defined before its first call. */
export function expandMacros(tokens: readonly Token[]): Token[] {
  const expansion = new Expansion();
  expansion.expand(tokens, 0);
  return expansion.output;
}
