import { constant, OPERATIONS, TEMPO_VARIABLE } from '../calculate.ts';
import { ANTESCOFO_LIMITS, type Calculation, type Duration, ScoreError } from '../score.ts';
import { closerOf, splitAtCommas } from './brackets.ts';
import { bareName, readTemplate } from './macros.ts';
import { quote, type Reading, Unsupported } from './reading.ts';
import type { Word } from './statements.ts';
import { isSign, keywordOf, type Token } from './tokens.ts';

/** The names that a calculation may use: a function's parameters or a curve's variables, without their `$`. */
export type Scope = readonly string[];

class CalculationReader {
  cost = 0;

  constructor(
    private readonly reading: Reading,
    private readonly scope: Scope,
  ) {}

  whole(written: readonly Token[]): Calculation {
    const tokens = written.filter((token) => token.kind !== 'newline');
    let index = 0;
    const unsupported = (): Unsupported => new Unsupported(`the expression ${quote(tokens)}`);

    const bracketed = (): Token[] => {
      const open = index;
      index = closerOf(tokens, open) + 1;
      return tokens.slice(open + 1, index - 1);
    };
    const factor = (): Calculation => {
      const token = tokens[index];
      if (!token) throw unsupported();
      this.spend(1, token);
      if (isSign(token, '(')) return this.whole(bracketed());
      index++;
      if (isSign(token, '-')) return { kind: 'operation', name: '-', operands: [constant(0), factor()] };
      if (token.kind === 'number') return constant(Number(token.text));
      if (token.kind !== 'name') throw unsupported();
      return isSign(tokens[index], '(') ? this.call(token, splitAtCommas(bracketed())) : this.variable(token);
    };
    const chain = (operand: () => Calculation, ...signs: string[]): Calculation => {
      let left = operand();
      while (isSign(tokens[index], ...signs)) {
        left = { kind: 'operation', name: tokens[index++].text, operands: [left, operand()] };
      }
      return left;
    };

    const sum = chain(() => chain(factor, '*', '/', '%'), '+', '-');
    if (index < tokens.length) throw unsupported();
    return sum;
  }

  private spend(operations: number, at: Token): void {
    this.cost += operations;
    if (this.cost <= ANTESCOFO_LIMITS.operations) return;
    throw new ScoreError(`This calculation has more than ${ANTESCOFO_LIMITS.operations} operations.`, at, true);
  }

  private variable(token: Token): Calculation {
    const name = bareName(token.text);
    if (name === TEMPO_VARIABLE || this.scope.includes(name)) return { kind: 'variable', name };
    throw new Unsupported(`the variable ${quote([token])}`);
  }

  private call(token: Token, given: Token[][]): Calculation {
    const name = bareName(token.text);
    const definition = this.reading.functions.get(name);
    const count = definition?.parameters.length ?? OPERATIONS.get(name.toLowerCase())?.length;
    if (count === undefined) throw new Unsupported(`${quote([token])}, which no line above defines`);
    if (count !== given.length) {
      throw new ScoreError(`${quote([token])} takes ${count} arguments, but is given ${given.length}.`, token);
    }
    const operands = given.map((each) => this.whole(each));
    this.spend(definition?.cost ?? 0, token);
    return definition
      ? { kind: 'call', definition, operands }
      : { kind: 'operation', name: name.toLowerCase(), operands };
  }
}

export function readCalculation(tokens: readonly Token[], reading: Reading, scope: Scope): Calculation {
  return new CalculationReader(reading, scope).whole(tokens);
}

/** Reads `@fun_def name(parameters) { calculation }`. */
export function defineFunction(tokens: readonly Token[], reading: Reading): void {
  const { name, parameters: written, body: text } = readTemplate(tokens, 0);
  const parameters = written.map(bareName);
  const reader = new CalculationReader(reading, parameters);
  const body = reader.whole(keywordOf(text[0]) === 'return' ? text.slice(1) : text);
  reading.functions.set(name, { parameters, body, cost: reader.cost });
}

/** Whether a word is meant as a number, and not as a name such as `1st-Bar` or a sign such as `=:`. */
export function looksCalculated(word: Word): boolean {
  const computed = (token: Token, index: number): boolean =>
    token.kind === 'name' && (/^\$|^RT_TEMPO$/.test(token.text) || isSign(word[index + 1], '('));
  if (isSign(word[0], '(', '[') || word.some(computed)) return true;
  return /^-?0([-+*/%]-?0)*$/.test(
    word.map(({ kind, text }) => (kind === 'number' ? '0' : kind === 'sign' ? text : '?')).join(''),
  );
}

const UNITS_A_SECOND = new Map([
  ['s', 1],
  ['ms', 1000],
]);

/** Takes a duration from the front of `words`, if one is there: `1`, `3/4`, `1.5s`, `200 ms`, `(2 * $d)`. */
export function takeDuration(words: Word[], reading: Reading, scope: Scope): Duration | undefined {
  const [word, following] = words;
  if (!word) return undefined;
  const attached = word.length > 1 ? UNITS_A_SECOND.get(keywordOf(word.at(-1))) : undefined;
  const amountWritten = attached ? word.slice(0, -1) : word;
  if (!looksCalculated(amountWritten) || isSign(following?.[0], ':=')) return undefined;
  const apart = !attached && following?.length === 1 ? UNITS_A_SECOND.get(keywordOf(following[0])) : undefined;
  const amount = readCalculation(amountWritten, reading, scope);
  words.splice(0, apart ? 2 : 1);
  const divisor = attached ?? apart;
  if (!divisor) return { amount, unit: 'beats' };
  return { amount: { kind: 'operation', name: '/', operands: [amount, constant(divisor)] }, unit: 'seconds' };
}

export const NO_DELAY: Duration = { amount: constant(0), unit: 'beats' };
